//! The simplex method on two objectives, the weight and then the tie key.
//!
//! In a small program a new bidder starts with nothing, so the last optimal basis stays feasible and
//! the primal method carries on from there. In a large one, where it cannot afford to measure many
//! edges, the bidder first takes what it likes best. The prices are then still optimal, and the dual
//! method wins back what is oversold. Either way the primal method has the last word, on exact prices.

use super::basis::{Basis, Row, Variable};
use super::dual::RatioTest;
use super::inverse::dot;
use super::levels::{Levels, SMALLEST_PIVOT};
use super::pricing::Pricing;
use super::program::{Program, Solution, WHOLE};
use super::refine;
use crate::scale::WEIGHT;

/// Prices are sharpened at least this often, which bounds their drift.
const PIVOTS_BETWEEN_SHARPENINGS: u64 = 200;
/// So many of the variables with the highest reduced costs are compared by steepest edge.
const EDGES_MEASURED: usize = 12;
/// So many new groups at once make a program large.
const MANY_GROUPS: usize = 400;
/// The small engine does without the dual method.
const HAS_DUAL: bool = cfg!(feature = "microlp");

/// Is asked before each pivot, with their count so far. True ends the solve.
pub(super) type Stop<'a> = &'a mut dyn FnMut(u64) -> bool;

#[derive(Clone, Debug)]
pub(super) struct Simplex {
    basis: Basis,
    levels: Levels,
    pricing: Pricing,
    ratio_test: RatioTest,
    /// The entering variable's column times the inverse, and room for another such product.
    image: Vec<f64>,
    spare: Vec<f64>,
    /// The leaving variable's.
    row: Row,
    pub pivots: u64,
}

impl Simplex {
    pub fn new(program: &Program) -> Self {
        Self {
            basis: Basis::new(program.items),
            levels: Levels::new(program),
            pricing: Pricing::new(program.items),
            ratio_test: RatioTest::new(program.items),
            image: Vec::new(),
            spare: Vec::new(),
            row: Row::default(),
            pivots: 0,
        }
    }

    /// Takes note of the groups and columns that the program has gained.
    /// False if none of them would improve on the present basis.
    pub fn catch_up(&mut self, program: &Program) -> bool {
        let mut added = self.basis.may_enter.len()..program.columns.len();
        self.levels.make_room(program.columns.len());
        self.ratio_test.list(added.clone());
        self.pricing.add_to_shortlist(added.clone());
        self.basis.may_enter.resize(program.columns.len(), true);
        let groups = &program.groups[self.basis.leads.len()..];
        for slack in groups.iter().map(|group| group.columns[0]) {
            self.basis.leads.push(slack);
            self.basis.may_enter[slack] = false;
            self.levels.set(Variable::Share(slack), 1.0);
        }
        let merit = |column| self.pricing.merit(program, &self.basis, Variable::Share(column));
        let improves = added.any(|column| merit(column).is_some());
        if HAS_DUAL
            && improves
            && (groups.len() >= MANY_GROUPS || !self.basis.inverse.is_explicit())
        {
            groups.iter().for_each(|group| self.serve(program, &group.columns));
        }
        improves
    }

    /// Brings the prices to a new unit of cost. The program's new columns play no part.
    pub fn rescale(&mut self, program: &Program) -> Option<()> {
        self.pricing.sharp[WEIGHT] = false;
        self.sharpen(program)
    }

    fn serve(&mut self, program: &Program, columns: &[usize]) {
        let slack = Variable::Share(columns[0]);
        let offers = columns.iter().map(|&column| {
            let column = Variable::Share(column);
            (self.pricing.gains(program, &self.basis, column), column)
        });
        let best = offers.reduce(|a, b| if b.0 > a.0 { b } else { a }).map(|(_, column)| column);
        let Some(best) = best.filter(|&best| best != slack) else { return };
        self.basis.image(program, best, &mut self.image);
        self.levels.aim(program, &self.basis, best, &self.image, &[]);
        self.levels.force(best, slack, -1.0, 0.0);
        self.basis.exchange(program, best, slack, &mut self.image, &Row::default());
    }

    /// Fixes a column's share at 0.
    #[cfg(feature = "microlp")]
    pub fn exclude(&mut self, column: usize) {
        self.levels.exclude(column);
        self.basis.may_enter[column] = false;
    }

    pub fn is_excluded(&self, column: usize) -> bool {
        self.levels.is_excluded(column)
    }

    /// In floating point.
    pub fn share(&self, column: usize) -> f64 {
        self.levels.of(Variable::Share(column))
    }

    /// For each objective. They are exact once it has been optimised.
    #[cfg(feature = "microlp")]
    pub fn prices(&self) -> &[Vec<i128>; 2] {
        &self.pricing.exact
    }

    /// Pivots to an optimum. `None` if it is stopped, or the arithmetic fails.
    pub fn optimise(&mut self, program: &Program, stop: Stop) -> Option<()> {
        while let Some(leaving) = HAS_DUAL.then(|| self.levels.worst()).flatten() {
            (!stop(self.pivots)).then_some(())?;
            self.dual_pivot(program, leaving).or_else(|| {
                self.basis.reinvert(program)?;
                self.dual_pivot(program, leaving)
            })?;
        }
        self.sharpen(program)?;
        let mut is_sifted = false;
        loop {
            self.pricing.scan(program, &self.basis);
            match self.steepest(program) {
                Some(_) if stop(self.pivots) => return None,
                Some(entering) => {
                    self.primal_pivot(program, entering)?;
                    is_sifted = false;
                }
                None if !is_sifted => {
                    self.pricing.sift(program, &self.basis);
                    is_sifted = true;
                }
                None if self.pricing.sharp == [true; 2] => return Some(()),
                None => self.sharpen(program)?,
            }
        }
    }

