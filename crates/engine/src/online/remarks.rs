//! What a trace keeps of an arrival under a user's own code, besides the decision.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

/// What the code did at one arrival.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Remarks {
    /// The lines that it logged.
    pub log: Vec<String>,
    /// Why it failed, if it did so at this arrival.
    pub failure: Option<Failure>,
    /// Whether it has failed, at this arrival or an earlier one.
    #[serde(skip)]
    pub has_failed: bool,
    /// The last optimum that it asked for, which is the step's local optimum.
    #[serde(skip)]
    pub asked: Option<Asked>,
}

/// Which optimum was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Asked {
    /// Of how many bidders.
    pub bidders: usize,
    /// On how many items, if not on all.
    pub items: Option<usize>,
    /// Whether it is the one that was last shown, with the newcomer added.
    pub has_grown: bool,
}

/// Why the code cannot go on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Failure {
    /// The cause.
    pub text: String,
    /// The line and the column in the code, from 1.
    pub place: Option<(u32, u32)>,
    /// Whether it was stopped from outside. Its place is then that of the last call that it made.
    pub was_stopped: bool,
}

impl Failure {
    /// One that belongs to no line.
    pub fn new(text: impl Display) -> Self {
        Self { text: text.to_string(), place: None, was_stopped: false }
    }

    /// Says when it happened, and on which line.
    pub(crate) fn at(self, time: impl Display) -> Self {
        let how = if self.was_stopped { "at or after" } else { "in" };
        let line = self.place.map(|(line, _)| format!(", {how} line {line}")).unwrap_or_default();
        Self { text: format!("the code failed {time}{line}: {}", self.text), ..self }
    }
}
