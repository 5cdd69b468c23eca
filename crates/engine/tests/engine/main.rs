//! The online algorithms, generators and edits, through the public interface.
#![allow(clippy::unwrap_used)]

mod auctions;
mod baselines;
mod common;
mod contract;
mod corollary_5;
mod edits;
mod enumeration;
mod exact;
mod generators;
mod guarantees;
mod intervals;
mod lab;
#[cfg(feature = "full")]
mod own;
mod pictures;
mod runs;
mod story;
