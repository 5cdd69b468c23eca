//! Algorithm 1: bipartite online matching, e-competitive by Theorem 2.

use std::f64::consts::E;

use arrivals_solve::matching::Matching;

use super::entry::{Dependence, Entry, unless_graph};
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock, copies};
use crate::story::BeatKind::*;
use crate::story::Line;
use crate::{Bid, BidderId, Error, Holding, LocalOptimum, Lot, Sample};

pub(super) const ENTRY: Entry = Entry {
    id: "matching",
    name: "Algorithm 1: matching",
    summary: "Watch a sample, then give each newcomer its edge in the best matching so far, if that item is free.",
    pseudocode: &[
        Line::new(0, "Only observe the first k bidders", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(
            1,
            "Find the best matching of all bidders so far to all items, taken or not",
            &[Solve],
        ),
        Line::new(1, "Propose the edge of ℓ in it, if any", &[Propose, Unassigned]),
        Line::new(1, "if its item is still free:", &[Blocked]),
        Line::new(2, "Commit to the edge", &[Accepted]),
    ],
    rounds: false,
    is_offered: true,
    random_sample: false,
    misfit: unless_graph,
    start: |setting, sample, _| Ok(Box::new(OnlineMatching::new(setting, sample)?)),
    depends_on: Dependence::Set,
    promise: Promise::Matching("Theorem 2"),
    explain: None,
};

pub(super) struct OnlineMatching {
    sample: usize,
    capacity: u32,
    /// M^(ℓ), on all bidders seen. It knows nothing of what has been committed.
    pub local: Matching,
}

impl OnlineMatching {
    pub fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        Ok(Self {
            sample: sample.size(setting.bidders, 1.0 / E)?,
            capacity: setting.capacity,
            local: Matching::new(setting.items, setting.capacity),
        })
    }

    /// The copy that `bidder` holds, as a list of one; none if items have only one copy.
    fn copy(&self, bidder: BidderId, bid: &Bid) -> Vec<u32> {
        if self.capacity == 1 {
            return Vec::new();
        }
        let holders = self.local.holders(bid.items[0]).iter().map(|&holder| (holder, 1.0));
        copies::seat(holders.collect(), bidder, self.capacity)
            .into_iter()
            .map(|(copy, _)| copy)
            .collect()
    }
}

impl OnlineAlgorithm for OnlineMatching {
    fn sample(&self) -> usize {
        self.sample
    }

    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.local.add(newcomer.id, newcomer.bids.clone());
        Ok(())
    }

    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        let edge = self.local.held(newcomer.id).and_then(|bid| newcomer.propose_bid(bid, 1.0));
        Ok(Vec::from_iter(
            edge.map(|edge| Proposal { copies: self.copy(newcomer.id, &edge.bid), ..edge }),
        ))
    }

    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        let holding = |&bidder: &BidderId| {
            let lot = self.local.held_bid(bidder).map(|(id, bid)| Lot::new(Some(id), bid, 1.0));
            Holding { bidder, lots: Vec::from_iter(lot) }
        };
        let changes = self.local.moved().iter().map(holding).collect();
        Ok(Some(LocalOptimum { value: self.local.value(), changes }))
    }
}
