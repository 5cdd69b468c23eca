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

pub mod algorithms;
mod error;
pub mod exact;
pub mod game;
pub mod generators;
mod guarantee;
mod instance;
pub mod lab;
pub mod limits;
pub mod names;
pub mod online;
mod optimum;
mod plan;
pub mod random;
mod sample;
pub mod scene;
pub mod story;
mod trace;
mod tracer;
pub mod valuations;
pub mod words;

pub use arrivals_solve::{Bid, BidId, BidderId, ItemId, Weight, WeightError, tidy};
pub use error::{Error, Field};
pub use guarantee::Guarantee;
pub use instance::{Bidder, Instance, Kind};
pub use optimum::{Optimum, optimum};
pub use plan::{Plan, RunOptions};
pub use sample::Sample;
pub use trace::{Blocker, Holding, LocalOptimum, Lot, Step, Trace};
pub use tracer::Tracer;
