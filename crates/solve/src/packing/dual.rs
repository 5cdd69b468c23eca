//! The ratio test of the dual simplex method: of the variables that bring the leaving one towards 0,
//! the one that loses least. That keeps the prices optimal.
//!
//! It cuts two corners, which the primal method makes good afterwards. The key is blended into the
//! weight as a tiny part of it. And most tests look only at the columns that were near to entering
//! when all were last looked at, for as long as the prices have not moved far since.

use super::basis::{Basis, Variable};
use super::levels::SMALLEST_PIVOT;
use super::pricing::{CLEAR, Pricing};
use super::program::Program;
use crate::scale::{KEY, WEIGHT};

/// What a key counts for beside a weight.
const BLEND: f64 = 1e-8;
/// Of losses this close, the one with the largest pivot is taken. It is 1e-14 of the heaviest bid.
const TIE: f64 = CLEAR * 1e-5;
/// The loss of a column that clearly should have entered already.
const LAST_RESORT: f64 = CLEAR * 1e20;
/// What counts as near is adjusted so that a shortlist lasts about this many pivots.
const LIFETIME: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct RatioTest {
    shortlist: Vec<usize>,
    /// The loss up to which a column is near, and how many tests the shortlist has served.
    near: f64,
    age: usize,
    /// By item: its price when the shortlist was made.
    listed_at: Vec<f64>,
    /// By item, its price and its rate side by side, so that one pass adds up both.
    by_item: Vec<[f64; 2]>,
    /// Each with its loss, and the rate at which it moves the leaving variable.
    candidates: Vec<(Variable, f64, f64)>,
    /// The longest step that leaves no loss below −`TIE`.
    reach: f64,
}

impl RatioTest {
    pub fn new(items: usize) -> Self {
        Self {
            shortlist: Vec::new(),
            near: CLEAR * 1e7,
            age: LIFETIME,
            listed_at: vec![0.0; items],
            by_item: vec![[0.0; 2]; items],
            candidates: Vec::new(),
            reach: 0.0,
        }
    }

    /// Takes note of columns that are new, or have left the basis.
    pub fn list(&mut self, columns: std::ops::Range<usize>) {
        self.shortlist.extend(columns);
    }

    /// `rates` is the row of `leaving`, and `sign` is 1 if that must grow and else −1.
    pub fn entering(
        &mut self,
        program: &Program,
        basis: &Basis,
        pricing: &Pricing,
        leaving: Variable,
        rates: &[f64],
        sign: f64,
    ) -> Option<Variable> {
        self.by_item.fill([0.0; 2]);
        self.candidates.clear();
        self.reach = 1e30 * LAST_RESORT;
        let [by_weight, by_key] = [WEIGHT, KEY].map(|objective| pricing.rough(objective));
        for (&item, &rate) in basis.tight.iter().zip(rates) {
            let own = [by_weight[item] + BLEND * by_key[item], sign * rate];
            self.by_item[item] = own;
            self.offer(Variable::Slack(item), own);
        }
        let mut leaving_lead = usize::MAX;
        match leaving {
            Variable::Slack(item) => self.by_item[item][1] = -sign,
            Variable::Share(column) => leaving_lead = column,
        }
        let held = |test: &Self, lead: usize| {
            let [loss, rate] = test.total(program, lead);
            [loss, if lead == leaving_lead { rate + sign } else { rate }]
        };

        let mut shortlist = std::mem::take(&mut self.shortlist);
        shortlist.retain(|&column| basis.may_enter[column]);
        for &column in &shortlist {
            let own = less(self.total(program, column), held(self, basis.lead_of(program, column)));
            self.offer(Variable::Share(column), own);
        }
        self.age += 1;
        if self.has_strayed(program) {
            self.near *= (LIFETIME as f64 / self.age as f64).clamp(0.5, 2.0).sqrt();
            self.near = self.near.clamp(TIE, CLEAR * 1e10);
            self.age = 0;
            self.listed_at.iter_mut().zip(&self.by_item).for_each(|(at, own)| *at = own[0]);
            shortlist.clear();
            let all_held = Vec::from_iter(basis.leads.iter().map(|&lead| held(self, lead)));
            for column in 0..program.columns.len() {
                if basis.may_enter[column] {
                    let own = less(self.total(program, column), all_held[program.group_of(column)]);
                    self.offer(Variable::Share(column), own);
                    shortlist.extend((own[0] <= self.near).then_some(column));
                }
            }
        }
        self.shortlist = shortlist;
        let tied = self.candidates.iter().filter(|&&(_, loss, rate)| loss <= self.reach * rate);
        tied.max_by(|a, b| a.2.total_cmp(&b.2)).map(|&(variable, ..)| variable)
    }

    /// A column's price less its cost, and the sum of its items' rates.
    #[inline]
    fn total(&self, program: &Program, column: usize) -> [f64; 2] {
        let cost = program.rough_cost(column, WEIGHT) + BLEND * program.rough_cost(column, KEY);
        let entries = program.bundle(column).map(|item| self.by_item[item]);
        entries.fold([-cost, 0.0], |sum, own| [sum[0] + own[0], sum[1] + own[1]])
    }

    #[inline]
    fn offer(&mut self, variable: Variable, [loss, rate]: [f64; 2]) {
        if (loss <= self.reach * rate) & (rate > SMALLEST_PIVOT) {
            let loss = if loss < -20.0 * CLEAR { LAST_RESORT } else { loss };
            self.reach = self.reach.min((loss.max(0.0) + TIE) / rate);
            self.candidates.push((variable, loss, rate));
        }
    }

    /// Whether the step would take a price so far that a column off the shortlist may come first.
    fn has_strayed(&self, program: &Program) -> bool {
        let most = 0.6 * self.near / (program.largest_column() as f64).sqrt();
        let moves = self.by_item.iter().zip(&self.listed_at);
        let has_moved =
            |(own, old): (&[f64; 2], &f64)| (own[0] - self.reach * own[1] - old).abs() > most;
        self.reach >= LAST_RESORT
            || self.age > 4 * LIFETIME
            || moves.map(has_moved).fold(false, |a, b| a | b)
    }
}

fn less(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [a[0] - b[0], a[1] - b[1]]
}
