//! What is said of the baseline that ranks the items.

use super::entry::{Dependence, Entry, Method, Start, USUAL, unless_plain_graph};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::Share;
use crate::algorithms::ranking::Ranking;
use crate::words::number;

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
    why_unfit: unless_plain_graph,
    start: Start::With(|setting, sample, random| {
        Ok(Box::new(Ranking::shuffled(setting, sample, random)?))
    }),
    depends_on: Dependence::StockAndItemOrder,
    bound: Bound::None("Ranking never looks at the weights, so with weights it has no guarantee."),
    explain: Some(explain),
    method: Method::FirstRanked,
    ..USUAL
};

fn explain(turn: &Turn, proposal: Option<&Share>) -> String {
    let who = turn.who();
    match proposal {
        Some(share) => format!(
            "Of the free items that {who} wants, {} is ranked first; its weight, {}, plays no part.",
            turn.bundle_of(share),
            number(share.weight)
        ),
        None => format!("Every item that {who} wants is taken, so {who} leaves with nothing."),
    }
}
