//! The solvers against pathfinding, microlp and brute force, on seeded random instances.
#![allow(clippy::unwrap_used)]

mod case;
mod integral;
mod matching;
mod packing;
mod stress;
mod valuations;
