//! One moment of an arrival, with its sentence.

use serde::Serialize;

use super::BeatKind;
use super::chain::Move;
use super::seats::Seat;
use super::worth::Worth;

/// A moment within an arrival, and what there is to say about it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Beat {
    /// Which moment.
    pub kind: BeatKind,
    /// One sentence.
    pub text: String,
    /// Whether the bidder has nothing of any weight to offer, so that a player may hurry on.
    pub quiet: bool,
    #[serde(flatten)]
    pub(crate) detail: Detail,
}

/// What the picture of a beat shows besides the step. An instance too large to draw has none.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub(crate) struct Detail {
    /// How the local optimum has changed, if that is a chain of moves.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) chain: Option<Vec<Move>>,
    /// Who has which copy in the new local optimum, if copies are numbered.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) seats: Option<Vec<Seat>>,
    /// In an auction, what the bundle that the beat speaks of is worth, and why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) worth: Option<Worth>,
}
