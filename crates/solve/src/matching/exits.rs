//! The ways out of an item that has many copies. Of all its holders, only the one who loses least by
//! moving to another item can be on a best path, so a search need not look at the others.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::edges::Edge;
use super::score::{Score, Units};
use super::search::{Bidder, Move, NOTHING};
use crate::{BidderId, ItemId};

/// Moves with what they lose before prices. One whose bidder has left is dropped when it comes up.
type Heap<U> = BinaryHeap<Reverse<(Score<U>, Move)>>;

/// Below this many copies, keeping the heaps costs more than it saves.
const FEWEST_COPIES: usize = 16;

/// The exits of one item.
#[derive(Clone, Debug, Default)]
pub(super) struct Exits<U> {
    /// A heap for each item to move to, and a last one for giving up. There are none until a search
    /// first needs them.
    heaps: Vec<Heap<U>>,
}

impl<U: Units> Exits<U> {
    /// Whether a pass over the items is quicker than one over the holders.
    pub fn pay_off(items: usize, capacity: u32) -> bool {
        capacity as usize >= (items / 2).max(FEWEST_COPIES)
    }

    pub fn is_open(&self) -> bool {
        !self.heaps.is_empty()
    }

    pub fn open(&mut self, items: usize) {
        self.heaps.resize(items + 1, Heap::new());
    }

    /// Adds the moves of a holder. That sorts all its edges, so that their places stay.
    pub fn add(&mut self, id: BidderId, holder: &mut Bidder<U>, all_edges: &mut [Edge<U>]) {
        let (Some(held), Some((giving_up, heaps))) = (holder.held, self.heaps.split_last_mut())
        else {
            return;
        };
        giving_up.push(Reverse((held.score, Move { bidder: id, edge: NOTHING })));
        for place in holder.edges.places().rev() {
            if place < holder.edges.sorted {
                holder.edges.sort_one(all_edges);
            }
            let edge = all_edges[place as usize];
            if edge.item != held.item {
                heaps[edge.item.index()]
                    .push(Reverse((held.score - edge.score, Move { bidder: id, edge: place })));
            }
        }
    }

    /// For each place to go, the move out of `item` that loses least, with that loss.
    pub fn best(
        &mut self,
        item: ItemId,
        bidders: &[Bidder<U>],
        all_edges: &[Edge<U>],
    ) -> Vec<(Score<U>, Move)> {
        let mut best = Vec::new();
        for heap in &mut self.heaps {
            while let Some(&Reverse((loss, exit))) = heap.peek() {
                let gained =
                    all_edges.get(exit.edge as usize).map_or(Score::default(), |edge| edge.score);
                let held = bidders[exit.bidder.index()].held;
                if held.is_some_and(|held| held.item == item && held.score - gained == loss) {
                    best.push((loss, exit));
                    break;
                }
                heap.pop();
            }
        }
        best
    }
}
