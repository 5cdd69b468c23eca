//! The valuations of an auction, by name.

use std::str::FromStr;

use arrivals_solve::sort::sort_by;
use arrivals_solve::valuation::Flaw;
pub use arrivals_solve::valuation::{
    Element, Form, MOST_SEARCHED_ITEMS, MOST_TABLE_ITEMS, Valuation, Values,
};
use serde::{Deserialize, Serialize};

use crate::names::{Directory, by_id};
use crate::{Bid, Bidder, Error, ErrorKind, ItemId};

/// The six kinds of [`Form`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is documented as a form")]
pub enum ValuationKind {
    Additive,
    UnitDemand,
    BudgetAdditive,
    Coverage,
    Xos,
    Table,
}

impl ValuationKind {
    /// All of them. Links store a kind's place in this list.
    pub const ALL: &[Self] = &[
        Self::Additive,
        Self::UnitDemand,
        Self::BudgetAdditive,
        Self::Coverage,
        Self::Xos,
        Self::Table,
    ];

    /// The kind of a form.
    pub fn of(form: &Form) -> Self {
        match form {
            Form::Additive(_) => Self::Additive,
            Form::UnitDemand(_) => Self::UnitDemand,
            Form::BudgetAdditive(..) => Self::BudgetAdditive,
            Form::Coverage(_) => Self::Coverage,
            Form::Xos(_) => Self::Xos,
            _ => Self::Table,
        }
    }

    /// Its name in files, its name on the page, and its rule.
    pub fn names(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Additive => ("additive", "Additive", "A bundle is worth the sum of its items."),
            Self::UnitDemand => ("unit-demand", "Unit demand", "A bundle is worth its best item."),
            Self::BudgetAdditive => (
                "budget-additive",
                "Budget-additive",
                "A bundle is worth the sum of its items, up to the budget.",
            ),
            Self::Coverage => (
                "coverage",
                "Coverage",
                "A bundle is worth the elements that its items cover, each counted once.",
            ),
            Self::Xos => ("xos", "XOS", "A bundle is worth its highest sum under any one clause."),
            Self::Table => (
                "table",
                "Table",
                "Every bundle has its own value. An item may never add more to a larger bundle.",
            ),
        }
    }

    /// Its name in files.
    fn id(self) -> &'static str {
        let (id, ..) = self.names();
        id
    }

    /// The most items that a valuation of this kind may name.
    pub fn most_items(self) -> usize {
        match self {
            Self::BudgetAdditive | Self::Coverage => MOST_SEARCHED_ITEMS,
            Self::Table => MOST_TABLE_ITEMS,
            _ => usize::MAX,
        }
    }

    pub(crate) fn too_many_items(self) -> Error {
        let id = self.id();
        let most = self.most_items();
        Error::new(format!(
            "the limit is {most} items in one {id} valuation; additive, unit-demand and xos have none"
        )).of_kind(ErrorKind::Limit)
    }
}

impl FromStr for ValuationKind {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        by_id(Self::ALL, Self::id, id, "there is no kind of valuation")
    }
}

/// A bundle as it reads in a message: "{A, B}".
pub(crate) fn set(bundle: &[ItemId], names: &[String]) -> String {
    let names: Vec<&str> =
        bundle.iter().map(|item| names.get(item.index()).map_or("?", String::as_str)).collect();
    format!("{{{}}}", names.join(", "))
}

/// Checks a form. An error shows the offending sets by the `names` of their items.
pub fn checked(form: Form, names: &[String]) -> Result<Valuation, Error> {
    let kind = ValuationKind::of(&form);
    let set = |bundle: &[ItemId]| set(bundle, names);
    if let Form::Coverage(elements) = &form {
        Directory::new("element", elements.iter().map(|element| element.name.as_str()))?;
    }
    Valuation::new(form).map_err(|flaw| {
        Error::new(match flaw {
            Flaw::TooManyItems(_) => return kind.too_many_items(),
            Flaw::RepeatedItem(item) => format!("one list names {} twice", set(&[item])),
            Flaw::MissingRow(bundle) => format!("the table has no row for {}", set(&bundle)),
            Flaw::RepeatedRow(bundle) => format!("the table has two rows for {}", set(&bundle)),
            Flaw::NotMonotone(small, large) => format!(
                "the table is not monotone: {} is worth {}, but the larger {} only {}",
                set(&small.items),
                small.weight.get(),
                set(&large.items),
                large.weight.get()
            ),
            Flaw::NotSubmodular(item, [(small, less), (large, more)]) => format!(
                "the table is not submodular: {} adds {less} to {}, but {more} to the larger {}",
                set(&[item]),
                set(&small.items),
                set(&large.items)
            ),
            _ => "the empty bundle must be worth 0".into(),
        })
    })
}

/// How often a valuation names an item.
pub(crate) fn mentions(valuation: &Valuation) -> usize {
    match valuation.form() {
        Form::Coverage(elements) => elements.iter().map(|element| element.items.len()).sum(),
        Form::Xos(clauses) => clauses.iter().map(Vec::len).sum(),
        Form::Table(rows) => rows.iter().map(|row| row.items.len()).sum(),
        _ => valuation.items().len(),
    }
}

/// The same as [`Bidder::edges`].
pub fn strands(bidder: &Bidder) -> Vec<Bid> {
    bidder.edges()
}

/// Every non-empty subset of the items of a table, the smaller ones first.
pub(crate) fn bundles(items: &[ItemId]) -> Vec<Vec<ItemId>> {
    let subset = |mask: usize| {
        items
            .iter()
            .zip(0..)
            .filter(|(_, bit)| mask >> bit & 1 == 1)
            .map(|(&item, _)| item)
            .collect()
    };
    let mut bundles: Vec<Vec<ItemId>> = (1..1 << items.len()).map(subset).collect();
    sort_by(&mut bundles, |a, b| (a.len(), a).cmp(&(b.len(), b)));
    bundles
}
