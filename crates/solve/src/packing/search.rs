//! The search for the best allocation of whole columns. Branch and bound and simulated annealing
//! take turns and share the best allocation so far, the *incumbent*. Turns are measured in work and
//! not in time, so that a search that finishes always finds the same allocation.

use super::anneal::{Packing, anneal};
use super::branch::Tree;
use super::program::{ColumnKind, Program};
use super::simplex::Simplex;
use super::{PackingLp, bound};
use crate::scale::WEIGHT;
use crate::sort::sort_by_key;
use crate::{BidId, BidderId, ItemId};

/// The work of the first turn, counted in moves of the annealing. It doubles with each turn.
const FIRST_TURN: u64 = 1 << 15;
/// Besides its pivots, a visit to a branch takes about as long as this many more.
const PIVOTS_PER_VISIT: u64 = 5;

/// A column that wins: a bid, or some of the items that a bidder with a valuation gets.
pub(crate) struct Grant {
    pub bidder: BidderId,
    pub id: Option<BidId>,
    pub items: Vec<ItemId>,
}

/// The best allocation that the search has found.
pub(crate) struct Found {
    /// The grants of one bidder are next to each other.
    pub grants: Vec<Grant>,
    /// Whether it is proven that nothing beats the better of this and the value known before.
    pub proven: bool,
}

/// Searches until it has a proof or `is_late`. `known_value` is that of some allocation.
pub(crate) fn best_columns(
    lp: &PackingLp,
    known_value: i128,
    is_late: &mut dyn FnMut() -> bool,
) -> Found {
    // 1. Round the LP's solution greedily: large shares first, and then small gaps.
    let mut program = lp.program.clone();
    let (bound, mut gaps) = bound::with_gaps(&program, &lp.solution.prices[WEIGHT], |_| true);
    gaps.retain(|gap| !program.entries(gap.column).is_empty());
    sort_by_key(&mut gaps, |gap| (-lp.solution.shares[gap.column], gap.loss));
    let mut incumbent = Packing::greedy(&program, gaps.iter().map(|gap| gap.column));

    // An LP that was stopped is too slow to solve again in each branch, so it gets no tree.
    let simplex = lp.simplex.clone().unwrap_or_else(|| Simplex::new(&program));
    let mut tree = lp.is_solved().then(|| Tree::new(simplex, granularity(&program)));
    let work_per_pivot = work_per_pivot(&program);
    let mut turn = FIRST_TURN;
    while !is_late() {
        // 2. Branch and bound has its turn.
        if let Some(tree) = &mut tree {
            let mut work = 0;
            while work < turn && !tree.is_finished() && !is_late() {
                let pivots = tree.visit(&mut program, &mut incumbent, known_value, is_late);
                work += work_per_pivot * (PIVOTS_PER_VISIT + pivots);
            }
            if tree.is_finished() {
                break;
            }
        }
        // 3. Annealing has its turn, with the columns that could be part of a better allocation.
        let promising = gaps.iter().filter(|gap| gap.loss < bound - incumbent.value);
        let promising = Vec::from_iter(promising.map(|gap| gap.column));
        incumbent = anneal(&program, &incumbent, &promising, turn, is_late);
        turn = turn.saturating_mul(2);
    }
    Found {
        grants: incumbent.columns().map(|column| grant(&program, column)).collect(),
        proven: tree.is_some_and(|tree| tree.is_proof()),
    }
}

/// A rough count of the moves of the annealing that take as long as one pivot.
fn work_per_pivot(program: &Program) -> u64 {
    (60 + 3 * program.items + program.columns.len() / 2) as u64
}

fn grant(program: &Program, column: usize) -> Grant {
    Grant {
        bidder: program.groups[program.group_of(column)].bidder,
        id: match program.columns[column].kind {
            ColumnKind::Bid(id, _) => Some(id),
            _ => None,
        },
        items: program.bundle(column).map(ItemId::at).collect(),
    }
}

/// The greatest common divisor of all that a bundle can be worth.
fn granularity(program: &Program) -> i128 {
    let listed = program.columns.iter().map(|column| column.cost[WEIGHT]);
    let valuations = program.groups.iter().filter_map(|group| group.oracle());
    let summands = valuations.flat_map(|valuation| valuation.summands());
    listed.chain(summands.map(|weight| program.scale.units(weight))).fold(0, gcd).max(1)
}

fn gcd(a: i128, b: i128) -> i128 {
    if a == 0 { b } else { gcd(b % a, a) }
}
