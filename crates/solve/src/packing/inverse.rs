//! The dense inverse of the working basis, and its updates.

/// A square matrix with a row for each basis position and a column for each tight item. It is
/// stored by columns, so that multiplying a bundle by it adds up a few runs of memory.
#[derive(Clone, Debug, Default)]
pub(super) struct Inverse {
    columns: Vec<Vec<f64>>,
}

/// Entries this small are rounding errors. Clearing them keeps the matrix sparse.
pub(super) const NEGLIGIBLE: f64 = 1e-11;

fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
}

/// In four separate sums, which the compiler may then compute side by side.
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a, a_rest) = a.as_chunks::<4>();
    let (b, b_rest) = b.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        (0..4).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

impl Inverse {
    /// Inverts the matrix with these sparse columns, or returns `None` if it is singular.
    pub fn of(columns: &[Vec<(usize, f64)>]) -> Option<Self> {
        let size = columns.len();
        let unit = |column| (0..size).map(|row| f64::from(row == column)).collect();
        let mut inverse = Self { columns: (0..size).map(unit).collect() };
        let mut image = Vec::new();
        // Gauss–Jordan: each column in turn replaces the unit column with the largest pivot.
        for (position, column) in columns.iter().enumerate() {
            inverse.times(column.iter().copied(), &mut image);
            let pivot =
                (position..size).max_by(|&a, &b| image[a].abs().total_cmp(&image[b].abs()))?;
            if image[pivot].abs() < 1e-9 {
                return None;
            }
            inverse
                .columns
                .iter_mut()
                .chain([&mut image])
                .for_each(|column| column.swap(position, pivot));
            inverse.replace(position, &image);
        }
        Some(inverse)
    }

    pub fn row(&self, position: usize) -> impl Iterator<Item = f64> {
        self.columns.iter().map(move |column| column[position])
    }

    /// Writes the inverse times a sparse column into `image`.
    pub fn times(&self, column: impl Iterator<Item = (usize, f64)>, image: &mut Vec<f64>) {
        image.clear();
        image.resize(self.columns.len(), 0.0);
        column.for_each(|(item, entry)| add_multiple(image, entry, &self.columns[item]));
    }

    /// A row, with an entry for each position, times the inverse.
    pub fn combine(&self, row: &[f64]) -> Vec<f64> {
        self.columns.iter().map(|column| dot(column, row)).collect()
    }

    /// Puts at `position` the column whose product with the inverse is `image`.
    pub fn replace(&mut self, position: usize, image: &[f64]) {
        let scale = image[position].recip();
        for column in &mut self.columns {
            let factor =
                if column[position].abs() < NEGLIGIBLE { 0.0 } else { column[position] * scale };
            if factor != 0.0 {
                add_multiple(column, -factor, image);
            }
            column[position] = factor;
        }
    }

    /// Adds an item, with these entries under the present positions, and a position for its slack.
    pub fn grow(&mut self, entries: &[(usize, f64)]) {
        for column in &mut self.columns {
            column.push(
                -entries.iter().map(|&(position, entry)| entry * column[position]).sum::<f64>(),
            );
        }
        let size = self.columns.len();
        self.columns.push((0..=size).map(|row| f64::from(row == size)).collect());
    }

    /// Removes an item and the position of its slack. The last of each takes the vacant place.
    pub fn shrink(&mut self, item: usize, position: usize) {
        self.columns.swap_remove(item);
        for column in &mut self.columns {
            column.swap_remove(position);
        }
    }

    /// Negates the basic column at the first of these positions, and adds it to those at the others.
    pub fn change_lead(&mut self, siblings: &[usize]) {
        for column in &mut self.columns {
            column[siblings[0]] = -siblings.iter().map(|&position| column[position]).sum::<f64>();
        }
    }
}
