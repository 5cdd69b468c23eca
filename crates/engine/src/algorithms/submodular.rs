//! Theorem 9: online auctions with submodular valuations, e-competitive.
//!
//! The trimming happens when the stock settles a proposal, which under a valuation hands over
//! the free part of a bundle.

use std::f64::consts::E;

use super::entry::{Dependence, Entry};
use super::local_lp::LocalLp;
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock, copies};
use crate::story::BeatKind::*;
use crate::story::Line;
use crate::{BidderId, Error, ItemId, Kind, LocalOptimum, Sample};

pub(super) const ENTRY: Entry = Entry {
    id: "submodular",
    name: "Theorem 9: submodular",
    summary: "Watch a sample, then draw each newcomer's bundle from the configuration LP, and hand over the part that is still free.",
    pseudocode: &[
        Line::new(0, "Only observe the first k bidders", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(
            1,
            "Solve the configuration LP on all bidders so far; it prices the items",
            &[Solve],
        ),
        Line::new(1, "Draw a bundle of ℓ, with its LP share as its chance", &[Propose, Unassigned]),
        Line::new(1, "Trim the items that are taken", &[Trimmed, Blocked]),
        Line::new(1, "Commit to what is left", &[Accepted]),
    ],
    rounds: true,
    is_offered: true,
    random_sample: false,
    misfit: |setting| {
        (setting.kind == Kind::Hypergraph)
            .then_some("needs valuations or a graph: a bid on a bundle is not submodular")
    },
    start: |setting, sample, _| Ok(Box::new(OnlineAuction::new(setting, sample)?)),
    depends_on: Dependence::Set,
    promise: Promise::Matching("Theorem 9"),
    explain: None,
};

struct OnlineAuction {
    sample: usize,
    capacity: u32,
    local: LocalLp,
    seen: Vec<BidderId>,
    /// As the trace last heard them.
    prices: Vec<f64>,
}

impl OnlineAuction {
    fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        Ok(Self {
            sample: sample.size(setting.bidders, 1.0 / E)?,
            capacity: setting.capacity,
            local: LocalLp::new(setting),
            seen: Vec::new(),
            prices: vec![0.0; setting.items],
        })
    }

    /// Splits each proposal by the copies that it asks for.
    fn on_copies(&self, newcomer: BidderId, lottery: Vec<Proposal>) -> Vec<Proposal> {
        let shares: Vec<_> = self
            .seen
            .iter()
            .map(|&bidder| (bidder, self.local.solution().shares(bidder)))
            .collect();
        let seats = |item: &ItemId| {
            let holders = shares.iter().filter_map(|(bidder, own)| {
                let amount: f64 = own
                    .iter()
                    .filter(|share| share.bid.items.contains(item))
                    .map(|share| share.amount)
                    .sum();
                (amount > 0.0).then_some((*bidder, amount))
            });
            copies::seat(holders.collect(), newcomer, self.capacity)
        };
        let split = |whole: Proposal| {
            let choices = copies::together(whole.bid.items.iter().map(seats).collect());
            choices.into_iter().map(move |(copies, part)| Proposal {
                copies,
                probability: whole.probability * part,
                ..whole.clone()
            })
        };
        lottery.into_iter().flat_map(split).collect()
    }
}

impl OnlineAlgorithm for OnlineAuction {
    fn sample(&self) -> usize {
        self.sample
    }

    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.seen.push(newcomer.id);
        self.local.add(newcomer);
        Ok(())
    }

    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        let lottery = self.local.lottery(newcomer)?;
        Ok(if self.capacity == 1 || lottery.is_empty() {
            lottery
        } else {
            self.on_copies(newcomer.id, lottery)
        })
    }

    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        self.local.changes().map(Some)
    }

    fn price_changes(&mut self) -> Vec<(ItemId, f64)> {
        let changed = self.prices.iter_mut().zip((0..).map(ItemId)).filter_map(|(known, item)| {
            let price = self.local.solution().price(item);
            (std::mem::replace(known, price) != price).then_some((item, price))
        });
        changed.collect()
    }
}
