//! A valuation as a form to fill in: a column for each of its items, and rows that depend on its kind.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::typed;
use crate::instance::check_bundle;
use crate::valuations::{self, Element, Form, Valuation, ValuationKind, Values};
use crate::words::quoted;
use crate::{Bid, Bidder, Error, ItemId, Weight, round_sum};

/// A valuation as typed text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Sheet {
    /// What the rows mean.
    pub kind: ValuationKind,
    /// The columns, in increasing order.
    pub items: Vec<ItemId>,
    /// One row of values; or the clauses, the elements, or the bundles of a table.
    pub rows: Vec<SheetRow>,
    /// For a budget-additive valuation.
    pub budget: String,
}

/// A row of a [`Sheet`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SheetRow {
    /// Of an element.
    pub name: String,
    /// Of an element or a bundle.
    pub weight: String,
    /// For each item its value, or any text if it is in the element or the bundle. Blank if not.
    pub cells: Vec<String>,
}

fn text(weight: Weight) -> String {
    weight.get().to_string()
}

/// The cells of a row that has an "x" under each ticked item.
fn ticks(columns: &[ItemId], ticked: &[ItemId]) -> Vec<String> {
    columns
        .iter()
        .map(|item| if ticked.contains(item) { "x".into() } else { String::new() })
        .collect()
}

fn value_row(columns: &[ItemId], values: &Values) -> SheetRow {
    let cell = |column| match values.binary_search_by_key(column, |&(item, _)| item) {
        Ok(place) => {
            let (_, value) = values[place];
            text(value)
        }
        Err(_) => String::new(),
    };
    SheetRow { cells: columns.iter().map(cell).collect(), ..SheetRow::default() }
}

impl Sheet {
    /// The sheet of a bidder. One with bids starts from what it bids for single items.
    pub fn of(bidder: &Bidder) -> Self {
        let Some(valuation) = &bidder.valuation else {
            let singles = bidder.bids.iter().filter(|bid| bid.items.len() == 1);
            let values: BTreeMap<_, _> = singles.map(|bid| (bid.items[0], bid.weight)).collect();
            return Self::from_values(ValuationKind::Additive, &values.into_iter().collect());
        };
        let items = valuation.items().to_vec();
        let mut budget = String::new();
        let kind = ValuationKind::of(valuation.form());
        let rows = match valuation.form() {
            Form::Additive(values) | Form::UnitDemand(values) => vec![value_row(&items, values)],
            Form::BudgetAdditive(values, limit) => {
                budget = text(*limit);
                vec![value_row(&items, values)]
            }
            Form::Xos(clauses) => clauses.iter().map(|clause| value_row(&items, clause)).collect(),
            Form::Coverage(elements) => elements
                .iter()
                .map(|element| SheetRow {
                    name: element.name.clone(),
                    weight: text(element.weight),
                    cells: ticks(&items, &element.items),
                })
                .collect(),
            _ => table_rows(&items, |bundle| text(valuation.value(bundle))),
        };
        Self { kind, items, rows, budget }
    }

    /// A valid sheet in which each item alone is worth its value.
    fn from_values(kind: ValuationKind, values: &Values) -> Self {
        let items: Vec<ItemId> = values.iter().map(|&(item, _)| item).collect();
        let sum = |bundle: &[ItemId]| {
            let in_bundle = values.iter().filter(|(item, _)| bundle.contains(item));
            round_sum(in_bundle.map(|(_, value)| value.get()).sum()).to_string()
        };
        let element = |(&(item, value), number): (&(ItemId, Weight), usize)| SheetRow {
            name: format!("e{number}"),
            weight: text(value),
            cells: ticks(&items, &[item]),
        };
        let rows = match kind {
            ValuationKind::Coverage => values.iter().zip(1..).map(element).collect(),
            ValuationKind::Table => table_rows(&items, sum),
            _ => vec![value_row(&items, values)],
        };
        let budget =
            if kind == ValuationKind::BudgetAdditive { sum(&items) } else { String::new() };
        Self { kind, items, rows, budget }
    }

    /// The sheet with another kind or other items, keeping as much of what was typed as makes
    /// sense. A new item is worth 1.
    pub fn reshaped(
        &self,
        kind: ValuationKind,
        mut items: Vec<ItemId>,
        names: &[String],
    ) -> Result<Self, Error> {
        items.sort_unstable();
        items.dedup();
        if items.len() > kind.most_items() {
            return Err(kind.too_many_items());
        }
        // A table has other rows for other items. Every other kind can keep its rows.
        if kind == self.kind && kind != ValuationKind::Table {
            return Ok(self.with_columns(items));
        }
        let old = self.valuation(names)?;
        let is_new = |item: &ItemId| !self.items.contains(item);
        // A table can hold the old value of every bundle, unless that is XOS and so perhaps not
        // submodular.
        if kind == ValuationKind::Table && self.kind != ValuationKind::Xos {
            let rows = table_rows(&items, |bundle| {
                let new_items = bundle.iter().filter(|item| is_new(item)).count();
                round_sum(old.value(bundle).get() + new_items as f64).to_string()
            });
            return Ok(Self { kind, items, rows, budget: String::new() });
        }
        // Otherwise only what each item is worth alone is kept.
        let alone =
            |&item: &ItemId| (item, if is_new(&item) { Weight::ONE } else { old.value(&[item]) });
        Ok(Self::from_values(kind, &items.iter().map(alone).collect()))
    }

