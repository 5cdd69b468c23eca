//! A valuation as it is written down, and what can be wrong with it.

use crate::sort::sort_by_key;
use crate::{Bid, ItemId, Weight};

/// A number for each of some items.
pub type Values = Vec<(ItemId, Weight)>;

/// Something that items can cover.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    /// What it is called.
    pub name: String,
    /// What it is worth, however often it is covered.
    pub weight: Weight,
    /// The items that cover it.
    pub items: Vec<ItemId>,
}

/// A valuation as it is written down.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Form {
    /// The sum of the values.
    Additive(Values),
    /// The highest value.
    UnitDemand(Values),
    /// The sum of the values, but at most the budget.
    BudgetAdditive(Values, Weight),
    /// The weight of the elements covered.
    Coverage(Vec<Element>),
    /// The highest sum under any one clause. Not submodular, but Proposition 8 holds for it.
    Xos(Vec<Values>),
    /// A row for every non-empty subset of the items named.
    Table(Vec<Bid>),
}

/// Why a [`Form`] is not a valuation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Flaw {
    /// It names more items than this, the limit of its kind.
    TooManyItems(usize),
    /// One list names this item twice.
    RepeatedItem(ItemId),
    /// A table has no row for this bundle.
    MissingRow(Vec<ItemId>),
    /// A table has two rows for this bundle.
    RepeatedRow(Vec<ItemId>),
    /// A table gives the empty bundle a positive weight.
    EmptyRow,
    /// The second bundle holds the first, and is worth less.
    NotMonotone(Bid, Bid),
    /// The item adds less to the first bundle than to the second, which holds the first.
    NotSubmodular(ItemId, [(Bid, f64); 2]),
}

impl Form {
    /// Puts every list in the order of the items, and returns all items named.
    pub(super) fn sort(&mut self) -> Result<Vec<ItemId>, Flaw> {
        let mut named = Vec::new();
        let mut note = |items: Vec<ItemId>| match items.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(Flaw::RepeatedItem(pair[0])),
            None => {
                named.extend(items);
                Ok(())
            }
        };
        let mut sorted = |values: &mut Values| {
            sort_by_key(values, |&(item, _)| item);
            note(values.iter().map(|&(item, _)| item).collect())
        };
        match self {
            Self::Additive(values) | Self::UnitDemand(values) | Self::BudgetAdditive(values, _) => {
                sorted(values)?
            }
            Self::Xos(clauses) => clauses.iter_mut().try_for_each(sorted)?,
            Self::Coverage(elements) => elements.iter_mut().try_for_each(|element| {
                element.items.sort_unstable();
                element.items.dedup();
                note(element.items.clone())
            })?,
            Self::Table(rows) => rows.iter().try_for_each(|row| note(row.items.to_vec()))?,
        }
        named.sort_unstable();
        named.dedup();
        Ok(named)
    }

    /// The same form on other items. Where `rename` gives none, the item is gone.
    pub fn renamed(&self, rename: impl Fn(ItemId) -> Option<ItemId>) -> Self {
        let values = |values: &Values| {
            values.iter().filter_map(|&(item, value)| Some((rename(item)?, value))).collect()
        };
        let element = |element: &Element| Element {
            items: element.items.iter().filter_map(|&item| rename(item)).collect(),
            ..element.clone()
        };
        let row = |row: &Bid| {
            let items: Option<Vec<ItemId>> = row.items.iter().map(|&item| rename(item)).collect();
            Some(Bid::new(items?, row.weight))
        };
        match self {
            Self::Additive(own) => Self::Additive(values(own)),
            Self::UnitDemand(own) => Self::UnitDemand(values(own)),
            Self::BudgetAdditive(own, budget) => Self::BudgetAdditive(values(own), *budget),
            Self::Coverage(elements) => Self::Coverage(elements.iter().map(element).collect()),
            Self::Xos(clauses) => Self::Xos(clauses.iter().map(values).collect()),
            Self::Table(rows) => Self::Table(rows.iter().filter_map(row).collect()),
        }
    }
}
