//! The part of a sparse matrix that Gaussian elimination has still to do, and Markowitz's choice of
//! the pivot that fills it in least.

use super::Entry;
use super::vector::SINGULAR;

/// A pivot is at least this share of the largest entry in its column.
const THRESHOLD: f64 = 0.1;
/// So many of the shortest columns are looked through for a pivot.
const COLUMNS_TRIED: usize = 4;
/// Once every column is longer than this, the rest is quicker as a dense matrix.
const LONGEST: usize = 12;

pub(super) struct Remainder {
    /// Empty once eliminated.
    pub columns: Vec<Vec<Entry>>,
    /// The columns of each row.
    rows: Vec<Vec<u32>>,
    /// Columns by their length, and rows of length 1. An entry may be out of date.
    by_length: [Vec<u32>; LONGEST + 1],
    lone_rows: Vec<u32>,
    /// By row: its factor in the present step, or 0.
    factors: Vec<f64>,
}

impl Remainder {
    /// No column may have a row twice.
    pub fn new(columns: Vec<Vec<Entry>>) -> Self {
        let size = columns.len();
        let mut rows: Vec<Vec<u32>> = (0..size).map(|_| Vec::with_capacity(8)).collect();
        for (entries, column) in columns.iter().zip(0..) {
            entries.iter().for_each(|&(row, _)| rows[row as usize].push(column));
        }
        let lone_rows = (0..size as u32).filter(|&row| rows[row as usize].len() == 1).collect();
        let by_length = Default::default();
        let mut all = Self { columns, rows, by_length, lone_rows, factors: vec![0.0; size] };
        (0..size as u32).for_each(|column| all.file(column));
        all
    }

    fn file(&mut self, column: u32) {
        if let Some(same) = self.by_length.get_mut(self.columns[column as usize].len()) {
            same.push(column);
        }
    }

    /// Of the entries of a column that are large enough, the one in the shortest row: that length,
    /// and the row.
    fn best_in(&self, column: u32) -> Option<(usize, u32)> {
        let entries = &self.columns[column as usize];
        let least =
            entries.iter().fold(SINGULAR, |least, entry| least.max(THRESHOLD * entry.1.abs()));
        let large = entries.iter().filter(|entry| entry.1.abs() >= least);
        large.map(|&(row, _)| (self.rows[row as usize].len(), row)).min()
    }

    /// A row and a column. `None` if what is left is dense, or singular.
    pub fn next_pivot(&mut self) -> Option<(u32, u32)> {
        while let Some(row) = self.lone_rows.pop() {
            if let [column] = self.rows[row as usize][..]
                && self.best_in(column) == Some((1, row))
            {
                return Some((row, column));
            }
        }
        let mut best = None;
        let mut tried = 0;
        for length in 1..=LONGEST {
            for at in (0..self.by_length[length].len()).rev() {
                let column = self.by_length[length][at];
                let is_current = self.columns[column as usize].len() == length;
                let Some((width, row)) = is_current.then(|| self.best_in(column)).flatten() else {
                    self.by_length[length].swap_remove(at);
                    continue;
                };
                let fill = (length - 1) * (width - 1);
                if best.is_none_or(|(least, _)| fill < least) {
                    best = Some((fill, (row, column)));
                }
                tried += 1;
                if fill <= 1 || tried == COLUMNS_TRIED {
                    return best.map(|(_, pivot)| pivot);
                }
            }
        }
        best.map(|(_, pivot)| pivot)
    }

    /// Takes a pivot's row and column out. Appends the factors of the other rows to `lower` and the
    /// rest of its row to `upper`, and returns its value.
    pub fn eliminate(
        &mut self,
        (row, column): (u32, u32),
        lower: &mut Vec<Entry>,
        upper: &mut Vec<Entry>,
    ) -> f64 {
        let mut below = std::mem::take(&mut self.columns[column as usize]);
        let pivot = take_entry(&mut below, row);
        for (other, value) in &mut below {
            *value /= pivot;
            self.rows[*other as usize].retain(|&own| own != column);
        }
        lower.extend(below.iter().filter(|entry| entry.1 != 0.0));
        for other in std::mem::take(&mut self.rows[row as usize]) {
            if other == column {
                continue;
            }
            let entries = &mut self.columns[other as usize];
            let value = take_entry(entries, row);
            if value != 0.0 {
                upper.push((other, value));
                below.iter().for_each(|&(row, factor)| self.factors[row as usize] = factor);
                for (row, own) in entries.iter_mut() {
                    *own -= value * std::mem::take(&mut self.factors[*row as usize]);
                }
                for &(row, factor) in &below {
                    if std::mem::take(&mut self.factors[row as usize]) != 0.0 {
                        entries.push((row, -value * factor));
                        self.rows[row as usize].push(other);
                    }
                }
            }
            self.file(other);
        }
        let rows = below.iter().map(|entry| entry.0);
        self.lone_rows.extend(rows.filter(|&row| self.rows[row as usize].len() == 1));
        pivot
    }
}

fn take_entry(entries: &mut Vec<Entry>, row: u32) -> f64 {
    let at = entries.iter().position(|entry| entry.0 == row);
    at.map_or(0.0, |at| entries.swap_remove(at).1)
}
