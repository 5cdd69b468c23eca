//! The revised simplex method, primal and dual, warm-started as the packing LP gains columns.
//!
//! # The LP
//!
//! A *column* is a bundle that a bidder could get, and its variable is its *share*. The columns of
//! a bidder form a *group*, whose shares add up to 1; the group's first column is the empty bundle.
//! Each item has a row that limits its use to the capacity, with a *slack* variable. The dual of
//! that row is the item's *price*. The LP is a maximisation, so a variable improves on the basis if
//! its reduced cost is positive. Costs, and the shares and prices of a [`Solution`], are fixed-point
//! integers, in which a share of 1 is [`WHOLE`].
//!
//! # Use
//!
//! One [`Simplex`] lives as long as its LP. Whenever the LP has grown, the caller runs
//! [`add_new_columns`](Simplex::add_new_columns), then [`optimise`](Simplex::optimise), which holds
//! the main loops, and then [`solution`](Simplex::solution). After a stop or a [`Breakdown`], the
//! caller drops the simplex; it may then turn to another solver. Branch and bound clones a
//! simplex for each branch, and *excludes* columns there, which fixes their shares at 0.
//!
//! With B for the basis matrix, *FTRAN* computes B⁻¹a for a column a, and *BTRAN* computes rB⁻¹ for
//! a row r.
//!
//! # Departures from the textbook
//!
//! - **There are two objectives.** Each column has a weight and a fixed pseudo-random *tie key*, and
//!   the key counts only between solutions of equal weight. A key depends only on the column's place
//!   in the instance, and two sums of keys are as good as never equal. So the optimum is unique, and
//!   does not depend on the order in which the bidders came. Costs, duals and reduced costs therefore
//!   come in pairs.
//! - **Ties are decided in integers.** Pivots are made in floating point, which cannot tell a
//!   reduced cost of 0 from a tiny one. Iterative refinement makes the duals right to the last
//!   integer unit, and only such *refined* duals can prove a basis optimal.
//! - **The rows of the groups are implicit** (generalised upper bounding). One basic column of each
//!   group, its *lead*, takes whatever share the others leave. An item whose slack is basic needs no
//!   row either. So the matrix that is inverted, the *working basis*, has only a row for each
//!   *tight* item, whose slack is not basic, and a column for each basic column that is not a lead.
//! - **There is no phase 1.** A new group starts on its empty bundle, which keeps the basis
//!   feasible, and the primal method carries on from there. In a large LP, whose inverse is kept as
//!   LU factors or which gains many groups at once, primal pivots cost too much. There a new group
//!   starts on the bundle that it likes best at the present prices. That keeps the basis dual
//!   feasible but may oversell items, and the dual method restores feasibility.
//! - **The primal method always runs last.** The dual ratio test is approximate, for speed, so the
//!   dual method may end a few pivots short of the optimum.
//! - **Primal steepest edge keeps no reference weights.** It measures the edges of the few best
//!   candidates anew at each pivot, with one FTRAN each.
//! - **Degenerate pivots**, which are common here, are kept from cycling by a symbolic perturbation
//!   in [`BasicValues`]. It chooses among leaving variables, and has no effect on the optimum.

use super::basic_values::{BasicValues, SMALLEST_PIVOT};
use super::basis::{Basis, InverseRow, Variable};
use super::dual_ratio_test::DualRatioTest;
use super::duals::Duals;
use super::inverse::dot;
use super::pricing::{Candidate, Pricing};
use super::program::{Group, Program, Solution, WHOLE};
use super::refinement::{self, to_integer};
use super::status::{Breakdown, Status};
use crate::scale::WEIGHT;

/// The duals are refined at least this often, which bounds their drift.
const PIVOTS_BETWEEN_REFINEMENTS: u64 = 200;
/// Steepest edge compares this many candidates, those with the highest reduced costs.
const EDGES_MEASURED: usize = 12;
/// An LP that gains this many groups at once is large enough for the dual method, even while its
/// working basis is still small.
const MANY_GROUPS: usize = 400;
/// Without the feature `full` the dual method is left out, which makes the page's first download smaller.
const HAS_DUAL_METHOD: bool = cfg!(feature = "full");
/// The prices of an unfinished solve are cut down to this, which is above the cost of any column.
const HIGHEST_GUESSED_PRICE: f64 = 1e30;

/// Is asked before each pivot, with the count of pivots so far, whether the solve must stop.
pub(super) type ShouldStop<'a> = &'a mut dyn FnMut(u64) -> bool;

