//! The LU factors of a sparse matrix. On random bundles, elimination ends in a core that has filled
//! in. That is kept dense, so that most of a solve is vector operations.

use std::ops::Range;

use super::Entry;
use super::dense_lu::DenseLu;
use super::markowitz::Remainder;

/// A wider core would take over 128 MB, and is left to microlp.
const MOST_DENSE: usize = 4096;

/// One step of the elimination.
#[derive(Clone, Debug)]
struct Pivot {
    row: u32,
    column: u32,
    reciprocal: f64,
    lower: Range<u32>,
    upper: Range<u32>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Lu {
    pivots: Vec<Pivot>,
    /// By row: the multiples of a pivot's row that were subtracted.
    lower: Vec<Entry>,
    /// By column: the rest of a pivot's row.
    upper: Vec<Entry>,
    core: DenseLu,
    core_rows: Vec<u32>,
    core_columns: Vec<u32>,
}

fn part<'a>(entries: &'a [Entry], range: &Range<u32>) -> &'a [Entry] {
    &entries[range.start as usize..range.end as usize]
}

pub(super) fn scatter(target: &mut [f64], factor: f64, entries: &[Entry]) {
    if factor != 0.0 {
        entries.iter().for_each(|&(at, value)| target[at as usize] += factor * value);
    }
}

pub(super) fn gather(source: &[f64], entries: &[Entry]) -> f64 {
    entries.iter().fold(0.0, |sum, &(at, value)| sum + value * source[at as usize])
}

impl Lu {
    /// `None` if the matrix with these columns is singular.
    pub fn of(columns: Vec<Vec<Entry>>) -> Option<Self> {
        let size = columns.len();
        let mut lu = Self::default();
        let mut rest = Remainder::new(columns);
        let mut is_left = vec![[true; 2]; size];
        while let Some((row, column)) = rest.next_pivot() {
            let lower = lu.lower.len() as u32;
            let upper = lu.upper.len() as u32;
            let reciprocal = rest.eliminate((row, column), &mut lu.lower, &mut lu.upper).recip();
            let lower = lower..lu.lower.len() as u32;
            let upper = upper..lu.upper.len() as u32;
            lu.pivots.push(Pivot { row, column, reciprocal, lower, upper });
            is_left[row as usize][0] = false;
            is_left[column as usize][1] = false;
        }
        let left =
            |side: usize| Vec::from_iter((0..size as u32).filter(|&at| is_left[at as usize][side]));
        lu.core_rows = left(0);
        lu.core_columns = left(1);
        let width = lu.core_size();
        if width > MOST_DENSE {
            return None;
        }
        let mut starts = vec![0; size];
        lu.core_rows.iter().enumerate().for_each(|(at, &row)| starts[row as usize] = at * width);
        let mut core = vec![0.0; width * width];
        for (at, &column) in lu.core_columns.iter().enumerate() {
            for &(row, value) in &rest.columns[column as usize] {
                core[starts[row as usize] + at] = value;
            }
        }
        lu.core = DenseLu::of(core, &mut lu.core_rows)?;
        Some(lu)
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
        self.core_columns.iter().zip(core).for_each(|(&at, value)| by_column[at as usize] = value);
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
        let mut core = Vec::from_iter(self.core_columns.iter().map(|&at| by_column[at as usize]));
        self.core.solve_transposed(&mut core);
        self.core_rows.iter().zip(core).for_each(|(&row, value)| by_row[row as usize] = value);
        for pivot in self.pivots.iter().rev() {
            by_row[pivot.row as usize] -= gather(by_row, part(&self.lower, &pivot.lower));
        }
    }
}