    /// The same rows under other items, with the cells as they were typed. A new item gets a 1 in
    /// every row, or under coverage a new element that weighs 1.
    fn with_columns(&self, items: Vec<ItemId>) -> Self {
        let is_coverage = self.kind == ValuationKind::Coverage;
        let new_cell = if is_coverage { "" } else { "1" };
        let old_column = |item: &ItemId| self.items.iter().position(|old| old == item);
        let mut rows = self.rows.clone();
        for row in &mut rows {
            let cell = |item| {
                let old_cell = old_column(item).and_then(|column| row.cells.get(column));
                old_cell.map_or(new_cell, String::as_str).to_owned()
            };
            row.cells = items.iter().map(cell).collect();
        }
        if is_coverage {
            for &item in items.iter().filter(|item| old_column(item).is_none()) {
                let cells = ticks(&items, &[item]);
                rows.push(SheetRow { name: String::new(), weight: "1".into(), cells });
            }
        }
        Self { kind: self.kind, items, rows, budget: self.budget.clone() }
    }

    /// The valuation that was typed, or an error that names the cell.
    pub fn valuation(&self, names: &[String]) -> Result<Valuation, Error> {
        if !self.items.is_empty() {
            check_bundle(&self.items, names)?;
        }
        let only_row = || match self.rows.first() {
            Some(row) => self.values(row, names),
            None => Ok(Vec::new()),
        };
        let form = match self.kind {
            ValuationKind::Additive => Form::Additive(only_row()?),
            ValuationKind::UnitDemand => Form::UnitDemand(only_row()?),
            ValuationKind::BudgetAdditive => {
                Form::BudgetAdditive(only_row()?, weight_in(&self.budget, "the budget".into())?)
            }
            ValuationKind::Xos => {
                let mut clauses = Vec::new();
                for (index, row) in self.rows.iter().enumerate() {
                    let blame = |error: Error| error.at(format!("clause {}", index + 1));
                    clauses.push(self.values(row, names).map_err(blame)?);
                }
                Form::Xos(clauses)
            }
            ValuationKind::Coverage => Form::Coverage(self.elements()?),
            ValuationKind::Table => {
                let mut bids = Vec::new();
                for row in &self.rows {
                    let bundle = self.ticked(row);
                    let weight = weight_in(&row.weight, valuations::set(&bundle, names))?;
                    bids.push(Bid::new(bundle, weight));
                }
                Form::Table(bids)
            }
        };
        valuations::checked(form, names)
    }

    /// The cells of a row that are not blank, each with its item.
    fn filled<'a>(&'a self, row: &'a SheetRow) -> impl Iterator<Item = (ItemId, &'a String)> {
        self.items.iter().copied().zip(&row.cells).filter(|(_, cell)| !cell.trim().is_empty())
    }

    fn ticked(&self, row: &SheetRow) -> Vec<ItemId> {
        self.filled(row).map(|(item, _)| item).collect()
    }

    fn values(&self, row: &SheetRow, names: &[String]) -> Result<Values, Error> {
        let mut values = Vec::new();
        for (item, cell) in self.filled(row) {
            let place = format!("the value of {}", quoted(&names[item.index()]));
            values.push((item, weight_in(cell, place)?));
        }
        Ok(values)
    }

    /// The rows as elements. One without a name gets the first of e1, e2, … that is free.
    fn elements(&self) -> Result<Vec<Element>, Error> {
        let is_free = |name: &String| self.rows.iter().all(|row| row.name.trim() != name);
        let mut free_names = (1..).map(|number| format!("e{number}")).filter(is_free);
        let mut elements = Vec::new();
        for row in &self.rows {
            let name = match row.name.trim() {
                "" => free_names.next().unwrap_or_default(),
                typed => typed.to_owned(),
            };
            let weight = weight_in(&row.weight, format!("element {}", quoted(&name)))?;
            elements.push(Element { name, weight, items: self.ticked(row) });
        }
        Ok(elements)
    }
}

/// The weight in a cell. An error starts with `place`.
fn weight_in(cell: &str, place: String) -> Result<Weight, Error> {
    typed::weight(cell).map_err(|error| error.at(place))
}

/// A row for each bundle of the items.
fn table_rows(items: &[ItemId], weight: impl Fn(&[ItemId]) -> String) -> Vec<SheetRow> {
    let row = |bundle: Vec<ItemId>| SheetRow {
        name: String::new(),
        weight: weight(&bundle),
        cells: ticks(items, &bundle),
    };
    valuations::bundles(items).into_iter().map(row).collect()
}
