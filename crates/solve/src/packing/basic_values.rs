//! The values of the basic variables, and the parts of a pivot that read or move them: the primal
//! ratio test, pricing by dual steepest edge (after Forrest and Goldfarb), and the step itself.
//!
//! The ratio test makes Harris's two passes. Where Harris takes the largest pivot among the ties,
//! this one goes by a symbolic perturbation, as packing LPs are so degenerate that the primal method
//! could otherwise cycle. The perturbations are pseudo-random but fixed, so a solve can be repeated.

use super::basis::{Basis, Variable};
use super::program::{Program, to_fraction};
use crate::bid::scramble;

/// A ratio test takes no smaller pivot element, as it could be a rounding error.
pub(super) const SMALLEST_PIVOT: f64 = 1e-7;
/// The primal ratio test may take a value this far below 0, so that near ties count as ties.
const HARRIS_TOLERANCE: f64 = 1e-10;
/// The dual method leaves a value alone that is no further out of bounds than this.
const FEASIBILITY_TOLERANCE: f64 = 1e-9;
/// Dual steepest edge adds this to each norm, since a lead's can be 0.
const NORM_FLOOR: f64 = 1e-4;

/// What the present pivot does to a variable. Between two pivots, both fields are 0.
#[derive(Clone, Copy, Debug, Default)]
struct Direction {
    /// How fast the variable grows with the entering one.
    rate: f64,
    /// In a dual pivot, the product of its row of the inverse with the leaving variable's.
    row_product: f64,
}

impl Direction {
    fn add(&mut self, sign: f64, term: Self) {
        self.rate += sign * term.rate;
        self.row_product += sign * term.row_product;
    }
}

/// What is kept for each variable. A nonbasic one has the value 0.
#[derive(Clone, Copy, Debug, Default)]
struct State {
    value: f64,
    /// The perturbed value is `value + perturbation · ε`, for an infinitesimal ε.
    perturbation: f64,
    /// The squared length of its row of the inverse, over the items. This is its reference weight in
    /// dual steepest edge, and only dual pivots keep it up to date.
    row_norm: f64,
    direction: Direction,
    /// Whether branch and bound has fixed it at 0.
    is_excluded: bool,
    /// Whether it is listed in `maybe_infeasible`.
    is_listed: bool,
}

impl State {
    /// How far the value is out of bounds. That is not positive for a feasible one.
    fn infeasibility(&self) -> f64 {
        if self.is_excluded { self.value.abs() } else { -self.value }
    }
}

#[derive(Clone, Debug)]
pub(super) struct BasicValues {
    items: usize,
    /// One for each item's slack, and after those one for each column. An *index* points in here.
    states: Vec<State>,
    /// The indices of the variables that the present pivot may move. An index may be repeated.
    moving: Vec<usize>,
    /// The indices of all variables that are out of bounds, and of some that were.
    maybe_infeasible: Vec<usize>,
}

impl BasicValues {
    /// Every item is unused, and there are no columns yet.
    pub fn new(program: &Program) -> Self {
        let mut values = Self {
            items: program.items,
            states: Vec::new(),
            moving: Vec::new(),
            maybe_infeasible: Vec::new(),
        };
        values.states.resize(program.items, State { row_norm: 1.0, ..State::default() });
        for item in 0..program.items {
            values.set(Variable::Slack(item), f64::from(program.capacity));
        }
        values
    }

    fn index_of(&self, variable: Variable) -> usize {
        match variable {
            Variable::Slack(item) => item,
            Variable::Share(column) => self.items + column,
        }
    }

    fn variable_at(&self, index: usize) -> Variable {
        if index < self.items {
            Variable::Slack(index)
        } else {
            Variable::Share(index - self.items)
        }
    }

    pub fn get(&self, variable: Variable) -> f64 {
        self.states[self.index_of(variable)].value
    }

    /// Makes room for so many columns in all.
    pub fn make_room(&mut self, columns: usize) {
        self.states.resize(self.items + columns, State::default());
    }

