//! CSV, TSV and pasted cells, as a weight matrix, an edge list or bundle bids.

mod cells;
mod columns;
mod headings;
mod names;
mod numbers;
mod read;
mod shape;
mod trim;
mod write;

use serde::Serialize;

use self::cells::{Row, Table};
pub use self::read::read;
pub use self::write::write;
use crate::{Format, detect};

/// The first cells of a table, as they were split.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Layout {
    /// Up to 6 rows of up to 12 cells.
    pub rows: Vec<Vec<String>>,
}

/// The first cells of a file, if it is a table. They help to choose columns, also after an error.
pub fn layout(bytes: &[u8]) -> Option<Layout> {
    let (text, _) =
        crate::text::decode(bytes).ok().filter(|(text, _)| detect::format(text) == Format::Csv)?;
    let table = Table::split(cells::first_lines(&text)).ok()?;
    let cells = |row: &Row| {
        (0..table.width.min(12)).map(|column| row.cell(column).chars().take(40).collect()).collect()
    };
    Some(Layout { rows: table.rows.iter().take(6).map(cells).collect() })
}
