//! A simplex basis with implicit bidder rows (generalised upper bounding, after Dantzig and
//! Van Slyke).
//!
//! Each group has one basic *lead* column, whose share is 1 minus that of the group's other
//! columns. The literature calls it the key variable, but here a key is a tie key. Substituting the
//! leads away removes the bidder rows. Unlike in the textbook, an item with a basic slack has no row
//! either, so the matrix grows and shrinks. What is left is the *working basis*. It has a *row* for
//! each tight item, and a *position* for each basic column that is not a lead, which holds that
//! column less its group's lead.

use super::inverse::{Entry, Inverse};
use super::program::Program;
use super::status::Breakdown;

/// A column of the working basis gets room for this many entries, so that it can fill in.
const COLUMN_CAPACITY: usize = 12;

/// A variable of the LP.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Variable {
    /// The share of a column.
    Share(usize),
    /// The unused capacity of an item.
    Slack(usize),
}

/// An entry that the working basis would have, if an item that is not tight had a row.
#[derive(Clone, Copy, Debug)]
pub(super) struct LooseEntry {
    pub position: u32,
    pub item: u32,
    /// It is 1 if the column at the position uses the item, and −1 if its lead does.
    pub sign: f64,
}

/// A basic variable's row of the inverse of the whole basis.
#[derive(Clone, Debug, Default)]
pub(super) struct InverseRow {
    /// The input of the BTRAN: positions, each with how fast the variable falls as the share at
    /// that position grows.
    by_position: Vec<(usize, f64)>,
    /// Its result: for each row of the working basis, how fast the variable grows as nonbasic
    /// variables use more of that item.
    pub by_tight_item: Vec<f64>,
}

#[derive(Clone, Debug)]
pub(super) struct Basis {
    /// The lead column of each group.
    pub leads: Vec<usize>,
    /// The column at each position of the working basis.
    pub nonleads: Vec<usize>,
    /// The item of each row of the working basis.
    pub tight_items: Vec<usize>,
    pub inverse: Inverse,
    /// For each column, false if it is basic or branch and bound has excluded it.
    pub may_enter: Vec<bool>,
    /// These tell how the basic slacks move with the shares.
    pub loose_entries: Vec<LooseEntry>,
    row_of_item: Vec<Option<usize>>,
}

impl Basis {
    /// The basis in which nobody gets anything. It has no groups yet.
    pub fn new(items: usize) -> Self {
        Self {
            leads: Vec::new(),
            nonleads: Vec::new(),
            tight_items: Vec::new(),
            inverse: Inverse::empty(),
            may_enter: Vec::new(),
            loose_entries: Vec::new(),
            row_of_item: vec![None; items],
        }
    }

    pub fn is_tight(&self, item: usize) -> bool {
        self.row_of_item[item].is_some()
    }

    /// The lead of a column's group.
    pub fn lead_of(&self, program: &Program, column: usize) -> usize {
        self.leads[program.group_of(column)]
    }

    /// A variable's column in the rows of the working basis. A row may appear twice.
    fn working_column(
        &self,
        program: &Program,
        variable: Variable,
    ) -> impl Iterator<Item = (usize, f64)> {
        let (slack_item, bundle, lead_bundle) = match variable {
            Variable::Slack(item) => (Some(item), &[][..], &[][..]),
            Variable::Share(column) => {
                (None, program.entries(column), program.entries(self.lead_of(program, column)))
            }
        };
        let signed = |sign: f64| move |&item: &u32| (item as usize, sign);
        let entries = slack_item
            .map(|item| (item, 1.0))
            .into_iter()
            .chain(bundle.iter().map(signed(1.0)))
            .chain(lead_bundle.iter().map(signed(-1.0)));
        entries.filter_map(|(item, sign)| Some((self.row_of_item[item]?, sign)))
    }

    /// FTRAN: writes into `result` how fast the share at each position falls as a variable grows.
    pub fn ftran(&self, program: &Program, variable: Variable, result: &mut Vec<f64>) {
        self.inverse.ftran(self.working_column(program, variable), result);
    }

    /// BTRAN: finds a basic variable's row of the inverse. A slack or a lead is not in the working
    /// basis, so it is first expressed in the shares that are.
    pub fn btran(&self, program: &Program, basic: Variable, row: &mut InverseRow) {
        row.by_position.clear();
        match basic {
            Variable::Slack(item) => {
                let uses = self.loose_entries.iter().filter(|entry| entry.item as usize == item);
                row.by_position.extend(uses.map(|entry| (entry.position as usize, entry.sign)));
            }
            Variable::Share(lead) if lead == self.lead_of(program, lead) => {
                let group = program.group_of(lead);
                let siblings = (0..self.nonleads.len())
                    .filter(|&position| program.group_of(self.nonleads[position]) == group);
                row.by_position.extend(siblings.map(|position| (position, 1.0)));
            }
            Variable::Share(nonlead) => {
                if let Some(position) = self.nonleads.iter().position(|&column| column == nonlead) {
                    row.by_position.push((position, -1.0));
                }
            }
        }
        self.inverse.btran(&row.by_position, &mut row.by_tight_item);
    }

