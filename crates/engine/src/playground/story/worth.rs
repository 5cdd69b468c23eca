//! Why a bundle is worth what it is under a valuation, as rows of blocks along a line of value.
//! The blocks that count lie end to end from 0 to the bundle's worth.

use arrivals_solve::sort::{sort_by, sort_by_key};
use serde::Serialize;

use super::StepTeller;
use crate::valuations::{Element, Form, Valuation, Values};
use crate::words::number;
use crate::{ItemId, round_sum};

const MOST_ROWS: usize = 4;
const MOST_BLOCKS: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub(super) struct Worth {
    /// "Family values {Football, Comedy}".
    subject: String,
    /// "8 + 7 − 3 = 12".
    sum: String,
    rule: String,
    value: f64,
    budget: Option<f64>,
    rows: Vec<WorthRow>,
}

/// An item, or a clause.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
struct WorthRow {
    name: String,
    /// What it is worth by itself.
    alone: f64,
    blocks: Vec<WorthBlock>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
struct WorthBlock {
    /// Of an element, or of an item in a clause. It may be empty.
    name: String,
    start: f64,
    weight: f64,
    counts: bool,
}

impl WorthRow {
    fn new(name: String, mut blocks: Vec<WorthBlock>) -> Self {
        blocks.retain(|block| block.weight > 0.0);
        Self { name, alone: round_sum(blocks.iter().map(|block| block.weight).sum()), blocks }
    }
}

fn block(name: &str, start: f64, weight: f64, counts: bool) -> WorthBlock {
    WorthBlock { name: name.into(), start, weight: round_sum(weight), counts }
}

/// At most `most` groups: one for each thing, but the last for all that remain.
fn grouped<T>(things: &[T], most: usize) -> Vec<&[T]> {
    let (single, rest) = things.split_at(things.len().min(most - 1));
    single.chunks(1).chain([rest]).filter(|group| !group.is_empty()).collect()
}

impl StepTeller<'_> {
    /// Of a bundle of the newcomer's, or by default of all that it values.
    pub(super) fn worth(&self, bundle: Option<&[ItemId]>) -> Option<Worth> {
        let valuation = self.instance.bidder(self.step.bidder).valuation.as_deref()?;
        let items = bundle.unwrap_or(valuation.items());
        if !self.is_drawn() || items.is_empty() {
            return None;
        }
        let value = valuation.value(items).get();
        let (rule, rows) = self.rule_and_rows(valuation, items);
        let budget = match valuation.form() {
            Form::BudgetAdditive(_, budget) => Some(budget.get()),
            _ => None,
        };
        let terms: Vec<String> = rows.iter().map(|row| number(row.alone)).collect();
        let excess = round_sum(rows.iter().map(|row| row.alone).sum()) - value;
        let left = match valuation.form() {
            _ if terms.len() < 2 && excess <= 1e-12 * value => String::new(),
            Form::UnitDemand(_) | Form::Xos(_) => format!("max({}) = ", terms.join(", ")),
            _ if excess <= 1e-12 * value => format!("{} = ", terms.join(" + ")),
            Form::BudgetAdditive(..) => format!("min({}, {}) = ", terms.join(" + "), number(value)),
            _ => format!("{} − {} = ", terms.join(" + "), number(excess)),
        };
        Some(Worth {
            subject: format!("{} values {}", self.who(), self.bundle(items)),
            sum: left + &number(value),
            rule,
            value,
            budget,
            rows,
        })
    }

    fn rule_and_rows(&self, valuation: &Valuation, items: &[ItemId]) -> (String, Vec<WorthRow>) {
        let steps = || self.marginal_rows(valuation, items);
        match valuation.form() {
            Form::Additive(_) => ("Additive: the values add up.".into(), steps()),
            Form::BudgetAdditive(_, budget) => (
                format!("Budget-additive: nothing counts beyond {}.", number(budget.get())),
                steps(),
            ),
            Form::UnitDemand(_) => {
                let alone = |item: &ItemId| valuation.value(&[*item]).get();
                let mut items = items.to_vec();
                sort_by(&mut items, |a, b| alone(b).total_cmp(&alone(a)));
                (
                    "Unit demand: only the best item counts.".into(),
                    self.marginal_rows(valuation, &items),
                )
            }
            Form::Coverage(elements) => (
                "Coverage: what two items both cover counts once.".into(),
                self.element_rows(elements, items).unwrap_or_else(steps),
            ),
            Form::Xos(clauses) => {
                ("XOS: only the best clause counts.".into(), self.clause_rows(clauses, items))
            }
            _ => ("Table: an item can add less than its worth alone.".into(), steps()),
        }
    }

