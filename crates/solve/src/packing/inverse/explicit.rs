//! A small inverse, entry by entry.

use super::Entry;
use super::vector::{NEGLIGIBLE, SINGULAR, add_multiple, dot};

/// Rounding errors add up, so it is made afresh after this many updates.
const MOST_UPDATES: usize = 1000;

/// It is stored by columns, so that multiplying a bundle by it adds up a few runs of memory.
#[derive(Clone, Debug, Default)]
pub struct Explicit {
    columns: Vec<Vec<f64>>,
    updates: usize,
}

impl Explicit {
    pub fn of(columns: Vec<Vec<Entry>>) -> Option<Self> {
        let size = columns.len();
        let unit = |column| (0..size).map(|row| f64::from(row == column)).collect();
        let mut inverse = Self { columns: (0..size).map(unit).collect(), updates: 0 };
        let mut image = Vec::new();
        // Gauss–Jordan: each column in turn replaces the unit column with the largest pivot.
        for (position, column) in columns.iter().enumerate() {
            inverse.times(column.iter().map(|&(item, entry)| (item as usize, entry)), &mut image);
            let pivot =
                (position..size).max_by(|&a, &b| image[a].abs().total_cmp(&image[b].abs()))?;
            if image[pivot].abs() < SINGULAR {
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

    pub fn is_due(&self) -> bool {
        self.updates > MOST_UPDATES || self.columns.len() > super::MOST_EXPLICIT
    }

    pub fn times(&self, column: impl Iterator<Item = (usize, f64)>, image: &mut Vec<f64>) {
        image.clear();
        image.resize(self.columns.len(), 0.0);
        column.for_each(|(item, entry)| add_multiple(image, entry, &self.columns[item]));
    }

    pub fn combine(&self, row: &[(usize, f64)], product: &mut Vec<f64>) {
        product.clear();
        if 4 * row.len() < self.columns.len() {
            let entry =
                |column: &Vec<f64>| row.iter().fold(0.0, |sum, &(at, own)| sum + own * column[at]);
            return product.extend(self.columns.iter().map(entry));
        }
        let mut whole = vec![0.0; self.columns.len()];
        row.iter().for_each(|&(position, entry)| whole[position] += entry);
        product.extend(self.columns.iter().map(|column| dot(column, &whole)));
    }

    pub fn replace(&mut self, position: usize, image: &[f64]) {
        self.updates += 1;
        let scale = image[position].recip();
        for column in &mut self.columns {
            let factor =
                if column[position].abs() < NEGLIGIBLE { 0.0 } else { column[position] * scale };
            add_multiple(column, -factor, image);
            column[position] = factor;
        }
    }

    pub fn grow(&mut self, entries: &[(usize, f64)]) {
        for column in &mut self.columns {
            column.push(
                -entries.iter().map(|&(position, entry)| entry * column[position]).sum::<f64>(),
            );
        }
        let size = self.columns.len();
        self.columns.push((0..=size).map(|row| f64::from(row == size)).collect());
    }

    pub fn shrink(&mut self, item: usize, position: usize) {
        self.columns.swap_remove(item);
        for column in &mut self.columns {
            column.swap_remove(position);
        }
    }

    pub fn change_lead(&mut self, siblings: &[(usize, f64)]) {
        for column in &mut self.columns {
            column[siblings[0].0] =
                -siblings.iter().map(|&(position, _)| column[position]).sum::<f64>();
        }
    }
}
