//! The LU factors of a dense matrix, by Gaussian elimination with partial pivoting.

use super::Breakdown;
use super::vector::{SINGULAR, add_multiple, dot};

/// L and U in one square, by rows. The diagonal holds the reciprocals of U's.
#[derive(Clone, Debug, Default)]
pub(super) struct DenseLu {
    size: usize,
    entries: Vec<f64>,
}

impl DenseLu {
    /// Factorises a square that is given by rows. It exchanges rows, and their `labels` with them.
    pub fn factorise(mut entries: Vec<f64>, labels: &mut [u32]) -> Result<Self, Breakdown> {
        let size = labels.len();
        for step in 0..size {
            let magnitude = |row: usize| entries[row * size + step].abs();
            let best =
                (step..size).max_by(|&a, &b| magnitude(a).total_cmp(&magnitude(b))).unwrap_or(step);
            if magnitude(best) < SINGULAR {
                return Err(Breakdown::Singular);
            }
            labels.swap(step, best);
            for column in 0..size {
                entries.swap(step * size + column, best * size + column);
            }
            let (pivot_row, below) = entries[step * size..].split_at_mut(size);
            pivot_row[step] = pivot_row[step].recip();
            for row in below.chunks_exact_mut(size) {
                let factor = row[step] * pivot_row[step];
                row[step] = factor;
                add_multiple(&mut row[step + 1..], -factor, &pivot_row[step + 1..]);
            }
        }
        Ok(Self { size, entries })
    }

    fn rows(&self) -> impl DoubleEndedIterator<Item = (usize, &[f64])> {
        self.entries.chunks_exact(self.size.max(1)).enumerate()
    }

    /// Multiplies a column by the inverse.
    pub fn solve(&self, x: &mut [f64]) {
        for (index, row) in self.rows() {
            x[index] -= dot(&row[..index], &x[..index]);
        }
        for (index, row) in self.rows().rev() {
            x[index] = (x[index] - dot(&row[index + 1..], &x[index + 1..])) * row[index];
        }
    }

    /// Multiplies a row by the inverse.
    pub fn solve_transposed(&self, x: &mut [f64]) {
        for (index, row) in self.rows() {
            let solved = x[index] * row[index];
            x[index] = solved;
            add_multiple(&mut x[index + 1..], -solved, &row[index + 1..]);
        }
        for (index, row) in self.rows().rev() {
            let solved = x[index];
            add_multiple(&mut x[..index], -solved, &row[..index]);
        }
    }
}
