//! The baseline after Karp, Vazirani and Vazirani. It ignores weights.

use super::entry::{Dependence, Entry, unless_plain_graph};
use crate::exact::Calculation;
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Preamble, Proposal, Setting, Stock};
use crate::story::BeatKind::*;
use crate::story::{Line, Moment};
use crate::words::number;
use crate::{Bid, Error, ItemId, Lot, Sample, refuse};

pub(super) const ENTRY: Entry = Entry {
    id: "ranking",
    name: "Ranking",
    summary: "After Karp, Vazirani and Vazirani: rank the items at random, and give each newcomer its first free one.",
    pseudocode: &[
        Line::new(0, "Put the items in one random order", &[]),
        Line::new(0, "Skip the first k bidders, by default none", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(1, "Find the first free item in that order that ℓ wants", &[Propose, Unassigned]),
        Line::new(1, "Commit to the edge", &[Accepted]),
    ],
    rounds: false,
    is_offered: true,
    random_sample: false,
    misfit: unless_plain_graph,
    start: |setting, sample, random| {
        let mut items: Vec<ItemId> = (0..setting.items).map(ItemId::at).collect();
        random.shuffle(&mut items);
        Ok(Box::new(Ranking::new(setting, sample, items)?))
    },
    depends_on: Dependence::Cases(exact),
    promise: Promise::None(
        "Ranking never looks at the weights, so with weights it has no guarantee.",
    ),
    explain: Some(explain),
};

/// The most items with bids whose every order `exact` goes through.
const MOST_EXACT_ITEMS: usize = 8;

struct Ranking {
    sample: usize,
    items: Vec<ItemId>,
    /// By item.
    ranks: Vec<usize>,
}

impl Ranking {
    fn new(setting: &Setting, sample: Sample, items: Vec<ItemId>) -> Result<Self, Error> {
        let mut ranks = vec![0; setting.items];
        items.iter().enumerate().for_each(|(rank, item)| ranks[item.index()] = rank);
        Ok(Self { sample: sample.size(setting.bidders, 0.0)?, items, ranks })
    }
}

impl OnlineAlgorithm for Ranking {
    fn sample(&self) -> usize {
        self.sample
    }

    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        let open = newcomer
            .bids
            .iter()
            .filter(|bid| bid.weight.is_positive() && stock.has_all(&bid.items));
        let first = open.min_by_key(|bid| self.ranks[bid.items[0].index()]);
        let bid =
            first.and_then(|first| newcomer.heaviest_bid(|bid: &Bid| bid.items == first.items));
        Ok(newcomer.propose_surely(bid))
    }

    fn preamble(&self) -> Preamble {
        Preamble::Ranking { items: self.items.clone() }
    }
}

fn exact(calculation: &mut Calculation, sample: Sample) -> Result<(), Error> {
    let items = calculation.wanted_items();
    if items.len() > MOST_EXACT_ITEMS {
        refuse!(
            "for ranking, exact goes through every order of the items, and the limit is {MOST_EXACT_ITEMS} items; use simulate"
        );
    }
    let orders: usize = (1..=items.len()).product();
    calculation.expect_passes(orders)?;
    for mut code in 0..orders {
        // The digits of `code` in the factorial number system choose the items in turn.
        let mut rest = items.clone();
        let order = (1..=items.len()).rev().map(|left| {
            let item = rest.remove(code % left);
            code /= left;
            item
        });
        let ranking = Ranking::new(calculation.setting(), sample, order.collect())?;
        calculation.by_stock(1.0 / orders as f64, Box::new(ranking))?;
    }
    Ok(())
}

fn explain(moment: &Moment, proposal: Option<&Lot>) -> String {
    let who = moment.who();
    match proposal {
        Some(lot) => format!(
            "Of the free items that {who} wants, {} is ranked first; its weight, {}, plays no part.",
            moment.lot(lot),
            number(lot.weight)
        ),
        None => format!("Every item that {who} wants is taken, so {who} leaves with nothing."),
    }
}
