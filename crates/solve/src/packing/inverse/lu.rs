//! The LU factors of a sparse matrix, by Gaussian elimination with Markowitz's pivots. On random
//! bundles, elimination ends in a *core* that has filled in. That is factorised as a dense matrix, so
//! that most of a solve is vector operations.

use std::ops::Range;

use super::dense_lu::DenseLu;
use super::markowitz::ActiveSubmatrix;
use super::{Breakdown, Entry};

/// A wider core would take over 128 MB, and is left to microlp.
const MOST_DENSE: usize = 4096;

/// One step of the elimination.
#[derive(Clone, Debug)]
struct Pivot {
    row: u32,
    column: u32,
    reciprocal: f64,
    /// Its stretches of the lists of the same names in [`Lu`].
    lower: Range<u32>,
    upper: Range<u32>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Lu {
    pivots: Vec<Pivot>,
    /// For each pivot, the rows from which its row was subtracted, each with its multiplier.
    lower: Vec<Entry>,
    /// For each pivot, the other entries of its row, each with its column.
    upper: Vec<Entry>,
    core: DenseLu,
    core_rows: Vec<u32>,
    core_columns: Vec<u32>,
}

fn part<'a>(entries: &'a [Entry], range: &Range<u32>) -> &'a [Entry] {
    &entries[range.start as usize..range.end as usize]
}

/// Adds a multiple of a sparse vector to a dense one.
pub(super) fn scatter(target: &mut [f64], factor: f64, entries: &[Entry]) {
    if factor != 0.0 {
        for &(index, value) in entries {
            target[index as usize] += factor * value;
        }
    }
}

/// The dot product of a dense vector and a sparse one.
pub(super) fn gather(source: &[f64], entries: &[Entry]) -> f64 {
    entries.iter().fold(0.0, |sum, &(index, value)| sum + value * source[index as usize])
}

impl Lu {
    pub fn factorise(columns: Vec<Vec<Entry>>) -> Result<Self, Breakdown> {
        let size = columns.len();
        let mut lu = Self::default();

        // 1. Eliminate for as long as the active submatrix is sparse.
        let mut active = ActiveSubmatrix::new(columns);
        let mut is_row_left = vec![true; size];
        let mut is_column_left = vec![true; size];
        while let Some((row, column)) = active.next_pivot() {
            let lower_start = lu.lower.len() as u32;
            let upper_start = lu.upper.len() as u32;
            let reciprocal = active.eliminate(row, column, &mut lu.lower, &mut lu.upper).recip();
            let lower = lower_start..lu.lower.len() as u32;
            let upper = upper_start..lu.upper.len() as u32;
            lu.pivots.push(Pivot { row, column, reciprocal, lower, upper });
            is_row_left[row as usize] = false;
            is_column_left[column as usize] = false;
        }

        // 2. Copy what is left into a dense square, and factorise that.
        lu.core_rows = (0..size as u32).filter(|&row| is_row_left[row as usize]).collect();
        lu.core_columns =
            (0..size as u32).filter(|&column| is_column_left[column as usize]).collect();
        let width = lu.core_size();
        if width > MOST_DENSE {
            return Err(Breakdown::TooLarge);
        }
        let mut row_starts = vec![0; size];
        for (core_row, &row) in lu.core_rows.iter().enumerate() {
            row_starts[row as usize] = core_row * width;
        }
        let mut core = vec![0.0; width * width];
        for (core_column, &column) in lu.core_columns.iter().enumerate() {
            for &(row, value) in &active.columns[column as usize] {
                core[row_starts[row as usize] + core_column] = value;
            }
        }
        lu.core = DenseLu::factorise(core, &mut lu.core_rows)?;
        Ok(lu)
    }

    pub fn core_size(&self) -> usize {
        self.core_rows.len()
    }

    /// Writes the inverse times `by_row`, which is used up, into the start of `by_column`.
    pub fn solve(&self, by_row: &mut [f64], by_column: &mut [f64]) {
        for pivot in &self.pivots {
            scatter(by_row, -by_row[pivot.row as usize], part(&self.lower, &pivot.lower));
        }
        let mut core = Vec::from_iter(self.core_rows.iter().map(|&row| by_row[row as usize]));
        self.core.solve(&mut core);
        for (&column, value) in self.core_columns.iter().zip(core) {
            by_column[column as usize] = value;
        }
        for pivot in self.pivots.iter().rev() {
            let rest =
                by_row[pivot.row as usize] - gather(by_column, part(&self.upper, &pivot.upper));
            by_column[pivot.column as usize] = rest * pivot.reciprocal;
        }
    }

    /// Writes `by_column`, which is used up, times the inverse into the start of `by_row`.
    pub fn solve_transposed(&self, by_column: &mut [f64], by_row: &mut [f64]) {
        for pivot in &self.pivots {
            let value = by_column[pivot.column as usize] * pivot.reciprocal;
            by_row[pivot.row as usize] = value;
            scatter(by_column, -value, part(&self.upper, &pivot.upper));
        }
        let mut core =
            Vec::from_iter(self.core_columns.iter().map(|&column| by_column[column as usize]));
        self.core.solve_transposed(&mut core);
        for (&row, value) in self.core_rows.iter().zip(core) {
            by_row[row as usize] = value;
        }
        for pivot in self.pivots.iter().rev() {
            by_row[pivot.row as usize] -= gather(by_row, part(&self.lower, &pivot.lower));
        }
    }
}
