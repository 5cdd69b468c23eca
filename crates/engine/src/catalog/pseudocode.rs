//! Lines of pseudocode, and the moments of an arrival that light them.

use serde::Serialize;

/// A moment within an arrival.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BeatKind {
    /// A bidder of the sample is revealed.
    RevealSample,
    /// That bidder leaves.
    Sampled,
    /// A later bidder is revealed.
    Reveal,
    /// The local optimum is recomputed.
    Solve,
    /// A bundle is proposed.
    Propose,
    /// Nothing is proposed.
    Unassigned,
    /// The proposal is committed.
    Accepted,
    /// The proposal cannot be had.
    Blocked,
    /// The free part of the proposal is committed.
    Trimmed,
}

/// A line of pseudocode.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Line {
    /// How deeply it is nested.
    pub indent: u8,
    /// What it says.
    pub text: &'static str,
    /// When it is lit.
    pub beats: &'static [BeatKind],
}

impl Line {
    pub(crate) const fn new(indent: u8, text: &'static str, beats: &'static [BeatKind]) -> Self {
        Self { indent, text, beats }
    }
}
