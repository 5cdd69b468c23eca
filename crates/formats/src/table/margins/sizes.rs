//! A line of sizes above a table. It is one only if the table below has those sizes.

use arrivals_engine::{Note, Remedy};

use super::Search;
use crate::Format;
use crate::table::Row;
use crate::table::evidence::{are_distinct, counts, increases};
use crate::table::numbers::{is_text, looks_numeric, whole};

/// What a line of sizes says about the table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Announced {
    /// Only the count of its rows.
    Rows,
    /// With so many columns besides the weights.
    Matrix {
        has_headings: bool,
        labels: usize,
    },
    Edges,
    PricedBundles {
        goods: u64,
    },
}

/// The numbers of a row, if it has up to three and they are counts.
fn sizes_in(row: &Row) -> Option<Vec<u64>> {
    let extent = Some(row.extent()).filter(|&extent| extent <= 3)?;
    row.cells().take(extent).map(|cell| whole(cell).filter(|&size| size > 0)).collect()
}

/// The rows below a line of sizes.
struct Below<'a> {
    rows: Vec<&'a Row>,
    width: usize,
}

impl Below<'_> {
    /// Without a first row of text.
    fn body(&self) -> &[&Row] {
        &self.rows[usize::from(self.rows.len() > 1 && !self.rows[0].has_number())..]
    }

    /// Whether the numbers in the first row, if there are any, go up as labels do.
    fn may_have_headings(&self) -> bool {
        let numbers = self.rows[0].cells().filter(|cell| looks_numeric(cell)).map(whole);
        numbers.collect::<Option<Vec<_>>>().is_some_and(|numbers| increases(&numbers))
    }

    fn starts_with_count(&self) -> bool {
        self.rows[0]
            .cells()
            .map(whole)
            .collect::<Option<Vec<_>>>()
            .is_some_and(|numbers| counts(&numbers))
    }

    /// Labels count only if the line cannot be a row itself.
    fn matrix(&self, n: u64, m: u64, has_room: bool) -> Option<Announced> {
        let headings = (self.rows.len() as u64).checked_sub(n)?;
        let labels = (self.width as u64).checked_sub(m)? as usize;
        let last = self.rows.last()?;
        let texts = last.cells().filter(|cell| is_text(cell)).count();
        let is_even = self.rows.iter().skip(headings as usize).all(|row| row.len() == last.len());
        let fits = headings <= u64::from(has_room)
            && (texts..=texts + usize::from(has_room)).contains(&labels);
        let has_headings = headings == 1;
        let fits = fits && (n > 1 || !has_headings || !self.rows[0].has_number());
        (fits
            && is_even
            && if has_headings { self.may_have_headings() } else { self.rows[0].has_number() })
        .then_some(Announced::Matrix { has_headings, labels })
    }

    fn are_edges(&self, n: u64, m: u64) -> bool {
        let within = |row: &Row, column, most| whole(row.cell(column)).is_some_and(|id| id <= most);
        self.width == 3 && self.body().iter().all(|row| within(row, 0, n) && within(row, 1, m))
    }

    fn bundles(&self, goods: u64, bids: u64) -> Option<Announced> {
        let is_bundle = |row: &&Row| {
            let items: Option<Vec<u64>> =
                row.cells().take(row.extent()).skip(1).map(whole).collect();
            let fit = |items: Vec<u64>| {
                !items.is_empty() && are_distinct(&items) && items.iter().all(|&item| item <= goods)
            };
            looks_numeric(row.cell(0)) && items.is_some_and(fit)
        };
        let is_even = self.rows.iter().all(|row| row.extent() == self.width);
        (self.rows.len() as u64 == bids && !is_even && self.rows.iter().all(is_bundle))
            .then_some(Announced::PricedBundles { goods })
    }

    fn announced(&self, sizes: &[u64], is_short: bool) -> Option<Announced> {
        let rows = self.body().len() as u64;
        let edges = |are: bool| are.then_some(Announced::Edges);
        match *sizes {
            [n] if rows == n && self.width > 1 => Some(Announced::Rows),
            [n] => edges(self.are_edges(n, n)),
            [n, m] => (self.matrix(n, m, false).or(self.matrix(m, n, false)))
                .or_else(|| {
                    edges(
                        rows > 2
                            && (self.are_edges(n, m) || (rows == m && self.are_edges(n, n)))
                            && self.matrix(n, m, true).is_none(),
                    )
                })
                .or_else(|| {
                    self.matrix(
                        n,
                        m,
                        is_short
                            || !self.rows[0].has_number()
                            || (n > 2 && m > 1 && self.starts_with_count()),
                    )
                })
                .or_else(|| self.bundles(n, m).or(self.bundles(m, n))),
            [n, m, _] if self.width > 3 => self.matrix(n, m, false),
            [n, m, count] => edges(rows == count && rows > 2 && self.are_edges(n, m)),
            _ => None,
        }
    }

    /// The rows of an n × m matrix whose lines break anywhere.
    fn unwrapped(&self, n: u64, m: u64) -> Option<Vec<Row>> {
        let cells = self.rows.iter().flat_map(|row| row.filled().map(|(_, cell)| (row.line, cell)));
        let fits = self.width > 2 && n.checked_mul(m) == Some(cells.clone().count() as u64);
        let cells: Vec<(u64, &str)> =
            (fits && !self.rows.iter().any(|row| row.has_text())).then(|| cells.collect())?;
        Some(
            cells
                .chunks(m as usize)
                .map(|row| Row::new(row[0].0, row.iter().map(|&(_, cell)| cell)))
                .collect(),
        )
    }
}

