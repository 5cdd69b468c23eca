//! Random graphs and hypergraphs, and the classical secretary problem.

use std::collections::BTreeSet;

use super::Parameter::{Bidders, Bids, Capacity, Items, Size};
use super::{Generator, Recipe, bidder_name, item_names, sized_title};
use crate::random::Random;
use crate::words::count;
use crate::{Bid, Bidder, Error, Instance, ItemId, Weight, limits, refuse};

/// A bidder stops drawing after so many attempts for each bid, as there may be fewer bundles
/// than bids.
const ATTEMPTS_PER_BID: usize = 20;

pub(super) const GRAPH: Generator = Generator {
    id: "graph",
    name: "Random graph",
    summary: "Each bidder bids on a few items, chosen at random.",
    parameters: &[(Bidders, 8), (Items, 5), (Bids, 2), (Capacity, 1)],
    weighted: true,
    make: |recipe, random| {
        let bids = recipe.get(Bids);
        let m = recipe.get(Items);
        let edges = |random: &mut Random| {
            random.subset(bids, m).into_iter().map(|item| vec![item]).collect()
        };
        with_bundles(recipe, random, edges)
    },
};

pub(super) const HYPERGRAPH: Generator = Generator {
    id: "hypergraph",
    name: "Random hypergraph",
    summary: "Each bidder bids on a few random bundles of d items.",
    parameters: &[(Bidders, 8), (Items, 6), (Bids, 1), (Size, 2), (Capacity, 1)],
    weighted: true,
    make: |recipe, random| {
        let bids = recipe.get(Bids);
        let d = recipe.get(Size);
        let m = recipe.get(Items);
        if d == 0 || d > m {
            refuse!(Option: "with {} the bundle size can be 1 to {m}, not {d}", count(m, "item"));
        }
        let bundles = |random: &mut Random| {
            let mut bundles = BTreeSet::new();
            for _ in 0..ATTEMPTS_PER_BID * bids {
                if bundles.len() == bids {
                    break;
                }
                bundles.insert(random.subset(d, m));
            }
            bundles.into_iter().collect()
        };
        with_bundles(recipe, random, bundles)
    },
};

pub(super) const SECRETARY: Generator = Generator {
    id: "secretary",
    name: "Classical secretary",
    summary: "One job, and applicants whose weights are 1 to n.",
    parameters: &[(Bidders, 10)],
    weighted: false,
    make: |recipe, random| {
        let n = recipe.get(Bidders);
        let mut ranks: Vec<usize> = (1..=n).collect();
        random.shuffle(&mut ranks);
        let mut bidders = Vec::with_capacity(n);
        for (index, rank) in ranks.into_iter().enumerate() {
            let bid = Bid::new([ItemId(0)], Weight::new(rank as f64)?);
            bidders.push(Bidder::new(bidder_name(index, n), [bid]));
        }
        let title = format!("Secretary problem, {}", count(n, "applicant"));
        Instance::new(vec!["Job".into()], 1, bidders)?.with_title(Some(title))
    },
};

/// An instance in which each bidder bids on what `bundles` draws.
fn with_bundles(
    recipe: &Recipe,
    random: &mut Random,
    bundles: impl Fn(&mut Random) -> Vec<Vec<usize>>,
) -> Result<Instance, Error> {
    let n = recipe.get(Bidders);
    let m = recipe.get(Items);
    let d = recipe.get(Size);
    limits::MENTIONS.check(n as u128 * recipe.get(Bids) as u128 * d as u128)?;
    let mut bidders = Vec::with_capacity(n);
    for index in 0..n {
        let mut bids = Vec::new();
        for bundle in bundles(random) {
            bids.push(Bid::new(
                bundle.into_iter().map(ItemId::at),
                recipe.weights.draw(d, random)?,
            ));
        }
        bidders.push(Bidder::new(bidder_name(index, n), bids));
    }
    let title = sized_title(recipe.family.generator().name, n, m);
    Instance::new(item_names(m), recipe.get(Capacity) as u32, bidders)?.with_title(title)
}
