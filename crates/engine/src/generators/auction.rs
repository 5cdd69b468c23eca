//! Auctions with random valuations.

use arrivals_solve::sort::sort_by;

use super::Parameter::{Bidders, Capacity, Items, Size};
use super::{Generator, Recipe, Weights, bidder_name, item_names, sized_title};
use crate::random::Random;
use crate::valuations::{self, Element, Form, ValuationKind, Values};
use crate::words::count;
use crate::{Bid, Bidder, Error, Instance, ItemId, Weight, limits, refuse};

/// A budget is this share of all the bidder's values, so that it binds on the larger bundles.
const BUDGET_SHARE: f64 = 0.6;
/// In a table, a bundle's best item counts in full, the second best by half, the third by a
/// quarter.
const SHARES_BY_RANK: [f64; 3] = [1.0, 0.5, 0.25];

pub(super) const GENERATOR: Generator = Generator {
    id: "auction",
    name: "Submodular auction",
    summary: "Each bidder has a random valuation of d items.",
    parameters: &[(Bidders, 6), (Items, 6), (Size, 3), (Capacity, 1)],
    weighted: true,
    make,
};

fn make(recipe: &Recipe, random: &mut Random) -> Result<Instance, Error> {
    let n = recipe.get(Bidders);
    let m = recipe.get(Items);
    let d = recipe.get(Size);
    if d == 0 || d > m {
        refuse!(Option: "with {} a valuation can name 1 to {m}, not {d}", count(m, "item"));
    }
    let kinds: Vec<ValuationKind> = match recipe.valuation {
        Some(kind) if d > kind.most_items() => return Err(kind.too_many_items()),
        Some(kind) => vec![kind],
        None => ValuationKind::ALL.iter().copied().filter(|kind| d <= kind.most_items()).collect(),
    };
    let kind_of = |bidder: usize| kinds[bidder % kinds.len()];
    // A table names each item in half of its 2^d rows. For the other kinds, 3d is an estimate.
    let mentions = |bidder| {
        if kind_of(bidder) == ValuationKind::Table { (d as u64) << (d - 1) } else { 3 * d as u64 }
    };
    limits::MENTIONS.check((0..n).map(mentions).sum::<u64>())?;

    let names = item_names(m);
    let mut bidders = Vec::with_capacity(n);
    for bidder in 0..n {
        let items: Vec<ItemId> = random.subset(d, m).into_iter().map(ItemId::at).collect();
        let form = draw_form(kind_of(bidder), &items, recipe.weights, random)?;
        let valuation = valuations::checked(form, &names)?;
        bidders.push(Bidder::with_valuation(bidder_name(bidder, n), valuation));
    }
    let title = sized_title(GENERATOR.name, n, m);
    Instance::new(names, recipe.get(Capacity) as u32, bidders)?.with_title(title)
}

fn draw_values(items: &[ItemId], weights: Weights, random: &mut Random) -> Result<Values, Error> {
    let mut values = Vec::with_capacity(items.len());
    for &item in items {
        values.push((item, weights.draw(1, random)?));
    }
    Ok(values)
}

fn draw_form(
    kind: ValuationKind,
    items: &[ItemId],
    weights: Weights,
    random: &mut Random,
) -> Result<Form, Error> {
    Ok(match kind {
        ValuationKind::Additive => Form::Additive(draw_values(items, weights, random)?),
        ValuationKind::UnitDemand => Form::UnitDemand(draw_values(items, weights, random)?),
        ValuationKind::BudgetAdditive => {
            let values = draw_values(items, weights, random)?;
            let total: f64 = values.iter().map(|(_, value)| value.get()).sum();
            Form::BudgetAdditive(values, Weight::new((total * BUDGET_SHARE).ceil())?)
        }
        // Each of d + 1 elements is covered by one item in turn, and by another at random.
        ValuationKind::Coverage => {
            let d = items.len();
            let mut elements = Vec::new();
            for index in 0..=d {
                let items = vec![items[index % d], items[random.below(d)]];
                let weight = weights.draw(1, random)?;
                elements.push(Element { name: format!("e{}", index + 1), weight, items });
            }
            Form::Coverage(elements)
        }
        // Each item is in one of two clauses in turn, and in the other with probability 1/3.
        ValuationKind::Xos => {
            let mut clauses = vec![Vec::new(), Vec::new()];
            for (turn, clause) in clauses.iter_mut().enumerate() {
                for (index, value) in draw_values(items, weights, random)?.into_iter().enumerate() {
                    if index % 2 == turn || random.below(3) == 0 {
                        clause.push(value);
                    }
                }
            }
            Form::Xos(clauses)
        }
        ValuationKind::Table => {
            let mut values = draw_values(items, weights, random)?;
            sort_by(&mut values, |(_, a), (_, b)| b.compare(*a));
            let mut rows = Vec::new();
            for bundle in valuations::bundles(items) {
                let ranked = values.iter().filter(|(item, _)| bundle.contains(item));
                let parts =
                    ranked.zip(SHARES_BY_RANK).map(|((_, value), share)| value.get() * share);
                let worth = Weight::new(parts.sum())?;
                rows.push(Bid::new(bundle, worth));
            }
            Form::Table(rows)
        }
    })
}
