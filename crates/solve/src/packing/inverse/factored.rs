//! A large inverse: the LU factors of an earlier basis, and the changes since.
//!
//! Positions and items come and go, so each has a *slot* that stays its own until the next
//! factorisation.

use std::sync::Arc;

use super::Entry;
use super::lu::{Lu, gather, scatter};
use super::vector::{add_multiple, dot};

/// A matrix that differs from the identity in one column or one row. The difference is stored.
#[derive(Clone, Debug)]
enum Update {
    Column(usize, Arc<[f64]>),
    Row(usize, Arc<[Entry]>),
}

/// Its parts are shared, as a search keeps a copy for each open branch.
#[derive(Clone, Debug, Default)]
pub struct Factored {
    lu: Arc<Lu>,
    factored: usize,
    updates: Vec<Update>,
    slots: usize,
    slot_of_position: Vec<u32>,
    slot_of_item: Vec<u32>,
}

impl Factored {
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

    pub fn is_due(&self) -> bool {
        self.updates.len() > 40 + self.lu.core_size() / 2
    }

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

    pub fn combine(&self, row: &[(usize, f64)], product: &mut Vec<f64>) {
        let mut both = vec![0.0; 2 * self.slots];
        let (x, result) = both.split_at_mut(self.slots);
        row.iter()
            .for_each(|&(position, entry)| x[self.slot_of_position[position] as usize] += entry);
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

    pub fn grow(&mut self, entries: &[(usize, f64)]) {
        let row =
            entries.iter().map(|&(position, entry)| (self.slot_of_position[position], -entry));
        self.updates.push(Update::Row(self.slots, row.collect()));
        self.slot_of_position.push(self.slots as u32);
        self.slot_of_item.push(self.slots as u32);
        self.slots += 1;
    }

    pub fn shrink(&mut self, item: usize, position: usize) {
        self.slot_of_item.swap_remove(item);
        self.slot_of_position.swap_remove(position);
    }

    pub fn change_lead(&mut self, siblings: &[(usize, f64)]) {
        let slot = |position: usize| self.slot_of_position[position];
        let first = slot(siblings[0].0);
        let row =
            siblings.iter().map(|&(position, _)| (slot(position), -1.0)).chain([(first, -1.0)]);
        self.updates.push(Update::Row(first as usize, row.collect()));
    }
}
