//! Valuations: what every bundle is worth to a bidder, without listing the bundles.

pub(crate) mod demand;
mod evaluator;
mod form;
mod table;

use std::sync::Arc;

use self::evaluator::Evaluator;
pub use self::form::{Element, Flaw, Form, Values};
use crate::scale::Scale;
use crate::{Bid, ItemId, Weight};

/// The most items that a budget-additive or coverage valuation may name.
pub const MOST_SEARCHED_ITEMS: usize = 20;
/// The most items that a table may name.
pub const MOST_TABLE_ITEMS: usize = 12;

/// A set of a valuation's own items: bit i stands for its i-th item.
pub(crate) type Mask = u32;

/// A valuation in the form that is quickest to evaluate.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    /// Additive, unit-demand and XOS.
    Clauses(Vec<Values>),
    /// The value of each item, and the budget.
    Budget(Vec<Weight>, Weight),
    /// For each element, the items that cover it.
    Coverage(Vec<(Mask, Weight)>),
    /// The weight of each bundle, at the index of its mask.
    Table(Vec<Weight>),
}

/// A monotone valuation that is submodular or XOS.
#[derive(Clone, Debug, PartialEq)]
pub struct Valuation {
    form: Form,
    items: Vec<ItemId>,
    pub(crate) shape: Shape,
    /// This unit fits every number in it, and the worth of all items together.
    pub(crate) scale: Scale,
}

/// The part of `bundle` that is among the items that a valuation names.
fn mask_of(named: &[ItemId], bundle: &[ItemId]) -> Mask {
    bundle
        .iter()
        .filter_map(|item| named.binary_search(item).ok())
        .fold(0, |mask, bit| mask | 1 << bit)
}

/// The bits that are set, from the lowest up.
pub(crate) fn bits(mut mask: Mask) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        if mask == 0 {
            return None;
        }
        let bit = mask.trailing_zeros() as usize;
        mask &= mask - 1;
        Some(bit)
    })
}

fn bundle_of(named: &[ItemId], mask: Mask) -> Vec<ItemId> {
    bits(mask).map(|bit| named[bit]).collect()
}

impl Valuation {
    /// Checks `form`.
    pub fn new(mut form: Form) -> Result<Self, Flaw> {
        let items = form.sort()?;
        let at_most =
            |most| if items.len() <= most { Ok(()) } else { Err(Flaw::TooManyItems(most)) };
        let shape = match &form {
            Form::Additive(values) => Shape::Clauses(vec![values.clone()]),
            Form::UnitDemand(values) => {
                Shape::Clauses(values.iter().map(|&value| vec![value]).collect())
            }
            Form::Xos(clauses) => Shape::Clauses(clauses.clone()),
            Form::BudgetAdditive(values, budget) => {
                at_most(MOST_SEARCHED_ITEMS)?;
                // No value above the budget matters, nor a budget above their sum. Cutting them
                // down keeps the scale as fine as it can be.
                let capped = |&(_, value): &(ItemId, Weight)| {
                    if value.get() < budget.get() { value } else { *budget }
                };
                let values: Vec<Weight> = values.iter().map(capped).collect();
                let ample =
                    Weight::total(2.0 * values.iter().map(|value| value.get()).sum::<f64>());
                Shape::Budget(values, if ample.get() < budget.get() { ample } else { *budget })
            }
            Form::Coverage(elements) => {
                at_most(MOST_SEARCHED_ITEMS)?;
                let covered = elements.iter().filter(|element| !element.items.is_empty());
                Shape::Coverage(
                    covered
                        .map(|element| (mask_of(&items, &element.items), element.weight))
                        .collect(),
                )
            }
            Form::Table(rows) => {
                at_most(MOST_TABLE_ITEMS)?;
                Shape::Table(table::checked(&items, rows)?)
            }
        };
        let sum = |weights: &mut dyn Iterator<Item = Weight>| weights.map(Weight::get).sum::<f64>();
        let highest_worth = match &shape {
            Shape::Clauses(clauses) => clauses
                .iter()
                .map(|clause| sum(&mut clause.iter().map(|&(_, value)| value)))
                .fold(0.0, f64::max),
            Shape::Budget(_, budget) => budget.get(),
            Shape::Coverage(elements) => sum(&mut elements.iter().map(|&(_, weight)| weight)),
            Shape::Table(rows) => rows.iter().map(|row| row.get()).fold(0.0, f64::max),
        };
        Ok(Self { form, items, shape, scale: Scale::fitting(Weight::total(highest_worth)) })
    }

