//! The solvers against pathfinding, microlp and brute force, on seeded random instances.
//!
//! With `--no-default-features`, `small` stands in for the tests that need the full engine.
#![allow(clippy::unwrap_used)]

mod case;
mod integral;
mod matching;
mod packing;
#[cfg(not(feature = "full"))]
mod small;
mod stress;
mod valuations;
