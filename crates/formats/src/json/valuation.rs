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

fn weight(name: &str, number: Number) -> Result<Weight, Error> {
    Weight::new(number.0).map_err(|error| Error::new(error).at(quoted(name)))
}

fn values(pairs: Option<Pairs<Number>>, items: &Directory) -> Result<Values, Error> {
    let pairs = pairs.into_iter().flat_map(|pairs| pairs.0);
    pairs.map(|(name, value)| Ok((ItemId::at(items.find(&name)?), weight(&name, value)?))).collect()
}

impl<'a> FileValuation<'a> {
    pub fn of(instance: &'a Instance, valuation: &'a Valuation) -> Self {
        let pairs = |own: &Values| {
            Pairs(
                own.iter()
                    .map(|&(item, value)| (instance.item(item).into(), Number(value.get())))
                    .collect(),
            )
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
            Form::Additive(own) | Form::UnitDemand(own) => {
                Self { values: Some(pairs(own)), ..bare }
            }
            Form::BudgetAdditive(own, budget) => {
                Self { values: Some(pairs(own)), budget: Some(Number(budget.get())), ..bare }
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
                    covers: Some(Pairs(valuation.items().iter().map(covered).collect())),
                    weights: Some(Pairs(weights.collect())),
                    ..bare
                }
            }
            _ => bare,
        }
    }

    pub fn validate(self, items: &Directory, names: &[String]) -> Result<Valuation, Error> {
        self.check_fields()?;
        let form = match self.kind {
            ValuationKind::Additive => Form::Additive(values(self.values, items)?),
            ValuationKind::UnitDemand => Form::UnitDemand(values(self.values, items)?),
            ValuationKind::BudgetAdditive => Form::BudgetAdditive(
                values(self.values, items)?,
                weight("budget", self.budget.unwrap_or(Number(0.0)))?,
            ),
            ValuationKind::Xos => Form::Xos(
                self.clauses
                    .into_iter()
                    .flatten()
                    .map(|clause| values(Some(clause), items))
                    .collect::<Result<_, _>>()?,
            ),
            ValuationKind::Coverage => {
                let weights = self.weights.map_or_else(Vec::new, |pairs| pairs.0);
                let directory = Directory::new("element", weights.iter().map(|(name, _)| &**name))?;
                let element = |(name, number): &(Cow<str>, Number)| {
                    Ok(Element {
                        name: name.to_string(),
                        weight: weight(name, *number)?,
                        items: Vec::new(),
                    })
                };
                let mut elements =
                    weights.iter().map(element).collect::<Result<Vec<_>, Error>>()?;
                for (item, covered) in self.covers.into_iter().flat_map(|pairs| pairs.0) {
                    let item = ItemId::at(items.find(&item)?);
                    for name in covered {
                        elements[directory.find(&name).map_err(|error| error.at("in weights"))?]
                            .items
                            .push(item);
                    }
                }
                Form::Coverage(elements)
            }
            _ => Form::Table(
                self.rows
                    .iter()
                    .flatten()
                    .map(|row| row.validate(items))
                    .collect::<Result<_, _>>()?,
            ),
        };
        valuations::checked(form, names)
    }

    fn check_fields(&self) -> Result<(), Error> {
        let needed: &[&str] = match self.kind {
            ValuationKind::Additive | ValuationKind::UnitDemand => &["values"],
            ValuationKind::BudgetAdditive => &["values", "budget"],
            ValuationKind::Coverage => &["covers", "weights"],
            ValuationKind::Xos => &["clauses"],
            _ => &["rows"],
        };
        let kind = self.kind.names().0;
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
