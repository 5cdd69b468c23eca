//! What is said of the greedy baseline.

use super::entry::{Dependence, Entry, Method, Start, USUAL};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::Share;
use crate::algorithms::greedy::Greedy;
use crate::generators::lower_bound::Grid;
use crate::words::number;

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
    start: Start::With(|setting, sample, _| Ok(Box::new(Greedy::new(setting, sample)?))),
    depends_on: Dependence::Stock,
    bound: Bound::None(
        "Greedy has no guarantee: early light bids can take what one heavy bid needs.",
    ),
    explain: Some(explain),
    method: Method::HeaviestFree,
    on_lower_bound: Some(Grid::expected_greedy),
    ..USUAL
};

fn explain(turn: &Turn, proposal: Option<&Share>) -> String {
    let who = turn.who();
    let Some(share) = proposal else {
        return format!(
            "Nothing that {who} wants is still available, so {who} leaves with nothing."
        );
    };
    let choice = format!(
        "the best that {who} can still have is {}, worth {}.",
        turn.bundle_of(share),
        number(share.weight)
    );
    match turn.heaviest_bid().filter(|best| !turn.is_free(&best.items)) {
        Some(best) => format!("As {} is no longer available, {choice}", turn.bundle(&best.items)),
        None => format!("Greedy does not look ahead: {choice}"),
    }
}
