//! The parts of an allocation: who holds which share of which bundle.

use arrivals_solve::{Bid, BidId, BidderId, ItemId};
use serde::Serialize;

use super::Proposal;

/// A bundle with an amount: a share of a solution, or the probability of a proposal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Share {
    /// The bid, if the bundle is one of the bidder's bids.
    pub bid: Option<BidId>,
    /// The bundle.
    pub items: Vec<ItemId>,
    /// For each item, the one copy that will do. Empty if any copy will.
    pub copies: Vec<u32>,
    /// What the whole bundle is worth.
    pub weight: f64,
    /// Above 0 and at most 1.
    pub amount: f64,
}

impl Share {
    /// An amount of a bid.
    pub fn new(id: Option<BidId>, bid: &Bid, amount: f64) -> Self {
        let items = bid.items.to_vec();
        let weight = bid.weight.get();
        Self { bid: id, items, copies: Vec::new(), weight, amount }
    }

    pub(crate) fn of(proposal: &Proposal) -> Self {
        Self {
            copies: proposal.copies.clone(),
            ..Self::new(proposal.id, &proposal.bid, proposal.probability)
        }
    }
}

/// All that one bidder has in a solution.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Holding {
    /// The bidder.
    pub bidder: BidderId,
    /// Empty if the bidder has nothing.
    pub lots: Vec<Share>,
}

/// The local optimum after an arrival.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct LocalOptimum {
    /// Its weight.
    pub value: f64,
    /// The new holdings of the bidders for whom something changed.
    pub changes: Vec<Holding>,
}
