//! Telling the titles above a table from its headings.

use arrivals_engine::{Note, Remedy};

use super::Search;
use crate::table::Row;
use crate::table::headings::{BIDDER, is_kind, is_list_header, rank, says};
use crate::table::numbers::is_text;

/// The most rows above a table that are looked through, besides remarks.
const MOST_ABOVE: usize = 30;

fn has_corner(row: &Row) -> bool {
    row.cell(0).is_empty() || says(row.cell(0), BIDDER)
}

fn has_ranks(row: &Row) -> bool {
    row.cells().take(60).filter(|cell| rank(cell).is_some_and(|(_, is_sure)| is_sure)).count() > 1
}

impl Search<'_> {
    pub(super) fn drop_titles(&mut self) {
        let start = self.inner.start;
        let rows = &self.rows[start..self.inner.end.min(start + MOST_ABOVE)];
        let usual = &self.usual;
        let says_so = |row: &Row| {
            (is_list_header(row) || has_ranks(row)) && !(usual.is_spaced && row.len() > usual.len)
        };
        let lone = rows
            .iter()
            .take(rows.len() - 1)
            .take_while(|row| row.extent() == 1 && usual.len > 1)
            .count();
        let titles = match (rows.iter().take(12).position(says_so), self.first_data(rows)) {
            (Some(header), _) => header,
            (_, Some(data)) if usual.has_numbers() => {
                self.headings_above(rows, data).unwrap_or(data)
            }
            _ => lone,
        };
        self.inner.start += titles;
        let first = &self.rows[self.inner.start];
        if self.is_set_apart(self.inner.start + 1)
            && self.usual.can_head(first)
            && !has_corner(first)
        {
            let note = Note::new(format!(
                "line {} was read as headings, although an empty line follows it",
                first.line
            ));
            self.notes.push(note.hint("if it is a title", Remedy::Skip(self.inner.start + 1)));
        }
    }

    /// A short row with a number, such as "Scores, 2026", is a title only above headings.
    fn first_data(&self, rows: &[Row]) -> Option<usize> {
        let usual = &self.usual;
        let is_short = |row: &Row| {
            let starts_with_text = row.filled().next().is_some_and(|(_, cell)| is_text(cell));
            row.len() < usual.len || (row.filled().count() + 1 < usual.filled && starts_with_text)
        };
        let is_headed = |at: usize| {
            let is_header =
                |row: &Row| usual.can_head(row) || (has_corner(row) && row.len() == usual.len);
            !has_corner(&rows[at])
                && rows[at + 1..]
                    .iter()
                    .take(3)
                    .take_while(|row| is_header(row) || !usual.is_data(row))
                    .any(is_header)
        };
        (0..rows.len())
            .find(|&at| usual.is_data(&rows[at]) && !(is_short(&rows[at]) && is_headed(at)))
    }

    /// Of the rows before the first data, the last that has a corner, or else the last that fits.
    fn headings_above(&self, rows: &[Row], data: usize) -> Option<usize> {
        let usual = &self.usual;
        let candidates = || (0..data).filter(|&at| usual.can_head(&rows[at]));
        if let Some(header) =
            candidates().rfind(|&at| has_corner(&rows[at]) && rows[at].len() >= usual.len)
        {
            return Some(header);
        }
        let has_numbered_headings =
            has_corner(&rows[data]) && rows.get(data + 1).is_some_and(|next| !has_corner(next));
        let is_title = |at: usize| {
            let is_prose = rows[at].len() < usual.len
                || rows[at].cells().any(|cell| cell.ends_with([',', ':', '.']));
            self.is_set_apart(self.inner.start + at + 1)
                && (is_prose || is_kind(rows[at + 1].cell(0)))
        };
        let is_full = |at: usize| rows[at].filled().count() >= usual.len;
        let last = candidates().next_back();
        last.filter(|&at| (is_full(at) || !has_numbered_headings) && !is_title(at))
    }
}