    /// Makes `entering` basic in the place of `leaving`. `pivot_column` is the FTRAN of the first,
    /// and is overwritten. `leaving_row` is the BTRAN of the second.
    pub fn exchange(
        &mut self,
        program: &Program,
        entering: Variable,
        leaving: Variable,
        pivot_column: &mut Vec<f64>,
        leaving_row: &InverseRow,
    ) {
        if let Variable::Share(column) = entering {
            self.may_enter[column] = false;
        }
        if let Variable::Share(column) = leaving {
            self.may_enter[column] = true;
        }

        // 1. Give the leaving variable a position in the working basis, if it has none. Its entry of
        //    the pivot column is how fast it falls directly, less what the other shares give back.
        let terms = &leaving_row.by_position;
        let given_back: f64 =
            terms.iter().map(|&(position, entry)| entry * pivot_column[position]).sum();
        let position = match (leaving, terms.first()) {
            // The item of a slack becomes tight, so the working basis gains a row and a position.
            (Variable::Slack(item), _) => {
                self.inverse.add_row(terms);
                self.row_of_item[item] = Some(self.tight_items.len());
                self.tight_items.push(item);
                self.loose_entries.retain(|entry| entry.item as usize != item);
                pivot_column.push(self.net_use(program, entering, item) - given_back);
                self.nonleads.len()
            }
            // A column that is not a lead has its position already.
            (Variable::Share(column), Some(&(position, _)))
                if column == self.nonleads[position] =>
            {
                position
            }
            // A lead changes places with another basic column of its group.
            (Variable::Share(lead), Some(&(position, _))) => {
                let group = program.group_of(lead);
                let is_sibling = match entering {
                    Variable::Share(column) => program.group_of(column) == group,
                    Variable::Slack(_) => false,
                };
                self.inverse.change_lead(terms);
                std::mem::swap(&mut self.leads[group], &mut self.nonleads[position]);
                for &(sibling_position, _) in &terms[1..] {
                    self.update_loose_entries(program, sibling_position);
                }
                pivot_column[position] = f64::from(is_sibling) - given_back;
                position
            }
            // Nothing else is basic in the lead's group, so `entering` must be of the same group. It
            // becomes the lead, and the working basis stays as it is.
            (Variable::Share(lead), None) => {
                if let Variable::Share(column) = entering {
                    self.leads[program.group_of(lead)] = column;
                }
                return;
            }
        };

        // 2. Put the entering variable at that position. If it is a slack, its item is no longer
        //    tight, and the position goes again together with the item's row.
        self.inverse.replace_column(position, pivot_column);
        match entering {
            Variable::Share(column) if position == self.nonleads.len() => {
                self.nonleads.push(column);
            }
            Variable::Share(column) => self.nonleads[position] = column,
            Variable::Slack(item) => self.remove_row(program, item, position),
        }
        self.update_loose_entries(program, position);
    }

    /// Brings the loose entries of a position up to date, if there is still such a position.
    fn update_loose_entries(&mut self, program: &Program, position: usize) {
        self.loose_entries.retain(|entry| entry.position as usize != position);
        let Some(&nonlead) = self.nonleads.get(position) else { return };
        for (column, sign) in [(nonlead, 1.0), (self.lead_of(program, nonlead), -1.0)] {
            for &item in program.entries(column) {
                if !self.is_tight(item as usize) {
                    self.loose_entries.push(LooseEntry { position: position as u32, item, sign });
                }
            }
        }
    }

    /// How much more of an item is used as a share grows at the cost of its lead. It is 0 for the
    /// slack of another item.
    fn net_use(&self, program: &Program, variable: Variable, item: usize) -> f64 {
        let Variable::Share(column) = variable else { return 0.0 };
        let uses = |column| f64::from(program.uses(column, item));
        uses(column) - uses(self.lead_of(program, column))
    }

    /// Drops the row of an item whose slack has just become basic at `position`, and that position.
    /// The last row and the last position move into the gaps.
    fn remove_row(&mut self, program: &Program, item: usize, position: usize) {
        let Some(row) = self.row_of_item[item].take() else { return };
        self.inverse.remove_row(row, position);
        if position < self.nonleads.len() {
            self.nonleads.swap_remove(position);
        }
        self.tight_items.swap_remove(row);
        if let Some(&moved) = self.tight_items.get(row) {
            self.row_of_item[moved] = Some(row);
        }
        self.update_loose_entries(program, self.nonleads.len());
        for (&nonlead, position) in self.nonleads.iter().zip(0..) {
            let sign = self.net_use(program, Variable::Share(nonlead), item);
            if sign != 0.0 {
                self.loose_entries.push(LooseEntry { position, item: item as u32, sign });
            }
        }
    }

    /// Computes the inverse afresh from the columns, without the rounding errors of its updates.
    pub fn refactorise(&mut self, program: &Program) -> Result<(), Breakdown> {
        let mut columns = Vec::with_capacity(self.nonleads.len());
        // An item that is in both a column and its lead cancels, so the entries are summed by row.
        let mut sums = vec![0.0; self.tight_items.len()];
        for &nonlead in &self.nonleads {
            let entries = || self.working_column(program, Variable::Share(nonlead));
            for (row, entry) in entries() {
                sums[row] += entry;
            }
            let mut column: Vec<Entry> = Vec::with_capacity(COLUMN_CAPACITY);
            for (row, _) in entries() {
                let sum = std::mem::take(&mut sums[row]);
                if sum != 0.0 {
                    column.push((row as u32, sum));
                }
            }
            columns.push(column);
        }
        self.inverse = Inverse::factorise(columns)?;
        Ok(())
    }
}
