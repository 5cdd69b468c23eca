//! The inverse of the working basis: the LU factors of an earlier one, and the changes since.
//!
//! It has a row for each basis position and a column for each tight item. Those come and go, so each
//! has a *slot* that stays its own until the next factorisation.

use std::sync::Arc;

use super::dense::{add_multiple, dot};
use super::lu::{Lu, gather, scatter};
use super::markowitz::Entry;

/// A matrix that differs from the identity in one column or one row. The difference is stored.
#[derive(Clone, Debug)]
enum Update {
    Column(usize, Arc<[f64]>),
    Row(usize, Arc<[Entry]>),
}

/// Its parts are shared, as a search keeps a copy for each open branch.
#[derive(Clone, Debug, Default)]
pub(super) struct Inverse {
    lu: Arc<Lu>,
    factored: usize,
    updates: Vec<Update>,
    slots: usize,
    slot_of_position: Vec<u32>,
    slot_of_item: Vec<u32>,
}

impl Inverse {
    /// Of the matrix with these sparse columns. `None` if it is singular.
    pub fn of(columns: Vec<Vec<Entry>>) -> Option<Self> {
        let size = columns.len();
        Some(Self {
            lu: Arc::new(Lu::of(columns)?),
            factored: size,
            updates: Vec::new(),
            slots: size,
            slot_of_position: (0..size as u32).collect(),
            slot_of_item: (0..size as u32).collect(),
        })
    }

    /// Whether the updates have come to cost more than factorising again would.
    pub fn is_due(&self) -> bool {
        self.updates.len() > 40 + self.lu.core_size() / 2
    }

    /// Writes the inverse times a column, whose entries are by tight item, into `image`.
    pub fn times(&self, column: impl Iterator<Item = (usize, f64)>, image: &mut Vec<f64>) {
        let mut both = vec![0.0; 2 * self.slots];
        let (given, x) = both.split_at_mut(self.slots);
        column.for_each(|(item, entry)| given[self.slot_of_item[item] as usize] += entry);
        self.lu.solve(given, x);
        x[self.factored..].copy_from_slice(&given[self.factored..]);
        for update in &self.updates {
            match update {
                Update::Column(slot, column) => add_multiple(x, x[*slot], column),
                Update::Row(slot, row) => x[*slot] += gather(x, row),
            }
        }
        image.clear();
        image.extend(self.slot_of_position.iter().map(|&slot| x[slot as usize]));
    }

    /// Writes a row, whose entries are by position, times the inverse into `product`.
    pub fn combine(&self, row: impl Iterator<Item = (usize, f64)>, product: &mut Vec<f64>) {
        let mut both = vec![0.0; 2 * self.slots];
        let (x, result) = both.split_at_mut(self.slots);
        row.for_each(|(position, entry)| x[self.slot_of_position[position] as usize] += entry);
        for update in self.updates.iter().rev() {
            match update {
                Update::Column(slot, column) => x[*slot] += dot(&x[..column.len()], column),
                Update::Row(slot, row) => scatter(x, x[*slot], row),
            }
        }
        result[self.factored..].copy_from_slice(&x[self.factored..]);
        self.lu.solve_transposed(x, result);
        product.clear();
        product.extend(self.slot_of_item.iter().map(|&slot| result[slot as usize]));
    }

    /// Puts at `position` the column whose product with the inverse is `image`.
    pub fn replace(&mut self, position: usize, image: &[f64]) {
        let scale = image[position].recip();
        let mut column = vec![0.0; self.slots];
        for (&slot, entry) in self.slot_of_position.iter().zip(image) {
            column[slot as usize] = -entry * scale;
        }
        let slot = self.slot_of_position[position] as usize;
        column[slot] = scale - 1.0;
        self.updates.push(Update::Column(slot, column.into()));
    }

    /// Adds an item, with these entries under the present positions, and a position for its slack.
    pub fn grow(&mut self, entries: &[(usize, f64)]) {
        let row =
            entries.iter().map(|&(position, entry)| (self.slot_of_position[position], -entry));
        self.updates.push(Update::Row(self.slots, row.collect()));
        self.slot_of_position.push(self.slots as u32);
        self.slot_of_item.push(self.slots as u32);
        self.slots += 1;
    }

    /// Removes an item and the position of its slack. The last of each takes the vacant place.
    pub fn shrink(&mut self, item: usize, position: usize) {
        self.slot_of_item.swap_remove(item);
        self.slot_of_position.swap_remove(position);
    }

    /// Negates the basic column at the first of these positions, and adds it to those at the others.
    pub fn change_lead(&mut self, siblings: &[(usize, f64)]) {
        let slot = |position: usize| self.slot_of_position[position];
        let first = slot(siblings[0].0);
        let row =
            siblings.iter().map(|&(position, _)| (slot(position), -1.0)).chain([(first, -1.0)]);
        self.updates.push(Update::Row(first as usize, row.collect()));
    }
}
