//! What an experiment asks. Links store this.

use serde::{Deserialize, Serialize};

use crate::generators::Parameter;

/// What is being asked.
///
/// Serves the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Study {
    /// All fitting algorithms on the scene's instance.
    Trials,
    /// The scene's algorithm with every sample size.
    Sample,
    /// All fitting algorithms, as one parameter of the scene's generator grows.
    Sweep,
    /// Theorem 7, for growing primes.
    LowerBound,
    /// A [`Search`](super::Search) for hard weights.
    Search,
}

impl Study {
    /// All of them. Links store a place in this list, so new ones go at the end.
    pub const ALL: &[Self] =
        &[Self::Trials, Self::Sample, Self::Sweep, Self::LowerBound, Self::Search];
}

/// With a scene, all that it takes to repeat an experiment.
///
/// Serves the page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Experiment {
    /// What is being asked.
    pub study: Study,
    /// For each point, or the moves of a search.
    pub trials: u64,
    /// What a sweep varies.
    pub parameter: Parameter,
    /// Where a sweep ends, or the largest prime.
    pub largest: u32,
}
