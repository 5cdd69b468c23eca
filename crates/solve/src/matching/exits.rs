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

/// A heap for each item, and a last one for giving up. It has none until it is first needed.
#[derive(Clone, Debug, Default)]
pub(super) struct Exits<U>(Vec<Heap<U>>);

impl<U: Units> Exits<U> {
    /// Whether a pass over the items is quicker than one over the holders.
    pub fn pay_off(items: usize, capacity: u32) -> bool {
        capacity as usize >= (items / 2).max(16)
    }

    pub fn is_open(&self) -> bool {
        !self.0.is_empty()
    }

    pub fn open(&mut self, items: usize) {
        self.0.resize(items + 1, Heap::new());
    }

    /// Adds the moves of a holder. That sorts all its edges, so that their places stay.
    pub fn add(&mut self, id: BidderId, holder: &mut Bidder<U>, all: &mut [Edge<U>]) {
        let (Some(held), Some((giving_up, heaps))) = (holder.held, self.0.split_last_mut()) else {
            return;
        };
        giving_up.push(Reverse((held.score, Move { bidder: id, edge: NOTHING })));
        for at in holder.edges.places().rev() {
            if at < holder.edges.sorted {
                holder.edges.sort_one(all);
            }
            let edge = all[at as usize];
            if edge.item != held.item {
                heaps[edge.item.index()]
                    .push(Reverse((held.score - edge.score, Move { bidder: id, edge: at })));
            }
        }
    }

    /// For each place to go, the move out of `item` that loses least.
    pub fn best(
        &mut self,
        item: ItemId,
        bidders: &[Bidder<U>],
        all: &[Edge<U>],
    ) -> impl Iterator<Item = (Score<U>, Move)> {
        self.0.iter_mut().filter_map(move |heap| {
            loop {
                let &Reverse((loss, exit)) = heap.peek()?;
                let gained =
                    all.get(exit.edge as usize).map_or(Score::default(), |edge| edge.score);
                let held = bidders[exit.bidder.index()].held;
                if held.is_some_and(|held| held.item == item && held.score - gained == loss) {
                    return Some((loss, exit));
                }
                heap.pop();
            }
        })
    }
}
