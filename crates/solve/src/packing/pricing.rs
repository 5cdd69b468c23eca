//! Prices, and the search for variables that would improve the objectives.
//!
//! Pivots keep the prices in floating point, where they drift. So only a reduced cost that is
//! clearly positive counts, until the prices are *sharpened* into integers that tell a tie from
//! the smallest real difference.

use super::basis::{Basis, Variable};
use super::program::Program;
use super::refine;
use crate::scale::{KEY, WEIGHT, to_float};

/// A reduced cost beyond this has that sign even if the prices have drifted. It is 2^66.
pub(super) const CLEAR: f64 = 7.378_697_629_483_821e19;
/// A full pass over the columns leaves those on a shortlist that are at least this close to
/// entering, as a share of what they cost. Most pivots look at the shortlist alone.
const NEAR: f64 = 0.04;

#[derive(Clone, Debug)]
pub(super) struct Pricing {
    rough: [Vec<f64>; 2],
    /// For each objective, right to within [`Program::noise`] while it is `sharp`.
    pub exact: [Vec<i128>; 2],
    pub sharp: [bool; 2],
    shortlist: Vec<usize>,
    /// The variables that would improve one objective, with their reduced costs in it.
    pub found: Vec<(f64, Variable)>,
}

impl Pricing {
    pub fn new(items: usize) -> Self {
        Self {
            rough: [(); 2].map(|()| vec![0.0; items]),
            exact: [(); 2].map(|()| vec![0; items]),
            sharp: [true; 2],
            shortlist: Vec::new(),
            found: Vec::new(),
        }
    }

    pub fn add_to_shortlist(&mut self, columns: std::ops::Range<usize>) {
        self.shortlist.extend(columns);
    }

    pub fn rough(&self, objective: usize) -> &[f64] {
        &self.rough[objective]
    }

    pub fn rough_cost(
        &self,
        program: &Program,
        basis: &Basis,
        variable: Variable,
        objective: usize,
    ) -> f64 {
        let prices = &self.rough[objective];
        match variable {
            Variable::Slack(item) => -prices[item],
            Variable::Share(column) => {
                program.rough_surplus(column, objective, prices)
                    - program.rough_surplus(basis.lead_of(program, column), objective, prices)
            }
        }
    }

    /// The reduced cost of a variable, which is exactly 0 for a tie. `None` if it is too close to
    /// 0 for prices that are not sharp.
    fn reduced_cost(
        &self,
        program: &Program,
        basis: &Basis,
        variable: Variable,
        objective: usize,
    ) -> Option<f64> {
        let rough = self.rough_cost(program, basis, variable, objective);
        if rough.abs() > CLEAR {
            return Some(rough);
        }
        let prices = Some(&self.exact[objective]).filter(|_| self.sharp[objective])?;
        let exact = match variable {
            Variable::Slack(item) => prices[item].wrapping_neg(),
            Variable::Share(column) => {
                refine::reduced_cost(program, basis, column, objective, prices)
            }
        };
        Some(if exact.unsigned_abs() <= program.noise() as u128 { 0.0 } else { to_float(exact) })
    }

    /// The objective that a variable improves and by how much, where keys count only in a tie.
    pub fn merit(
        &self,
        program: &Program,
        basis: &Basis,
        variable: Variable,
    ) -> Option<(usize, f64)> {
        match self.reduced_cost(program, basis, variable, WEIGHT)? {
            0.0 => self
                .reduced_cost(program, basis, variable, KEY)
                .filter(|&gain| gain > 0.0)
                .map(|gain| (KEY, gain)),
            gain => (gain > 0.0).then_some((WEIGHT, gain)),
        }
    }

    /// Fills `found` from the shortlist and the tight items. A gain in weight outranks any in key.
    pub fn scan(&mut self, program: &Program, basis: &Basis) {
        let mut found = std::mem::take(&mut self.found);
        let mut best = KEY;
        found.clear();
        let columns = self
            .shortlist
            .iter()
            .filter(|&&column| basis.may_enter[column])
            .map(|&column| Variable::Share(column));
        for variable in columns.chain(basis.tight.iter().map(|&item| Variable::Slack(item))) {
            let Some((objective, gain)) =
                self.merit(program, basis, variable).filter(|&(objective, _)| objective <= best)
            else {
                continue;
            };
            if std::mem::replace(&mut best, objective) > objective {
                found.clear();
            }
            found.push((gain, variable));
        }
        self.found = found;
    }

    /// Makes the shortlist anew from all columns. What it leaves out clearly cannot enter.
    pub fn sift(&mut self, program: &Program, basis: &Basis) {
        let prices = &self.rough[WEIGHT];
        self.shortlist.clear();
        for (group, &lead) in program.groups.iter().zip(&basis.leads) {
            let held = program.rough_surplus(lead, WEIGHT, prices);
            let is_near = |&&column: &&usize| {
                program.rough_surplus(column, WEIGHT, prices) - held
                    >= -CLEAR
                        - NEAR
                            * program
                                .rough_cost(column, WEIGHT)
                                .max(program.rough_cost(lead, WEIGHT))
            };
            self.shortlist.extend(group.columns.iter().filter(is_near));
        }
    }

    /// For each objective, the reduced cost of a variable that is about to enter.
    pub fn gains(&self, program: &Program, basis: &Basis, entering: Variable) -> [f64; 2] {
        [WEIGHT, KEY].map(|part| {
            self.reduced_cost(program, basis, entering, part)
                .unwrap_or_else(|| self.rough_cost(program, basis, entering, part))
        })
    }

    /// Raises each item's price by its rate for each unit gained. A pivot on a tie leaves them sharp.
    pub fn raise(&mut self, rates: impl Iterator<Item = (usize, f64)>, gains: [f64; 2]) {
        let [by_weight, by_key] = &mut self.rough;
        for (item, rate) in rates {
            by_weight[item] += gains[WEIGHT] * rate;
            by_key[item] += gains[KEY] * rate;
        }
        self.sharp =
            [WEIGHT, KEY].map(|objective| self.sharp[objective] && gains[objective] == 0.0);
    }

    /// An item whose slack is basic has no price.
    pub fn release(&mut self, item: usize) {
        for objective in [WEIGHT, KEY] {
            self.rough[objective][item] = 0.0;
            self.exact[objective][item] = 0;
        }
    }

    /// `None` if the prices do not settle, which shows that rounding errors have spoilt the inverse.
    pub fn sharpen(&mut self, program: &Program, basis: &Basis) -> Option<()> {
        for objective in [WEIGHT, KEY] {
            if !self.sharp[objective] {
                let rough = &mut self.rough[objective];
                let exact = &mut self.exact[objective];
                basis.tight.iter().for_each(|&item| exact[item] = refine::to_integer(rough[item]));
                refine::prices(program, basis, objective, exact)?;
                basis.tight.iter().for_each(|&item| rough[item] = to_float(exact[item]));
                self.sharp[objective] = true;
            }
        }
        Some(())
    }
}