/// A basis, with its primal and dual solutions.
#[derive(Clone, Debug)]
pub(super) struct Simplex {
    basis: Basis,
    /// The primal solution. It also does the primal ratio test and the dual method's pricing.
    values: BasicValues,
    /// The dual solution, which gives the reduced costs.
    duals: Duals,
    /// The primal method's search for variables that may enter.
    pricing: Pricing,
    dual_ratio_test: DualRatioTest,
    /// During a pivot, the FTRAN of the entering variable's column.
    pivot_column: Vec<f64>,
    /// During a pivot, the leaving variable's row of B⁻¹, from a BTRAN.
    leaving_row: InverseRow,
    /// Room for the result of a second FTRAN.
    scratch: Vec<f64>,
    /// The count of pivots since this simplex was made.
    pub pivots: u64,
}

impl Simplex {
    /// The basis of all the items' slacks. It knows none of the program's columns yet.
    pub fn new(program: &Program) -> Self {
        Self {
            basis: Basis::new(program.items),
            values: BasicValues::new(program),
            duals: Duals::new(program.items),
            pricing: Pricing::default(),
            dual_ratio_test: DualRatioTest::new(program.items),
            pivot_column: Vec::new(),
            leaving_row: InverseRow::default(),
            scratch: Vec::new(),
            pivots: 0,
        }
    }

    /// Extends the basis to the groups and columns that the program has gained, and returns whether
    /// any of those columns improves on it. If none does, a basis that was optimal still is.
    pub fn add_new_columns(&mut self, program: &Program) -> bool {
        // 1. The new columns are nonbasic, and both methods will consider them.
        //    `may_enter` has an entry for each column that the basis knows.
        let mut new_columns = self.basis.may_enter.len()..program.columns.len();
        self.values.make_room(program.columns.len());
        self.dual_ratio_test.add_to_shortlist(new_columns.clone());
        self.pricing.add_to_shortlist(new_columns.clone());
        self.basis.may_enter.resize(program.columns.len(), true);

        // 2. Each new group gets its empty bundle as its lead, with a share of 1.
        let new_groups = &program.groups[self.basis.leads.len()..];
        for group in new_groups {
            let empty = group.empty_column();
            self.basis.leads.push(empty);
            self.basis.may_enter[empty] = false;
            self.values.set(Variable::Share(empty), 1.0);
        }

        // 3. In a large LP, the new groups move on to their best bundles, for the dual method.
        let improves = new_columns.any(|column| {
            self.duals.improvement(program, &self.basis, Variable::Share(column)).is_some()
        });
        let is_large = new_groups.len() >= MANY_GROUPS || !self.basis.inverse.is_explicit();
        if HAS_DUAL_METHOD && improves && is_large {
            for group in new_groups {
                self.flip_to_best_column(program, group);
            }
        }
        improves
    }

    /// Makes the column with the highest reduced cost the lead of a new group, whatever that
    /// oversells. Like a bound flip, this changes the basic values but neither the working basis nor
    /// the prices, and it does not count as a pivot.
    fn flip_to_best_column(&mut self, program: &Program, group: &Group) {
        let empty = Variable::Share(group.empty_column());
        let mut best = empty;
        let mut highest = self.duals.reduced_costs(program, &self.basis, empty);
        for &column in &group.columns[1..] {
            let costs = self.duals.reduced_costs(program, &self.basis, Variable::Share(column));
            // Arrays compare lexicographically, so the weight comes before the key.
            if costs > highest {
                best = Variable::Share(column);
                highest = costs;
            }
        }
        if best == empty {
            return;
        }
        // The empty bundle's share falls as fast as the best one's grows. It is the only basic column
        // of its group, so its row of B⁻¹ is 0 at every item.
        let pivot = -1.0;
        let row = InverseRow::default();
        let row_norm = 0.0;
        self.basis.ftran(program, best, &mut self.pivot_column);
        self.values.find_direction(program, &self.basis, best, &self.pivot_column, &[]);
        self.values.take_dual_step(best, empty, pivot, row_norm);
        self.basis.exchange(program, best, empty, &mut self.pivot_column, &row);
    }

