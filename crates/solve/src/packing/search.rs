//! The search for the best whole columns. Branch and bound and annealing take turns, which are
//! measured in work and not in time, so that a search that finishes always finds the same.

use super::anneal::{Packing, anneal};
use super::branch::Tree;
use super::program::{Meaning, Program};
use super::simplex::Simplex;
use super::{PackingLp, bound};
use crate::scale::WEIGHT;
use crate::sort::sort_by_key;
use crate::{BidId, BidderId, ItemId};

/// In moves of the annealing. It doubles with each turn.
const FIRST_TURN: u64 = 1 << 15;

/// A bidder's bid, or under a valuation some of the items that it gets.
pub(crate) type Grant = (BidderId, Option<BidId>, Vec<ItemId>);

/// The best that is found, and whether nothing is worth more than that and `known`.
pub(crate) fn best_columns(
    lp: &PackingLp,
    known: i128,
    is_late: &mut dyn FnMut() -> bool,
) -> (Vec<Grant>, bool) {
    let mut program = lp.program.clone();
    let mut gaps = Vec::new();
    let bound = bound::at(
        &program,
        &lp.solution.prices[WEIGHT],
        |_| true,
        |column, gap| gaps.push((column, gap)),
    );
    gaps.retain(|&(column, _)| !program.entries(column).is_empty());
    sort_by_key(&mut gaps, |&(column, gap)| (-lp.solution.shares[column], gap));
    let mut best = Packing::greedy(&program, gaps.iter().map(|own| own.0));

    let simplex = lp.simplex.clone().unwrap_or_else(|| Simplex::new(&program));
    let mut tree = lp.is_solved().then(|| Tree::new(simplex, step(&program)));
    let pivot_cost = (60 + 3 * program.items + program.columns.len() / 2) as u64;
    let mut turn = FIRST_TURN;
    while !is_late() {
        let mut work = 0;
        while let Some(tree) =
            tree.as_mut().filter(|tree| work < turn && !tree.is_finished() && !is_late())
        {
            work += pivot_cost * (5 + tree.visit(&mut program, &mut best, known, is_late));
        }
        if tree.as_ref().is_some_and(Tree::is_finished) {
            break;
        }
        let promising = gaps.iter().filter(|&&(_, gap)| gap < bound - best.value).map(|own| own.0);
        best = anneal(&program, &best, &Vec::from_iter(promising), turn, is_late);
        turn = turn.saturating_mul(2);
    }
    let grant = |column: usize| {
        let id = match program.columns[column].meaning {
            Meaning::Bid(id, _) => Some(id),
            _ => None,
        };
        (
            program.groups[program.group_of(column)].bidder,
            id,
            program.bundle(column).map(ItemId::at).collect(),
        )
    };
    (best.columns().map(grant).collect(), tree.is_some_and(|tree| tree.is_proof()))
}

/// The greatest common divisor of all that a bundle can be worth.
fn step(program: &Program) -> i128 {
    let listed = program.columns.iter().map(|column| column.cost[WEIGHT]);
    let numbers =
        program.groups.iter().filter_map(|group| group.oracle()).flat_map(|own| own.numbers());
    listed.chain(numbers.map(|weight| program.scale.units(weight))).fold(0, divisor).max(1)
}

fn divisor(a: i128, b: i128) -> i128 {
    if a == 0 { b } else { divisor(b % a, a) }
}
