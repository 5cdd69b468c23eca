//! Upper bounds from prices. Whatever the prices are, no solution is worth more than all copies at
//! those prices plus each group's best surplus. That is added up in integers, so it rests on nothing
//! that the simplex did in floating point.

use super::program::Program;
use crate::scale::WEIGHT;
use crate::valuation::demand::DemandQuery;

/// More than any column is worth.
pub(super) const PROHIBITIVE: i128 = 1 << 100;

/// The bound over the columns that are open. `gap` is told how far the surplus of each is below the
/// best of its group: a solution with that column is worth at least so much less.
pub(super) fn at(
    program: &Program,
    prices: &[i128],
    is_open: impl Fn(usize) -> bool,
    mut gap: impl FnMut(usize, i128),
) -> i128 {
    let prices = Vec::from_iter(prices.iter().map(|&price| price.clamp(0, PROHIBITIVE)));
    let copies = i128::from(program.capacity).min(program.groups.len() as i128);
    let revenue = prices.iter().fold(0, |sum: i128, price| sum.saturating_add(price * copies));
    let mut surpluses = Vec::new();
    let best_surpluses = program.groups.iter().map(|group| {
        let open = group.columns.iter().filter(|&&column| is_open(column));
        surpluses.clear();
        surpluses.extend(open.map(|&column| (column, program.surplus(column, WEIGHT, &prices))));
        let best = surpluses.iter().map(|own| own.1).max().unwrap_or(0);
        surpluses.iter().for_each(|&(column, surplus)| gap(column, best - surplus));
        best
    });
    revenue.min(i128::MAX / 2) + best_surpluses.sum::<i128>()
}

/// For a solve that was stopped. It puts other prices in the place of these if they give a lower bound.
pub(super) fn of_stopped(program: &Program, prices: &mut [Vec<i128>; 2]) -> i128 {
    // At these no listed column has a surplus.
    let mut generous = [vec![0; program.items], vec![0; program.items]];
    for (column, own) in program.columns.iter().enumerate() {
        let each = own.cost[WEIGHT] / program.entries(column).len().max(1) as i128 + 1;
        program
            .bundle(column)
            .for_each(|item| generous[WEIGHT][item] = each.max(generous[WEIGHT][item]));
    }
    let [own, other] = [&*prices, &generous].map(|prices| with_all_bundles(program, prices));
    if other < own {
        *prices = generous;
    }
    own.min(other)
}

/// A valuation's best surplus comes from its oracle, as the bundle may not have been generated.
pub(super) fn with_all_bundles(program: &Program, prices: &[Vec<i128>; 2]) -> i128 {
    let clamped = Vec::from_iter(prices[WEIGHT].iter().map(|&price| price.clamp(0, PROHIBITIVE)));
    let prices = &[clamped, vec![0; program.items]];
    let query = DemandQuery { scale: program.scale, prices, noise: 0, barred: &[] };
    let demands = program.groups.iter().filter_map(|group| {
        let choice = group.oracle()?.demand(group.bidder, &query, [0; 2])?;
        let paid: i128 = choice.items.iter().map(|item| prices[WEIGHT][item.index()]).sum();
        Some(group.oracle()?.cost(group.bidder, program.scale, &choice)[WEIGHT] - paid)
    });
    let is_listed = |column| program.groups[program.group_of(column)].oracle().is_none();
    at(program, &prices[WEIGHT], is_listed, |_, _| ()) + demands.sum::<i128>()
}
