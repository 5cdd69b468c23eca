//! What is said of Corollary 5.

use super::entry::{Dependence, Entry, Start, USUAL, unless_bids};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use crate::algorithms::bundles::AfterCoin;

pub(super) const ENTRY: Entry = Entry {
    id: "bundles",
    name: "Corollary 5: any bundles",
    summary: "Flip a coin, then run Algorithm 2 on either the small bundles or each bidder's heaviest bid.",
    pseudocode: &[
        Line::new(
            0,
            "Flip a coin. Heads: keep the small bundles. Tails: keep each bidder's heaviest bid, for one stand-in item",
            &[],
        ),
        Line::new(0, "Only observe the first k bidders", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(1, "Solve the LP on the bids kept so far", &[Solve]),
        Line::new(1, "Draw a bid of ℓ, with its LP share as its chance", &[Propose, Unassigned]),
        Line::new(1, "if it still fits:", &[Blocked]),
        Line::new(2, "Commit to the bid", &[Accepted]),
    ],
    rounds: true,
    random_sample: true,
    why_unfit: unless_bids,
    start: Start::AfterCoin(|setting, sample, side| {
        Ok(Box::new(AfterCoin::new(setting, sample, side)?))
    }),
    depends_on: Dependence::Set,
    bound: Bound::None(
        "Corollary 5 proves a ratio of O(m^(1/(b+1))) in expectation over the order and the coin, and names no constant.",
    ),
    ..USUAL
};
