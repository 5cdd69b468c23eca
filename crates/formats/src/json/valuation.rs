//! A valuation in an instance file.

use std::borrow::Cow;

use arrivals_engine::names::Directory;
use arrivals_engine::valuations::{self, Element, Form, Valuation, ValuationKind, Values};
use arrivals_engine::words::{list, quoted};
use arrivals_engine::{Error, Instance, ItemId, Weight, refuse};
use serde::{Deserialize, Serialize};

use super::file::FileBid;
use super::values::{Number, Pairs};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a valuation: an object with a kind")]
pub(super) struct FileValuation<'a> {
    kind: ValuationKind,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    values: Option<Pairs<'a, Number>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    budget: Option<Number>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    covers: Option<Pairs<'a, Vec<Cow<'a, str>>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    weights: Option<Pairs<'a, Number>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    clauses: Option<Vec<Pairs<'a, Number>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    rows: Option<Vec<FileBid<'a>>>,
}

/// Checks a number. An error names the key that it stands under.
fn weight(key: &str, Number(number): Number) -> Result<Weight, Error> {
    Weight::new(number).map_err(|error| Error::new(error).at(quoted(key)))
}

fn entries<T>(object: Option<Pairs<'_, T>>) -> Vec<(Cow<'_, str>, T)> {
    object.map_or_else(Vec::new, |pairs| pairs.entries)
}

fn values(object: Option<Pairs<Number>>, items: &Directory) -> Result<Values, Error> {
    let mut values = Vec::new();
    for (name, value) in entries(object) {
        values.push((ItemId::at(items.find(&name)?), weight(&name, value)?));
    }
    Ok(values)
}

/// A file lists the elements that each item covers, and the engine the items that cover each
/// element.
fn elements(
    weights: Option<Pairs<Number>>,
    covers: Option<Pairs<Vec<Cow<str>>>>,
    items: &Directory,
) -> Result<Vec<Element>, Error> {
    let weights = entries(weights);
    let directory = Directory::new("element", weights.iter().map(|(name, _)| &**name))?;
    let mut elements = Vec::new();
    for (name, number) in &weights {
        let weight = weight(name, *number)?;
        elements.push(Element { name: name.to_string(), weight, items: Vec::new() });
    }
    for (item, covered) in entries(covers) {
        let item = ItemId::at(items.find(&item)?);
        for name in covered {
            let element = directory.find(&name).map_err(|error| error.at("in weights"))?;
            elements[element].items.push(item);
        }
    }
    Ok(elements)
}

impl<'a> FileValuation<'a> {
    pub fn of(instance: &'a Instance, valuation: &'a Valuation) -> Self {
        let pairs = |values: &Values| -> Pairs<Number> {
            values
                .iter()
                .map(|&(item, value)| (instance.item(item).into(), Number(value.get())))
                .collect()
        };
        let kind = ValuationKind::of(valuation.form());
        let bare = Self {
            kind,
            values: None,
            budget: None,
            covers: None,
            weights: None,
            clauses: None,
            rows: None,
        };
        match valuation.form() {
            Form::Additive(values) | Form::UnitDemand(values) => {
                Self { values: Some(pairs(values)), ..bare }
            }
            Form::BudgetAdditive(values, budget) => {
                Self { values: Some(pairs(values)), budget: Some(Number(budget.get())), ..bare }
            }
            Form::Xos(clauses) => {
                Self { clauses: Some(clauses.iter().map(pairs).collect()), ..bare }
            }
            Form::Table(rows) => Self {
                rows: Some(rows.iter().map(|row| FileBid::of(instance, row)).collect()),
                ..bare
            },
            Form::Coverage(elements) => {
                let covered = |item: &ItemId| {
                    let names = elements
                        .iter()
                        .filter(|element| element.items.contains(item))
                        .map(|element| Cow::from(&element.name));
                    (instance.item(*item).into(), names.collect())
                };
                let weights = elements
                    .iter()
                    .map(|element| (Cow::from(&element.name), Number(element.weight.get())));
                Self {
                    covers: Some(valuation.items().iter().map(covered).collect()),
                    weights: Some(weights.collect()),
                    ..bare
                }
            }
            _ => bare,
        }
    }

    pub fn validate(self, items: &Directory, item_names: &[String]) -> Result<Valuation, Error> {
        self.check_fields()?;
        let form = match self.kind {
            ValuationKind::Additive => Form::Additive(values(self.values, items)?),
            ValuationKind::UnitDemand => Form::UnitDemand(values(self.values, items)?),
            ValuationKind::BudgetAdditive => Form::BudgetAdditive(
                values(self.values, items)?,
                weight("budget", self.budget.unwrap_or(Number(0.0)))?,
            ),
            ValuationKind::Xos => {
                let clauses = self.clauses.into_iter().flatten();
                Form::Xos(
                    clauses.map(|clause| values(Some(clause), items)).collect::<Result<_, _>>()?,
                )
            }
            ValuationKind::Coverage => Form::Coverage(elements(self.weights, self.covers, items)?),
            _ => {
                let rows = self.rows.iter().flatten();
                Form::Table(rows.map(|row| row.validate(items)).collect::<Result<_, _>>()?)
            }
        };
        valuations::checked(form, item_names)
    }

    /// Refuses a field that the kind needs and lacks, or has and does not take.
    fn check_fields(&self) -> Result<(), Error> {
        let needed: &[&str] = match self.kind {
            ValuationKind::Additive | ValuationKind::UnitDemand => &["values"],
            ValuationKind::BudgetAdditive => &["values", "budget"],
            ValuationKind::Coverage => &["covers", "weights"],
            ValuationKind::Xos => &["clauses"],
            _ => &["rows"],
        };
        let (kind, ..) = self.kind.names();
        for (field, is_given) in [
            ("values", self.values.is_some()),
            ("budget", self.budget.is_some()),
            ("covers", self.covers.is_some()),
            ("weights", self.weights.is_some()),
            ("clauses", self.clauses.is_some()),
            ("rows", self.rows.is_some()),
        ] {
            match (needed.contains(&field), is_given) {
                (true, false) => refuse!("the kind {kind} needs the field {field}"),
                (false, true) => refuse!("the kind {kind} takes {}, not {field}", list(needed)),
                _ => {}
            }
        }
        Ok(())
    }
}
