//! The baseline after Korula and Pál: a greedy matching of the sample sets prices.

use std::collections::{BTreeMap, BTreeSet};

use arrivals_solve::tie_key;

use super::entry::{Dependence, Entry, unless_plain_graph};
use crate::exact::Calculation;
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::story::BeatKind::*;
use crate::story::{Line, Moment};
use crate::words::number;
use crate::{BidId, BidderId, Error, ItemId, Lot, Sample, Weight};

pub(super) const ENTRY: Entry = Entry {
    id: "sample-and-price",
    name: "Sample and price",
    summary: "After Korula and Pál: a greedy matching of about half the bidders prices the items for the rest.",
    pseudocode: &[
        Line::new(
            0,
            "Only observe the first k bidders, where k counts the heads in n coin flips",
            &[RevealSample],
        ),
        Line::new(0, "Match them greedily; price each item at the weight of its edge", &[Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(1, "Propose the heaviest edge of ℓ that meets its price", &[Propose, Unassigned]),
        Line::new(1, "if its item is still free:", &[Blocked]),
        Line::new(2, "Commit to the edge", &[Accepted]),
    ],
    rounds: false,
    is_offered: true,
    random_sample: true,
    misfit: unless_plain_graph,
    start: |setting, sample, random| {
        let flipped = || (0..setting.bidders).map(|_| random.below(2)).sum();
        Ok(Box::new(SampleAndPrice::new(chosen_size(setting, sample)?.unwrap_or_else(flipped))))
    },
    depends_on: Dependence::Cases(exact),
    promise: Promise::None(
        "This baseline follows Korula and Pál, whose algorithm is 8-competitive. No bound is claimed for it here.",
    ),
    explain: Some(explain),
};

/// k, unless it is left to the coins.
fn chosen_size(setting: &Setting, sample: Sample) -> Result<Option<usize>, Error> {
    matches!(sample, Sample::Exactly(_)).then(|| sample.size(setting.bidders, 0.0)).transpose()
}

struct SampleAndPrice {
    sample: usize,
    seen: usize,
    /// Those of the sample, each with its tie key.
    edges: Vec<(Weight, i64, BidderId, ItemId)>,
    prices: BTreeMap<ItemId, Weight>,
}

impl SampleAndPrice {
    fn new(sample: usize) -> Self {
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

/// With a binomial k, every set of bidders is equally likely to be the sample.
fn exact(calculation: &mut Calculation, sample: Sample) -> Result<(), Error> {
    let n = calculation.setting().bidders;
    let sizes = chosen_size(calculation.setting(), sample)?.map_or(0..=n, |k| k..=k);
    calculation.by_fixed_items(sizes, SampleAndPrice::new)
}

fn explain(moment: &Moment, proposal: Option<&Lot>) -> String {
    let who = moment.who();
    match proposal {
        Some(lot) => format!(
            "The heaviest bid of {who} that meets its price is {} for {}, which a greedy matching of the sample prices at {}, so that is the proposal.",
            number(lot.weight),
            moment.lot(lot),
            number(moment.price(lot.items[0]))
        ),
        None => {
            format!(
                "Every item that {who} wants is priced above the bid for it, so {who} leaves with nothing."
            )
        }
    }
}
