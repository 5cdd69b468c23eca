//! The ratio test of the dual simplex method, with Harris's tolerance. Of the variables that bring
//! the leaving one towards 0, it chooses the one that loses least for each unit of that, which keeps
//! the basis dual feasible. A variable's *loss* is minus its reduced cost.
//!
//! For speed it departs from the textbook in two ways, and the primal method mends what either
//! leaves wrong. The tie key is blended into the weight as a tiny part of it, so that there is one
//! objective. And most tests look only at a shortlist: the columns that were near to entering at the
//! last full pass. That serves for as long as the prices have not moved far since.

use std::ops::{Add, Range, Sub};

use super::basic_values::SMALLEST_PIVOT;
use super::basis::{Basis, Variable};
use super::duals::{DRIFT_BOUND, Duals};
use super::program::Program;
use crate::scale::{KEY, WEIGHT};

/// What a key counts for beside a weight.
const KEY_BLEND: f64 = 1e-8;
/// Of losses this close, the one with the largest pivot is taken. It is 1e-14 of the heaviest bid.
const HARRIS_TOLERANCE: f64 = DRIFT_BOUND * 1e-5;
/// A column with a loss below this clearly should have entered already.
const DUAL_INFEASIBLE: f64 = -20.0 * DRIFT_BOUND;
/// Such a column is given this loss, so that it enters only if nothing else can.
const LAST_RESORT: f64 = DRIFT_BOUND * 1e20;
/// The step before any candidate limits it. It is finite, so that its product with 0 is 0.
const UNLIMITED_STEP: f64 = 1e30 * LAST_RESORT;

/// The loss up to which a column is near starts at about 1% of the heaviest bid.
const FIRST_NEAR: f64 = DRIFT_BOUND * 1e7;
/// It never passes about ten times the heaviest bid.
const LARGEST_NEAR: f64 = DRIFT_BOUND * 1e10;
/// In between, it is adjusted so that a shortlist lasts about this many pivots.
const TARGET_AGE: usize = 12;
/// No shortlist is used for more pivots than this, even if the prices hardly move.
const OLDEST_AGE: usize = 4 * TARGET_AGE;
/// The share of the near loss by which a bundle's price may move before the shortlist is stale.
const STALE_SHARE: f64 = 0.6;

/// The two terms of a variable's ratio, side by side so that one pass over a bundle adds up both.
#[derive(Clone, Copy, Debug, Default)]
struct Ratio {
    loss: f64,
    /// How fast the variable brings the leaving one towards 0: its entry in the pivot row.
    rate: f64,
}

impl Add for Ratio {
    type Output = Self;
    fn add(self, term: Self) -> Self {
        Self { loss: self.loss + term.loss, rate: self.rate + term.rate }
    }
}

impl Sub for Ratio {
    type Output = Self;
    fn sub(self, term: Self) -> Self {
        Self { loss: self.loss - term.loss, rate: self.rate - term.rate }
    }
}

#[derive(Clone, Debug)]
pub(super) struct DualRatioTest {
    shortlist: Vec<usize>,
    /// A full pass puts the columns with at most this loss on the shortlist.
    near: f64,
    /// The count of tests since the last full pass.
    age: usize,
    /// Each item's price at the last full pass.
    listed_prices: Vec<f64>,
    /// What using each item adds to a ratio: its price, and its entry in the leaving row.
    by_item: Vec<Ratio>,
    /// The variables that were within `longest_step` when they were considered.
    candidates: Vec<(Variable, Ratio)>,
    /// The longest step of the duals that leaves no loss below −[`HARRIS_TOLERANCE`].
    longest_step: f64,
}

impl DualRatioTest {
    pub fn new(items: usize) -> Self {
        Self {
            shortlist: Vec::new(),
            near: FIRST_NEAR,
            age: TARGET_AGE,
            listed_prices: vec![0.0; items],
            by_item: vec![Ratio::default(); items],
            candidates: Vec::new(),
            longest_step: 0.0,
        }
    }

    /// Takes note of columns that are new, or have left the basis.
    pub fn add_to_shortlist(&mut self, columns: Range<usize>) {
        self.shortlist.extend(columns);
    }

