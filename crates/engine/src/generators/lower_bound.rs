//! The hypergraph of Proposition 6, with the random weights of Theorem 7.
//!
//! The items form a q × q grid, and the edge e(i, a) is the line of slope i through row a:
//! { v[g, (g·i + a) mod q] : 0 ≤ g < q }. Lines of one slope make up a class. They are disjoint,
//! and as q is prime, two lines of different slopes meet in exactly one item.

use std::sync::Arc;

use super::{Generator, Parameter};
use crate::random::Random;
use crate::{Bid, BidId, Bidder, BidderId, Error, Instance, ItemId, Weight, refuse, round_sum};

/// The largest prime that may be asked for.
pub const LARGEST_Q: usize = 101;

pub(super) const GENERATOR: Generator = Generator {
    id: "lower-bound",
    name: "Proposition 6: the lower bound",
    summary: "q classes of q parallel lines on a q × q grid. Taking one line blocks every other class.",
    parameters: &[(Parameter::Q, 5)],
    weighted: false,
    make: |recipe, random| Grid::new(recipe.get(Parameter::Q))?.instance(random),
};

/// The geometry of Proposition 6. Bidder i·q + a has the edge e(i, a), and item g·q + h is v[g, h].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    q: usize,
}

fn is_prime(q: usize) -> bool {
    q >= 2 && (2..=q.isqrt()).all(|divisor| !q.is_multiple_of(divisor))
}

impl Grid {
    /// The grid of a prime up to [`LARGEST_Q`].
    pub fn new(q: usize) -> Result<Self, Error> {
        if q > LARGEST_Q {
            refuse!(Option: "q must be a prime, and the limit is q = {LARGEST_Q}");
        }
        if is_prime(q) {
            return Ok(Self { q });
        }
        // Below 2 there is no prime, so the two nearest are then 2 and 3.
        let lower = (2..q).rfind(|&p| is_prime(p)).unwrap_or(2);
        let upper = (lower + 1..=LARGEST_Q).find(|&p| is_prime(p)).unwrap_or(LARGEST_Q);
        refuse!(Option: "q must be a prime, and {q} is not; the nearest primes are {lower} and {upper}")
    }

    /// The grid that `instance` is laid out on, whatever its names and weights.
    pub fn of(instance: &Instance) -> Option<Self> {
        let grid = Self::new(instance.largest_bundle()).ok()?;
        let is_line = |(id, bidder): (BidderId, &Bidder)| match &*bidder.bids {
            [bid] => bid.items.iter().copied().eq(grid.edge(id)),
            _ => false,
        };
        let size = grid.q * grid.q;
        let has_size = instance.bidders().len() == size && instance.items().len() == size;
        (has_size && instance.each_bidder().all(is_line)).then_some(grid)
    }

    /// The prime.
    pub fn q(self) -> usize {
        self.q
    }

    /// The items of a bidder's edge, in increasing order.
    pub fn edge(self, bidder: BidderId) -> impl Iterator<Item = ItemId> {
        let q = self.q;
        let i = bidder.index() / q;
        let a = bidder.index() % q;
        (0..q).map(move |g| ItemId::at(g * q + (g * i + a) % q))
    }

    /// For every bidder, the first item that its edge shares with that of `picked`.
    pub fn meetings(self, picked: BidderId) -> Vec<Option<ItemId>> {
        let meeting = |other| self.edge(picked).zip(self.edge(other)).find(|(a, b)| a == b);
        (0..self.q * self.q)
            .map(|other| meeting(BidderId::at(other)).map(|(item, _)| item))
            .collect()
    }

    /// The expected OPT under Theorem 7's weights: the expected maximum of q draws of Binomial(q, 1/q).
    pub fn expected_optimum(self) -> f64 {
        let q = self.q as f64;
        // The chances that one class has exactly, and at most, `heavy` heavy edges.
        let mut exactly = libm::pow(1.0 - 1.0 / q, q);
        let mut at_most = 0.0;
        // The expected maximum is the sum of the chances that it exceeds 0, 1, …, q − 1.
        let mut expected = 0.0;
        for heavy in 0..self.q {
            at_most += exactly;
            expected += 1.0 - libm::pow(at_most, q);
            exactly *= (q - heavy as f64) / (heavy as f64 + 1.0) / (q - 1.0);
        }
        expected
    }

