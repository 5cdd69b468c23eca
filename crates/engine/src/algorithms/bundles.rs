//! Corollary 5: bundles of any size, O(m^(1/(b+1)))-competitive. A coin chooses which bids
//! Algorithm 2 gets to see.
//!
//! With four items, a small bundle has at most two. This seed's coin shows heads, so Ben's
//! heavy bid for three is set aside.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::{Instance, Plan, Trace};
//!
//! let instance = Instance::from_bids(&[
//!     ("Ada", &["A"], 1.0),
//!     ("Ben", &["A", "B", "C"], 9.0),
//!     ("Cy", &["D"], 2.0),
//! ])?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::BUNDLES, 1)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.outcomes(), [Sampled, Unassigned, Accepted]);
//! assert_eq!(trace.value(), 2.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! An arrival costs what it does in Algorithm 2.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::hypermatching::OnlineHypermatching;
use super::largest_small_bundle;
use crate::online::{Arrival, OnlineAlgorithm, Preamble, Proposal, Setting, Stock};
use crate::{Bid, BidderId, Error, ItemId, LocalOptimum, Sample, Weight};

pub(crate) struct AfterCoin {
    coin: Preamble,
    inner: OnlineHypermatching,
    /// The real bids of those seen, to show the local optimum with.
    seen: BTreeMap<BidderId, Arc<[Bid]>>,
}

impl AfterCoin {
    pub fn new(setting: &Setting, sample: Sample, heads: bool) -> Result<Self, Error> {
        let largest = largest_small_bundle(setting.items as u32, setting.capacity).max(1) as usize;
        let (coin, inner) = if heads {
            (Preamble::Heads { largest }, Setting { largest_bundle: largest, ..*setting })
        } else {
            (Preamble::Tails, Setting { largest_bundle: 1, items: 1, ..*setting })
        };
        Ok(Self { coin, inner: OnlineHypermatching::new(&inner, sample)?, seen: BTreeMap::new() })
    }
}

impl OnlineAlgorithm for AfterCoin {
    fn sample(&self) -> usize {
        self.inner.sample()
    }

    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        if !newcomer.bids.iter().any(|bid| bid.weight.is_positive()) {
            return Ok(());
        }
        // A bid that is set aside gets weight 0, so that the others keep their places.
        let mut bids = newcomer.bids.to_vec();
        self.coin
            .sets_aside(newcomer)
            .into_iter()
            .for_each(|id| bids[id.index()].weight = Weight::ZERO);
        if self.coin == Preamble::Tails {
            bids.iter_mut().for_each(|bid| bid.items = [ItemId(0)].into());
        }
        self.seen.insert(newcomer.id, newcomer.bids.clone());
        self.inner.observe(Arrival { bids: &bids.into(), ..newcomer })
    }

    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        let lottery = self.inner.propose(newcomer, stock)?;
        Ok(lottery
            .iter()
            .filter_map(|drawn| newcomer.propose_bid(drawn.id?, drawn.probability))
            .collect())
    }

    fn preamble(&self) -> Preamble {
        self.coin.clone()
    }

    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        let mut local = self.inner.local_optimum()?;
        for holding in local.iter_mut().flat_map(|local| &mut local.changes) {
            for share in &mut holding.lots {
                let real = share.bid.and_then(|id| self.seen.get(&holding.bidder)?.get(id.index()));
                share.items = real.map(|bid| bid.items.to_vec()).unwrap_or_default();
            }
        }
        Ok(local)
    }
}
