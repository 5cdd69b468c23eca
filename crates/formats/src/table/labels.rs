//! Whether a matrix has headings, and which column names its bidders. Labels that are numbers look
//! like weights, so each answer says whether the other one stays plausible.

use super::evidence::{Evidence, are_distinct, counts, increases, is_consecutive, is_permutation};
use super::headings::{BIDDER, are_siblings, is_id, is_kind, says};
use super::numbers::{is_absent, is_text};

#[derive(Clone, Copy)]
pub struct Guess {
    pub is_so: bool,
    pub is_sure: bool,
}

pub const fn sure(is_so: bool) -> Guess {
    Guess { is_so, is_sure: true }
}

const fn unsure(is_so: bool) -> Guess {
    Guess { is_so, is_sure: false }
}

impl Evidence<'_> {
    /// Whether the rows below the first go up in even steps, or hold 1 to k. A first row that counts
    /// is then just one of them.
    fn has_patterned_rows(&self, columns: &[usize]) -> bool {
        let is_even = |row: &[u64]| row.windows(3).all(|three| three[0] + three[2] == 2 * three[1]);
        let is_patterned = |row: Vec<u64>| is_even(&row) || is_permutation(&row);
        (1..self.rows.len().min(4))
            .all(|row| self.wholes_in(row, columns).is_some_and(is_patterned))
    }

    fn has_fractions(&self, columns: &[usize], from: usize) -> bool {
        self.numbers(columns, from).any(|number| number.fract() != 0.0)
    }

    /// Whether some numbers are like ids: distinct, of one length, and far above all weights.
    pub fn stand_out(&self, ids: &[u64], columns: &[usize], from: usize) -> bool {
        let largest = self.numbers(columns, from).map(f64::abs).fold(1.0, f64::max);
        let digits = |id: &u64| id.checked_ilog10();
        let is_like_first =
            |id: &u64| digits(id) == digits(&ids[0]) && *id as f64 >= 10.0 * largest;
        ids.len() > 1 && are_distinct(ids) && ids.iter().all(is_like_first)
    }

    /// Whether the first row of a matrix in these columns is headings.
    pub fn has_headings(&self, columns: &[usize]) -> Guess {
        let (texts, numeric): (Vec<usize>, Vec<usize>) =
            columns.iter().partition(|&&column| self.is_text(column));
        if self.has_text_above_numbers(columns) {
            return sure(true);
        }
        if self.rows.len() == 1 {
            return sure(false);
        }
        let corner = self.heading(texts.first().copied().unwrap_or(columns[0]));
        if !texts.is_empty() {
            return self.heads_named_rows(corner, texts[0], &numeric);
        }
        let rest = &columns[1..];
        match self.wholes_in(0, rest) {
            _ if is_text(corner) && (says(corner, BIDDER) || is_id(corner)) => sure(true),
            Some(labels) if is_text(corner) => sure(increases(&labels) || is_kind(corner)),
            Some(labels) if corner.is_empty() && !labels.is_empty() => {
                self.has_numbered_sides(&labels, columns)
            }
            _ => self.starts_with_count(columns),
        }
    }

    /// The rows have names, and the first has numbers like the others.
    fn heads_named_rows(&self, corner: &str, names: usize, numeric: &[usize]) -> Guess {
        if corner.is_empty() || says(corner, BIDDER) || is_id(corner) && is_kind(corner) {
            return sure(true);
        }
        let Some(labels) = self.wholes_in(0, numeric).filter(|labels| labels.len() > 1) else {
            return sure(false);
        };
        let are_ids = self.stand_out(&labels, numeric, 1)
            || (labels.len() > 2 && is_consecutive(&labels) && !self.has_patterned_rows(numeric));
        if are_siblings(corner, self.rows[1].cell(names)) {
            sure(false)
        } else if is_kind(corner) && (counts(&labels) || are_ids) {
            sure(true)
        } else if are_ids || counts(&labels) || (is_kind(corner) && increases(&labels)) {
            unsure(are_ids || is_kind(corner))
        } else {
            sure(false)
        }
    }

    /// The corner is empty, and all else is numbers.
    fn has_numbered_sides(&self, labels: &[u64], columns: &[usize]) -> Guess {
        let is_blank = |at: usize| is_absent(self.rows[at].cell(columns[at]));
        let has_blank_diagonal =
            self.rows.len() == columns.len() && (0..columns.len()).all(is_blank);
        let Some(names) =
            self.wholes(columns[0], 1).filter(|names| are_distinct(names) && are_distinct(labels))
        else {
            return if labels.len() > 2 && counts(labels) { unsure(false) } else { sure(false) };
        };
        if is_consecutive(labels) && is_consecutive(&names) && labels.len() > 1 {
            Guess { is_so: true, is_sure: !has_blank_diagonal || labels[0] == 0 }
        } else {
            let is_ordered = increases(labels) && increases(&names) && !has_blank_diagonal;
            unsure(
                is_ordered
                    || (labels.len() > 2 && counts(labels))
                    || self.stand_out(labels, &columns[1..], 1),
            )
        }
    }

    /// All is numbers, and the first row may count the columns, as pandas writes it.
    fn starts_with_count(&self, columns: &[usize]) -> Guess {
        let Some(labels) = self.wholes_in(0, columns).filter(|labels| labels.len() > 1) else {
            return sure(false);
        };
        if !counts(&labels) {
            return Guess { is_so: false, is_sure: !self.stand_out(&labels, columns, 1) };
        }
        let rows = self.rows.len();
        let width = columns.len();
        let has_fractions = self.has_fractions(columns, 1);
        if width == 2 && !(has_fractions && labels[0] == 0) {
            return Guess { is_so: false, is_sure: self.rows.len() < 3 };
        }
        let fits_better =
            rows == width + 1 || (labels[0] == 0 && rows != width) || width > 5 && rows != width;
        let dwarfed = self.numbers(columns, 1).all(|number| number > width as f64);
        unsure(
            has_fractions
                || ((fits_better || (dwarfed && labels[0] == 0))
                    && !self.has_patterned_rows(columns)),
        )
    }

    /// Whether the first of these columns, which all hold numbers, names the bidders.
    pub fn has_numbered_rows(&self, columns: &[usize], has_headings: bool) -> Guess {
        let [first, second, ..] = *columns else { return sure(false) };
        let rest = &columns[1..];
        let corner = self.heading(first);
        let from = usize::from(has_headings);
        if has_headings
            && (corner.is_empty()
                || says(corner, BIDDER)
                || is_id(corner)
                || corner.contains(['/', '\\']))
        {
            return sure(true);
        }
        if has_headings && is_text(corner) && !is_text(self.heading(second)) {
            return sure(true);
        }
        let Some(ids) = self.wholes(first, from).filter(|ids| ids.len() > 1 && are_distinct(ids))
        else {
            return sure(false);
        };
        let stand_out = self.stand_out(&ids, rest, from);
        let is_counted = counts(&ids) || (ids.len() > 3 && is_consecutive(&ids));
        if !has_headings {
            let is_square = ids.len() == columns.len();
            let is_likely = self.has_fractions(rest, 0)
                || (!is_square && (ids.len() > 3 || ids.len() == rest.len()));
            return if is_counted || stand_out {
                unsure(
                    ids.len() > 2 && is_counted && is_likely && !self.has_patterned_rows(columns),
                )
            } else {
                sure(false)
            };
        }
        let is_item_too = are_siblings(corner, self.heading(second)) || !is_text(corner);
        let stands_apart =
            rest.len() > 1 && are_siblings(self.heading(second), self.heading(rest[1]));
        match (is_item_too, is_kind(corner) || stands_apart) {
            (true, _) if is_counted && ids.len() > 3 => unsure(!is_text(corner)),
            (true, _) => sure(false),
            (_, true) if is_counted || stand_out => sure(true),
            (_, true) => unsure(stands_apart || increases(&ids) && !is_kind(self.heading(second))),
            _ if is_counted || stand_out => unsure(ids.len() > 2 || stand_out),
            _ => sure(false),
        }
    }
}
