//! What is said of the baseline that prices its sample.

use super::entry::{Dependence, Entry, Method, Start, USUAL, unless_plain_graph};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::algorithms::sample_and_price::{SampleAndPrice, Ties};
use crate::words::number;
use crate::{Share, round_sum};

pub(super) const ENTRY: Entry = Entry {
    id: "sample-and-price",
    name: "Sample and price",
    summary: "After Korula and Pál: a greedy matching of about half the bidders prices the items for the rest.",
    pseudocode: &pseudocode("Propose the heaviest edge of ℓ that beats its price"),
    random_sample: true,
    why_unfit: unless_plain_graph,
    start: Start::With(|setting, sample, random| {
        Ok(Box::new(SampleAndPrice::flipped(setting, sample, Ties::ByKey, random)?))
    }),
    depends_on: Dependence::BinomialSample(Ties::ByKey),
    bound: Bound::KorulaPal,
    explain: Some(|turn, proposal| explain(turn, proposal, Ties::ByKey)),
    method: Method::HeaviestAbovePrice,
    ..USUAL
};

pub(super) const fn pseudocode(propose: &'static str) -> [Line; 6] {
    [
        Line::new(
            0,
            "Only observe the first k bidders, where k counts the heads in n coin flips",
            &[RevealSample],
        ),
        Line::new(0, "Match them greedily; price each item at the weight of its edge", &[Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(1, propose, &[Propose, Unassigned]),
        Line::new(1, "if its item is still free:", &[Blocked]),
        Line::new(2, "Commit to the edge", &[Accepted]),
    ]
}

pub(super) fn explain(turn: &Turn, proposal: Option<&Share>, ties: Ties) -> String {
    let who = turn.who();
    let is_tied =
        |weight: f64, item| weight > 0.0 && round_sum(weight) == round_sum(turn.price(item));
    let Some(share) = proposal else {
        let bids = &turn.instance.bidder(turn.step.bidder).bids;
        return match bids.iter().find(|bid| is_tied(bid.weight.get(), bid.items[0])) {
            Some(bid) => format!(
                "No bid of {who} beats its price: that for {} equals it, and loses the tie in the fixed order of all edges. So {who} leaves with nothing.",
                turn.bundle(&bid.items)
            ),
            None => format!(
                "Every item that {who} wants is priced above the bid for it, so {who} leaves with nothing."
            ),
        };
    };
    let (verb, end) = match ties {
        Ties::MeetPrice => ("meets", ", so that is the proposal"),
        Ties::ByKey if is_tied(share.weight, share.items[0]) => {
            ("beats", ". It wins the tie in the fixed order of all edges")
        }
        Ties::ByKey => ("beats", ", so that is the proposal"),
    };
    format!(
        "The heaviest bid of {who} that {verb} its price is {} for {}, which a greedy matching of the sample prices at {}{end}.",
        number(share.weight),
        turn.bundle_of(share),
        number(turn.price(share.items[0]))
    )
}
