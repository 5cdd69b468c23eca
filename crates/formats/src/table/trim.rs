//! What stands around a table and is no part of it.

use arrivals_engine::Note;

use super::cells::{Row, Table};
use super::headings::{is_total, named_list};
use super::numbers::looks_numeric;
use crate::builder::Builder;

/// Drops the lines of text above the table, and a last row of totals.
pub fn margins(table: &mut Table, builder: &mut Builder) {
    let rows = &mut table.rows;
    let is_prose = |row: &Row| {
        let mut cells = row.filled();
        cells.next().is_some_and(|(column, cell)| {
            !looks_numeric(cell)
                && (cell.starts_with('#') && cell.len() > 1
                    || column == 0 && cells.next().is_none())
        })
    };
    let header = rows.iter().take(12).position(|row| named_list(row).is_some());
    // Prose may hold the delimiter, but has fewer cells than the table and no number among them.
    let usual = rows.iter().take(60).map(|row| row.filled().count()).max().unwrap_or(0);
    let is_title = |row: &Row| {
        is_prose(row)
            || (row.filled().count() + 1 < usual
                && row.filled().next().is_some_and(|(_, cell)| !looks_numeric(cell))
                && !row.filled().any(|(_, cell)| looks_numeric(cell)))
    };
    let above = header.unwrap_or_else(|| {
        if table.width > 1 { rows.iter().take_while(|row| is_title(row)).count() } else { 0 }
    });
    let above = if above < rows.len() { above } else { 0 };
    rows.drain(..above);
    builder.note(above, "line", "skipped above the table");
    if rows.len() > 1
        && rows.pop_if(|row| row.filled().next().is_some_and(|(_, cell)| is_total(cell))).is_some()
    {
        builder.notes.push(Note::new("the last row holds totals, and was left out"));
    }
}
