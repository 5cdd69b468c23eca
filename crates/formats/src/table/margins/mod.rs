//! What stands around a table and is no part of it: titles, remarks, sizes and totals.

mod askew;
mod sizes;
mod titles;
mod usual;

use std::collections::HashSet;
use std::ops::Range;

use arrivals_engine::words::count;
use arrivals_engine::{Error, Note, Remedy, refuse};

pub use self::sizes::Announced;
use self::usual::Usual;
use super::headings::{CAPACITY, is_list_header, is_total, says};
use super::numbers::is_text;
use super::{Origin, Row, RowRole, Table};
use crate::ReadOptions;

pub struct Margins {
    /// No row is yet marked as the headings.
    pub rows: Vec<RowRole>,
    pub announced: Option<Announced>,
    /// Whether the first row is known to be headings.
    pub is_headed: bool,
}

struct Search<'a> {
    rows: &'a mut Vec<Row>,
    usual: Usual,
    /// The rows that may still be the table.
    inner: Range<usize>,
    announced: Option<Announced>,
    is_headed: bool,
    options: &'a ReadOptions,
    notes: &'a mut Vec<Note>,
}

/// This also puts headings that stand askew above their columns.
pub fn find(
    table: &mut Table,
    options: &ReadOptions,
    notes: &mut Vec<Note>,
) -> Result<Margins, Error> {
    let is_bare = matches!(table.origin, Origin::Array | Origin::Headed);
    let skip = options.skip.or(is_bare.then_some(0));
    let top = skip.unwrap_or(0);
    if top >= table.rows.len() {
        refuse!("the table has no cells{}", if top == 0 { "" } else { " below the rows to skip" });
    }
    let is_gap = |cell: &str| ["...", "…", "⋯"].contains(&cell);
    if let [.., before, last] = &table.rows[top..table.rows.len().min(top + 3)]
        && table.is_spaced()
        && (before.cells().any(is_gap) && last.cells().any(is_gap))
    {
        refuse!(
            "line {}: the printout has “...” in the place of some columns; save the table as CSV",
            before.line
        );
    }
    let mut search = Search {
        usual: Usual::of(&table.rows[top..], table.is_spaced()),
        inner: top..table.rows.len(),
        is_headed: table.origin == Origin::Headed && top == 0,
        rows: &mut table.rows,
        announced: None,
        options,
        notes,
    };
    search.drop_prose_below();
    match skip {
        Some(_) => _ = search.unmark(top),
        None => search.drop_all_above(),
    }
    search.add_corner();
    let below_first = search.inner.start + 2..=search.rows.len();
    if let Some(row) = options.omit.iter().flatten().find(|row| !below_first.contains(row)) {
        refuse!(Option: "row {row} cannot be left out: it must be below the table's first row, and at most {}", below_first.end());
    }
    let margins = search.finish();
    table.width = table.rows.iter().map(Row::extent).fold(table.width, usize::max);
    Ok(margins)
}

impl Search<'_> {
    fn note_skipped(&mut self, rows: usize, place: &str) {
        let note = || Note::new(format!("{}: skipped {place} the table", count(rows, "line")));
        self.notes.extend((rows > 0).then(note));
    }

    /// The inner rows from `from` on, without remarks.
    fn below(&self, from: usize) -> impl Iterator<Item = &Row> + Clone {
        self.rows[from.min(self.inner.end)..self.inner.end]
            .iter()
            .filter(|row| !self.usual.is_remark(row))
    }

    /// Whether an empty line comes before this row, and none before the one above.
    fn is_set_apart(&self, at: usize) -> bool {
        let follows_gap =
            |at: usize| at > 0 && self.rows[at].line > self.rows[at - 1].last_line() + 1;
        at < self.rows.len()
            && follows_gap(at)
            && (at < 2 || !follows_gap(at - 1) || !self.usual.is_data(&self.rows[at - 1]))
    }

    fn drop_prose_below(&mut self) {
        let Range { start, end } = self.inner;
        let is_prose =
            |row: &&Row| !self.usual.is_data(row) && row.has_text() && !self.usual.is_listed(row);
        let prose = self.rows[start + 1..end].iter().rev().take_while(is_prose).count();
        let after_data = |at: usize| {
            self.rows[start..at].iter().rev().take(20).any(|row| self.usual.is_data(row))
        };
        if let Some(first) =
            (end - prose..end).take(20).find(|&at| self.is_set_apart(at) && after_data(at))
        {
            self.inner.end = first;
            self.note_skipped(end - first, "below");
        }
    }

    fn drop_all_above(&mut self) {
        let remarks = |search: &Self| {
            let inner = &search.rows[search.inner.clone()];
            inner.iter().take(inner.len() - 1).take_while(|row| search.usual.is_remark(row)).count()
        };
        self.inner.start = remarks(self);
        let sizes = self.drop_sizes();
        self.inner.start += remarks(self);
        let first = self.inner.start;
        let has_own_headings =
            !self.usual.is_data(&self.rows[first]) || is_list_header(&self.rows[first]);
        if first > 0 && !has_own_headings && self.unmark(first - 1) {
            self.inner.start -= 1;
            if self.usual.is_spaced
                && self.options.header.is_none()
                && !is_list_header(&self.rows[first - 1])
            {
                let note = Note::new("the remark above the table was read as its headings");
                self.notes.push(note.hint("if it is only a remark", Remedy::Skip(first)));
            }
        } else if self.announced.is_none() {
            self.drop_titles();
        }
        self.note_skipped(self.inner.start - sizes, "above");
    }

    fn finish(mut self) -> Margins {
        let Range { start, end } = self.inner;
        let mut roles = vec![RowRole::Skipped; self.rows.len()];
        roles[start] = RowRole::Data;
        // Under the headings that pandas prints, the name of the index has a line to itself.
        let is_index_name = |at: usize| {
            at == start + 1 && self.is_headed && self.usual.is_spaced && self.rows[at].len() == 1
        };
        let omitted: HashSet<&usize> = self.options.omit.iter().flatten().collect();
        let mut body = Vec::from_iter((start + 1..end).filter(|&at| {
            !self.usual.is_remark(&self.rows[at])
                && !is_index_name(at)
                && !omitted.contains(&(at + 1))
        }));
        self.note_skipped(end - start - 1 - body.len(), "within");
        let label = |at: usize| self.rows[at].filled().next().map_or("", |(_, cell)| cell);
        if body.pop_if(|at| is_total(label(*at))).is_some() {
            self.notes.push(Note::new("the last row holds totals, and was left out"));
        }
        for &row in &body {
            roles[row] = RowRole::Data;
        }
        if let [first, .., last] = body[..] {
            let says_capacity = |&at: &usize| {
                let label = self.rows[at].filled().find(|(_, cell)| is_text(cell));
                label.is_some_and(|(_, cell)| says(cell, CAPACITY))
            };
            for at in [first, last].into_iter().filter(says_capacity) {
                roles[at] = RowRole::Capacity;
            }
        }
        Margins { rows: roles, announced: self.announced, is_headed: self.is_headed }
    }
}
