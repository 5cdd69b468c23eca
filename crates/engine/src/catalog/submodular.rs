//! What is said of Theorem 9.

use super::Algorithm;
use super::entry::{Dependence, Entry, Method, Start, USUAL};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use crate::Kind;
use crate::algorithms::submodular::OnlineAuction;

pub(super) const ENTRY: Entry = Entry {
    id: "submodular",
    name: "Theorem 9: submodular",
    summary: "Watch a sample, then draw each newcomer's bundle from the configuration LP, and hand over the part that is still free.",
    pseudocode: &[
        Line::new(0, "Only observe the first k bidders", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(
            1,
            "Solve the configuration LP on all bidders so far; its dual gives shadow prices",
            &[Solve],
        ),
        Line::new(1, "Draw a bundle of ℓ, with its LP share as its chance", &[Propose, Unassigned]),
        Line::new(1, "Trim the items that are taken", &[Trimmed, Blocked]),
        Line::new(1, "Commit to what is left", &[Accepted]),
    ],
    rounds: true,
    numbers_copies: true,
    why_unfit: |setting| {
        (setting.kind == Kind::Hypergraph)
            .then_some("needs valuations or a graph: a bid on a bundle is not submodular")
    },
    start: Start::With(|setting, sample, _| Ok(Box::new(OnlineAuction::new(setting, sample)?))),
    depends_on: Dependence::Set,
    bound: Bound::Matching("Theorem 9"),
    method: Method::LocalOptimum,
    trims: true,
    // On a graph the configuration LP is a matching problem.
    same_rule_as: |setting| (setting.kind == Kind::Graph).then_some(Algorithm::MATCHING),
    ..USUAL
};
