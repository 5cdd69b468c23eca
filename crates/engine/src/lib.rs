//! Online matching in random order, after Kesselheim, Radke, Tönnis and Vöcking, "An optimal
//! online algorithm for weighted bipartite matching and extensions to combinatorial auctions".
//!
//! An [`Instance`] is validated once. A [`Plan`] says how to run it, a [`Tracer`] records the run
//! step by step, and [`optimum`] gives the offline values to compare it with.
//!
//! ```
//! use arrivals_engine::generators::{Family, Recipe};
//! use arrivals_engine::{Plan, RunOptions, Trace, optimum};
//!
//! let instance = Recipe::new(Family::Graph).generate()?;
//! let plan = Plan::new(&instance, &RunOptions::default())?;
//! let trace = Trace::record(&instance, &plan)?;
//! let best = optimum(&instance, std::time::Duration::from_secs(1))?;
//! assert!(trace.value() <= best.integral);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```

// Each module uses only those above it, which tests/structure.spec.ts checks.

pub mod words;

mod error;

pub mod limits;

pub mod names;

pub mod random;

mod instance;

mod sample;

pub mod generators;

pub mod online;

mod step;

mod optimum;

/// The rules of the online algorithms, one file each, to be read beside the paper.
pub mod algorithms {
    pub mod bundles;
    pub mod first_come;
    pub mod greedy;
    pub mod hypermatching;
    pub(crate) mod local_lp;
    pub mod matching;
    pub mod ranking;
    pub mod sample_and_price;
    mod small_bundle;
    pub mod submodular;

    pub use self::small_bundle::largest_small_bundle;
    // A second path for callers. No file of this module uses it.
    pub use crate::catalog::{Algorithm, Entry};
}

#[doc(hidden)]
pub mod own;

pub mod catalog;

mod rule;

mod plan;

mod trace;

pub mod exact;

/// Experiments: many trials of some algorithms on the same orders. [`Trials`](lab::Trials) has an
/// example with an algorithm of your own.
///
/// Trial t has its own random streams, and a [`Tally`](lab::Tally) adds up integers. So a seed gives
/// the same numbers however the trials are shared out, and memory does not grow with their number.
pub mod lab {
    mod contender;
    mod interval;
    mod memo;
    mod point;
    mod summary;
    mod tally;
    mod trials;

    pub use self::contender::Contender;
    #[doc(hidden)]
    pub use self::point::Point;
    pub use self::summary::{ContenderSummary, Estimate, Summary};
    pub use self::tally::Tally;
    pub use self::trials::{MOST_TRIALS, Trials};
    // The path for callers. No file of this module uses it.
    #[doc(hidden)]
    pub use crate::playground::experiment::Mark;
    pub use crate::playground::experiment::{Experiment, Lab, Outline, Progress, Search, Study};
}

mod playground;

#[cfg(feature = "full")]
pub use arrivals_solve::Deadline;
pub use arrivals_solve::{Bid, BidId, BidderId, ItemId, Weight, WeightError, round_sum, tidy};
pub use catalog::guarantee::Guarantee;
pub use error::{Error, ErrorKind, Field, Hint, Note, Remedy};
pub use instance::{Bidder, Instance, Kind, valuations};
/// Another name for [`Share`].
pub use online::solution::Share as Lot;
pub use online::solution::{Holding, LocalOptimum, Share};
#[cfg(feature = "full")]
pub use optimum::optimum_within;
pub use optimum::{Optimum, optimum};
pub use plan::{Plan, RunOptions};
pub use playground::{game, scene, story};
#[doc(hidden)]
pub use rule::Rule;
pub use sample::Sample;
#[doc(hidden)]
pub use step::Replay;
pub use step::{Blocker, Step};
pub use trace::{Trace, Tracer};
