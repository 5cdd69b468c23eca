//! The duals of the item rows, which are the items' prices, and the reduced costs that they give.
//!
//! There is a set of prices for each objective, the weight and the tie key. A group's dual is not
//! stored: it is the surplus of its lead, so a column's reduced cost is its surplus less its lead's.
//!
//! Pivots update the prices in floating point, where they drift. The textbook takes a reduced cost
//! within a tolerance for 0, but here that would let a key outweigh a small difference in weight.
//! So the sign of such a reduced cost is *unknown* until iterative refinement has made the prices
//! into integers, which tell a tie from the smallest real difference.

use super::basis::{Basis, Variable};
use super::program::Program;
use super::refinement;
use super::status::Breakdown;
use crate::scale::{KEY, WEIGHT, to_float};

/// A reduced cost beyond this has its true sign even if the prices have drifted. It is 2^66, about
/// 1e-9 of the heaviest bid.
pub(super) const DRIFT_BOUND: f64 = 7.378_697_629_483_821e19;

/// What a variable would gain by entering the basis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Improvement {
    /// [`WEIGHT`], or [`KEY`] if the variable leaves the weight as it is.
    pub objective: usize,
    /// The reduced cost in that objective, which is positive.
    pub reduced_cost: f64,
}

/// Each field has an element for each objective.
#[derive(Clone, Debug)]
pub(super) struct Duals {
    float_prices: [Vec<f64>; 2],
    /// While these are refined, they give reduced costs to within [`Program::noise`].
    integer_prices: [Vec<i128>; 2],
    is_refined: [bool; 2],
}

impl Duals {
    /// Every price is 0.
    pub fn new(items: usize) -> Self {
        Self {
            float_prices: [(); 2].map(|()| vec![0.0; items]),
            integer_prices: [(); 2].map(|()| vec![0; items]),
            is_refined: [true; 2],
        }
    }

    pub fn float_prices(&self, objective: usize) -> &[f64] {
        &self.float_prices[objective]
    }

    pub fn integer_prices(&self) -> &[Vec<i128>; 2] {
        &self.integer_prices
    }

    /// Whether the integer prices of both objectives are up to date.
    pub fn are_refined(&self) -> bool {
        self.is_refined == [true; 2]
    }

    pub fn mark_unrefined(&mut self, objective: usize) {
        self.is_refined[objective] = false;
    }

    fn float_reduced_cost(
        &self,
        program: &Program,
        basis: &Basis,
        variable: Variable,
        objective: usize,
    ) -> f64 {
        let prices = &self.float_prices[objective];
        match variable {
            Variable::Slack(item) => -prices[item],
            Variable::Share(column) => {
                program.float_surplus(column, objective, prices)
                    - program.float_surplus(basis.lead_of(program, column), objective, prices)
            }
        }
    }

    /// A reduced cost whose sign is certain, and which is exactly 0 for a tie. `None` if only
    /// refined prices could tell its sign, and these are not.
    fn certain_reduced_cost(
        &self,
        program: &Program,
        basis: &Basis,
        variable: Variable,
        objective: usize,
    ) -> Option<f64> {
        let estimate = self.float_reduced_cost(program, basis, variable, objective);
        if estimate.abs() > DRIFT_BOUND {
            return Some(estimate);
        }
        if !self.is_refined[objective] {
            return None;
        }
        let prices = &self.integer_prices[objective];
        let exact = match variable {
            Variable::Slack(item) => prices[item].wrapping_neg(),
            Variable::Share(column) => {
                refinement::reduced_cost(program, basis, column, objective, prices)
            }
        };
        Some(if exact.unsigned_abs() <= program.noise() as u128 { 0.0 } else { to_float(exact) })
    }

    /// What a variable is certain to gain, if anything. The key counts only on a tie in weight.
    pub fn improvement(
        &self,
        program: &Program,
        basis: &Basis,
        variable: Variable,
    ) -> Option<Improvement> {
        let mut objective = WEIGHT;
        let mut reduced_cost = self.certain_reduced_cost(program, basis, variable, WEIGHT)?;
        if reduced_cost == 0.0 {
            objective = KEY;
            reduced_cost = self.certain_reduced_cost(program, basis, variable, KEY)?;
        }
        (reduced_cost > 0.0).then_some(Improvement { objective, reduced_cost })
    }

    /// A variable's reduced cost in each objective, as well as it is known.
    pub fn reduced_costs(&self, program: &Program, basis: &Basis, variable: Variable) -> [f64; 2] {
        [WEIGHT, KEY].map(|objective| {
            self.certain_reduced_cost(program, basis, variable, objective)
                .unwrap_or_else(|| self.float_reduced_cost(program, basis, variable, objective))
        })
    }

    /// Adds a multiple of `row`, whose entries are by item, to the prices of each objective. Prices
    /// whose step is 0 stay refined, so a series of pivots on ties needs no refinement of the weights.
    pub fn take_step(&mut self, row: impl Iterator<Item = (usize, f64)>, steps: [f64; 2]) {
        let [weight_prices, key_prices] = &mut self.float_prices;
        for (item, entry) in row {
            weight_prices[item] += steps[WEIGHT] * entry;
            key_prices[item] += steps[KEY] * entry;
        }
        for objective in [WEIGHT, KEY] {
            self.is_refined[objective] &= steps[objective] == 0.0;
        }
    }

    /// An item whose slack is basic has a price of exactly 0.
    pub fn clear_price(&mut self, item: usize) {
        for objective in [WEIGHT, KEY] {
            self.float_prices[objective][item] = 0.0;
            self.integer_prices[objective][item] = 0;
        }
    }

    /// Refines the prices that need it, and takes the drift out of their floating-point copies.
    pub fn refine(&mut self, program: &Program, basis: &Basis) -> Result<(), Breakdown> {
        for objective in [WEIGHT, KEY] {
            if self.is_refined[objective] {
                continue;
            }
            let floats = &mut self.float_prices[objective][..];
            let integers = &mut self.integer_prices[objective][..];
            for &item in &basis.tight_items {
                integers[item] = refinement::to_integer(floats[item]);
            }
            refinement::prices(program, basis, objective, integers)?;
            for &item in &basis.tight_items {
                floats[item] = to_float(integers[item]);
            }
            self.is_refined[objective] = true;
        }
        Ok(())
    }
}
