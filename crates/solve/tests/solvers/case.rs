//! Random instances, most of them full of ties, and the oracles that solve them from scratch.

use arrivals_solve::{Bid, BidderId, ItemId, Weight};
use fastrand::Rng;
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use pathfinding::prelude::{Matrix, kuhn_munkres};

#[derive(Clone, Debug)]
pub struct Case {
    pub items: usize,
    pub capacity: u32,
    pub bidders: Vec<Vec<Bid>>,
}

pub fn bid(items: &[u32], weight: f64) -> Bid {
    Bid::new(items.iter().copied().map(ItemId), Weight::new(weight).unwrap())
}

impl Case {
    /// A case of at most these sizes, whose weights are whole hundredths.
    pub fn random(rng: &mut Rng, bidders: usize, items: usize, bundle: usize) -> Self {
        let n = rng.usize(1..=bidders);
        let m = rng.usize(1..=items);
        let style = rng.u8(0..7);
        let most_bids = rng.usize(1..=m + 1).min(4 + 20 * usize::from(bundle == 1));
        let mut bids_of = |bidder: usize| {
            (0..rng.usize(0..=most_bids))
                .map(|_| {
                    let size = rng.usize(1..=bundle.min(m));
                    let items = rng.choose_multiple(0..m as u32, size);
                    let weight = match style {
                        0 => 1.0,
                        1 => f64::from(rng.u8(0..2)),
                        2 => f64::from(rng.u8(1..4)) / 10.0,
                        3 => size as f64,
                        4 => (bidder + 1) as f64 * f64::from(items[0] + 1),
                        5 => [0.01, 1.0, 1.0, 1000.0][rng.usize(0..4)],
                        _ => f64::from(rng.u32(1..10_000)) / 100.0,
                    };
                    bid(&items, weight)
                })
                .collect()
        };
        let bidders = (0..n).map(&mut bids_of).collect();
        Self { items: m, capacity: [1, 1, 2, 3][rng.usize(0..4)], bidders }
    }

    pub fn order(&self, rng: &mut Rng) -> Vec<BidderId> {
        let mut order: Vec<_> = (0..self.bidders.len()).map(BidderId::at).collect();
        rng.shuffle(&mut order);
        order
    }

    pub fn bids(&self, bidder: BidderId) -> &[Bid] {
        &self.bidders[bidder.index()]
    }

    pub fn scaled(&self, factor: f64) -> Self {
        let mut scaled = self.clone();
        for bid in scaled.bidders.iter_mut().flatten() {
            bid.weight = Weight::new(bid.weight.get() * factor).unwrap();
        }
        scaled
    }

    pub fn kuhn_munkres(&self, seen: &[BidderId]) -> f64 {
        let copies = self.capacity as usize;
        let mut weights = Matrix::new(seen.len(), self.items * copies + seen.len(), 0_i64);
        for (row, &bidder) in seen.iter().enumerate() {
            for bid in self.bids(bidder) {
                for copy in 0..copies {
                    let cell = &mut weights[(row, bid.items[0].index() * copies + copy)];
                    *cell = (*cell).max((bid.weight.get() * 100.0).round() as i64);
                }
            }
        }
        let (hundredths, _) = kuhn_munkres(&weights);
        hundredths as f64 / 100.0
    }

    pub fn microlp(&self, seen: &[BidderId]) -> f64 {
        self.microlp_with(seen, |problem, weight| problem.add_var(weight, (0.0, 1.0)))
    }

    #[cfg(feature = "full")]
    pub fn microlp_integral(&self) -> f64 {
        self.microlp_with(&self.order(&mut Rng::with_seed(0)), Problem::add_binary_var)
    }

    fn microlp_with(
        &self,
        seen: &[BidderId],
        share: fn(&mut Problem, f64) -> microlp::Variable,
    ) -> f64 {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mut item_rows = vec![Vec::new(); self.items];
        for &bidder in seen {
            let mut bidder_row = vec![(problem.add_var(0.0, (0.0, 1.0)), 1.0)];
            for bid in self.bids(bidder) {
                let x = share(&mut problem, bid.weight.get());
                bidder_row.push((x, 1.0));
                for item in bid.items.iter() {
                    item_rows[item.index()].push((x, 1.0));
                }
            }
            problem.add_constraint(bidder_row, ComparisonOp::Le, 1.0);
        }
        for row in item_rows.into_iter().filter(|row| !row.is_empty()) {
            problem.add_constraint(row, ComparisonOp::Le, f64::from(self.capacity));
        }
        problem.solve().unwrap().into_solution().unwrap().objective()
    }

    /// The value of the dual solution that `price` determines: an upper bound on every solution.
    pub fn dual_bound(&self, price: impl Fn(ItemId) -> f64) -> f64 {
        let surplus =
            |bid: &Bid| bid.weight.get() - bid.items.iter().map(|&item| price(item)).sum::<f64>();
        let utilities =
            self.bidders.iter().map(|bids| bids.iter().map(surplus).fold(0.0, f64::max));
        let revenue =
            (0..self.items).map(|item| price(ItemId::at(item)) * f64::from(self.capacity));
        utilities.chain(revenue).sum()
    }
}

#[track_caller]
pub fn assert_close(ours: f64, theirs: f64, seed: u64) {
    assert!(
        (ours - theirs).abs() <= 1e-9 * theirs.abs().max(1.0),
        "seed {seed}: {ours} ≠ {theirs}"
    );
}
