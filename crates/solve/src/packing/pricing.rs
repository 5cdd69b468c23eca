//! Partial pricing for the primal method: the search for variables that may enter the basis.
//!
//! Most pivots look only at a shortlist of columns, those that were near to entering at the last
//! full pass. Variables that gain in weight come first. Those that gain only in the tie key are
//! candidates when there are no others.

use std::ops::Range;

use super::basis::{Basis, Variable};
use super::duals::{DRIFT_BOUND, Duals, Improvement};
use super::program::Program;
use crate::scale::{KEY, WEIGHT};

/// A column is near to entering if its reduced cost is negative by at most this share of its weight,
/// or of its lead's if that is greater.
const NEAR: f64 = 0.04;

/// A variable that would improve the solution.
#[derive(Clone, Copy, Debug)]
pub(super) struct Candidate {
    pub reduced_cost: f64,
    pub variable: Variable,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Pricing {
    shortlist: Vec<usize>,
    /// Their reduced costs are all in the same objective.
    candidates: Vec<Candidate>,
}

impl Pricing {
    pub fn add_to_shortlist(&mut self, columns: Range<usize>) {
        self.shortlist.extend(columns);
    }

    /// Collects the candidates among the shortlist and the slacks of the tight items.
    pub fn find_candidates(&mut self, program: &Program, basis: &Basis, duals: &Duals) {
        self.candidates.clear();
        let shares = (self.shortlist.iter())
            .filter(|&&column| basis.may_enter[column])
            .map(|&column| Variable::Share(column));
        let slacks = basis.tight_items.iter().map(|&item| Variable::Slack(item));
        let mut sought = KEY;
        for variable in shares.chain(slacks) {
            let Some(Improvement { objective, reduced_cost }) =
                duals.improvement(program, basis, variable)
            else {
                continue;
            };
            if objective == WEIGHT && sought == KEY {
                self.candidates.clear();
                sought = WEIGHT;
            }
            if objective == sought {
                self.candidates.push(Candidate { reduced_cost, variable });
            }
        }
    }

    /// Removes and returns the candidate with the highest reduced cost.
    pub fn take_best(&mut self) -> Option<Candidate> {
        let cost = |index: usize| self.candidates[index].reduced_cost;
        let best = (0..self.candidates.len()).max_by(|&a, &b| cost(a).total_cmp(&cost(b)))?;
        Some(self.candidates.swap_remove(best))
    }

    /// Makes the shortlist anew from all columns. A column that it leaves out has a reduced cost
    /// that is negative by more than the prices can have drifted.
    pub fn rebuild_shortlist(&mut self, program: &Program, basis: &Basis, duals: &Duals) {
        let prices = duals.float_prices(WEIGHT);
        self.shortlist.clear();
        for (group, &lead) in program.groups.iter().zip(&basis.leads) {
            let lead_surplus = program.float_surplus(lead, WEIGHT, prices);
            let lead_weight = program.float_cost(lead, WEIGHT);
            for &column in &group.columns {
                let reduced_cost = program.float_surplus(column, WEIGHT, prices) - lead_surplus;
                let weight = program.float_cost(column, WEIGHT).max(lead_weight);
                if reduced_cost >= -DRIFT_BOUND - NEAR * weight {
                    self.shortlist.push(column);
                }
            }
        }
    }
}
