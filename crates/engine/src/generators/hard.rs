//! Graphs that tell algorithms apart.

use super::Parameter::{Bidders, Items};
use super::{Generator, bidder_name, item_names, sized_title};
use crate::{Bid, Bidder, Error, Instance, ItemId, Weight, limits, refuse};

pub(super) const GREEDY_TRAP: Generator = Generator {
    id: "greedy-trap",
    name: "Trap for greedy",
    summary: "Each item has one heavy bidder among many light ones. Greedy's ratio goes to 0 as n grows.",
    parameters: &[(Bidders, 12), (Items, 2)],
    weighted: false,
    make: |recipe, _| {
        let n = recipe.get(Bidders);
        let m = recipe.get(Items);
        if m == 0 {
            refuse!(Option: "the trap needs at least one item");
        }
        let heavy = 10.0 * n as f64;
        graph(GREEDY_TRAP.name, n, m, |bidder| {
            vec![(bidder % m, if bidder < m { heavy } else { 1.0 })]
        })
    },
};

pub(super) const ONE_STAR: Generator = Generator {
    id: "one-star",
    name: "One star applicant",
    summary: "One job, where only the best applicant matters. Algorithm 1's ratio tends to 1/e.",
    parameters: &[(Bidders, 10)],
    weighted: false,
    make: |recipe, _| {
        let n = recipe.get(Bidders);
        let star = 100.0 * n as f64 * n as f64;
        graph(ONE_STAR.name, n, 1, |bidder| {
            vec![(0, if bidder == 0 { star } else { bidder as f64 })]
        })
    },
};

pub(super) const TRIANGLE: Generator = Generator {
    id: "upper-triangular",
    name: "Upper-triangular graph",
    summary: "Bidder i bids 1 for each of the items i to n. The only perfect matching is the diagonal.",
    parameters: &[(Bidders, 6)],
    weighted: false,
    make: |recipe, _| {
        let n = recipe.get(Bidders);
        limits::MENTIONS.check(n as u64 * (n as u64 + 1) / 2)?;
        // Greedy breaks a tie for the first bid listed, and would otherwise find the diagonal.
        graph(TRIANGLE.name, n, n, |bidder| (bidder..n).rev().map(|item| (item, 1.0)).collect())
    },
};

/// The graph in which `edges` gives each bidder's items with their weights.
fn graph(
    name: &str,
    n: usize,
    m: usize,
    edges: impl Fn(usize) -> Vec<(usize, f64)>,
) -> Result<Instance, Error> {
    let mut bidders = Vec::with_capacity(n);
    for bidder in 0..n {
        let mut bids = Vec::new();
        for (item, weight) in edges(bidder) {
            bids.push(Bid::new([ItemId::at(item)], Weight::new(weight)?));
        }
        bidders.push(Bidder::new(bidder_name(bidder, n), bids));
    }
    Instance::new(item_names(m), 1, bidders)?.with_title(sized_title(name, n, m))
}
