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
        match self {
            Self::Additive(values) | Self::UnitDemand(values) | Self::BudgetAdditive(values, _) => {
                named.extend(sort_values(values)?);
            }
            Self::Xos(clauses) => {
                for values in clauses {
                    named.extend(sort_values(values)?);
                }
            }
            Self::Coverage(elements) => {
                for element in elements {
                    element.items.sort_unstable();
                    element.items.dedup();
                    named.extend_from_slice(&element.items);
                }
            }
            Self::Table(rows) => {
                for row in rows {
                    check_distinct(&row.items)?;
                    named.extend_from_slice(&row.items);
                }
            }
        }
        named.sort_unstable();
        named.dedup();
        Ok(named)
    }

    /// The same form on other items. Where `rename` gives none, the item is gone.
    pub fn renamed(&self, rename: impl Fn(ItemId) -> Option<ItemId>) -> Self {
        let renamed = |values: &Values| {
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
            Self::Additive(values) => Self::Additive(renamed(values)),
            Self::UnitDemand(values) => Self::UnitDemand(renamed(values)),
            Self::BudgetAdditive(values, budget) => Self::BudgetAdditive(renamed(values), *budget),
            Self::Coverage(elements) => Self::Coverage(elements.iter().map(element).collect()),
            Self::Xos(clauses) => Self::Xos(clauses.iter().map(renamed).collect()),
            Self::Table(rows) => Self::Table(rows.iter().filter_map(row).collect()),
        }
    }
}

/// Puts a list in the order of the items, and returns those.
fn sort_values(values: &mut Values) -> Result<Vec<ItemId>, Flaw> {
    sort_by_key(values, |&(item, _)| item);
    let items: Vec<ItemId> = values.iter().map(|&(item, _)| item).collect();
    check_distinct(&items)?;
    Ok(items)
}

fn check_distinct(sorted: &[ItemId]) -> Result<(), Flaw> {
    match sorted.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => Err(Flaw::RepeatedItem(pair[0])),
        None => Ok(()),
    }
}
