//! The baseline that gives every bidder the best that is still available.

use super::entry::{Dependence, Entry};
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::story::BeatKind::*;
use crate::story::{Line, Moment};
use crate::words::number;
use crate::{Error, ItemId, Lot, Sample};

pub(super) const ENTRY: Entry = Entry {
    id: "greedy",
    name: "Greedy",
    summary: "Give each newcomer the most valuable bid or bundle that is still available.",
    pseudocode: &[
        Line::new(0, "Skip the first k bidders, by default none", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(
            1,
            "Find the most valuable bid or bundle of ℓ that is still available",
            &[Propose, Unassigned],
        ),
        Line::new(1, "Commit to it", &[Accepted]),
    ],
    rounds: false,
    is_offered: true,
    random_sample: false,
    misfit: |_| None,
    start: |setting, sample, _| Ok(Box::new(Greedy::new(setting, sample)?)),
    depends_on: Dependence::Stock,
    promise: Promise::None(
        "Greedy has no guarantee: early light bids can take what one heavy bid needs.",
    ),
    explain: Some(explain),
};

struct Greedy {
    sample: usize,
}

impl Greedy {
    fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        Ok(Self { sample: sample.size(setting.bidders, 0.0)? })
    }
}

impl OnlineAlgorithm for Greedy {
    fn sample(&self) -> usize {
        self.sample
    }

    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        let Some(valuation) = newcomer.valuation else {
            return Ok(
                newcomer.propose_surely(newcomer.heaviest_bid(|bid| stock.has_all(&bid.items)))
            );
        };
        let free: Vec<ItemId> =
            valuation.items().iter().copied().filter(|&item| stock.left(item) > 0).collect();
        Ok(Vec::from_iter(newcomer.propose_bundle(&free, 1.0)))
    }
}

fn explain(moment: &Moment, proposal: Option<&Lot>) -> String {
    let who = moment.who();
    let Some(lot) = proposal else {
        return format!(
            "Nothing that {who} wants is still available, so {who} leaves with nothing."
        );
    };
    let choice = format!(
        "the best that {who} can still have is {}, worth {}.",
        moment.lot(lot),
        number(lot.weight)
    );
    match moment.heaviest_bid().filter(|best| !moment.is_free(&best.items)) {
        Some(best) => format!("As {} is no longer available, {choice}", moment.bundle(&best.items)),
        None => format!("Greedy does not look ahead: {choice}"),
    }
}
