//! Offline optimisation for Arrivals: an incremental matching solver, a warm-started packing LP
//! and the integral optimum.
//!
//! Both incremental solvers maximise (weight, [tie key](tie_key)) lexicographically. That makes
//! the optimum unique, so it depends on the *set* of bidders added and never on their order.
//!
//! The default feature `full` adds large LPs, the fallback to microlp and the search for whole
//! bundles. Without it, work that needs one of those fails with [`SolveError::NeedsMicrolp`].

mod bid;
#[cfg(feature = "full")]
mod deadline;
pub mod integral;
pub mod matching;
pub mod packing;
mod scale;
#[doc(hidden)]
pub mod sort;
pub mod valuation;
mod weight;

pub use bid::{Bid, BidId, BidderId, ItemId, tie_key};
#[cfg(feature = "full")]
pub use deadline::Deadline;
/// Another name for [`round_sum`].
pub use weight::round_sum as tidy;
pub use weight::{Weight, WeightError, round_sum};

/// Why there is no solution.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// Neither our simplex nor microlp could solve a linear program.
    #[error("the linear program is too ill-conditioned to solve ({0})")]
    IllConditioned(String),
    /// The crate was built without its `full` feature.
    #[error("this needs the full engine")]
    NeedsMicrolp,
}