    /// Pivots until the basis is optimal, first for the weight and then for the key.
    pub fn optimise(
        &mut self,
        program: &Program,
        should_stop: ShouldStop,
    ) -> Result<Status, Breakdown> {
        if HAS_DUAL_METHOD {
            // The dual method runs while a basic variable is out of bounds. That happens only after
            // `flip_to_best_column` or `exclude`.
            // Step 1, pricing: dual steepest edge chooses which of those variables leaves.
            while let Some(leaving) = self.values.most_infeasible() {
                if should_stop(self.pivots) {
                    return Ok(Status::Stopped);
                }
                // Steps 2 to 6. Finding no pivot leaves the basis as it was, and may be due to rounding
                // errors in the inverse. So it gets a second try after a refactorisation.
                match self.dual_pivot(program, leaving) {
                    Err(Breakdown::NoPivot) => {
                        self.basis.refactorise(program)?;
                        self.dual_pivot(program, leaving)?;
                    }
                    pivoted => pivoted?,
                }
            }
        }

        // The basis is now feasible, and the primal method keeps it so.
        self.refine_duals(program)?;
        let mut is_shortlist_fresh = false;
        loop {
            // Step 1, partial pricing: find the improving variables among a shortlist of columns and
            // the slacks of the tight items.
            self.pricing.find_candidates(program, &self.basis, &self.duals);
            // Step 2, FTRAN: steepest edge chooses which of them enters.
            if let Some(entering) = self.steepest_edge(program) {
                if should_stop(self.pivots) {
                    return Ok(Status::Stopped);
                }
                // Steps 3 to 6.
                self.primal_pivot(program, entering)?;
                is_shortlist_fresh = false;
            } else if !is_shortlist_fresh {
                // A column that is not on the shortlist may still improve the solution.
                self.pricing.rebuild_shortlist(program, &self.basis, &self.duals);
                is_shortlist_fresh = true;
            } else if !self.duals.are_refined() {
                // Pricing has passed over the reduced costs that are too near 0 for floating point.
                self.refine_duals(program)?;
            } else {
                return Ok(Status::Optimal);
            }
        }
    }

    /// The rest of an iteration of the dual method, which brings `leaving` to 0.
    fn dual_pivot(&mut self, program: &Program, leaving: Variable) -> Result<(), Breakdown> {
        // Step 2, BTRAN: find the leaving variable's row of B⁻¹.
        self.basis.btran(program, leaving, &mut self.leaving_row);
        let row = &self.leaving_row.by_tight_item;

        // Step 3, ratio test: choose the entering variable that keeps the basis dual feasible. The
        // leaving one must rise if it is negative, and fall if it is excluded and positive.
        let sign = -self.values.get(leaving).signum();
        let entering = (self.dual_ratio_test)
            .choose_entering(program, &self.basis, &self.duals, leaving, row, sign)
            .ok_or(Breakdown::NoPivot)?;

        // Step 4, FTRAN, twice: of that row, which the update of the steepest-edge norms needs, and
        // of the entering column. A slack's row also has a 1 at its own item, which is not tight.
        let row_norm = dot(row, row) + f64::from(matches!(leaving, Variable::Slack(_)));
        self.basis.inverse.ftran(row.iter().copied().enumerate(), &mut self.scratch);
        self.basis.ftran(program, entering, &mut self.pivot_column);
        let (column, row_ftran) = (&self.pivot_column, &self.scratch);
        self.values.find_direction(program, &self.basis, entering, column, row_ftran);

        // Step 5: update the basic values. The ratio test saw the pivot element in the row, and the
        // column must agree that it has the right sign and is not tiny.
        let pivot = self.values.rate(leaving);
        let is_stable = sign * pivot > SMALLEST_PIVOT / 2.0;
        if !is_stable {
            return Err(Breakdown::NoPivot);
        }
        self.values.take_dual_step(entering, leaving, pivot, row_norm);

        // Step 6: update the duals and the basis.
        self.change_basis(program, entering, leaving, pivot)
    }

    /// Of the best few candidates, the one that gains most for the distance that it moves the
    /// solution. Its FTRAN is left in `pivot_column`. `None` if there is no candidate.
    fn steepest_edge(&mut self, program: &Program) -> Option<Variable> {
        let mut entering = None;
        let mut steepest = 0.0;
        for _ in 0..EDGES_MEASURED {
            let Some(Candidate { variable, reduced_cost }) = self.pricing.take_best() else {
                break;
            };
            self.basis.ftran(program, variable, &mut self.scratch);
            let slope = reduced_cost / (1.0 + dot(&self.scratch, &self.scratch)).sqrt();
            if entering.is_none() || slope > steepest {
                entering = Some(variable);
                steepest = slope;
                std::mem::swap(&mut self.pivot_column, &mut self.scratch);
            }
        }
        entering
    }

    /// The rest of an iteration of the primal method. `pivot_column` is that of `entering`.
    fn primal_pivot(&mut self, program: &Program, entering: Variable) -> Result<(), Breakdown> {
        // Step 3, ratio test: the basic variable that first falls to 0 leaves. The LP is bounded, so
        // only rounding errors can leave none.
        self.values.find_direction(program, &self.basis, entering, &self.pivot_column, &[]);
        let leaving = self.values.primal_ratio_test().ok_or(Breakdown::NoPivot)?;

        // Step 4: update the basic values.
        let pivot = self.values.rate(leaving);
        self.values.take_primal_step(entering, leaving, pivot);

        // Step 5, BTRAN: find the leaving variable's row of B⁻¹, along which the duals move.
        self.basis.btran(program, leaving, &mut self.leaving_row);

        // Step 6: update the duals and the basis.
        self.change_basis(program, entering, leaving, pivot)
    }

