//! One solve of the columns that are listed, which column generation calls the restricted master
//! problem: which method is tried, and what happens if it fails.

use std::collections::BTreeSet;

use super::program::{ColumnKind, Solution, WHOLE, to_fraction};
use super::simplex::Simplex;
use super::status::Status;
use super::{PackingLp, TimeLeft, bound, certificate, fallback, separable};
use crate::{BidderId, SolveError};

enum Outcome {
    /// No new column improves on the last optimum.
    StillOptimal,
    /// A new optimum has passed the check in integers.
    Certified(Solution),
    /// microlp has found the optimum, to within its tolerance.
    SolvedByFallback(Solution),
    /// Time ran out, and this is only a guess.
    OutOfTime(Solution),
}

impl PackingLp {
    /// Solves the LP of the listed columns, and adds the bidders whose shares change to `moved`.
    pub(super) fn solve_listed(
        &mut self,
        moved: &mut BTreeSet<BidderId>,
        time_left: TimeLeft,
    ) -> Result<(), SolveError> {
        match self.reoptimise(time_left)? {
            Outcome::StillOptimal => {}
            Outcome::Certified(solution) | Outcome::SolvedByFallback(solution) => {
                let shares = self.solution.shares.iter().zip(&solution.shares);
                for ((&old, &new), column) in shares.zip(&self.program.columns) {
                    if old != new && to_fraction(old) != to_fraction(new) {
                        moved.insert(self.program.groups[column.group].bidder);
                    }
                }
                self.solution = solution;
            }
            Outcome::OutOfTime(mut guess) => {
                self.bound_if_stopped = Some(bound::after_stop(&self.program, &mut guess.prices));
                self.solution = guess;
            }
        }
        Ok(())
    }

    fn reoptimise(&mut self, time_left: TimeLeft) -> Result<Outcome, SolveError> {
        // 1. Extend the last solution to the new columns: each new group gets its empty bundle.
        let program = &self.program;
        let new_columns = &program.columns[self.solution.shares.len()..];
        if new_columns.is_empty() {
            return Ok(Outcome::StillOptimal);
        }
        self.solution.shares.extend(new_columns.iter().map(|column| match column.kind {
            ColumnKind::Empty => WHOLE,
            _ => 0,
        }));
        let is_rescaled = std::mem::take(&mut self.is_rescaled);

        // 2. An LP that falls apart into one auction for each item needs no simplex.
        if self.oracles.is_empty()
            && let Some(solution) = separable::solve(program)
        {
            self.simplex = None;
            return self.certify(solution, time_left);
        }

        // 3. Bring the simplex up to date. If it is new or the unit has changed, it must run even
        //    when no column improves on its basis, as the last solution is not that of the basis.
        let is_warm = self.simplex.is_some() && !is_rescaled;
        let simplex = self.simplex.get_or_insert_with(|| Simplex::new(program));
        let has_broken_down = is_rescaled && simplex.rescale(program).is_err();
        let improves = simplex.add_new_columns(program);
        if is_warm && !improves {
            return Ok(Outcome::StillOptimal);
        }
        if has_broken_down {
            return self.fall_back(time_left);
        }

        // 4. Pivot to the optimum.
        let pivots_before = simplex.pivots;
        let limit = self.pivot_limit.unwrap_or_else(|| program.pivot_limit());
        let mut should_stop = |pivots| pivots - pivots_before >= limit || time_left().is_zero();
        let status = simplex.optimise(program, &mut should_stop);
        self.effort.pivots += simplex.pivots - pivots_before;
        if status == Ok(Status::Optimal)
            && let Ok(solution) = simplex.solution(program)
        {
            return self.certify(solution, time_left);
        }
        self.fall_back(time_left)
    }

    /// Accepts a solution only if its prices prove it optimal.
    fn certify(&mut self, solution: Solution, time_left: TimeLeft) -> Result<Outcome, SolveError> {
        if certificate::holds(&self.program, &solution) {
            Ok(Outcome::Certified(solution))
        } else {
            self.fall_back(time_left)
        }
    }

    /// Drops the simplex, and hands the LP to microlp if there is time left.
    fn fall_back(&mut self, time_left: TimeLeft) -> Result<Outcome, SolveError> {
        let simplex = self.simplex.take();
        if !time_left().is_zero() {
            self.effort.fallbacks += 1;
            match fallback::solve(&self.program, time_left) {
                Ok(solution) => return Ok(Outcome::SolvedByFallback(solution)),
                Err(error) if !time_left().is_zero() => return Err(error),
                // microlp reports the end of its time as an error.
                Err(_) => {}
            }
        }
        Ok(Outcome::OutOfTime(match simplex {
            Some(simplex) => simplex.best_guess(&self.program),
            None => self.solution.clone(),
        }))
    }
}
