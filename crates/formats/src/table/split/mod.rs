//! From a text to rows and cells.

mod array;
mod console;
mod delimited;
mod ruled;
mod spaced;

use arrivals_engine::{Error, Note};

use super::Table;

pub fn split(text: &str, is_table: bool, notes: &mut Vec<Note>) -> Result<Table, Error> {
    (console::r(text))
        .or_else(|| array::split(text, notes))
        .or_else(|| console::matlab(text, notes))
        .or_else(|| ruled::split(text, notes))
        .unwrap_or_else(|| delimited::split(text, is_table))
}

/// Each line with its number.
fn numbered(text: &str) -> impl Iterator<Item = (&str, u64)> + Clone {
    text.lines().map(str::trim).zip(1..)
}
