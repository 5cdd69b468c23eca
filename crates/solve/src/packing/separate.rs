//! The optimum when each group has one column for one item, as in an auction of additive bidders.
//! Every item is then an auction of its own.

use super::program::{Program, Solution, WHOLE};
use crate::scale::{KEY, WEIGHT};
use crate::sort::sort_by_key;

/// The best b offers win each item, at the price of the next. `None` for any other program.
pub(super) fn solve(program: &Program) -> Option<Solution> {
    if program.largest_column() != 1 || program.columns.len() != 2 * program.groups.len() {
        return None;
    }
    let mut offers = vec![Vec::new(); program.items];
    for group in &program.groups {
        let &[_, column] = &group.columns[..] else { return None };
        offers[program.entries(column)[0] as usize].push(column);
    }
    let mut shares = vec![0; program.columns.len()];
    let mut prices = [vec![0; program.items], vec![0; program.items]];
    for (item, own) in offers.iter_mut().enumerate() {
        sort_by_key(own, |&column| std::cmp::Reverse(program.columns[column].cost));
        let (winners, losers) = own.split_at(own.len().min(program.capacity as usize));
        winners.iter().for_each(|&column| shares[column] = WHOLE);
        let slack = |column| program.groups[program.group_of(column)].columns[0];
        losers.iter().for_each(|&column| shares[slack(column)] = WHOLE);
        let price = losers.first().map_or([0; 2], |&column| program.columns[column].cost);
        prices[WEIGHT][item] = price[WEIGHT];
        prices[KEY][item] = price[KEY];
    }
    Some(Solution { shares, prices })
}
