//! A simplex basis with implicit bidder rows (generalised upper bounding, after Dantzig and
//! Van Slyke).
//!
//! Each group has one basic *lead* column, whose share is 1 minus that of the group's other
//! columns. Substituting it away removes the bidder rows. Items with a basic slack need no row
//! either. What is left is the *working basis*: the tight items against the *extra* basic
//! columns, each less its group's lead.

use super::inverse::Inverse;
use super::program::Program;

/// A variable of the LP.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Variable {
    /// The share of a column.
    Share(usize),
    /// The unused capacity of an item.
    Slack(usize),
}

/// A use of an item by the extra column at a position, or with the sign −1 by its lead.
#[derive(Clone, Copy, Debug)]
pub(super) struct Loose {
    pub position: u32,
    pub item: u32,
    pub sign: f64,
}

/// A basic variable's row of the inverse.
#[derive(Clone, Debug, Default)]
pub(super) struct Row {
    dependence: Vec<(usize, f64)>,
    /// For each tight item, how fast the variable grows as more of it is used by others.
    pub rates: Vec<f64>,
}

#[derive(Clone, Debug)]
pub(super) struct Basis {
    /// For each group.
    pub leads: Vec<usize>,
    /// For each position of the working basis.
    pub extras: Vec<usize>,
    /// For each row of the working basis.
    pub tight: Vec<usize>,
    pub inverse: Inverse,
    /// By column: false if it is basic, or a search has excluded it.
    pub may_enter: Vec<bool>,
    /// What the working basis would hold in the rows of the items that are not tight.
    pub loose: Vec<Loose>,
    row_of_item: Vec<Option<usize>>,
}

impl Basis {
    /// The basis in which nobody gets anything. It has no groups yet.
    pub fn new(items: usize) -> Self {
        Self {
            leads: Vec::new(),
            extras: Vec::new(),
            tight: Vec::new(),
            inverse: Inverse::empty(),
            may_enter: Vec::new(),
            loose: Vec::new(),
            row_of_item: vec![None; items],
        }
    }

    pub fn is_tight(&self, item: usize) -> bool {
        self.row_of_item[item].is_some()
    }

    pub fn lead_of(&self, program: &Program, column: usize) -> usize {
        self.leads[program.group_of(column)]
    }

    /// A variable's column in the rows of the working basis. A row may appear twice.
    fn working_column(
        &self,
        program: &Program,
        variable: Variable,
    ) -> impl Iterator<Item = (usize, f64)> {
        let (slack, own, lead) = match variable {
            Variable::Slack(item) => (Some(item), &[][..], &[][..]),
            Variable::Share(column) => {
                (None, program.entries(column), program.entries(self.lead_of(program, column)))
            }
        };
        let signed = |sign: f64| move |&item: &u32| (item as usize, sign);
        let entries = slack
            .map(|item| (item, 1.0))
            .into_iter()
            .chain(own.iter().map(signed(1.0)))
            .chain(lead.iter().map(signed(-1.0)));
        entries.filter_map(|(item, sign)| Some((self.row_of_item[item]?, sign)))
    }

    /// Writes into `image` how fast each extra column falls as a variable grows.
    pub fn image(&self, program: &Program, variable: Variable, image: &mut Vec<f64>) {
        self.inverse.times(self.working_column(program, variable), image);
    }

    /// Finds how a basic variable depends on the tight items.
    pub fn find_row(&self, program: &Program, basic: Variable, row: &mut Row) {
        row.dependence.clear();
        match basic {
            Variable::Slack(item) => {
                let uses = self.loose.iter().filter(|own| own.item as usize == item);
                row.dependence.extend(uses.map(|own| (own.position as usize, own.sign)));
            }
            Variable::Share(lead) if lead == self.lead_of(program, lead) => {
                let group = program.group_of(lead);
                let siblings =
                    (0..self.extras.len()).filter(|&at| program.group_of(self.extras[at]) == group);
                row.dependence.extend(siblings.map(|at| (at, 1.0)));
            }
            Variable::Share(extra) => {
                row.dependence
                    .extend(self.extras.iter().position(|&own| own == extra).map(|at| (at, -1.0)));
            }
        }
        self.inverse.combine(&row.dependence, &mut row.rates);
    }

