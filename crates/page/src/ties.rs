//! Whether the weights alone fix an optimum, or our keys had to choose.
//!
//! If it is the only one, it stays when the weights are nudged in any direction. If there are others,
//! a random direction and its opposite lead to two different ones.

use arrivals_engine::random::{Purpose, Random};
use arrivals_engine::{Bid, BidderId, Error, Instance, Weight};
use arrivals_solve::packing::PackingLp;

/// As a share of a weight. A difference below it counts as a tie, which errs on the safe side.
const NUDGE: f64 = 1e-9;

/// A valuation counts as a bid on each bundle in which every item adds something. It must name few.
fn bids_of(instance: &Instance, bidder: BidderId) -> Vec<Bid> {
    let bidder = instance.bidder(bidder);
    let Some(valuation) = &bidder.valuation else { return bidder.bids.to_vec() };
    let items = valuation.items();
    let bundle = |mask: usize| {
        let chosen = items.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1);
        let chosen = Vec::from_iter(chosen.map(|(_, &item)| item));
        Some(valuation.essential(&chosen)).filter(|bid| bid.items.len() == chosen.len())
    };
    (1..1 << items.len()).filter_map(bundle).collect()
}

/// Adds a bidder to two programs, nudged in opposite directions, and solves both.
fn add_nudged(
    pair: &mut [PackingLp; 2],
    instance: &Instance,
    bidder: BidderId,
) -> Result<(), Error> {
    let bids = bids_of(instance, bidder);
    for (lp, sign) in pair.iter_mut().zip([1.0, -1.0]) {
        let mut random = Random::new(0, Purpose::Search, bidder.0.into());
        let mut nudged = bids.clone();
        for bid in &mut nudged {
            let weight = bid.weight.get() * (1.0 + sign * NUDGE * (1.0 + random.fraction()));
            bid.weight = Weight::new(weight).unwrap_or(bid.weight);
        }
        lp.add(bidder, &nudged);
        lp.solve()?;
    }
    Ok(())
}

/// Whether the two programs give a bidder different things.
fn differ(pair: &[PackingLp; 2], bidder: BidderId) -> bool {
    let [up, down] = pair.each_ref().map(|lp| lp.shares(bidder));
    up.len() != down.len()
        || up.iter().zip(&down).any(|(a, b)| a.id != b.id || (a.amount - b.amount).abs() > 1e-12)
}

fn empty(instance: &Instance) -> PackingLp {
    PackingLp::new(instance.items().len(), instance.capacity())
}

/// Whether the local optimum is unique at each step of `order`.
pub fn is_always_unique(instance: &Instance, order: &[BidderId]) -> Result<bool, Error> {
    let mut pair = [empty(instance), empty(instance)];
    for (step, &bidder) in order.iter().enumerate() {
        add_nudged(&mut pair, instance, bidder)?;
        if order[..=step].iter().any(|&seen| differ(&pair, seen)) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The bidders so far, to ask of each newcomer whether a tie decides its part.
pub struct Ties(PackingLp);

impl Ties {
    pub fn new(instance: &Instance) -> Self {
        Self(empty(instance))
    }

    /// Adds the newcomer. True if two optima give it different things.
    pub fn add(&mut self, instance: &Instance, newcomer: BidderId) -> Result<bool, Error> {
        let mut pair = [self.0.clone(), self.0.clone()];
        add_nudged(&mut pair, instance, newcomer)?;
        self.0.add(newcomer, &bids_of(instance, newcomer));
        self.0.solve()?;
        Ok(differ(&pair, newcomer))
    }
}
