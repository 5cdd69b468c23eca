//! The primal simplex method on two objectives, the weight and then the tie key.
//!
//! A new bidder starts with nothing, so the last optimal basis stays feasible and the method
//! carries on from there.

use std::ops::Range;

use super::basis::{Basis, Variable};
use super::inverse::dot;
use super::levels::Levels;
use super::pricing::Pricing;
use super::program::{Program, Solution};
use super::refine;
use crate::scale::WEIGHT;

/// Beyond this many tight items, the dense inverse (128 MB) gives way to microlp.
const MOST_TIGHT_ITEMS: usize = 4096;
/// Prices are sharpened at least this often, which bounds their drift.
const PIVOTS_BETWEEN_SHARPENINGS: u64 = 200;
/// So many of the variables with the highest reduced costs are compared by steepest edge.
const EDGES_MEASURED: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Simplex {
    basis: Basis,
    levels: Levels,
    pricing: Pricing,
    /// The entering variable's column times the inverse, and room for a rival's.
    image: Vec<f64>,
    spare: Vec<f64>,
    pub pivots: u64,
}

impl Simplex {
    pub fn new(program: &Program) -> Self {
        let basis = Basis::new(program.items);
        let levels = Levels::new(program);
        let pricing = Pricing::new(program.items);
        Self { basis, levels, pricing, image: Vec::new(), spare: Vec::new(), pivots: 0 }
    }

    /// Takes note of the groups and columns that the program has gained.
    pub fn catch_up(&mut self, program: &Program) {
        self.levels.make_room(program.columns.len());
        self.pricing.add_to_shortlist(self.basis.is_basic.len()..program.columns.len());
        self.basis.is_basic.resize(program.columns.len(), false);
        for group in &program.groups[self.basis.leads.len()..] {
            let slack = group.columns[0];
            self.basis.leads.push(slack);
            self.basis.is_basic[slack] = true;
            self.levels.set(Variable::Share(slack), 1.0);
        }
    }

    /// Whether none of `columns` would improve on the present basis, which was optimal without.
    pub fn is_optimal_despite(&self, program: &Program, mut columns: Range<usize>) -> bool {
        columns.all(|column| {
            self.pricing.merit(program, &self.basis, Variable::Share(column)).is_none()
        })
    }

    /// Pivots to an optimum. `None` if that takes over `limit` pivots or the arithmetic fails.
    pub fn solve(&mut self, program: &Program, rescaled: bool, limit: u64) -> Option<Solution> {
        if rescaled {
            self.pricing.sharp[WEIGHT] = false;
            self.sharpen(program)?;
        }
        let last = self.pivots.saturating_add(limit);
        let mut is_sifted = false;
        loop {
            self.pricing.scan(program, &self.basis);
            match self.steepest(program) {
                Some(_) if self.pivots >= last || self.basis.tight.len() > MOST_TIGHT_ITEMS => {
                    return None;
                }
                Some(entering) => {
                    self.pivot(program, entering)?;
                    is_sifted = false;
                }
                None if !is_sifted => {
                    self.pricing.sift(program, &self.basis);
                    is_sifted = true;
                }
                None if self.pricing.sharp == [true; 2] => return self.solution(program),
                None => self.sharpen(program)?,
            }
        }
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

    fn pivot(&mut self, program: &Program, entering: Variable) -> Option<()> {
        let leaving =
            self.levels.advance(program, &self.basis, entering, &self.image).or_else(|| {
                self.basis.reinvert(program)?;
                self.basis.image(program, entering, &mut self.image);
                self.levels.advance(program, &self.basis, entering, &self.image)
            })?;
        let gains = self.pricing.gains(program, &self.basis, entering);
        self.basis.exchange(program, entering, leaving, &mut self.image, |item, rate| {
            self.pricing.raise(item, rate, gains)
        });
        if let Variable::Slack(item) = entering {
            self.pricing.release(item);
        }
        self.pivots += 1;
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

    fn solution(&mut self, program: &Program) -> Option<Solution> {
        let estimate = |column: usize| self.levels.share(column);
        let shares = refine::shares(program, &self.basis, estimate).or_else(|| {
            self.basis.reinvert(program)?;
            refine::shares(program, &self.basis, estimate)
        })?;
        self.levels.reset(program, &self.basis, &shares);
        Some(Solution { shares, prices: self.pricing.exact.clone() })
    }
}
