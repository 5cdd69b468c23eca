//! The optimum in closed form when each group has one column for one item, as in an auction of
//! additive bidders. The LP then falls apart into a uniform-price auction for each item.

use super::program::{Program, Solution, WHOLE};
use crate::scale::{KEY, WEIGHT};
use crate::sort::sort_by_key;

/// The best b bids win each item, at the price of the next. Equal weights go by their tie keys.
/// `None` if the program is not of this kind.
pub(super) fn solve(program: &Program) -> Option<Solution> {
    if program.largest_column() != 1 || program.columns.len() != 2 * program.groups.len() {
        return None;
    }
    let mut columns_of_item = vec![Vec::new(); program.items];
    for group in &program.groups {
        let &[_empty, column] = &group.columns[..] else { return None };
        columns_of_item[program.entries(column)[0] as usize].push(column);
    }
    let mut shares = vec![0; program.columns.len()];
    let mut prices = [vec![0; program.items], vec![0; program.items]];
    for (item, columns) in columns_of_item.iter_mut().enumerate() {
        sort_by_key(columns, |&column| std::cmp::Reverse(program.columns[column].cost));
        let (winners, losers) = columns.split_at(columns.len().min(program.capacity as usize));
        for &column in winners {
            shares[column] = WHOLE;
        }
        for &column in losers {
            shares[program.groups[program.group_of(column)].empty_column()] = WHOLE;
        }
        let price = losers.first().map_or([0; 2], |&column| program.columns[column].cost);
        prices[WEIGHT][item] = price[WEIGHT];
        prices[KEY][item] = price[KEY];
    }
    Some(Solution { shares, prices })
}
