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
    /// Dijkstra's algorithm backwards, from the spare copies and from giving up.
    pub fn reprice(&mut self) {
        // An item's price can rise until a holder would rather have nothing, or another item.
        let mut rises: Vec<_> = self
            .items
            .iter()
            .map(|item| if item.spare > 0 { Score::default() } else { Score::FAR })
            .collect();
        // The moves to each item form a chain that starts from `latest`.
        let mut moves = Vec::new();
        let mut latest = vec![u32::MAX; rises.len()];
        for bidder in &self.bidders {
            let Some(held) = bidder.held else { continue };
            let own = held.item.index();
            let surplus = held.score - self.items[held.item.index()].price;
            rises[own] = rises[own].min(surplus);
            for at in bidder.edges.places() {
                let edge = &self.edges[at as usize];
                let other = edge.score - self.items[edge.item.index()].price;
                // This drops only moves that are never better than giving up.
                if other > Score::default() && edge.item != held.item {
                    let earlier =
                        std::mem::replace(&mut latest[edge.item.index()], moves.len() as u32);
                    moves.push((earlier, held.item.0, surplus - other));
                }
            }
        }

        let mut queue: BinaryHeap<_> =
            rises.iter().zip(0..).map(|(&rise, at)| Reverse((rise, ItemId(at)))).collect();
        while let Some(Reverse((rise, item))) = queue.pop() {
            if rise > rises[item.index()] || rise == Score::FAR {
                continue;
            }
            let price = &mut self.items[item.index()].price;
            *price = *price + rise;
            let mut at = latest[item.index()];
            while let Some(&(earlier, from, slack)) = moves.get(at as usize) {
                at = earlier;
                if rise + slack < rises[from as usize] {
                    rises[from as usize] = rise + slack;
                    queue.push(Reverse((rise + slack, ItemId(from))));
                }
            }
        }
    }
}
