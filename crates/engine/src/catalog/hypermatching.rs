//! What is said of Algorithm 2.

use super::Algorithm;
use super::entry::{Dependence, Entry, Method, Start, USUAL, unless_bids};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use crate::Kind;
use crate::algorithms::hypermatching::OnlineHypermatching;

pub(super) const ENTRY: Entry = Entry {
    id: "hypermatching",
    name: "Algorithm 2: hypermatching",
    summary: "Watch a sample, then draw each newcomer's bundle from the best fractional allocation so far, and keep it if it still fits.",
    pseudocode: &[
        Line::new(0, "Only observe the first k bidders", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(1, "Solve the LP on all bidders so far and all items, taken or not", &[Solve]),
        Line::new(1, "Draw a bid of ℓ, with its LP share as its chance", &[Propose, Unassigned]),
        Line::new(1, "if each of its items has a copy left:", &[Blocked]),
        Line::new(2, "Commit to the bid", &[Accepted]),
    ],
    rounds: true,
    sample_theorem: Some("Theorem 4"),
    why_unfit: unless_bids,
    start: Start::With(|setting, sample, _| {
        Ok(Box::new(OnlineHypermatching::new(setting, sample)?))
    }),
    depends_on: Dependence::Set,
    bound: Bound::Hypermatching,
    method: Method::LocalOptimum,
    // On a graph the LP is a matching problem. Only for b > 1 does it matter that Algorithm 1 numbers
    // the copies.
    same_rule_as: |setting| {
        (setting.kind == Kind::Graph && setting.capacity == 1).then_some(Algorithm::MATCHING)
    },
    ..USUAL
};