    /// The last step of both methods. `pivot` is the pivot element, signed as the rate at which
    /// `leaving` grows with `entering`.
    fn change_basis(
        &mut self,
        program: &Program,
        entering: Variable,
        leaving: Variable,
        pivot: f64,
    ) -> Result<(), Breakdown> {
        // a. The duals move along the leaving row until the entering variable's reduced costs are 0.
        //    If a slack leaves, its item becomes tight and gets a price too.
        let steps =
            self.duals.reduced_costs(program, &self.basis, entering).map(|cost| cost / pivot);
        let newly_tight = match leaving {
            Variable::Slack(item) => Some((item, -1.0)),
            Variable::Share(_) => None,
        };
        let tight_items = self.basis.tight_items.iter().copied();
        let row = tight_items.zip(self.leaving_row.by_tight_item.iter().copied());
        self.duals.take_step(row.chain(newly_tight), steps);

        // b. The two variables change places, and the inverse is updated.
        self.basis.exchange(program, entering, leaving, &mut self.pivot_column, &self.leaving_row);
        if let Variable::Share(column) = leaving {
            self.basis.may_enter[column] = !self.is_excluded(column);
            self.dual_ratio_test.add_to_shortlist(column..column + 1);
        }
        if let Variable::Slack(item) = entering {
            self.duals.clear_price(item);
        }
        self.pivots += 1;

        // c. Now and then, refactorisation and refinement clear away the rounding errors.
        if self.basis.inverse.needs_refactorisation() {
            self.basis.refactorise(program)?;
        }
        if self.pivots.is_multiple_of(PIVOTS_BETWEEN_REFINEMENTS) {
            self.refine_duals(program)?;
        }
        Ok(())
    }

    /// Iterative refinement of the duals, with a second try after a refactorisation.
    fn refine_duals(&mut self, program: &Program) -> Result<(), Breakdown> {
        if self.duals.refine(program, &self.basis).is_ok() {
            return Ok(());
        }
        self.basis.refactorise(program)?;
        self.duals.refine(program, &self.basis)
    }

    /// Recomputes the prices after the program has changed its unit of weight, as it does when the
    /// heaviest bid passes a power of ten.
    pub fn rescale(&mut self, program: &Program) -> Result<(), Breakdown> {
        self.duals.mark_unrefined(WEIGHT);
        self.refine_duals(program)
    }

    /// The shares and prices of an optimal basis, in integers. The shares come from iterative
    /// refinement, and replace the basic values so that no error carries over to the next solve.
    pub fn solution(&mut self, program: &Program) -> Result<Solution, Breakdown> {
        let estimate = |column: usize| self.values.get(Variable::Share(column));
        let shares = match refinement::shares(program, &self.basis, estimate) {
            Ok(shares) => shares,
            Err(_) => {
                self.basis.refactorise(program)?;
                refinement::shares(program, &self.basis, estimate)?
            }
        };
        self.values.reset(program, &self.basis, &shares);
        Ok(Solution { shares, prices: self.prices().clone() })
    }

    /// What can be had from an unfinished solve: each group's largest share, and the present prices
    /// for the weight. The shares need not be feasible.
    pub fn best_guess(&self, program: &Program) -> Solution {
        let mut shares = vec![0; program.columns.len()];
        for group in &program.groups {
            let columns = group.columns.iter().copied();
            if let Some(column) = columns.max_by(|&a, &b| self.share(a).total_cmp(&self.share(b))) {
                shares[column] = to_integer(self.share(column).clamp(0.0, 1.0) * WHOLE as f64);
            }
        }
        let in_range = |price: &f64| to_integer(price.clamp(0.0, HIGHEST_GUESSED_PRICE));
        let weight_prices = self.duals.float_prices(WEIGHT).iter().map(in_range).collect();
        Solution { shares, prices: [weight_prices, vec![0; program.items]] }
    }

    /// Fixes a column's share at 0, for branch and bound. If the column is basic with a positive
    /// share, the next [`optimise`](Self::optimise) drives it out by the dual method.
    #[cfg(feature = "full")]
    pub fn exclude(&mut self, column: usize) {
        self.values.exclude(column);
        self.basis.may_enter[column] = false;
    }

    pub fn is_excluded(&self, column: usize) -> bool {
        self.values.is_excluded(column)
    }

    /// A column's share, in floating point.
    pub fn share(&self, column: usize) -> f64 {
        self.values.get(Variable::Share(column))
    }

    /// For each objective, the items' prices in integers. They hold only while the basis is optimal.
    pub fn prices(&self) -> &[Vec<i128>; 2] {
        self.duals.integer_prices()
    }
}
