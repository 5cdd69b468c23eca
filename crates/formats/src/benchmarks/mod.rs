//! The formats of benchmark collections, all of which are numbers separated by spaces.

pub mod cats;
mod dimacs;
pub mod konect;
mod labels;
pub mod mtx;
mod orlib;
mod words;

use arrivals_engine::Error;

use crate::builder::Builder;
use crate::{Format, ReadOptions};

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
        _ => orlib::read(text, options, builder),
    }
}
