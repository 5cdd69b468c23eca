//! The formats of benchmark collections.

pub mod cats;
mod dimacs;
pub mod konect;
mod labels;
pub mod mtx;
pub mod orlib;
pub mod preflib;
mod words;

use arrivals_engine::Error;

use crate::builder::Builder;
use crate::{Format, ReadOptions};

/// Reads a text in one of these formats into `builder`.
pub fn read(
    format: Format,
    text: &str,
    options: &ReadOptions,
    builder: &mut Builder,
) -> Result<(), Error> {
    match format {
        Format::Cats => cats::read(text, builder),
        Format::Mtx => mtx::read(text, options, builder),
        Format::Konect => konect::read(text, builder),
        Format::Dimacs => dimacs::read(text, builder),
        Format::Preflib => preflib::read(text, builder),
        _ => orlib::read(text, options, builder),
    }
}
