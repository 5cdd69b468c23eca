//! The baseline after Korula and Pál: a greedy matching of the sample sets prices.
//!
//! Ada is the sample, and prices A at 4. Ben's bid is below that, and Cy's is above.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::{Instance, Plan, Trace};
//!
//! let instance = Instance::from_bids(&[
//!     ("Ada", &["A"], 4.0),
//!     ("Ben", &["A"], 3.0),
//!     ("Cy", &["A"], 5.0),
//! ])?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::SAMPLE_AND_PRICE, 1)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.outcomes(), [Sampled, Unassigned, Accepted]);
//! assert_eq!(trace.value(), 5.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! The proof of 1/8 needs one strict order on all edges, so every comparison is of (weight, key).
//! If an equal weight met the price, the first of many light bidders would always take the item.
//!
//! The sample costs one sort of its edges, and a later arrival one pass over its own.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use arrivals_solve::tie_key;

use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::random::Random;
use crate::{Bid, BidId, BidderId, Error, ItemId, Sample, Weight};

/// k, unless it is left to the coins.
pub(crate) fn chosen_size(setting: &Setting, sample: Sample) -> Result<Option<usize>, Error> {
    match sample {
        Sample::Exactly(_) => Ok(Some(sample.size(setting.bidders, 0.0)?)),
        Sample::Theorem | Sample::Tight => Ok(None),
    }
}

/// What becomes of a bid whose weight equals the price.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ties {
    /// The keys decide.
    ByKey,
    /// It is always proposed. This voids the guarantee, and is kept for the links that have it.
    MeetPrice,
}

#[derive(Clone, Copy)]
struct Edge {
    weight: Weight,
    key: i64,
    bidder: BidderId,
    bid: BidId,
    item: ItemId,
}

impl Edge {
    fn all_of(bidder: Arrival<'_>) -> impl Iterator<Item = Self> {
        let edge = move |(bid, id): (&Bid, BidId)| Self {
            weight: bid.weight,
            key: tie_key(bidder.id, id),
            bidder: bidder.id,
            bid: id,
            item: bid.items[0],
        };
        bidder.bids.iter().zip((0..).map(BidId)).map(edge).filter(|edge| edge.weight.is_positive())
    }

    fn compare(&self, other: &Self) -> Ordering {
        let rest = |edge: &Self| (edge.key, edge.bidder, edge.bid);
        self.weight.compare(other.weight).then(rest(self).cmp(&rest(other)))
    }
}

pub(crate) struct SampleAndPrice {
    sample: usize,
    ties: Ties,
    seen: usize,
    /// The edges of the sample, until they have set the prices.
    edges: Vec<Edge>,
    /// For each item, its edge in the greedy matching.
    prices: BTreeMap<ItemId, Edge>,
}

impl SampleAndPrice {
    /// Unless k is chosen, it is the count of heads in n coin flips.
    pub fn flipped(
        setting: &Setting,
        sample: Sample,
        ties: Ties,
        random: &mut Random,
    ) -> Result<Self, Error> {
        if let Some(k) = chosen_size(setting, sample)? {
            return Ok(Self::new(k, ties));
        }
        let mut heads = 0;
        for _ in 0..setting.bidders {
            heads += random.below(2);
        }
        Ok(Self::new(heads, ties))
    }

    pub fn new(sample: usize, ties: Ties) -> Self {
        Self { sample, ties, seen: 0, edges: Vec::new(), prices: BTreeMap::new() }
    }

    fn set_prices(&mut self) {
        self.edges.sort_by(|a, b| b.compare(a));
        let mut matched = BTreeSet::new();
        for edge in self.edges.drain(..) {
            if !self.prices.contains_key(&edge.item) && matched.insert(edge.bidder) {
                self.prices.insert(edge.item, edge);
            }
        }
    }
}

impl OnlineAlgorithm for SampleAndPrice {
    fn sample(&self) -> usize {
        self.sample
    }

    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.seen += 1;
        if self.seen <= self.sample {
            self.edges.extend(Edge::all_of(newcomer));
        }
        if self.seen == self.sample {
            self.set_prices();
        }
        Ok(())
    }

    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        let price = |item: ItemId| self.prices.get(&item);
        let bid = match self.ties {
            Ties::ByKey => Edge::all_of(newcomer)
                .filter(|edge| price(edge.item).is_none_or(|price| edge.compare(price).is_gt()))
                .max_by(Edge::compare)
                .map(|edge| edge.bid),
            Ties::MeetPrice => newcomer.heaviest_bid(|bid| {
                price(bid.items[0]).is_none_or(|price| bid.weight.compare(price.weight).is_ge())
            }),
        };
        Ok(newcomer.propose_surely(bid))
    }

    fn price_changes(&mut self) -> Vec<(ItemId, f64)> {
        if self.seen != self.sample {
            return Vec::new();
        }
        self.prices.iter().map(|(&item, price)| (item, price.weight.get())).collect()
    }
}
