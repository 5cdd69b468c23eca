//! A large inverse in product form: the LU factors of an earlier basis, and an eta matrix for each
//! change since. The methods are explained on [`Inverse`](super::Inverse).
//!
//! The textbook has only column etas. Row etas are added here, for a new row or a change of lead.
//! And since rows and positions come and go, each has a *slot* in the vectors, which it keeps until
//! the next refactorisation.

use std::sync::Arc;

use super::lu::{Lu, gather, scatter};
use super::vector::{add_multiple, dot};
use super::{Breakdown, Entry};

/// This many etas are allowed before a refactorisation, and one more for every two rows of the dense
/// core, since a larger core takes longer to factorise.
const MOST_ETAS: usize = 40;

/// A matrix that differs from the identity in the column or the row of one slot. The difference is
/// stored.
#[derive(Clone, Debug)]
enum Eta {
    Column(usize, Arc<[f64]>),
    Row(usize, Arc<[Entry]>),
}

/// Its parts are shared, as a search keeps a copy for each open branch.
#[derive(Clone, Debug, Default)]
pub struct Factored {
    lu: Arc<Lu>,
    /// The slots below this are those of the LU factors.
    factored_slots: usize,
    etas: Vec<Eta>,
    slots: usize,
    slot_of_position: Vec<u32>,
    slot_of_row: Vec<u32>,
}

impl Factored {
    pub fn factorise(columns: Vec<Vec<Entry>>) -> Result<Self, Breakdown> {
        let size = columns.len();
        Ok(Self {
            lu: Arc::new(Lu::factorise(columns)?),
            factored_slots: size,
            etas: Vec::new(),
            slots: size,
            slot_of_position: (0..size as u32).collect(),
            slot_of_row: (0..size as u32).collect(),
        })
    }

    pub fn needs_refactorisation(&self) -> bool {
        self.etas.len() > MOST_ETAS + self.lu.core_size() / 2
    }

    pub fn ftran(&self, column: impl Iterator<Item = (usize, f64)>, result: &mut Vec<f64>) {
        let mut room = vec![0.0; 2 * self.slots];
        let (by_row, by_position) = room.split_at_mut(self.slots);
        for (row, entry) in column {
            by_row[self.slot_of_row[row] as usize] += entry;
        }
        self.lu.solve(by_row, by_position);
        by_position[self.factored_slots..].copy_from_slice(&by_row[self.factored_slots..]);
        for eta in &self.etas {
            match eta {
                Eta::Column(slot, column) => add_multiple(by_position, by_position[*slot], column),
                Eta::Row(slot, row) => by_position[*slot] += gather(by_position, row),
            }
        }
        result.clear();
        result.extend(self.slot_of_position.iter().map(|&slot| by_position[slot as usize]));
    }

    pub fn btran(&self, vector: &[(usize, f64)], result: &mut Vec<f64>) {
        let mut room = vec![0.0; 2 * self.slots];
        let (by_position, by_row) = room.split_at_mut(self.slots);
        for &(position, entry) in vector {
            by_position[self.slot_of_position[position] as usize] += entry;
        }
        for eta in self.etas.iter().rev() {
            match eta {
                Eta::Column(slot, column) => {
                    by_position[*slot] += dot(&by_position[..column.len()], column);
                }
                Eta::Row(slot, row) => scatter(by_position, by_position[*slot], row),
            }
        }
        by_row[self.factored_slots..].copy_from_slice(&by_position[self.factored_slots..]);
        self.lu.solve_transposed(by_position, by_row);
        result.clear();
        result.extend(self.slot_of_row.iter().map(|&slot| by_row[slot as usize]));
    }

    pub fn replace_column(&mut self, position: usize, pivot_column: &[f64]) {
        let reciprocal = pivot_column[position].recip();
        let mut column = vec![0.0; self.slots];
        for (&slot, entry) in self.slot_of_position.iter().zip(pivot_column) {
            column[slot as usize] = -entry * reciprocal;
        }
        let slot = self.slot_of_position[position] as usize;
        column[slot] = reciprocal - 1.0;
        self.etas.push(Eta::Column(slot, column.into()));
    }

    pub fn add_row(&mut self, entries: &[(usize, f64)]) {
        let row =
            entries.iter().map(|&(position, entry)| (self.slot_of_position[position], -entry));
        self.etas.push(Eta::Row(self.slots, row.collect()));
        self.slot_of_position.push(self.slots as u32);
        self.slot_of_row.push(self.slots as u32);
        self.slots += 1;
    }

    pub fn remove_row(&mut self, row: usize, position: usize) {
        self.slot_of_row.swap_remove(row);
        self.slot_of_position.swap_remove(position);
    }

    pub fn change_lead(&mut self, siblings: &[(usize, f64)]) {
        let slot = |position: usize| self.slot_of_position[position];
        let (first_position, _) = siblings[0];
        let first = slot(first_position);
        let row =
            siblings.iter().map(|&(position, _)| (slot(position), -1.0)).chain([(first, -1.0)]);
        self.etas.push(Eta::Row(first as usize, row.collect()));
    }
}
