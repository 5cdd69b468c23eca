//! Corollary 5: bundles of any size, O(m^(1/(b+1)))-competitive.
//!
//! 1. **Flip** a fair coin before anyone arrives.
//! 2. **Set bids aside.** On heads, only the bids for at most d = ⌊m^(b/(b+1))⌋ items count. On
//!    tails only each bidder's heaviest bid counts, as a bid for one stand-in item of b copies.
//! 3. **Run Algorithm 2** on the bids that count, with that d, or on tails with d = 1.
//! 4. **Commit** to the real bid behind its proposal if that still fits. On tails it fits as long as
//!    the stand-in item has a copy left, which is a quota of b winners.
//!
//! The functions below are steps 1 to 3. Step 4 is the same for every algorithm:
//! [`Run::arrive`](crate::online::Run::arrive) calls `Stock::settle`.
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
use crate::online::{Arrival, Coin, OnlineAlgorithm, Preamble, Proposal, Setting, Stock};
use crate::random::Random;
use crate::{Bid, BidId, BidderId, Error, Instance, ItemId, LocalOptimum, Sample, Weight};

/// Step 1.
pub(crate) fn flip(random: &mut Random) -> Coin {
    if random.below(2) == 0 { Coin::Heads } else { Coin::Tails }
}

/// Step 2.
impl Preamble {
    /// The newcomer's bids that the coin sets aside.
    pub fn sets_aside(&self, newcomer: Arrival) -> Vec<BidId> {
        let ids = (0..newcomer.bids.len()).map(BidId::at);
        match self {
            Self::Heads { largest } => {
                ids.filter(|id| newcomer.bids[id.index()].items.len() > *largest).collect()
            }
            Self::Tails => {
                let heaviest = newcomer.heaviest_bid(|_| true).unwrap_or(BidId(0));
                ids.filter(|&id| id != heaviest).collect()
            }
            _ => Vec::new(),
        }
    }

    /// For each bidder, the bids that the coin sets aside.
    pub fn set_aside_in(&self, instance: &Instance) -> Vec<Vec<BidId>> {
        instance.each_bidder().map(|(id, _)| self.sets_aside(Arrival::of(instance, id))).collect()
    }
}

pub(crate) struct AfterCoin {
    coin: Preamble,
    /// On tails, the copies of the stand-in item.
    quota: Option<u32>,
    inner: OnlineHypermatching,
    /// The real bids of those seen, to show the local optimum with.
    seen: BTreeMap<BidderId, Arc<[Bid]>>,
}

impl AfterCoin {
    pub fn new(setting: &Setting, sample: Sample, side: Coin) -> Result<Self, Error> {
        let mut reduced = *setting;
        let (coin, quota) = match side {
            Coin::Heads => {
                let largest = largest_small_bundle(setting.items as u32, setting.capacity);
                reduced.largest_bundle = largest.max(1) as usize;
                (Preamble::Heads { largest: reduced.largest_bundle }, None)
            }
            Coin::Tails => {
                reduced.largest_bundle = 1;
                reduced.items = 1;
                (Preamble::Tails, Some(setting.capacity))
            }
        };
        let inner = OnlineHypermatching::new(&reduced, sample)?;
        Ok(Self { coin, quota, inner, seen: BTreeMap::new() })
    }
}

impl OnlineAlgorithm for AfterCoin {
    fn sample(&self) -> usize {
        self.inner.sample()
    }

    /// Steps 2 and 3: Algorithm 2 is shown the bids that count.
    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        if !newcomer.bids.iter().any(|bid| bid.weight.is_positive()) {
            return Ok(());
        }
        // A bid that is set aside gets weight 0, so that the others keep their places.
        let mut bids = newcomer.bids.to_vec();
        for id in self.coin.sets_aside(newcomer) {
            bids[id.index()].weight = Weight::ZERO;
        }
        if self.coin == Preamble::Tails {
            for bid in &mut bids {
                bid.items = [ItemId(0)].into();
            }
        }
        self.seen.insert(newcomer.id, newcomer.bids.clone());
        self.inner.observe(Arrival { bids: &bids.into(), ..newcomer })
    }

    /// Step 3: Algorithm 2's lottery, with the real bid in the place of each that it was shown.
    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        let lottery = self.inner.propose(newcomer, stock)?;
        let real = |shown: &Proposal| {
            let proposal = newcomer.propose_bid(shown.id?, shown.probability)?;
            Some(Proposal { quota: self.quota, ..proposal })
        };
        Ok(lottery.iter().filter_map(real).collect())
    }

    fn preamble(&self) -> Preamble {
        self.coin.clone()
    }

    /// Only for the trace: Algorithm 2's local optimum, with the real items of each bid.
    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        let Some(mut local) = self.inner.local_optimum()? else { return Ok(None) };
        for holding in &mut local.changes {
            for share in &mut holding.lots {
                let real = share.bid.and_then(|id| self.seen.get(&holding.bidder)?.get(id.index()));
                share.items = real.map(|bid| bid.items.to_vec()).unwrap_or_default();
            }
        }
        Ok(Some(local))
    }
}
