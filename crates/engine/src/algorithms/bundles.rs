//! Corollary 5: bundles of any size, O(m^(1/(b+1)))-competitive. A coin chooses which bids
//! Algorithm 2 gets to see.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::entry::{Dependence, Entry, unless_bids};
use super::hypermatching::OnlineHypermatching;
use super::largest_small_bundle;
use crate::exact::Calculation;
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Preamble, Proposal, Setting, Stock};
use crate::story::BeatKind::*;
use crate::story::Line;
use crate::{Bid, BidderId, Error, ItemId, LocalOptimum, Sample, Weight};

pub(super) const ENTRY: Entry = Entry {
    id: "bundles",
    name: "Corollary 5: any bundles",
    summary: "Flip a coin, then run Algorithm 2 on either the small bundles or each bidder's heaviest bid.",
    pseudocode: &[
        Line::new(
            0,
            "Flip a coin. Heads: keep the small bundles. Tails: keep each bidder's heaviest bid, for one stand-in item",
            &[],
        ),
        Line::new(0, "Only observe the first k bidders", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(1, "Solve the LP on the bids kept so far", &[Solve]),
        Line::new(1, "Draw a bid of ℓ, with its LP share as its chance", &[Propose, Unassigned]),
        Line::new(1, "if it still fits:", &[Blocked]),
        Line::new(2, "Commit to the bid", &[Accepted]),
    ],
    rounds: true,
    is_offered: true,
    random_sample: true,
    misfit: unless_bids,
    start: |setting, sample, random| {
        Ok(Box::new(AfterCoin::new(setting, sample, random.below(2) == 0)?))
    },
    depends_on: Dependence::Cases(exact),
    promise: Promise::None(
        "Corollary 5 proves a ratio of O(m^(1/(b+1))) in expectation over the order and the coin, and names no constant.",
    ),
    explain: None,
};

struct AfterCoin {
    coin: Preamble,
    inner: OnlineHypermatching,
    /// The real bids of those seen, to show the local optimum with.
    seen: BTreeMap<BidderId, Arc<[Bid]>>,
}

impl AfterCoin {
    fn new(setting: &Setting, sample: Sample, heads: bool) -> Result<Self, Error> {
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
            for lot in &mut holding.lots {
                let real = lot.bid.and_then(|id| self.seen.get(&holding.bidder)?.get(id.index()));
                lot.items = real.map(|bid| bid.items.to_vec()).unwrap_or_default();
            }
        }
        Ok(local)
    }
}

/// On each side of the coin, the proposals depend only on the set seen.
fn exact(calculation: &mut Calculation, sample: Sample) -> Result<(), Error> {
    [true, false].into_iter().try_for_each(|heads| {
        calculation.by_set(0.5, &|setting| Ok(Box::new(AfterCoin::new(setting, sample, heads)?)))
    })
}
