//! Between spaces, a name of several words falls apart. This puts it together again.

use arrivals_engine::Error;

use crate::table::numbers::{is_text, looks_numeric};
use crate::table::{Row, Table};

/// The rows that the evidence is taken from.
fn body(table: &Table) -> impl Iterator<Item = &Row> + Clone {
    let rows = table.rows.iter().filter(|row| !row.is_marked());
    rows.filter(|row| row.cells().next_back().is_some_and(|last| !is_text(last))).take(200)
}

fn leading_words(row: &Row) -> usize {
    row.cells().take_while(|cell| is_text(cell)).count()
}

/// The row with its first cells as one.
fn joined(row: &Row, count: usize) -> Row {
    let name = Vec::from_iter(row.cells().take(count)).join(" ");
    Row::new(row.line, [&*name].into_iter().chain(row.cells().skip(count.max(1))))
}

/// "Job 1 Job 2" as two cells.
fn paired(row: &Row) -> Row {
    let mut cells: Vec<String> = Vec::new();
    for cell in row.cells() {
        match cells
            .last_mut()
            .filter(|last| looks_numeric(cell) && is_text(last) && !last.contains(' '))
        {
            Some(last) => *last += &format!(" {cell}"),
            None => cells.push(cell.into()),
        }
    }
    Row::new(row.line, cells)
}

/// Whether columns are aligned by runs of spaces, and some name has a single space in it.
fn aligned(table: &Table, text: &str) -> Option<Vec<Row>> {
    let split = |(line, number): (&str, u64)| {
        Row::new(number, line.split("  ").filter(|cell| !cell.trim().is_empty()))
    };
    let wide: Vec<Row> =
        super::numbered(text).map(split).filter(|row| row.len() > 0).take(60).collect();
    let first_line = body(table).nth(1)?.line;
    let mut data = wide.iter().filter(|row| row.line >= first_line && !row.is_marked());
    let length = data.clone().next()?.len();
    let has_names =
        wide.iter().any(|row| row.len() > 1 && row.cells().any(|cell| cell.contains(' ')));
    let is_whole =
        |row: &Row| row.len() == length && row.cells().skip(1).all(|cell| !cell.contains(' '));
    let starts_with_name =
        |row: &Row| !row.cell(0).contains(' ') || row.cell(0).starts_with(char::is_alphabetic);
    (length > 1
        && has_names
        && !text.contains('"')
        && data.all(|row| is_whole(row) && starts_with_name(row)))
    .then(|| super::numbered(text).map(split).collect())
}

pub fn with_whole_names(mut table: Table, text: &str) -> Result<Table, Error> {
    if let Some(rows) = aligned(&table, text) {
        return Table::new(rows.into_iter().map(Ok), table.origin);
    }
    let data: Vec<&Row> = body(&table).collect();
    let Some(&last) = data.last() else { return Ok(table) };
    let alike: Vec<&Row> = data.iter().copied().filter(|row| row.cell(0) == last.cell(0)).collect();
    let number = |row: &Row| row.cell(1).parse::<u64>().ok();
    let is_numbered = is_text(last.cell(0))
        && last.len() > 3
        && alike.len() > 1
        && alike.len() + 1 >= data.len()
        && alike.windows(2).all(|pair| {
            number(pair[0]).and_then(|one| one.checked_add(1)) == number(pair[1])
                && number(pair[1]).is_some()
        });
    let numbers = |row: &Row| row.len() - leading_words(row);
    let has_uneven_names = numbers(last) > 1
        && data.iter().all(|row| numbers(row) == numbers(last) && leading_words(row) > 0)
        && data.iter().any(|row| row.len() != last.len());
    let word = last.cell(0).to_owned();
    let length = numbers(last);
    let has_pairs =
        |row: &Row| row.cells().rev().take(4).map(is_text).eq([false, true, false, true]);
    let is_plain = !has_pairs(last);
    for row in table.rows.iter_mut().filter(|row| !row.is_marked()) {
        if is_numbered && row.cell(0) == word && row.len() == length + 1 {
            *row = joined(row, 2);
        } else if has_uneven_names && numbers(row) == length {
            *row = joined(row, leading_words(row));
        } else if is_plain && has_pairs(row) {
            *row = paired(row);
        }
    }
    Table::new(table.rows.into_iter().map(Ok), table.origin)
}
