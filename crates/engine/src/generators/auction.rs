//! Auctions with random valuations.

use arrivals_solve::sort::sort_by;

use super::Parameter::{Bidders, Capacity, Items, Size};
use super::{Generator, Recipe, bidder_name, item_names, sized_title};
use crate::random::Random;
use crate::valuations::{self, Element, Form, ValuationKind, Values};
use crate::words::count;
use crate::{Bid, Bidder, Error, Instance, ItemId, Weight, limits, refuse};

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
    let mentions = |bidder| {
        if kind_of(bidder) == ValuationKind::Table { (d as u64) << (d - 1) } else { 3 * d as u64 }
    };
    limits::MENTIONS.check((0..n).map(mentions).sum::<u64>())?;

    let names = item_names(m);
    let mut bidders = Vec::with_capacity(n);
    for bidder in 0..n {
        let items: Vec<ItemId> = random.subset(d, m).into_iter().map(ItemId::at).collect();
        let valuation =
            valuations::checked(form(kind_of(bidder), &items, recipe, random)?, &names)?;
        bidders.push(Bidder::with_valuation(bidder_name(bidder, n), valuation));
    }
    Instance::new(names, recipe.get(Capacity) as u32, bidders)?.with_title(sized_title(
        GENERATOR.name,
        n,
        m,
    ))
}

fn form(
    kind: ValuationKind,
    items: &[ItemId],
    recipe: &Recipe,
    random: &mut Random,
) -> Result<Form, Error> {
    let d = items.len();
    let values = |random: &mut Random| -> Result<Values, Error> {
        items.iter().map(|&item| Ok((item, recipe.weights.draw(1, random)?))).collect()
    };
    let weight = |value: f64| Weight::new(value).map_err(Error::new);
    Ok(match kind {
        ValuationKind::Additive => Form::Additive(values(random)?),
        ValuationKind::UnitDemand => Form::UnitDemand(values(random)?),
        ValuationKind::BudgetAdditive => {
            let values = values(random)?;
            let budget =
                weight((values.iter().map(|(_, value)| value.get()).sum::<f64>() * 0.6).ceil())?;
            Form::BudgetAdditive(values, budget)
        }
        // Each element is covered by one item in turn, and by another at random.
        ValuationKind::Coverage => {
            let element = |number: usize| {
                let items = vec![items[number % d], items[random.below(d)]];
                Ok(Element {
                    name: format!("e{}", number + 1),
                    weight: recipe.weights.draw(1, random)?,
                    items,
                })
            };
            Form::Coverage((0..=d).map(element).collect::<Result<_, Error>>()?)
        }
        // Each item is in one of two clauses in turn, and in the other with probability 1/3.
        ValuationKind::Xos => {
            let clause = |number: usize| {
                let all = values(random)?.into_iter().enumerate();
                Ok(all
                    .filter(|(at, _)| at % 2 == number || random.below(3) == 0)
                    .map(|(_, value)| value)
                    .collect())
            };
            Form::Xos((0..2).map(clause).collect::<Result<_, Error>>()?)
        }
        // The best item counts in full, the second best by half, the third by a quarter.
        ValuationKind::Table => {
            let mut values = values(random)?;
            sort_by(&mut values, |a, b| b.1.compare(a.1));
            let row = |bundle: Vec<ItemId>| {
                let ranked =
                    values.iter().filter(|(item, _)| bundle.contains(item)).zip([1.0, 0.5, 0.25]);
                let worth = weight(ranked.map(|((_, value), part)| value.get() * part).sum())?;
                Ok(Bid::new(bundle, worth))
            };
            Form::Table(
                valuations::bundles(items).into_iter().map(row).collect::<Result<_, Error>>()?,
            )
        }
    })
}
