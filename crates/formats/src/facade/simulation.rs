//! Trials that are ready to run, on one thread or on many.

use std::ops::Range;

use arrivals_engine::lab::{Point, Tally, Trials};
use arrivals_engine::{Error, Plan, Rule};

use crate::per_trial::{self, Rows};

/// Between two batches the tables of a small instance may be emptied, which bounds the memory.
const BATCH: u64 = 1 << 16;
/// A batch's rows wait in memory, so it is smaller if they are written.
const WRITTEN_BATCH: u64 = 1 << 12;

/// Is handed the per-trial CSV in pieces of whole lines.
pub type WriteRows<'a> = &'a dyn Fn(&str) -> Result<(), Error>;

/// Some algorithms, which all get the same orders.
pub struct Simulation {
    /// One for each algorithm.
    pub plans: Vec<Plan>,
    /// The numbers of the trials that are asked for.
    pub numbers: Range<u64>,
    /// Before the first trial. Each thread runs a clone.
    pub fresh: Trials,
    rows: Vec<Rows>,
}

impl Simulation {
    /// There must be a plan. In a sweep, `value` is that of what is varied, and no details are kept.
    pub(super) fn new(
        point: &Point,
        plans: Vec<Plan>,
        numbers: Range<u64>,
        fractional: f64,
        value: Option<u32>,
    ) -> Result<Self, Error> {
        let rules: Result<Vec<Rule>, Error> = plans.iter().map(Plan::rule).collect();
        let mut fresh = point.trials(&rules?, plans[0].seed, fractional)?;
        if value.is_some() {
            fresh = fresh.without_details();
        }
        let rows = plans.iter().map(|plan| Rows::new(plan.algorithm, value)).collect();
        Ok(Self { plans, numbers, fresh, rows })
    }

    /// Runs a batch on a clone of [`fresh`](Self::fresh), and appends its rows to `csv` if there is one.
    pub fn run_batch(
        &self,
        trials: &mut Trials,
        numbers: Range<u64>,
        csv: Option<&mut String>,
    ) -> Result<(), Error> {
        let Some(csv) = csv else { return trials.run(numbers) };
        trials.run_each(numbers, |trial, values, optimum| {
            for (rows, &value) in self.rows.iter().zip(values) {
                rows.write(csv, trial, value, optimum);
            }
        })
    }

    /// Runs all trials on this thread.
    pub fn run(&self, write: Option<WriteRows>) -> Result<Tally, Error> {
        let mut trials = self.fresh.clone();
        let mut csv = per_trial::headings(None);
        let size = if write.is_some() { WRITTEN_BATCH } else { BATCH };
        for first in self.numbers.clone().step_by(size as usize) {
            let batch = first..self.numbers.end.min(first.saturating_add(size));
            self.run_batch(&mut trials, batch, write.is_some().then_some(&mut csv))?;
            if let Some(write) = write {
                write(&csv)?;
                csv.clear();
            }
        }
        Ok(trials.take_tally())
    }
}
