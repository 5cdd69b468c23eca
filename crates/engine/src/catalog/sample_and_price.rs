//! What is said of the baseline that prices its sample.

use super::entry::{Dependence, Entry, unless_plain_graph};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::Share;
use crate::algorithms::sample_and_price::SampleAndPrice;
use crate::words::number;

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
    numbers_copies: false,
    why_unfit: unless_plain_graph,
    start: |setting, sample, random| {
        Ok(Box::new(SampleAndPrice::flipped(setting, sample, random)?))
    },
    depends_on: Dependence::BinomialSample,
    bound: Bound::None(
        "This baseline follows Korula and Pál, whose algorithm is 8-competitive. No bound is claimed for it here.",
    ),
    explain: Some(explain),
};

fn explain(turn: &Turn, proposal: Option<&Share>) -> String {
    let who = turn.who();
    match proposal {
        Some(share) => format!(
            "The heaviest bid of {who} that meets its price is {} for {}, which a greedy matching of the sample prices at {}, so that is the proposal.",
            number(share.weight),
            turn.bundle_of(share),
            number(turn.price(share.items[0]))
        ),
        None => {
            format!(
                "Every item that {who} wants is priced above the bid for it, so {who} leaves with nothing."
            )
        }
    }
}
