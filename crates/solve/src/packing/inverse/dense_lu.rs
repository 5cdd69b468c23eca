//! The LU factors of a dense matrix.

use super::vector::{SINGULAR, add_multiple, dot};

/// L and U in one square, by rows. The diagonal holds the reciprocals of U's.
#[derive(Clone, Debug, Default)]
pub(super) struct DenseLu {
    size: usize,
    entries: Vec<f64>,
}

impl DenseLu {
    /// Gaussian elimination. It exchanges rows, and their `labels` with them. `None` if singular.
    pub fn of(mut entries: Vec<f64>, labels: &mut [u32]) -> Option<Self> {
        let size = labels.len();
        for step in 0..size {
            let magnitude = |row: usize| entries[row * size + step].abs();
            let best = (step..size).max_by(|&a, &b| magnitude(a).total_cmp(&magnitude(b)))?;
            if magnitude(best) < SINGULAR {
                return None;
            }
            labels.swap(step, best);
            (0..size).for_each(|column| entries.swap(step * size + column, best * size + column));
            let (pivot, below) = entries[step * size..].split_at_mut(size);
            pivot[step] = pivot[step].recip();
            for row in below.chunks_exact_mut(size) {
                let factor = row[step] * pivot[step];
                row[step] = factor;
                add_multiple(&mut row[step + 1..], -factor, &pivot[step + 1..]);
            }
        }
        Some(Self { size, entries })
    }

    fn rows(&self) -> impl DoubleEndedIterator<Item = (usize, &[f64])> {
        self.entries.chunks_exact(self.size.max(1)).enumerate()
    }

    /// Multiplies a column by the inverse.
    pub fn solve(&self, x: &mut [f64]) {
        for (at, row) in self.rows() {
            x[at] -= dot(&row[..at], &x[..at]);
        }
        for (at, row) in self.rows().rev() {
            x[at] = (x[at] - dot(&row[at + 1..], &x[at + 1..])) * row[at];
        }
    }

    /// Multiplies a row by the inverse.
    pub fn solve_transposed(&self, x: &mut [f64]) {
        for (at, row) in self.rows() {
            let own = x[at] * row[at];
            x[at] = own;
            add_multiple(&mut x[at + 1..], -own, &row[at + 1..]);
        }
        for (at, row) in self.rows().rev() {
            let own = x[at];
            add_multiple(&mut x[..at], -own, &row[..at]);
        }
    }
}
