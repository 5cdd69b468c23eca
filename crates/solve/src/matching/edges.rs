//! A bidder's edges, sorted only as far as searches have needed them.
//!
//! No price is negative, so a search that goes through the edges from the heaviest down can stop
//! at the first that is too light. Usually that is one of the first few.

use std::ops::Range;

use super::score::{Score, Units};
use crate::{BidId, ItemId};

#[derive(Clone, Copy, Debug)]
pub(super) struct Edge<U> {
    pub score: Score<U>,
    pub item: ItemId,
    pub bid: BidId,
}

/// A stretch of the list of all edges, in a heapsort that is stopped half way: a max-heap, and
/// after it the heaviest in rising order. One list for all bidders keeps a large graph in the cache.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Edges {
    start: u32,
    /// Edges from here to `end` are sorted, and never move again.
    pub sorted: u32,
    end: u32,
}

impl Edges {
    /// Takes the edges from `start` to the end of the list.
    pub fn new<U: Units>(all_edges: &mut [Edge<U>], start: usize) -> Self {
        let end = all_edges.len() as u32;
        let heap = &mut all_edges[start..];
        for parent in (0..heap.len() / 2).rev() {
            sift_down(heap, parent);
        }
        Self { start: start as u32, sorted: end, end }
    }

    /// Their places in the list.
    pub fn places(self) -> Range<u32> {
        self.start..self.end
    }

    /// Puts the heaviest unsorted edge in its place.
    pub fn sort_one<U: Units>(&mut self, all_edges: &mut [Edge<U>]) {
        self.sorted -= 1;
        all_edges.swap(self.start as usize, self.sorted as usize);
        sift_down(&mut all_edges[self.start as usize..self.sorted as usize], 0);
    }
}

/// Moves an edge down a max-heap until no child is heavier.
fn sift_down<U: Units>(heap: &mut [Edge<U>], mut place: usize) {
    let Some(&edge) = heap.get(place) else { return };
    while let Some(left) = heap.get(2 * place + 1) {
        let is_right_heavier =
            heap.get(2 * place + 2).is_some_and(|right| right.score > left.score);
        let child = 2 * place + 1 + usize::from(is_right_heavier);
        if heap[child].score <= edge.score {
            break;
        }
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = edge;
}