    /// The valuation as it was written, with its lists in the order of the items.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// The items that it names, in increasing order. No other is worth anything.
    pub fn items(&self) -> &[ItemId] {
        &self.items
    }

    /// What a bundle is worth. Its items must be in increasing order.
    pub fn value(&self, bundle: &[ItemId]) -> Weight {
        Weight::total(self.scale.to_weight(self.units(self.scale, bundle)))
    }

    /// A part of `bundle` that is worth as much, and in which every item adds something. The items
    /// that are worth least alone are the first to go.
    pub fn essential(&self, bundle: &[ItemId]) -> Bid {
        let worth = |bundle: &[ItemId]| self.units(self.scale, bundle);
        let mut alone: Vec<(i128, ItemId)> =
            bundle.iter().map(|&item| (worth(&[item]), item)).collect();
        alone.retain(|&(worth, _)| worth > 0);
        let mut kept: Vec<ItemId> = alone.iter().map(|&(_, item)| item).collect();
        if !matches!(self.form, Form::Additive(_)) {
            let whole = worth(&kept);
            alone.sort_unstable_by_key(|&(worth, item)| (worth, std::cmp::Reverse(item)));
            for (_, item) in alone {
                let without: Vec<ItemId> =
                    kept.iter().copied().filter(|&kept_item| kept_item != item).collect();
                if worth(&without) >= whole {
                    kept = without;
                }
            }
        }
        Bid { weight: self.value(&kept), items: Arc::from(kept) }
    }

    /// Its values, if it adds them up.
    pub(crate) fn only_clause(&self) -> Option<&Values> {
        match &self.shape {
            Shape::Clauses(clauses) if clauses.len() == 1 => clauses.first(),
            _ => None,
        }
    }

    #[cfg(feature = "full")]
    pub(crate) fn clause_count(&self) -> usize {
        match &self.shape {
            Shape::Clauses(clauses) => clauses.len(),
            _ => 0,
        }
    }

    /// Every bundle is worth a sum of some of these.
    #[cfg(feature = "full")]
    pub(crate) fn summands(&self) -> Vec<Weight> {
        match &self.shape {
            Shape::Clauses(clauses) => clauses.iter().flatten().map(|&(_, value)| value).collect(),
            Shape::Budget(values, budget) => values.iter().chain([budget]).copied().collect(),
            Shape::Coverage(elements) => elements.iter().map(|&(_, weight)| weight).collect(),
            Shape::Table(rows) => rows.clone(),
        }
    }

    /// What a bundle is worth, in the unit of `scale`.
    pub(crate) fn units(&self, scale: Scale, bundle: &[ItemId]) -> i128 {
        match (&self.form, &self.shape) {
            (Form::UnitDemand(values), _) => {
                values_in(values, bundle).map(|value| scale.units(value)).fold(0, i128::max)
            }
            (_, Shape::Clauses(clauses)) => {
                clauses.iter().map(|clause| clause_units(clause, scale, bundle)).fold(0, i128::max)
            }
            (_, Shape::Table(rows)) => scale.units(rows[mask_of(&self.items, bundle) as usize]),
            _ => Evaluator::new(&self.shape, scale).worth(mask_of(&self.items, bundle)),
        }
    }

    pub(crate) fn bundle(&self, mask: Mask) -> Vec<ItemId> {
        bundle_of(&self.items, mask)
    }
}

/// The values of the items of `bundle`.
fn values_in(values: &Values, bundle: &[ItemId]) -> impl Iterator<Item = Weight> {
    bundle.iter().filter_map(|item| {
        let index = values.binary_search_by_key(item, |&(item, _)| item).ok()?;
        let (_, value) = values[index];
        Some(value)
    })
}

/// What a bundle is worth under one clause.
pub(crate) fn clause_units(clause: &Values, scale: Scale, bundle: &[ItemId]) -> i128 {
    values_in(clause, bundle).map(|value| scale.units(value)).sum()
}
