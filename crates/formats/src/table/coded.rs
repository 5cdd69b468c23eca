//! A matrix whose cells are words that stand for weights: ticks, or ranks as a survey's grid has them.

use arrivals_engine::Note;

use super::headings::rank;
use super::numbers::is_absent;
use super::{Row, Table};

const YES: &[&str] = &["x", "yes", "true", "✓", "✔"];
const NO: &[&str] = &["no", "false"];
/// The most rows above the first with such words.
const MOST_ABOVE: usize = 12;

fn tick(cell: &str) -> Option<usize> {
    let is_in = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    (is_in(YES) || is_in(NO)).then(|| usize::from(is_in(YES)))
}

fn place(cell: &str) -> Option<usize> {
    let (rank, is_sure) = rank(cell)?;
    (is_sure && (1..=100).contains(&rank)).then_some(rank)
}

/// The first row of such words, and for each column whether it has only those from there on.
fn grid(table: &Table, code: fn(&str) -> Option<usize>) -> Option<(usize, Vec<bool>)> {
    let has_word = |row: &&Row| row.filled().any(|(_, cell)| code(cell).is_some());
    table.rows.iter().take(2 * MOST_ABOVE).filter(has_word).nth(1)?;
    let mut tops = vec![0; table.width];
    let mut has_words = vec![false; table.width];
    for (at, row) in table.rows.iter().enumerate() {
        for (column, cell) in row.filled().filter(|(_, cell)| !is_absent(cell)) {
            has_words[column] = code(cell).is_some();
            if !has_words[column] {
                tops[column] = at + 1;
            }
        }
    }
    let columns = || (0..table.width).filter(|&column| has_words[column]);
    let top = columns().map(|column| tops[column]).filter(|&top| top <= MOST_ABOVE).max()?;
    let is_coded = Vec::from_iter(tops.iter().map(|&column_top| column_top <= top));
    let has_rows = table.rows.len() > top + 1;
    (has_rows && columns().filter(|&column| is_coded[column]).count() > 1)
        .then_some((top, is_coded))
}

fn rewrite(rows: &mut [Row], is_coded: &[bool], weight: impl Fn(&str) -> Option<usize>) {
    for row in rows {
        let cells = row.cells().enumerate().map(|(column, cell)| {
            let weight = weight(cell).filter(|_| is_coded[column]);
            weight.map_or_else(|| cell.to_owned(), |weight| weight.to_string())
        });
        *row = Row::new(row.line, cells);
    }
}

/// Puts weights in the place of such words, if at least two columns hold nothing else. Returns
/// whether it did.
pub fn decode(table: &mut Table, notes: &mut Vec<Note>) -> bool {
    if let Some((top, is_coded)) = grid(table, tick) {
        rewrite(&mut table.rows[top..], &is_coded, tick);
        notes.push(Note::new("a tick, yes or true was read as a weight of 1"));
    } else if let Some((top, is_coded)) = grid(table, place) {
        let cells = table.rows[top..].iter().flat_map(Row::filled);
        let ranks =
            cells.filter(|&(column, _)| is_coded[column]).filter_map(|(_, cell)| place(cell));
        let longest = ranks.max().unwrap_or(0);
        rewrite(&mut table.rows[top..], &is_coded, |cell| (longest + 1).checked_sub(place(cell)?));
        notes.push(Note::new(format!("the cells are ranks, and the first weighs {longest}")));
    } else {
        return false;
    }
    true
}
