//! The active submatrix, which is what Gaussian elimination has still to do, and Markowitz's choice
//! of the pivot that fills it in least, with threshold pivoting for stability. As in Zlatev's
//! variant, only a few of the shortest columns are searched. Of equal pivots the first found is taken.

use super::Entry;
use super::vector::SINGULAR;

/// A pivot is at least this share of the largest entry in its column.
const THRESHOLD: f64 = 0.1;
/// So many of the shortest columns are looked through for a pivot.
const COLUMNS_TRIED: usize = 4;
/// Once every column is longer than this, the rest is quicker as a dense matrix.
const LONGEST: usize = 12;
/// A row gets room for this many entries, so that it can fill in.
const ROW_CAPACITY: usize = 8;

pub(super) struct ActiveSubmatrix {
    /// A column is empty once it is eliminated.
    pub columns: Vec<Vec<Entry>>,
    /// The columns in which each row has an entry.
    rows: Vec<Vec<u32>>,
    /// The columns of each length. A column stays listed under an old length until that is noticed.
    columns_by_length: [Vec<u32>; LONGEST + 1],
    /// The rows that have, or once had, a single entry.
    singleton_rows: Vec<u32>,
    /// Each row's multiplier while a column is being updated, and otherwise 0.
    multipliers: Vec<f64>,
}

impl ActiveSubmatrix {
    /// The whole matrix. No column may have a row twice.
    pub fn new(columns: Vec<Vec<Entry>>) -> Self {
        let size = columns.len();
        let mut rows: Vec<Vec<u32>> = (0..size).map(|_| Vec::with_capacity(ROW_CAPACITY)).collect();
        for (entries, column) in columns.iter().zip(0..) {
            for &(row, _) in entries {
                rows[row as usize].push(column);
            }
        }
        let singleton_rows =
            (0..size as u32).filter(|&row| rows[row as usize].len() == 1).collect();
        let mut matrix = Self {
            columns,
            rows,
            columns_by_length: Default::default(),
            singleton_rows,
            multipliers: vec![0.0; size],
        };
        for column in 0..size as u32 {
            matrix.list_by_length(column);
        }
        matrix
    }

    fn list_by_length(&mut self, column: u32) {
        if let Some(list) = self.columns_by_length.get_mut(self.columns[column as usize].len()) {
            list.push(column);
        }
    }

    /// Of the entries of a column that pass the threshold, the one in the shortest row. It returns
    /// that row's length, and the row.
    fn best_in(&self, column: u32) -> Option<(usize, u32)> {
        let entries = &self.columns[column as usize];
        let least =
            entries.iter().fold(SINGULAR, |least, (_, value)| least.max(THRESHOLD * value.abs()));
        let large = entries.iter().filter(|(_, value)| value.abs() >= least);
        large.map(|&(row, _)| (self.rows[row as usize].len(), row)).min()
    }

    /// The row and the column of the next pivot. `None` if what is left is dense, or singular.
    pub fn next_pivot(&mut self) -> Option<(u32, u32)> {
        // 1. The only entry of a row causes no fill-in.
        while let Some(row) = self.singleton_rows.pop() {
            if let [column] = self.rows[row as usize][..]
                && self.best_in(column) == Some((1, row))
            {
                return Some((row, column));
            }
        }
        // 2. Otherwise take the least Markowitz count, which bounds the fill-in.
        let mut best = None;
        let mut least_count = usize::MAX;
        let mut tried = 0;
        for length in 1..=LONGEST {
            for index in (0..self.columns_by_length[length].len()).rev() {
                let column = self.columns_by_length[length][index];
                let is_current = self.columns[column as usize].len() == length;
                let pivot = if is_current { self.best_in(column) } else { None };
                let Some((row_length, row)) = pivot else {
                    self.columns_by_length[length].swap_remove(index);
                    continue;
                };
                let count = (length - 1) * (row_length - 1);
                if count < least_count {
                    least_count = count;
                    best = Some((row, column));
                }
                tried += 1;
                if count <= 1 || tried == COLUMNS_TRIED {
                    return best;
                }
            }
        }
        best
    }

    /// Takes a pivot's row and column out. Appends the multipliers of the other rows to `lower` and
    /// the rest of its row to `upper`, and returns its value.
    pub fn eliminate(
        &mut self,
        pivot_row: u32,
        pivot_column: u32,
        lower: &mut Vec<Entry>,
        upper: &mut Vec<Entry>,
    ) -> f64 {
        // 1. The rest of the pivot's column, divided by the pivot, gives the multipliers.
        let mut below = std::mem::take(&mut self.columns[pivot_column as usize]);
        let pivot = take_entry(&mut below, pivot_row);
        for (row, value) in &mut below {
            *value /= pivot;
            self.rows[*row as usize].retain(|&column| column != pivot_column);
        }
        lower.extend(below.iter().filter(|&&(_, multiplier)| multiplier != 0.0));

        // 2. Update each other column that has an entry in the pivot's row.
        for column in std::mem::take(&mut self.rows[pivot_row as usize]) {
            if column == pivot_column {
                continue;
            }
            let entries = &mut self.columns[column as usize];
            let value = take_entry(entries, pivot_row);
            if value != 0.0 {
                upper.push((column, value));
                for &(row, multiplier) in &below {
                    self.multipliers[row as usize] = multiplier;
                }
                for (row, entry) in entries.iter_mut() {
                    *entry -= value * std::mem::take(&mut self.multipliers[*row as usize]);
                }
                // A multiplier that no entry has used up makes a new entry. This is the fill-in.
                for &(row, multiplier) in &below {
                    if std::mem::take(&mut self.multipliers[row as usize]) != 0.0 {
                        entries.push((row, -value * multiplier));
                        self.rows[row as usize].push(column);
                    }
                }
            }
            self.list_by_length(column);
        }
        let rows = below.iter().map(|&(row, _)| row);
        self.singleton_rows.extend(rows.filter(|&row| self.rows[row as usize].len() == 1));
        pivot
    }
}

/// Removes a column's entry in a row, and returns its value. That is 0 if there is none.
fn take_entry(entries: &mut Vec<Entry>, row: u32) -> f64 {
    let Some(index) = entries.iter().position(|&(entry_row, _)| entry_row == row) else {
        return 0.0;
    };
    let (_, value) = entries.swap_remove(index);
    value
}
