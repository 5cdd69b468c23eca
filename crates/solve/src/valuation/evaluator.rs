//! Budget-additive and coverage valuations in integers, for many evaluations.

use super::{Mask, Shape};
use crate::scale::Scale;

pub(super) struct Evaluator {
    /// A bundle earns the units of each term whose mask it meets.
    terms: Vec<(Mask, i128)>,
    /// No bundle is worth more than this.
    pub cap: i128,
    /// Whether term i belongs to item i alone.
    is_additive: bool,
}

impl Evaluator {
    pub fn new(shape: &Shape, scale: Scale) -> Self {
        match shape {
            Shape::Budget(values, budget) => Self {
                terms: values
                    .iter()
                    .zip(0..)
                    .map(|(&value, bit)| (1 << bit, scale.units(value)))
                    .collect(),
                cap: scale.units(*budget),
                is_additive: true,
            },
            Shape::Coverage(elements) => Self {
                terms: elements
                    .iter()
                    .map(|&(covers, weight)| (covers, scale.units(weight)))
                    .collect(),
                cap: i128::MAX,
                is_additive: false,
            },
            // These shapes are evaluated without an evaluator.
            Shape::Clauses(_) | Shape::Table(_) => {
                Self { terms: Vec::new(), cap: 0, is_additive: false }
            }
        }
    }

    pub fn worth(&self, bundle: Mask) -> i128 {
        let hit = self.terms.iter().filter(|&&(covers, _)| covers & bundle != 0);
        hit.map(|&(_, units)| units).sum::<i128>().min(self.cap)
    }

    /// What an item adds to a bundle that is worth `worth`.
    pub fn marginal_value(&self, bundle: Mask, worth: i128, bit: usize) -> i128 {
        if self.is_additive {
            let (_, units) = self.terms[bit];
            return units.min(self.cap - worth);
        }
        let newly_covered = self
            .terms
            .iter()
            .filter(|&&(covers, _)| covers & bundle == 0 && covers >> bit & 1 == 1);
        newly_covered.map(|&(_, units)| units).sum()
    }
}
