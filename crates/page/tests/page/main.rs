//! What only the page needs, against brute force where there is one.
#![allow(clippy::unwrap_used)]

mod brief;
mod rebase;
mod run;

#[cfg(feature = "full")]
mod common;
#[cfg(feature = "full")]
mod game;
#[cfg(feature = "full")]
mod lab;
#[cfg(feature = "full")]
mod options;
#[cfg(feature = "full")]
mod quiz;
#[cfg(feature = "full")]
mod rewind;
#[cfg(feature = "full")]
mod sheet;
