//! What is said of Algorithm 1.

use super::entry::{Dependence, Entry, Method, Start, USUAL, unless_graph};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use crate::algorithms::matching::OnlineMatching;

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
    numbers_copies: true,
    why_unfit: unless_graph,
    start: Start::With(|setting, sample, _| Ok(Box::new(OnlineMatching::new(setting, sample)?))),
    depends_on: Dependence::Set,
    bound: Bound::Matching("Theorem 2"),
    method: Method::LocalOptimum,
    ..USUAL
};
