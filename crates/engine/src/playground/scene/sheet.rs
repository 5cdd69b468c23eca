//! A valuation as a form to fill in: a column for each of its items, and rows that depend on its kind.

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

fn ticks(columns: &[ItemId], ticked: &[ItemId]) -> Vec<String> {
    columns
        .iter()
        .map(|item| if ticked.contains(item) { "x".into() } else { String::new() })
        .collect()
}

fn value_row(columns: &[ItemId], values: &Values) -> SheetRow {
    let cell = |item| {
        values
            .binary_search_by_key(item, |entry| entry.0)
            .map(|at| text(values[at].1))
            .unwrap_or_default()
    };
    SheetRow { cells: columns.iter().map(cell).collect(), ..SheetRow::default() }
}

impl Sheet {
    /// The sheet of a bidder. One with bids starts from what it bids for single items.
    pub fn of(bidder: &Bidder) -> Self {
        let Some(own) = &bidder.valuation else {
            let singles = bidder.bids.iter().filter(|bid| bid.items.len() == 1);
            let values: std::collections::BTreeMap<_, _> =
                singles.map(|bid| (bid.items[0], bid.weight)).collect();
            return Self::from_values(ValuationKind::Additive, &values.into_iter().collect());
        };
        let items = own.items().to_vec();
        let mut budget = String::new();
        let kind = ValuationKind::of(own.form());
        let rows = match own.form() {
            Form::Additive(values) | Form::UnitDemand(values) => vec![value_row(&items, values)],
            Form::BudgetAdditive(values, limit) => {
                budget = text(*limit);
                vec![value_row(&items, values)]
            }
            Form::Xos(clauses) => clauses.iter().map(|clause| value_row(&items, clause)).collect(),
            Form::Coverage(elements) => (elements.iter())
                .map(|element| SheetRow {
                    name: element.name.clone(),
                    weight: text(element.weight),
                    cells: ticks(&items, &element.items),
                })
                .collect(),
            _ => table_rows(&items, |bundle| text(own.value(bundle))),
        };
        Self { kind, items, rows, budget }
    }

    /// A valid sheet in which each item alone is worth its value.
    fn from_values(kind: ValuationKind, values: &Values) -> Self {
        let items: Vec<ItemId> = values.iter().map(|&(item, _)| item).collect();
        let sum = |bundle: &[ItemId]| {
            round_sum(
                values
                    .iter()
                    .filter(|(item, _)| bundle.contains(item))
                    .map(|(_, value)| value.get())
                    .sum(),
            )
            .to_string()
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
        let column = |item: &ItemId| self.items.iter().position(|old| old == item);
        if kind == self.kind && kind != ValuationKind::Table {
            let fresh = if kind == ValuationKind::Coverage { "" } else { "1" };
            let cell = |row: &SheetRow, item| {
                column(item).and_then(|at| row.cells.get(at).cloned()).unwrap_or(fresh.into())
            };
            let row = |row: &SheetRow| SheetRow {
                cells: items.iter().map(|item| cell(row, item)).collect(),
                ..row.clone()
            };
            let mut rows: Vec<SheetRow> = self.rows.iter().map(row).collect();
            for &item in items
                .iter()
                .filter(|item| kind == ValuationKind::Coverage && column(item).is_none())
            {
                rows.push(SheetRow {
                    name: String::new(),
                    weight: "1".into(),
                    cells: ticks(&items, &[item]),
                });
            }
            return Ok(Self { rows, items, ..self.clone() });
        }
        let old = self.valuation(names)?;
        if kind == ValuationKind::Table && self.kind != ValuationKind::Xos {
            let fresh = |bundle: &[ItemId]| {
                bundle.iter().filter(|item| column(item).is_none()).count() as f64
            };
            let rows = table_rows(&items, |bundle| {
                round_sum(old.value(bundle).get() + fresh(bundle)).to_string()
            });
            return Ok(Self { kind, items, rows, budget: String::new() });
        }
        let alone =
            |item: &ItemId| (*item, column(item).map_or(Weight::ONE, |_| old.value(&[*item])));
        Ok(Self::from_values(kind, &items.iter().map(alone).collect()))
    }

    /// The valuation that was typed, or an error that names the cell.
    pub fn valuation(&self, names: &[String]) -> Result<Valuation, Error> {
        if !self.items.is_empty() {
            check_bundle(&self.items, names)?;
        }
        let weight =
            |typed: &str, place: String| typed::weight(typed).map_err(|error| error.at(place));
        let filled = |row: &SheetRow| -> Vec<(ItemId, String)> {
            let cells = self.items.iter().copied().zip(row.cells.iter().cloned());
            cells.filter(|(_, cell)| !cell.trim().is_empty()).collect()
        };
        let ticked = |row: &SheetRow| -> Vec<ItemId> {
            filled(row).into_iter().map(|(item, _)| item).collect()
        };
        let values = |row: &SheetRow| -> Result<Values, Error> {
            let value = |(item, cell): (ItemId, String)| {
                Ok((item, weight(&cell, format!("the value of {}", quoted(&names[item.index()])))?))
            };
            filled(row).into_iter().map(value).collect()
        };
        let only_row = || self.rows.first().map_or(Ok(Vec::new()), values);
        let form = match self.kind {
            ValuationKind::Additive => Form::Additive(only_row()?),
            ValuationKind::UnitDemand => Form::UnitDemand(only_row()?),
            ValuationKind::BudgetAdditive => {
                Form::BudgetAdditive(only_row()?, weight(&self.budget, "the budget".into())?)
            }
            ValuationKind::Xos => {
                let clause = |(row, number): (&SheetRow, usize)| {
                    values(row).map_err(|error| error.at(format!("clause {number}")))
                };
                Form::Xos(self.rows.iter().zip(1..).map(clause).collect::<Result<_, _>>()?)
            }
            ValuationKind::Coverage => {
                let is_free = |name: &String| self.rows.iter().all(|row| row.name.trim() != name);
                let mut spare = (1..).map(|number| format!("e{number}")).filter(is_free);
                let element = |row: &SheetRow| {
                    let name = Some(row.name.trim().to_owned())
                        .filter(|name| !name.is_empty())
                        .or_else(|| spare.next())
                        .unwrap_or_default();
                    Ok(Element {
                        weight: weight(&row.weight, format!("element {}", quoted(&name)))?,
                        items: ticked(row),
                        name,
                    })
                };
                Form::Coverage(self.rows.iter().map(element).collect::<Result<_, Error>>()?)
            }
            ValuationKind::Table => {
                let row = |row: &SheetRow| {
                    Ok(Bid::new(
                        ticked(row),
                        weight(&row.weight, valuations::set(&ticked(row), names))?,
                    ))
                };
                Form::Table(self.rows.iter().map(row).collect::<Result<_, Error>>()?)
            }
        };
        valuations::checked(form, names)
    }
}

fn table_rows(items: &[ItemId], weight: impl Fn(&[ItemId]) -> String) -> Vec<SheetRow> {
    let row = |bundle: Vec<ItemId>| SheetRow {
        name: String::new(),
        weight: weight(&bundle),
        cells: ticks(items, &bundle),
    };
    valuations::bundles(items).into_iter().map(row).collect()
}