    /// Exchanges two variables. `image` is that of the first, and is used up; `row` is the second's.
    pub fn exchange(
        &mut self,
        program: &Program,
        entering: Variable,
        leaving: Variable,
        image: &mut Vec<f64>,
        row: &Row,
    ) {
        for (variable, may_enter) in [(entering, false), (leaving, true)] {
            if let Variable::Share(column) = variable {
                self.may_enter[column] = may_enter;
            }
        }
        let rise: f64 = row.dependence.iter().map(|&(at, entry)| entry * image[at]).sum();
        let position = match (leaving, row.dependence.first()) {
            (Variable::Slack(item), _) => {
                self.inverse.grow(&row.dependence);
                self.row_of_item[item] = Some(self.tight.len());
                self.tight.push(item);
                self.loose.retain(|own| own.item as usize != item);
                image.push(self.use_by(program, entering, item) - rise);
                self.extras.len()
            }
            (Variable::Share(column), Some(&(position, _))) if column == self.extras[position] => {
                position
            }
            (Variable::Share(lead), Some(&(position, _))) => {
                let group = program.group_of(lead);
                let is_sibling =
                    matches!(entering, Variable::Share(own) if program.group_of(own) == group);
                self.inverse.change_lead(&row.dependence);
                std::mem::swap(&mut self.leads[group], &mut self.extras[position]);
                row.dependence[1..].iter().for_each(|&(at, _)| self.relist(program, at));
                image[position] = f64::from(is_sibling) - rise;
                position
            }
            // Nothing else is basic in the group, so `entering` must be of the same group.
            (Variable::Share(lead), None) => {
                if let Variable::Share(column) = entering {
                    self.leads[program.group_of(lead)] = column;
                }
                return;
            }
        };
        self.inverse.replace(position, image);
        match entering {
            Variable::Share(column) if position == self.extras.len() => self.extras.push(column),
            Variable::Share(column) => self.extras[position] = column,
            Variable::Slack(item) => self.release(program, item, position),
        }
        self.relist(program, position);
    }

    /// Brings the loose entries of a position up to date, if there is still such a position.
    fn relist(&mut self, program: &Program, position: usize) {
        self.loose.retain(|own| own.position as usize != position);
        let Some(&extra) = self.extras.get(position) else { return };
        for (column, sign) in [(extra, 1.0), (self.lead_of(program, extra), -1.0)] {
            let items = program
                .entries(column)
                .iter()
                .filter(|&&item| self.row_of_item[item as usize].is_none());
            self.loose.extend(items.map(|&item| Loose { position: position as u32, item, sign }));
        }
    }

    /// How much more of an item is used as a variable grows at the cost of its lead.
    fn use_by(&self, program: &Program, variable: Variable, item: usize) -> f64 {
        let Variable::Share(column) = variable else { return 0.0 };
        let uses = |column| f64::from(program.uses(column, item));
        uses(column) - uses(self.lead_of(program, column))
    }

    /// Drops the row of an item whose slack has just become basic at `position`.
    fn release(&mut self, program: &Program, item: usize, position: usize) {
        let Some(row) = self.row_of_item[item].take() else { return };
        self.inverse.shrink(row, position);
        if position < self.extras.len() {
            self.extras.swap_remove(position);
        }
        self.tight.swap_remove(row);
        if let Some(&moved) = self.tight.get(row) {
            self.row_of_item[moved] = Some(row);
        }
        self.relist(program, self.extras.len());
        for (&extra, position) in self.extras.iter().zip(0..) {
            let sign = self.use_by(program, Variable::Share(extra), item);
            self.loose.extend((sign != 0.0).then_some(Loose { position, item: item as u32, sign }));
        }
    }

    /// Factorises the working basis afresh. Returns `None` if it is singular.
    pub fn reinvert(&mut self, program: &Program) -> Option<()> {
        let mut sums = vec![0.0; self.tight.len()];
        let column = |&extra: &usize| {
            let entries = || self.working_column(program, Variable::Share(extra));
            entries().for_each(|(row, entry)| sums[row] += entry);
            let mut column = Vec::with_capacity(12);
            let merged = entries().map(|(row, _)| (row as u32, std::mem::take(&mut sums[row])));
            column.extend(merged.filter(|entry| entry.1 != 0.0));
            column
        };
        self.inverse = Inverse::of(self.extras.iter().map(column).collect())?;
        Some(())
    }
}
