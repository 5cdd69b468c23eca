//! Upper bounds by Lagrangian relaxation of the item rows. Whatever the prices are, no solution is
//! worth more than all copies at those prices plus each group's best surplus. That is added up in
//! integers, so it rests on nothing that the simplex did in floating point. Tie keys play no part.

use super::program::Program;
use crate::scale::WEIGHT;
use crate::valuation::demand::DemandQuery;

/// A price that is more than any column is worth.
pub(super) const PROHIBITIVE: i128 = 1 << 100;
/// The worth of all copies is cut down to this, which leaves room to add the surpluses.
const HIGHEST_REVENUE: i128 = i128::MAX / 2;

/// How far a column's surplus is below the best of its group. A solution with that column is worth
/// at least so much less than the bound.
#[cfg(feature = "full")]
#[derive(Clone, Copy)]
pub(super) struct Gap {
    pub column: usize,
    pub loss: i128,
}

/// The bound over the columns that are allowed, and the gap of each of those.
#[cfg(feature = "full")]
pub(super) fn with_gaps(
    program: &Program,
    prices: &[i128],
    is_allowed: impl Fn(usize) -> bool,
) -> (i128, Vec<Gap>) {
    let mut gaps = Vec::new();
    let bound =
        lagrangian(program, prices, is_allowed, |column, loss| gaps.push(Gap { column, loss }));
    (bound, gaps)
}

/// The bound over the columns that are allowed. `note_gap` is called with each of them, and how far
/// its surplus is below the best of its group.
fn lagrangian(
    program: &Program,
    prices: &[i128],
    is_allowed: impl Fn(usize) -> bool,
    mut note_gap: impl FnMut(usize, i128),
) -> i128 {
    let prices = clamped(prices);
    let copies = i128::from(program.capacity).min(program.groups.len() as i128);
    let revenue = prices.iter().fold(0, |sum: i128, price| sum.saturating_add(price * copies));
    let mut bound = revenue.min(HIGHEST_REVENUE);
    let mut surpluses = Vec::new();
    for group in &program.groups {
        let allowed = group.columns.iter().filter(|&&column| is_allowed(column));
        surpluses.clear();
        surpluses.extend(allowed.map(|&column| (column, program.surplus(column, WEIGHT, &prices))));
        let best = surpluses.iter().map(|&(_, surplus)| surplus).max().unwrap_or(0);
        for &(column, surplus) in &surpluses {
            note_gap(column, best - surplus);
        }
        bound += best;
    }
    bound
}

/// The bound holds only for prices that are not negative, and huge ones would overflow.
fn clamped(prices: &[i128]) -> Vec<i128> {
    prices.iter().map(|&price| price.clamp(0, PROHIBITIVE)).collect()
}

/// The bound for a solve that was stopped. Its prices may still be poor, so they are replaced by
/// simple ones if those give a lower bound.
pub(super) fn after_stop(program: &Program, prices: &mut [Vec<i128>; 2]) -> i128 {
    // Each item costs the most that any column pays for each of its items, so none has a surplus.
    let mut simple_prices = [vec![0; program.items], vec![0; program.items]];
    for (index, column) in program.columns.iter().enumerate() {
        let per_item = column.cost[WEIGHT] / program.entries(index).len().max(1) as i128 + 1;
        for item in program.bundle(index) {
            simple_prices[WEIGHT][item] = per_item.max(simple_prices[WEIGHT][item]);
        }
    }
    let bound = over_all_bundles(program, prices);
    let simple_bound = over_all_bundles(program, &simple_prices);
    if simple_bound < bound {
        *prices = simple_prices;
    }
    bound.min(simple_bound)
}

/// The bound over the listed columns and all that could be generated. A valuation's best surplus
/// comes from its demand oracle.
pub(super) fn over_all_bundles(program: &Program, prices: &[Vec<i128>; 2]) -> i128 {
    let prices = &[clamped(&prices[WEIGHT]), vec![0; program.items]];
    let query = DemandQuery { scale: program.scale, prices, noise: 0, banned_clauses: &[] };
    let demanded_surpluses = program.groups.iter().filter_map(|group| {
        let valuation = group.oracle()?;
        let choice = valuation.demand(group.bidder, &query, [0; 2])?;
        let paid: i128 = choice.items.iter().map(|item| prices[WEIGHT][item.index()]).sum();
        Some(valuation.cost(group.bidder, program.scale, &choice)[WEIGHT] - paid)
    });
    let has_no_oracle = |column| program.groups[program.group_of(column)].oracle().is_none();
    lagrangian(program, &prices[WEIGHT], has_no_oracle, |_, _| ())
        + demanded_surpluses.sum::<i128>()
}