    /// The expected value of greedy under Theorem 7's weights: it takes the first heavy edge, and
    /// then each later edge with the chance that it is heavy and of the same class.
    pub fn expected_greedy(self) -> f64 {
        let q = self.q as f64;
        let n = self.q * self.q;
        let first_at = |step: usize| libm::pow(1.0 - 1.0 / q, step as f64 - 1.0) / q;
        (1..=n).map(|step| first_at(step) * (1.0 + (n - step) as f64 / (q * (q + 1.0)))).sum()
    }

    /// Each edge has weight 1 with probability 1/q, and otherwise 0.
    pub(crate) fn instance(self, random: &mut Random) -> Result<Instance, Error> {
        let q = self.q;
        let items = (0..q * q).map(|item| format!("v{}.{}", item / q, item % q)).collect();
        let mut bidders = Vec::with_capacity(q * q);
        for index in 0..q * q {
            let weight = if random.below(q) == 0 { Weight::ONE } else { Weight::ZERO };
            let bid = Bid::new(self.edge(BidderId::at(index)), weight);
            bidders.push(Bidder::new(format!("e{}.{}", index / q, index % q), [bid]));
        }
        Instance::new(items, 1, bidders)?.with_title(Some(format!("Proposition 6, q = {q}")))
    }

    /// For each class of an instance on this grid, the weight of all its edges.
    pub fn class_weights(self, instance: &Instance) -> Vec<f64> {
        let weight = |bidder: &Bidder| bidder.bids.first().map_or(0.0, |bid| bid.weight.get());
        let classes = instance.bidders().chunks(self.q);
        classes.map(|class| round_sum(class.iter().map(weight).sum())).collect()
    }

    /// The first of the heaviest classes.
    pub fn best_class(self, instance: &Instance) -> usize {
        let weights = self.class_weights(instance);
        (0..weights.len()).rev().max_by(|&a, &b| weights[a].total_cmp(&weights[b])).unwrap_or(0)
    }

    /// The integral optimum for b = 1: no two classes can mix, and within one all edges fit.
    pub(crate) fn heaviest_class(self, instance: &Instance) -> Vec<(BidderId, BidId)> {
        let first = self.best_class(instance) * self.q;
        (first..first + self.q)
            .filter(|&bidder| instance.bidders()[bidder].wants_something())
            .map(|bidder| (BidderId::at(bidder), BidId(0)))
            .collect()
    }
}

/// Draws new weights for an instance of the grid, in place, as the generator would.
#[derive(Clone)]
pub(crate) struct Redraw {
    q: usize,
    /// For each bidder, its bid with weight 0 and with weight 1.
    bids: Vec<[Arc<[Bid]>; 2]>,
}

impl Redraw {
    pub fn new(grid: Grid) -> Self {
        let light_and_heavy = |bidder| {
            let light = Bid::new(grid.edge(BidderId::at(bidder)), Weight::ZERO);
            [[light.clone()].into(), [Bid { weight: Weight::ONE, ..light }].into()]
        };
        Self { q: grid.q, bids: (0..grid.q * grid.q).map(light_and_heavy).collect() }
    }

    /// Draws the weights, and returns the integral optimum: the most heavy edges in one class.
    pub fn apply(&self, instance: &mut Instance, random: &mut Random) -> f64 {
        let mut heavy_in_class = vec![0; self.q];
        for (bidder, bids) in self.bids.iter().enumerate() {
            let weight = usize::from(random.below(self.q) == 0);
            heavy_in_class[bidder / self.q] += weight;
            instance.reweigh(bidder, &bids[weight]);
        }
        heavy_in_class.into_iter().fold(0, usize::max) as f64
    }
}
