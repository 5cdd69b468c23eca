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
//! The sample costs one sort of its edges, and a later arrival one pass over its own.

use std::collections::{BTreeMap, BTreeSet};

use arrivals_solve::tie_key;

use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::random::Random;
use crate::{BidId, BidderId, Error, ItemId, Sample, Weight};

/// k, unless it is left to the coins.
pub(crate) fn chosen_size(setting: &Setting, sample: Sample) -> Result<Option<usize>, Error> {
    matches!(sample, Sample::Exactly(_)).then(|| sample.size(setting.bidders, 0.0)).transpose()
}

pub(crate) struct SampleAndPrice {
    sample: usize,
    seen: usize,
    /// Those of the sample, each with its tie key.
    edges: Vec<(Weight, i64, BidderId, ItemId)>,
    prices: BTreeMap<ItemId, Weight>,
}

impl SampleAndPrice {
    /// Unless k is chosen, it is the count of heads in n coin flips.
    pub fn flipped(setting: &Setting, sample: Sample, random: &mut Random) -> Result<Self, Error> {
        let heads = || (0..setting.bidders).map(|_| random.below(2)).sum();
        Ok(Self::new(chosen_size(setting, sample)?.unwrap_or_else(heads)))
    }

    pub fn new(sample: usize) -> Self {
        Self { sample, seen: 0, edges: Vec::new(), prices: BTreeMap::new() }
    }

    fn set_prices(&mut self) {
        self.edges.sort_by(|a, b| b.0.compare(a.0).then(b.1.cmp(&a.1)));
        let mut matched = BTreeSet::new();
        for (weight, _, bidder, item) in self.edges.drain(..) {
            if !self.prices.contains_key(&item) && matched.insert(bidder) {
                self.prices.insert(item, weight);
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
            let bids = newcomer
                .bids
                .iter()
                .zip((0..).map(BidId))
                .filter(|(bid, _)| bid.weight.is_positive());
            self.edges.extend(bids.map(|(bid, id)| {
                (bid.weight, tie_key(newcomer.id, id), newcomer.id, bid.items[0])
            }));
        }
        if self.seen == self.sample {
            self.set_prices();
        }
        Ok(())
    }

    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        let bid = newcomer.heaviest_bid(|bid| {
            self.prices.get(&bid.items[0]).is_none_or(|&price| bid.weight.compare(price).is_ge())
        });
        Ok(newcomer.propose_surely(bid))
    }

    fn price_changes(&mut self) -> Vec<(ItemId, f64)> {
        let prices = self.prices.iter().take(if self.seen == self.sample { usize::MAX } else { 0 });
        prices.map(|(&item, price)| (item, price.get())).collect()
    }
}
