//! Raising every price as far as the matching allows.
//!
//! A search leaves the edges that it went through without slack, so on a large sparse graph the
//! next searches go through them all again. At the highest prices, only the edges that lead to the
//! end of a best path have no slack, and a search goes straight there. The matching does not change.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::score::{Score, Units};
use super::search::Assignment;
use crate::ItemId;

impl<U: Units> Assignment<U> {
    /// Raises the prices by Dijkstra's algorithm backwards, from the spare copies and from giving up.
    pub fn reprice(&mut self) {
        // 1. An item's price can rise until a holder would rather have nothing, or a spare copy. The
        // moves to sold-out items are collected, as those prices will rise too.
        let mut rises: Vec<_> = self
            .items
            .iter()
            .map(|item| if item.spare > 0 { Score::default() } else { Score::FAR })
            .collect();
        let mut moves = Vec::new();
        for bidder in &self.bidders {
            let Some(held) = bidder.held else { continue };
            let surplus = held.score - self.prices[held.item.index()];
            let edges = bidder.edges.places().map(|place| &self.edges[place as usize]);
            let slacks = edges
                .map(|edge| (edge.item, surplus + self.prices[edge.item.index()] - edge.score));
            // Only an item with no price can have a spare copy.
            let is_spare = |item: ItemId| {
                self.prices[item.index()] == Score::default() && self.items[item.index()].spare > 0
            };
            let direct = slacks
                .clone()
                .filter(|&(item, _)| is_spare(item))
                .fold(surplus, |least, (_, slack)| least.min(slack));
            let rise = &mut rises[held.item.index()];
            *rise = direct.min(*rise);
            moves.extend(
                slacks
                    .filter(|&(to, slack)| slack < direct && to != held.item)
                    .map(|(to, slack)| (to, held.item, slack)),
            );
        }
        let (moves, starts) = by_target(&moves, rises.len());

        // 2. An item can rise by no more than one that a holder could move to, plus the slack between.
        let mut queue: BinaryHeap<_> =
            rises.iter().zip(0..).map(|(&rise, item)| Reverse((rise, ItemId(item)))).collect();
        while let Some(Reverse((rise, item))) = queue.pop() {
            if rise > rises[item.index()] || rise == Score::FAR {
                continue;
            }
            for &(from, slack) in
                &moves[starts[item.index()] as usize..starts[item.index() + 1] as usize]
            {
                if rise + slack < rises[from.index()] {
                    rises[from.index()] = rise + slack;
                    queue.push(Reverse((rise + slack, from)));
                }
            }
        }

        // 3. Raise the prices.
        for (price, rise) in self.prices.iter_mut().zip(rises) {
            if rise != Score::FAR {
                *price = *price + rise;
            }
        }
    }
}

/// Sorts moves, given as (to, from, slack), by the item that they go to, with a counting sort. Returns
/// them as (from, slack), and the place at which those to each item start.
fn by_target<T: Copy + Default>(
    moves: &[(ItemId, ItemId, T)],
    items: usize,
) -> (Vec<(ItemId, T)>, Vec<u32>) {
    let mut starts = vec![0; items + 1];
    for &(to, ..) in moves {
        starts[to.index()] += 1;
    }
    for item in 0..items {
        starts[item + 1] += starts[item];
    }
    let mut sorted = vec![(ItemId(0), T::default()); moves.len()];
    for &(to, from, slack) in moves {
        starts[to.index()] -= 1;
        sorted[starts[to.index()] as usize] = (from, slack);
    }
    (sorted, starts)
}