    /// The prices at which it was stopped, and each group's largest share. They need not be feasible.
    pub fn sketch(&self, program: &Program) -> Solution {
        let mut shares = vec![0; program.columns.len()];
        for columns in program.groups.iter().map(|group| group.columns.iter().copied()) {
            if let Some(column) = columns.max_by(|&a, &b| self.share(a).total_cmp(&self.share(b))) {
                shares[column] =
                    refine::to_integer(self.share(column).clamp(0.0, 1.0) * WHOLE as f64);
            }
        }
        let price = |&price: &f64| refine::to_integer(price.clamp(0.0, 1e30));
        Solution {
            shares,
            prices: [
                self.pricing.rough(WEIGHT).iter().map(price).collect(),
                vec![0; program.items],
            ],
        }
    }

    fn dual_pivot(&mut self, program: &Program, leaving: Variable) -> Option<()> {
        self.basis.find_row(program, leaving, &mut self.row);
        let rates = &self.row.rates;
        let sign = -self.levels.of(leaving).signum();
        let entering =
            self.ratio_test.entering(program, &self.basis, &self.pricing, leaving, rates, sign)?;
        let norm = dot(rates, rates) + f64::from(matches!(leaving, Variable::Slack(_)));
        self.basis.inverse.times(rates.iter().copied().enumerate(), &mut self.spare);
        self.basis.image(program, entering, &mut self.image);
        self.levels.aim(program, &self.basis, entering, &self.image, &self.spare);
        let rate =
            Some(self.levels.rate(leaving)).filter(|rate| sign * rate > SMALLEST_PIVOT / 2.0)?;
        self.levels.force(entering, leaving, rate, norm);
        self.exchange(program, entering, leaving, rate)
    }

    /// Of the best few variables found, the one that gains most for the distance that it moves the
    /// solution. Its image is left in `self.image`.
    fn steepest(&mut self, program: &Program) -> Option<Variable> {
        let found = &mut self.pricing.found;
        let mut best = None;
        for _ in 0..EDGES_MEASURED.min(found.len()) {
            let highest = (0..found.len()).max_by(|&a, &b| found[a].0.total_cmp(&found[b].0))?;
            let (gain, variable) = found.swap_remove(highest);
            self.basis.image(program, variable, &mut self.spare);
            let slope = gain / (1.0 + dot(&self.spare, &self.spare)).sqrt();
            if best.is_none_or(|(steepest, _)| slope > steepest) {
                best = Some((slope, variable));
                std::mem::swap(&mut self.image, &mut self.spare);
            }
        }
        best.map(|(_, variable)| variable)
    }

    fn primal_pivot(&mut self, program: &Program, entering: Variable) -> Option<()> {
        self.levels.aim(program, &self.basis, entering, &self.image, &[]);
        let leaving = self.levels.first_to_fall()?;
        let rate = self.levels.rate(leaving);
        self.levels.advance(entering, leaving, rate);
        self.basis.find_row(program, leaving, &mut self.row);
        self.exchange(program, entering, leaving, rate)
    }

    /// Changes the prices and the basis. `leaving` has moved at `rate`.
    fn exchange(
        &mut self,
        program: &Program,
        entering: Variable,
        leaving: Variable,
        rate: f64,
    ) -> Option<()> {
        let gains = self.pricing.gains(program, &self.basis, entering).map(|gain| gain / rate);
        let own = match leaving {
            Variable::Slack(item) => Some((item, -1.0)),
            Variable::Share(_) => None,
        };
        let rates = self.basis.tight.iter().copied().zip(self.row.rates.iter().copied());
        self.pricing.raise(rates.chain(own), gains);
        self.basis.exchange(program, entering, leaving, &mut self.image, &self.row);
        if let Variable::Share(column) = leaving {
            self.basis.may_enter[column] = !self.is_excluded(column);
            self.ratio_test.list(column..column + 1);
        }
        if let Variable::Slack(item) = entering {
            self.pricing.release(item);
        }
        self.pivots += 1;
        if self.basis.inverse.is_due() {
            self.basis.reinvert(program)?;
        }
        if self.pivots.is_multiple_of(PIVOTS_BETWEEN_SHARPENINGS) {
            self.sharpen(program)?;
        }
        Some(())
    }

    fn sharpen(&mut self, program: &Program) -> Option<()> {
        self.pricing.sharpen(program, &self.basis).or_else(|| {
            self.basis.reinvert(program)?;
            self.pricing.sharpen(program, &self.basis)
        })
    }

    /// The exact shares and prices of the present basis.
    pub fn solution(&mut self, program: &Program) -> Option<Solution> {
        let estimate = |column: usize| self.levels.of(Variable::Share(column));
        let shares = refine::shares(program, &self.basis, estimate).or_else(|| {
            self.basis.reinvert(program)?;
            refine::shares(program, &self.basis, estimate)
        })?;
        self.levels.reset(program, &self.basis, &shares);
        Some(Solution { shares, prices: self.pricing.exact.clone() })
    }
}
