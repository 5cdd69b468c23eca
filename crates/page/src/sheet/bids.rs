//! The table of an instance, with the bidders in their order of arrival.

use arrivals_engine::words::list;
use arrivals_engine::{Bid, Bidder, BidderId, Instance, ItemId, Kind, Share};
use arrivals_solve::valuation::{Form, Values};

use super::PrintedTable;
use crate::phrases::bundle;

/// A graph with more items, or with longer names, has its bids listed.
const WIDEST_HEADINGS: usize = 60;

pub(super) fn table(instance: &Instance, order: &[BidderId]) -> PrintedTable {
    let items = instance.items();
    let longest = items.iter().map(|name| name.chars().count()).max().unwrap_or(0);
    let is_matrix = instance.kind() == Kind::Graph && longest * items.len() <= WIDEST_HEADINGS;
    let mut columns = vec![("Step".into(), 0.08), ("Bidder".into(), 0.16)];
    match instance.kind() {
        _ if is_matrix => {
            let width = (0.76 / items.len() as f64).min(0.14);
            columns.extend(items.iter().map(|name| (name.clone(), width)));
        }
        Kind::Auction => columns.push(("What a set of items is worth".into(), 0.76)),
        _ => columns.push(("Bids, of which one can win".into(), 0.76)),
    }
    let row = |(place, &id): (usize, &BidderId)| {
        let bidder = instance.bidder(id);
        let weight = |item| {
            let on_item = bidder.bids.iter().filter(|bid| *bid.items == [ItemId::at(item)]);
            on_item
                .map(|bid| bid.weight.get())
                .reduce(f64::max)
                .map_or("–".into(), |heaviest| heaviest.to_string())
        };
        let cells = if is_matrix {
            (0..items.len()).map(weight).collect()
        } else {
            vec![preferences(instance, bidder)]
        };
        [vec![(place + 1).to_string(), bidder.name.clone()], cells].concat()
    };
    PrintedTable { columns, rows: order.iter().enumerate().map(row).collect(), is_form: false }
}

/// Weights are written in full, since a solution may turn on their last digit.
fn preferences(instance: &Instance, bidder: &Bidder) -> String {
    let bids = |bids: &[Bid]| {
        let offer = |bid: &Bid| {
            let what = bundle(instance, &Share::new(None, bid, 1.0), usize::MAX);
            format!("{} for {what}", bid.weight.get())
        };
        Vec::from_iter(bids.iter().map(offer)).join("; ")
    };
    let values = |values: &Values| {
        let offer = |&(item, value): &(ItemId, arrivals_engine::Weight)| {
            format!("{} for {}", value.get(), instance.item(item))
        };
        list(values.iter().map(offer))
    };
    match bidder.valuation.as_ref().map(|valuation| valuation.form()) {
        None if bidder.bids.is_empty() => "None".into(),
        None => bids(&bidder.bids),
        Some(Form::Additive(by_item)) => format!("The sum of {}", values(by_item)),
        Some(Form::UnitDemand(by_item)) => format!("The highest of {}", values(by_item)),
        Some(Form::BudgetAdditive(by_item, budget)) => {
            format!("The sum of {}, but at most {}", values(by_item), budget.get())
        }
        Some(Form::Xos(clauses)) => {
            let sums = clauses.iter().map(|clause| format!("({})", values(clause)));
            format!("The highest of the sums of {}", list(sums))
        }
        Some(Form::Coverage(elements)) => {
            let parts = elements.iter().map(|element| {
                let items = element.items.iter().map(|&item| instance.item(item));
                let items = arrivals_engine::words::choices(items);
                format!("{} if it has {items}", element.weight.get())
            });
            format!("The sum of: {}", Vec::from_iter(parts).join("; "))
        }
        Some(Form::Table(rows)) => bids(rows),
        Some(_) => "See the instance file".into(),
    }
}
