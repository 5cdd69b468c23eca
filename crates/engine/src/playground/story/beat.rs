//! One moment of an arrival, with its sentence.

use serde::Serialize;

use super::BeatKind;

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
}
