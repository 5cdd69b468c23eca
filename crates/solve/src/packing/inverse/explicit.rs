//! A small inverse as a dense matrix, made by Gauss–Jordan elimination with partial pivoting and
//! updated in place. The methods are explained on [`Inverse`](super::Inverse).

use super::vector::{NEGLIGIBLE, SINGULAR, add_multiple, dot};
use super::{Breakdown, Entry};

/// Rounding errors add up, so the inverse is made afresh after this many updates.
const MOST_UPDATES: usize = 1000;
/// A vector with an entry in one of this many positions is multiplied as a dense one, which vectorises.
const DENSE_ONE_IN: usize = 4;

/// It is stored by columns, so that the FTRAN of a bundle adds up a few runs of memory.
#[derive(Clone, Debug, Default)]
pub struct Explicit {
    /// One for each row of the working basis, with an entry for each position.
    columns: Vec<Vec<f64>>,
    updates: usize,
}

impl Explicit {
    pub fn invert(columns: &[Vec<Entry>]) -> Result<Self, Breakdown> {
        let size = columns.len();
        let unit = |column| (0..size).map(|row| f64::from(row == column)).collect();
        let mut inverse = Self { columns: (0..size).map(unit).collect(), updates: 0 };
        let mut pivot_column = Vec::new();
        // Each column in turn replaces the unit column that gives the largest pivot.
        for (position, column) in columns.iter().enumerate() {
            let entries = column.iter().map(|&(row, entry)| (row as usize, entry));
            inverse.ftran(entries, &mut pivot_column);
            let magnitude = |position: usize| pivot_column[position].abs();
            let largest = (position..size)
                .max_by(|&a, &b| magnitude(a).total_cmp(&magnitude(b)))
                .unwrap_or(position);
            if magnitude(largest) < SINGULAR {
                return Err(Breakdown::Singular);
            }
            for column in &mut inverse.columns {
                column.swap(position, largest);
            }
            pivot_column.swap(position, largest);
            inverse.replace_column(position, &pivot_column);
        }
        Ok(inverse)
    }

    pub fn needs_refactorisation(&self) -> bool {
        self.updates > MOST_UPDATES || self.columns.len() > super::MOST_EXPLICIT
    }

    pub fn ftran(&self, column: impl Iterator<Item = (usize, f64)>, result: &mut Vec<f64>) {
        result.clear();
        result.resize(self.columns.len(), 0.0);
        for (row, entry) in column {
            add_multiple(result, entry, &self.columns[row]);
        }
    }

    pub fn btran(&self, vector: &[(usize, f64)], result: &mut Vec<f64>) {
        result.clear();
        if DENSE_ONE_IN * vector.len() < self.columns.len() {
            result.extend(self.columns.iter().map(|column| {
                vector.iter().fold(0.0, |sum, &(position, entry)| sum + entry * column[position])
            }));
        } else {
            let mut dense = vec![0.0; self.columns.len()];
            for &(position, entry) in vector {
                dense[position] += entry;
            }
            result.extend(self.columns.iter().map(|column| dot(column, &dense)));
        }
    }

    pub fn replace_column(&mut self, position: usize, pivot_column: &[f64]) {
        self.updates += 1;
        let reciprocal = pivot_column[position].recip();
        for column in &mut self.columns {
            let entry = column[position];
            let factor = if entry.abs() < NEGLIGIBLE { 0.0 } else { entry * reciprocal };
            add_multiple(column, -factor, pivot_column);
            column[position] = factor;
        }
    }

    pub fn add_row(&mut self, entries: &[(usize, f64)]) {
        for column in &mut self.columns {
            let sum: f64 = entries.iter().map(|&(position, entry)| entry * column[position]).sum();
            column.push(-sum);
        }
        let size = self.columns.len();
        self.columns.push((0..=size).map(|position| f64::from(position == size)).collect());
    }

    pub fn remove_row(&mut self, row: usize, position: usize) {
        self.columns.swap_remove(row);
        for column in &mut self.columns {
            column.swap_remove(position);
        }
    }

    pub fn change_lead(&mut self, siblings: &[(usize, f64)]) {
        let (first, _) = siblings[0];
        for column in &mut self.columns {
            column[first] = -siblings.iter().map(|&(position, _)| column[position]).sum::<f64>();
        }
    }
}