    /// The variable that enters in the place of `leaving`, if any can. `row` is the BTRAN of
    /// `leaving`, and `sign` is 1 if that must grow and −1 if it must fall.
    pub fn choose_entering(
        &mut self,
        program: &Program,
        basis: &Basis,
        duals: &Duals,
        leaving: Variable,
        row: &[f64],
        sign: f64,
    ) -> Option<Variable> {
        self.by_item.fill(Ratio::default());
        self.candidates.clear();
        self.longest_step = UNLIMITED_STEP;

        // 1. Consider the slacks of the tight items. Their ratios are the terms of all the others.
        let (weight_prices, key_prices) = (duals.float_prices(WEIGHT), duals.float_prices(KEY));
        for (&item, &entry) in basis.tight_items.iter().zip(row) {
            let price = weight_prices[item] + KEY_BLEND * key_prices[item];
            let ratio = Ratio { loss: price, rate: sign * entry };
            self.by_item[item] = ratio;
            self.consider(Variable::Slack(item), ratio);
        }
        // A leaving slack also falls with each direct use of its item, and a leaving lead with each
        // share of its group.
        if let Variable::Slack(item) = leaving {
            self.by_item[item].rate = -sign;
        }
        let lead_ratio = |test: &Self, lead: usize| {
            let mut ratio = test.bundle_ratio(program, lead);
            if leaving == Variable::Share(lead) {
                ratio.rate += sign;
            }
            ratio
        };

        // 2. Consider the shortlist. A column's ratio is that of its bundle less that of its lead.
        let mut shortlist = std::mem::take(&mut self.shortlist);
        shortlist.retain(|&column| basis.may_enter[column]);
        for &column in &shortlist {
            let lead = basis.lead_of(program, column);
            let ratio = self.bundle_ratio(program, column) - lead_ratio(self, lead);
            self.consider(Variable::Share(column), ratio);
        }
        self.age += 1;

        // 3. If the shortlist is stale, consider all columns and make a new one.
        if self.is_shortlist_stale(program) {
            self.restart_shortlist();
            shortlist.clear();
            let lead_ratios =
                Vec::from_iter(basis.leads.iter().map(|&lead| lead_ratio(self, lead)));
            for column in 0..program.columns.len() {
                if basis.may_enter[column] {
                    let group = program.group_of(column);
                    let ratio = self.bundle_ratio(program, column) - lead_ratios[group];
                    self.consider(Variable::Share(column), ratio);
                    if ratio.loss <= self.near {
                        shortlist.push(column);
                    }
                }
            }
        }
        self.shortlist = shortlist;

        // 4. Of the candidates within the longest step, the largest pivot is the most stable.
        (self.candidates.iter())
            .filter(|(_, ratio)| ratio.loss <= self.longest_step * ratio.rate)
            .max_by(|(_, a), (_, b)| a.rate.total_cmp(&b.rate))
            .map(|&(variable, _)| variable)
    }

    /// A column's price less its cost, and the sum of its items' rates.
    #[inline]
    fn bundle_ratio(&self, program: &Program, column: usize) -> Ratio {
        let cost = program.float_cost(column, WEIGHT) + KEY_BLEND * program.float_cost(column, KEY);
        let terms = program.bundle(column).map(|item| self.by_item[item]);
        terms.fold(Ratio { loss: -cost, rate: 0.0 }, Ratio::add)
    }

    /// Harris's first pass for one variable, which may shorten the step and become a candidate.
    #[inline]
    fn consider(&mut self, variable: Variable, Ratio { loss, rate }: Ratio) {
        // `&` in place of `&&` saves a branch that is hard to predict.
        if (loss <= self.longest_step * rate) & (rate > SMALLEST_PIVOT) {
            let loss = if loss < DUAL_INFEASIBLE { LAST_RESORT } else { loss };
            self.longest_step = self.longest_step.min((loss.max(0.0) + HARRIS_TOLERANCE) / rate);
            self.candidates.push((variable, Ratio { loss, rate }));
        }
    }

    /// Whether the step would take a price so far that a column off the shortlist may come first.
    fn is_shortlist_stale(&self, program: &Program) -> bool {
        if self.longest_step >= LAST_RESORT || self.age > OLDEST_AGE {
            return true;
        }
        // The moves of a bundle's prices partly cancel, so their sum grows as the root of its size.
        let allowed = STALE_SHARE * self.near / (program.largest_column() as f64).sqrt();
        // The loop has no early exit, so that the compiler can vectorise it.
        let mut has_moved = false;
        for (item, listed_price) in self.by_item.iter().zip(&self.listed_prices) {
            let new_price = item.loss - self.longest_step * item.rate;
            has_moved |= (new_price - listed_price).abs() > allowed;
        }
        has_moved
    }

    /// Notes the prices for a new shortlist. It will be longer if the last one went stale early, and
    /// shorter if that lasted long, by a damped factor.
    fn restart_shortlist(&mut self) {
        self.near *= (TARGET_AGE as f64 / self.age as f64).clamp(0.5, 2.0).sqrt();
        self.near = self.near.clamp(HARRIS_TOLERANCE, LARGEST_NEAR);
        self.age = 0;
        for (listed_price, item) in self.listed_prices.iter_mut().zip(&self.by_item) {
            *listed_price = item.loss;
        }
    }
}
