//! The one-bidder-at-a-time interface.
//!
//! An algorithm is built from a [`Setting`] and is then handed one [`Arrival`] after another.
//! Neither leads to the instance, so it cannot see a bidder that is still to come. It only
//! proposes: a [`Run`] draws, checks the [`Stock`] and commits.

pub(crate) mod copies;
pub(crate) mod ledger;
mod preamble;
pub(crate) mod remarks;
mod run;
pub(crate) mod solution;
mod stock;

use std::sync::Arc;

use arrivals_solve::packing::PackingLp;
use arrivals_solve::{Bid, BidId, BidderId, ItemId};

pub use self::preamble::{Coin, Preamble};
pub(crate) use self::run::choose;
pub use self::run::{Decision, Outcome, Run};
pub use self::stock::Stock;
use crate::valuations::Valuation;
use crate::{Error, Instance, Kind, LocalOptimum};

/// All that an algorithm knows in advance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    /// n.
    pub bidders: usize,
    /// m.
    pub items: usize,
    /// b.
    pub capacity: u32,
    /// d.
    pub largest_bundle: usize,
    /// What the bidders will be like.
    pub kind: Kind,
}

impl Setting {
    /// The public part of an instance.
    pub fn of(instance: &Instance) -> Self {
        Self {
            bidders: instance.bidders().len(),
            items: instance.items().len(),
            capacity: instance.capacity(),
            largest_bundle: instance.largest_bundle(),
            kind: instance.kind(),
        }
    }
}

/// The bidder who has just arrived.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Arrival<'a> {
    /// Who it is.
    pub id: BidderId,
    /// The bids.
    pub bids: &'a Arc<[Bid]>,
    /// In an auction, this takes the place of the bids.
    pub valuation: Option<&'a Arc<Valuation>>,
    /// The bidder's name, which a user's code can read.
    #[doc(hidden)]
    pub name: &'a str,
}

impl<'a> Arrival<'a> {
    pub(crate) fn of(instance: &'a Instance, id: BidderId) -> Self {
        let bidder = instance.bidder(id);
        Self { id, bids: &bidder.bids, valuation: bidder.valuation.as_ref(), name: &bidder.name }
    }

    /// Adds the bidder to an LP.
    pub(crate) fn join(self, lp: &mut PackingLp) {
        match self.valuation {
            Some(valuation) => lp.add_valuation(self.id, valuation.clone()),
            None => lp.add(self.id, self.bids),
        }
    }

    /// The places among the bidder's [edges](crate::Bidder::edges) of what it was granted.
    pub(crate) fn edges_of(self, granted: &Proposal) -> impl Iterator<Item = usize> {
        let places = granted
            .bid
            .items
            .iter()
            .filter_map(move |item| self.valuation?.items().binary_search(item).ok());
        granted.id.map(BidId::index).into_iter().chain(places)
    }

    /// The heaviest bid of positive weight that passes `test`, and the first such if several tie.
    pub fn heaviest_bid(&self, test: impl Fn(&Bid) -> bool) -> Option<BidId> {
        let passing =
            self.bids.iter().enumerate().filter(|(_, bid)| bid.weight.is_positive() && test(bid));
        passing
            .rev()
            .max_by(|(_, a), (_, b)| a.weight.compare(b.weight))
            .map(|(index, _)| BidId::at(index))
    }

    /// Under a valuation, proposes the items of a bundle that add something. `None` if none does.
    pub fn propose_bundle(&self, items: &[ItemId], probability: f64) -> Option<Proposal> {
        let mut items = items.to_vec();
        items.sort_unstable();
        items.dedup();
        let bid = self.valuation?.essential(&items);
        bid.weight.is_positive().then(|| Proposal::new(None, bid, probability))
    }

    /// The lottery that is sure to draw this bid, or the empty one if there is none.
    pub fn propose_surely(&self, bid: Option<BidId>) -> Vec<Proposal> {
        Vec::from_iter(bid.and_then(|bid| self.propose_bid(bid, 1.0)))
    }

    /// Proposes one of the bidder's bids. `None` if there is no such bid or its weight is 0.
    pub fn propose_bid(&self, id: BidId, probability: f64) -> Option<Proposal> {
        let bid = self.bids.get(id.index()).filter(|bid| bid.weight.is_positive())?;
        Some(Proposal::new(Some(id), bid.clone(), probability))
    }
}

/// A bundle that an algorithm would give the newcomer. Only an [`Arrival`] can make one, so its
/// weight is what the bidder really offered.
#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    pub(crate) id: Option<BidId>,
    pub(crate) bid: Bid,
    pub(crate) probability: f64,
    /// For each item, the one copy that will do. Empty if any copy will.
    pub(crate) copies: Vec<u32>,
    /// If there is one, the proposal is blocked once so many proposals with a quota were granted.
    pub(crate) quota: Option<u32>,
}

impl Proposal {
    /// For any copies, and with no quota.
    pub(crate) fn new(id: Option<BidId>, bid: Bid, probability: f64) -> Self {
        Self { id, bid, probability, copies: Vec::new(), quota: None }
    }

    /// The bundle and its weight.
    pub fn bid(&self) -> &Bid {
        &self.bid
    }

    /// The share of its items that were granted.
    pub(crate) fn share_in(&self, granted: Option<&Self>) -> f64 {
        granted.map_or(0.0, |granted| granted.bid.items.len() as f64 / self.bid.items.len() as f64)
    }

    /// The chance that it is drawn.
    pub fn probability(&self) -> f64 {
        self.probability
    }
}

/// An algorithm that decides about each bidder on arrival.
pub trait OnlineAlgorithm {
    /// k: for this many arrivals, [`propose`](Self::propose) is not called.
    fn sample(&self) -> usize {
        0
    }

    /// Takes note of a bidder, whether sampled or not.
    fn observe(&mut self, _newcomer: Arrival) -> Result<(), Error> {
        Ok(())
    }

    /// A lottery over bundles for the bidder just observed. With the probability that is left
    /// over, the bidder gets nothing.
    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error>;

    /// What it decided before the first arrival.
    fn preamble(&self) -> Preamble {
        Preamble::None
    }

    /// For a trace, after each arrival: the items whose price has changed, if it sets prices.
    fn price_changes(&mut self) -> Vec<(ItemId, f64)> {
        Vec::new()
    }

    /// For a trace, after each arrival: how the local optimum has changed, if there is one.
    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        Ok(None)
    }

    /// For a trace, before the first arrival: a user's own code is to keep a log, and to note a
    /// failure at its step and propose nothing more, where it would otherwise end the run.
    #[doc(hidden)]
    fn keep_remarks(&mut self) {}

    /// For a trace, after the local optimum: what a user's own code has done.
    #[doc(hidden)]
    fn remarks(&mut self) -> Option<remarks::Remarks> {
        None
    }
}
