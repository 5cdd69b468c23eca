//! Headings that do not stand above their columns: behind a `#`, or without a corner.

use arrivals_engine::{Note, Remedy};

use super::Search;
use crate::table::Row;
use crate::table::evidence::{SAMPLE, counts, increases};
use crate::table::headings::{BIDDER, says};
use crate::table::numbers::{is_text, looks_numeric, whole};

/// Words that make a remark a sentence.
const OF_SENTENCES: &[&str] = &["the", "of", "for", "and", "by", "in", "is", "are", "with", "this"];

impl Search<'_> {
    /// Makes headings of a remark such as `# pear plum fig`, if it has one for each column.
    pub(super) fn unmark(&mut self, at: usize) -> bool {
        let usual = &self.usual;
        let marked = &self.rows[at];
        let first = marked.cell(0).trim_start_matches(['#', '%', '/', ' ']);
        let has_corner = first.is_empty() && !usual.is_spaced;
        let first = Some(first).filter(|first| !first.is_empty() || has_corner);
        let row = Row::new(marked.line, first.into_iter().chain(marked.cells().skip(1)));
        let is_word = |cell: &str| {
            !looks_numeric(cell)
                && !cell.ends_with([',', '.', ':'])
                && !OF_SENTENCES.contains(&cell)
        };
        let fits =
            row.len() == usual.len || (row.len() + 1 == usual.len && usual.starts_with_name());
        let is_varied =
            (1..row.len().min(20)).all(|at| !row.cells().take(at).any(|cell| cell == row.cell(at)));
        let are_headings = usual.is_remark(marked)
            && self.options.header != Some(false)
            && row.len() > 1
            && fits
            && is_varied
            && (has_corner || row.cells().all(is_word));
        if are_headings {
            self.rows[at] = row;
            self.is_headed = true;
        }
        are_headings
    }

    /// R and pandas print no heading above the names of the rows.
    pub(super) fn add_corner(&mut self) {
        let top = self.inner.start;
        let header = &self.rows[top];
        let body = self.below(top + 1).filter(|row| row.len() > 1).take(SAMPLE);
        let ids: Option<Vec<u64>> = body.clone().map(|row| whole(row.cell(0))).collect();
        let is_counted = ids.is_some_and(|ids| counts(&ids));
        let has_names = self.usual.starts_with_name() && !says(header.cell(0), BIDDER);
        let numbers: Option<Vec<u64>> = header.cells().map(whole).collect();
        let are_numbers = numbers.is_some_and(|numbers| {
            numbers.len() > 1 && (counts(&numbers) || (has_names && increases(&numbers)))
        });
        let lacks_corner = self.options.header != Some(false)
            && (is_counted || has_names)
            && (are_numbers || header.cells().all(is_text))
            && body.clone().all(|row| row.len() == header.len() + 1)
            && body.clone().any(|row| row.extent() == row.len())
            && body.clone().any(Row::has_number);
        drop(body);
        if !lacks_corner {
            return;
        }
        let header = Row::new(header.line, [""].into_iter().chain(header.cells()));
        if self.options.skip.is_none() && !self.is_headed && !self.usual.is_spaced {
            let note = Note::new(
                "the headings are one fewer than the cells of a row, so the first column has none",
            );
            self.notes.push(note.hint("if they are a title", Remedy::Skip(top + 1)));
        }
        self.rows[top] = header;
        self.is_headed = true;
    }
}