    fn group_name(&self, group: &[ItemId]) -> String {
        match *group {
            [item] => self.instance.item(item).into(),
            _ => format!("{} more", group.len()),
        }
    }

    /// Each item's worth alone, split into what it adds to those before it and what is lost.
    fn marginal_rows(&self, valuation: &Valuation, items: &[ItemId]) -> Vec<WorthRow> {
        let value = |items: &[ItemId]| {
            let mut sorted = items.to_vec();
            sorted.sort_unstable();
            valuation.value(&sorted).get()
        };
        let mut seen = 0;
        let mut sum_alone = 0.0;
        let mut rows = Vec::new();
        for group in grouped(items, MOST_ROWS) {
            let before = value(&items[..seen]);
            seen += group.len();
            let added = value(&items[..seen]) - before;
            // Under a budget the row shows the values as they were written, before the cap.
            let alone = match valuation.form() {
                Form::BudgetAdditive(values, _) => round_sum(
                    values
                        .iter()
                        .filter(|(item, _)| group.contains(item))
                        .map(|(_, value)| value.get())
                        .sum(),
                ),
                _ => value(group),
            };
            let lost = if alone - added > 1e-12 * (before + alone) { alone - added } else { 0.0 };
            let lost_from = match valuation.form() {
                Form::BudgetAdditive(..) => sum_alone + added,
                Form::UnitDemand(_) => 0.0,
                _ => before - lost,
            };
            sum_alone += alone;
            let blocks = vec![block("", lost_from, lost, false), block("", before, added, true)];
            rows.push(WorthRow { alone, ..WorthRow::new(self.group_name(group), blocks) });
        }
        rows
    }

    /// Each element has one place, and counts in the first row that covers it. `None` for too many.
    fn element_rows(&self, elements: &[Element], items: &[ItemId]) -> Option<Vec<WorthRow>> {
        let groups = grouped(items, MOST_ROWS);
        let covers = |element: &Element, row: usize| {
            groups[row].iter().any(|item| element.items.contains(item))
        };
        let rows_of = |element| (0..groups.len()).filter(move |&row| covers(element, row));
        let mut covered: Vec<&Element> =
            elements.iter().filter(|element| rows_of(element).next().is_some()).collect();
        if covered.len() > MOST_BLOCKS {
            return None;
        }
        sort_by_key(&mut covered, |element| {
            (rows_of(element).next(), rows_of(element).next_back())
        });
        let mut blocks = vec![Vec::new(); groups.len()];
        let mut start = 0.0;
        for element in covered {
            for (nth, row) in rows_of(element).enumerate() {
                blocks[row].push(block(&element.name, start, element.weight.get(), nth == 0));
            }
            start += element.weight.get();
        }
        let row = |(group, blocks)| WorthRow::new(self.group_name(group), blocks);
        Some(groups.iter().copied().zip(blocks).map(row).collect())
    }

    /// The clauses under which the bundle is worth most, the best first.
    fn clause_rows(&self, clauses: &[Values], items: &[ItemId]) -> Vec<WorthRow> {
        let row = |(clause, place): (&Values, usize)| {
            let values: Values =
                clause.iter().filter(|(item, _)| items.contains(item)).copied().collect();
            let mut start = 0.0;
            let mut blocks = Vec::new();
            for group in grouped(&values, MOST_BLOCKS) {
                let weight: f64 = group.iter().map(|(_, value)| value.get()).sum();
                let name = self.group_name(&Vec::from_iter(group.iter().map(|&(item, _)| item)));
                start += weight;
                blocks.push(block(&name, start - weight, weight, false));
            }
            WorthRow::new(format!("Clause {place}"), blocks)
        };
        let mut rows: Vec<WorthRow> = clauses.iter().zip(1..).map(row).collect();
        sort_by(&mut rows, |a, b| b.alone.total_cmp(&a.alone));
        rows.truncate(MOST_ROWS);
        if let Some(best) = rows.first_mut() {
            for block in &mut best.blocks {
                block.counts = true;
            }
        }
        rows
    }
}