    /// Sets a value, and puts its perturbation back to the variable's fixed number from 1 to 2.
    pub fn set(&mut self, variable: Variable, value: f64) {
        let index = self.index_of(variable);
        let state = &mut self.states[index];
        state.value = value;
        state.perturbation = 1.0 + f64::from(scramble(index as u64) as u32) / f64::from(u32::MAX);
    }

    /// Sets all basic values from refined shares.
    pub fn reset(&mut self, program: &Program, basis: &Basis, shares: &[i128]) {
        for &column in basis.leads.iter().chain(&basis.nonleads) {
            self.set(Variable::Share(column), to_fraction(shares[column]));
        }
        for (item, unused) in program.unused(shares).into_iter().enumerate() {
            if !basis.is_tight(item) {
                self.set(Variable::Slack(item), to_fraction(unused));
            }
        }
    }

    /// Finds how fast every basic variable moves as `entering` grows. Its FTRAN, `pivot_column`,
    /// covers only the working basis, and this extends it to the slacks and the leads. In a dual
    /// pivot the FTRAN of the leaving row, `row_ftran`, is extended too. Otherwise that is empty.
    pub fn find_direction(
        &mut self,
        program: &Program,
        basis: &Basis,
        entering: Variable,
        pivot_column: &[f64],
        row_ftran: &[f64],
    ) {
        let (items, states, moving) = (self.items, &mut self.states[..], &mut self.moving);
        // A dual pivot that was given up has left its direction behind.
        for index in moving.drain(..) {
            states[index].direction = Direction::default();
        }
        let fall_at = |position: usize| Direction {
            rate: pivot_column[position],
            row_product: row_ftran.get(position).copied().unwrap_or(0.0),
        };

        // 1. The basic slacks gain what the shares in the working basis give up.
        for entry in &basis.loose_entries {
            states[entry.item as usize].direction.add(entry.sign, fall_at(entry.position as usize));
        }
        moving.extend(basis.loose_entries.iter().map(|entry| entry.item as usize));

        // 2. An entering share uses its own items, and displaces its lead, which frees that one's.
        if let Variable::Share(entering) = entering {
            let unit = Direction { rate: 1.0, row_product: 0.0 };
            let lead = basis.lead_of(program, entering);
            for (column, sign) in [(entering, -1.0), (lead, 1.0)] {
                for item in program.bundle(column) {
                    if !basis.is_tight(item) {
                        states[item].direction.add(sign, unit);
                        moving.push(item);
                    }
                }
            }
            states[items + lead].direction.add(-1.0, unit);
            moving.push(items + lead);
        }

        // 3. Each share in the working basis falls, and its lead gains as much.
        let start = moving.len();
        moving.extend(basis.nonleads.iter().map(|&nonlead| items + nonlead));
        moving
            .extend(basis.nonleads.iter().map(|&nonlead| items + basis.lead_of(program, nonlead)));
        let (nonleads, leads) = moving[start..].split_at(basis.nonleads.len());
        for (position, (&nonlead, &lead)) in nonleads.iter().zip(leads).enumerate() {
            let fall = fall_at(position);
            states[nonlead].direction.add(-1.0, fall);
            states[lead].direction.add(1.0, fall);
        }
    }

    /// How fast a variable grows in the direction that was last found.
    pub fn rate(&self, variable: Variable) -> f64 {
        self.states[self.index_of(variable)].direction.rate
    }

    /// The variable that leaves in a primal pivot. `None` if no variable limits the step.
    pub fn primal_ratio_test(&self) -> Option<Variable> {
        // Pass 1: find the longest step that keeps all values within the tolerance.
        let mut longest_step = f64::INFINITY;
        for &index in &self.moving {
            let state = &self.states[index];
            let fall = -state.direction.rate;
            // An excluded column may not move at all.
            if state.is_excluded && fall.abs() > SMALLEST_PIVOT {
                return Some(self.variable_at(index));
            }
            if fall > SMALLEST_PIVOT {
                longest_step = longest_step.min((state.value.max(0.0) + HARRIS_TOLERANCE) / fall);
            }
        }
        // Pass 2: of the variables that reach 0 within that step, take the one whose perturbation
        // runs out first.
        let fall = |index: usize| -self.states[index].direction.rate;
        let is_tied = |&index: &usize| {
            fall(index) > SMALLEST_PIVOT && self.states[index].value <= longest_step * fall(index)
        };
        let ratio = |index: usize| self.states[index].perturbation / fall(index);
        let tied = self.moving.iter().copied().filter(is_tied);
        tied.min_by(|&a, &b| ratio(a).total_cmp(&ratio(b))).map(|index| self.variable_at(index))
    }