impl Search<'_> {
    /// Moves past the sizes, and any title above them. Returns how many lines the sizes have.
    pub(super) fn drop_sizes(&mut self) -> usize {
        let start = self.inner.start;
        let sizes = |at: usize| {
            self.rows[..self.inner.end - 1].get(at).and_then(sizes_in).unwrap_or_default()
        };
        let Some(at) = (start..self.inner.end)
            .take(4)
            .find(|&at| self.rows[at].has_number() && !self.rows[at].has_text())
        else {
            return 0;
        };
        let is_short =
            self.rows[at].extent() < self.usual.len && self.rows[at].len() <= self.usual.len;
        let is_padded = self.rows[at].len() == self.usual.len;
        if sizes(at).is_empty()
            || (at > start && (is_padded || self.usual.is_data(&self.rows[at - 1])))
        {
            return 0;
        }
        let lines = if sizes(at).len() == 1 && sizes(at + 1).len() == 1 { 2 } else { 1 };
        let all: Vec<u64> = (at..at + lines).flat_map(sizes).collect();
        let rows: Vec<&Row> = self.below(at + lines).collect();
        let Some(width) = rows.iter().map(|row| row.extent()).max() else { return 0 };
        let full = rows.last().map_or(0, |last| last.len()).min(self.usual.len);
        let below = Below {
            rows,
            width: if self.usual.is_spaced || full > width + 1 { width } else { width.max(full) },
        };
        let is_sure = is_short && !is_padded;
        let clashes = |said: &Announced| {
            !is_sure
                && self
                    .options
                    .format
                    .is_some_and(|format| (format == Format::Matrix) == (*said == Announced::Edges))
        };
        let announced = below.announced(&all, is_sure).filter(|said| !clashes(said));
        let unwrapped = match all[..] {
            [n, m] if announced.is_none() && is_sure => below.unwrapped(n, m),
            _ => None,
        };
        let could_be = matches!(all[..], [n, m] if below.matrix(n, m, true).is_some());
        self.announced = announced
            .or(unwrapped.as_ref().map(|_| Announced::Matrix { has_headings: false, labels: 0 }));
        if self.announced.is_none() {
            if could_be {
                let line = self.rows[at].line;
                let note = Note::new(format!("line {line} was read as a part of the table"));
                self.notes.push(note.hint("if it gives the sizes", Remedy::Skip(at + lines)));
            }
            return 0;
        }
        if let Some(rows) = unwrapped {
            self.inner.end = at + lines + rows.len();
            self.usual.len = rows[0].len();
            self.rows.splice(at + lines.., rows);
        }
        let note = Note::new(format!("line {} was read as the sizes", self.rows[at].line));
        let is_bundles = matches!(self.announced, Some(Announced::PricedBundles { .. }));
        self.notes.push(if is_sure || is_bundles {
            note
        } else {
            note.hint("if it is a part of the table", Remedy::Skip(at))
        });
        self.inner.start = at + lines;
        lines
    }
}