    /// Moves the values and their perturbations until `leaving`, which grows at the rate `pivot`,
    /// is 0. The step is never negative.
    pub fn take_primal_step(&mut self, entering: Variable, leaving: Variable, pivot: f64) {
        let leaving_state = &self.states[self.index_of(leaving)];
        let step = leaving_state.value.max(0.0) / pivot.abs();
        let perturbation_step = leaving_state.perturbation / -pivot;
        for index in self.moving.drain(..) {
            let state = &mut self.states[index];
            let rate = std::mem::take(&mut state.direction).rate;
            state.value += rate * step;
            state.perturbation += rate * perturbation_step;
        }
        let entering = self.index_of(entering);
        let state = &mut self.states[entering];
        state.value = step;
        state.perturbation = perturbation_step;
        state.row_norm = 1.0;
        self.set(leaving, 0.0);
    }

    /// Moves the values until `leaving`, which grows at the rate `pivot`, is 0, even if others go out
    /// of bounds. It updates the norms by Forrest and Goldfarb's recurrence, from the leaving row's.
    pub fn take_dual_step(
        &mut self,
        entering: Variable,
        leaving: Variable,
        pivot: f64,
        leaving_norm: f64,
    ) {
        let step = -self.get(leaving) / pivot;
        let reciprocal = pivot.recip();
        for index in self.moving.drain(..) {
            let state = &mut self.states[index];
            let Direction { rate, row_product } = std::mem::take(&mut state.direction);
            let ratio = rate * reciprocal;
            state.value += rate * step;
            state.row_norm =
                (state.row_norm + ratio * (ratio * leaving_norm - 2.0 * row_product)).abs();
            // `&` in place of `&&` saves a branch that is hard to predict.
            if (state.infeasibility() > FEASIBILITY_TOLERANCE) & !state.is_listed {
                state.is_listed = true;
                self.maybe_infeasible.push(index);
            }
        }
        let entering_index = self.index_of(entering);
        self.states[entering_index].row_norm = leaving_norm / (pivot * pivot);
        self.set(entering, step);
        self.set(leaving, 0.0);
        self.list_as_maybe_infeasible(entering_index);
    }

    fn list_as_maybe_infeasible(&mut self, index: usize) {
        if !self.states[index].is_listed {
            self.states[index].is_listed = true;
            self.maybe_infeasible.push(index);
        }
    }

    /// Fixes a column's share at 0. If it is basic, the dual method will drive it out.
    #[cfg(feature = "full")]
    pub fn exclude(&mut self, column: usize) {
        self.states[self.items + column].is_excluded = true;
        self.list_as_maybe_infeasible(self.items + column);
    }

    pub fn is_excluded(&self, column: usize) -> bool {
        self.states[self.items + column].is_excluded
    }

    /// Dual steepest edge: the variable that is farthest out of bounds for the length of its row.
    /// `None` if the basis is feasible. The same pass drops the feasible variables from the list.
    pub fn most_infeasible(&mut self) -> Option<Variable> {
        let mut leaving = None;
        let mut steepest = 0.0;
        self.maybe_infeasible.retain(|&index| {
            let state = &mut self.states[index];
            let infeasibility = state.infeasibility();
            let (square, norm) = (infeasibility * infeasibility, state.row_norm + NORM_FLOOR);
            state.is_listed = infeasibility > FEASIBILITY_TOLERANCE;
            if state.is_listed & (square > steepest * norm) {
                steepest = square / norm;
                leaving = Some(index);
            }
            state.is_listed
        });
        leaving.map(|index| self.variable_at(index))
    }
}
