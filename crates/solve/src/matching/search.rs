//! The search for a shortest augmenting path.
//!
//! Every item has a price, 0 while it has a copy left, and every bidder holds a bid of the
//! highest surplus (weight − price), or nothing if no surplus is positive. Those are the
//! complementary slackness conditions, so the matching is optimal. A newcomer disturbs them along
//! one alternating path, which Dijkstra's algorithm finds.
//!
//! A path's length is its *loss*: the surplus that its bidders give up, less what the newcomer gains.
//! Each bidder on it *claims* a copy of an item, and displaces a holder. The path ends at a spare copy,
//! or with a bidder who gives up and holds nothing, so the textbook's dummy items are not needed.
//! Losses and prices are [`Score`]s, so equal weights go by the tie keys.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::edges::{Edge, Edges};
use super::exits::Exits;
use super::score::{Score, Units};
use crate::{BidderId, ItemId};

/// One link of an alternating path: `bidder` lets go of what it holds and takes the edge at the
/// place `edge`, or nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Move {
    pub bidder: BidderId,
    pub edge: u32,
}

/// The `edge` of a move that takes nothing. It is past the end of any list of edges, and keeps a move
/// smaller than an `Option` would.
pub(super) const NOTHING: u32 = u32::MAX;
/// With at most this many items, looking through the claimed ones always beats keeping a queue.
const FEW_ITEMS: usize = 32;
/// It also does if there is at least one edge for this many pairs of items.
const DENSE_ONE_IN: usize = 16;
/// Repricing costs about as much as claiming every item this many times.
const REPRICE_AFTER: usize = 4;

#[derive(Clone, Debug, Default)]
pub(super) struct Bidder<U> {
    pub edges: Edges,
    pub held: Option<Edge<U>>,
}

/// All that a search reads of an item that it can afford, side by side in memory.
#[derive(Clone, Copy, Debug)]
pub(super) struct Item<U> {
    /// The least loss at which the present search has claimed a copy, or [`Score::FAR`].
    loss: Score<U>,
    /// The move that makes that claim.
    claim: Move,
    /// The copies that nobody holds.
    pub spare: u32,
    /// The only holder, where items have one copy.
    holder: BidderId,
}

/// The last move of an alternating path, and the loss of the whole path.
#[derive(Clone, Copy, Debug)]
struct PathEnd<U> {
    loss: Score<U>,
    last: Move,
}

/// An optimal matching with its prices, and the state of a search.
#[derive(Clone, Debug)]
pub(super) struct Assignment<U> {
    pub items: Vec<Item<U>>,
    /// Most edges are turned down for their price, so these are apart, where the cache can hold them.
    pub prices: Vec<Score<U>>,
    pub bidders: Vec<Bidder<U>>,
    pub edges: Vec<Edge<U>>,
    /// The holders of each item. It is empty where items have one copy.
    holders: Vec<Vec<BidderId>>,
    /// Each bidder's place among the holders of its item.
    places: Vec<u32>,
    /// The exits of each item. It is empty unless they [pay off](Exits::pay_off).
    exits: Vec<Exits<U>>,
    /// The weight of the matching.
    pub total: i128,
    /// The bidders on the last augmenting path.
    pub moved: Vec<BidderId>,
    /// The best path that this search has found so far.
    best: PathEnd<U>,
    /// The items claimed in this search. The first `settled` have their final loss. After a search,
    /// no other item has a new price.
    pub claimed: Vec<ItemId>,
    settled: usize,
    queue: BinaryHeap<Reverse<(Score<U>, ItemId)>>,
    /// With many edges for each item, looking through the claimed items beats keeping a queue.
    is_dense: bool,
    /// The count of items that searches have claimed since all were repriced.
    claims_since_repricing: usize,
}

impl<U: Units> Assignment<U> {
    pub fn new(items: usize, capacity: u32) -> Self {
        let nobody = Move { bidder: BidderId(0), edge: NOTHING };
        let free = Item { loss: Score::FAR, claim: nobody, spare: capacity, holder: nobody.bidder };
        Self {
            items: vec![free; items],
            prices: vec![Score::default(); items],
            bidders: Vec::new(),
            holders: vec![Vec::new(); if capacity == 1 { 0 } else { items }],
            places: Vec::new(),
            exits: vec![
                Exits::default();
                if Exits::<U>::pay_off(items, capacity) { items } else { 0 }
            ],
            total: 0,
            moved: Vec::new(),
            best: PathEnd { loss: Score::default(), last: nobody },
            claimed: Vec::new(),
            settled: 0,
            queue: BinaryHeap::new(),
            is_dense: false,
            claims_since_repricing: 0,
            edges: Vec::new(),
        }
    }

    /// The same state in a unit that is `factor` times finer.
    pub fn rescaled<V: Units>(self, factor: i128) -> Assignment<V> {
        let edge = |edge: Edge<U>| Edge {
            score: edge.score.rescaled(factor),
            item: edge.item,
            bid: edge.bid,
        };
        let item = |item: Item<U>| Item {
            loss: Score::FAR,
            claim: item.claim,
            spare: item.spare,
            holder: item.holder,
        };
        let bidder = |Bidder { edges, held }: Bidder<U>| Bidder { edges, held: held.map(edge) };
        Assignment {
            items: self.items.into_iter().map(item).collect(),
            prices: self.prices.into_iter().map(|price| price.rescaled(factor)).collect(),
            bidders: self.bidders.into_iter().map(bidder).collect(),
            holders: self.holders,
            places: self.places,
            exits: vec![Exits::default(); self.exits.len()],
            total: self.total * factor,
            edges: self.edges.into_iter().map(edge).collect(),
            ..Assignment::new(0, 1)
        }
    }

    pub fn holders(&self, item: ItemId) -> &[BidderId] {
        match (self.holders.get(item.index()), self.items.get(item.index())) {
            (Some(several), _) => several,
            (None, Some(item)) if item.spare == 0 => std::slice::from_ref(&item.holder),
            _ => &[],
        }
    }

    /// Adds a bidder and restores optimality, with one search.
    pub fn add(&mut self, newcomer: BidderId, edges: impl Iterator<Item = Edge<U>>) {
        if self.bidders.len() <= newcomer.index() {
            self.bidders.resize_with(newcomer.index() + 1, Bidder::default);
            self.places.resize(newcomer.index() + 1, 0);
        }
        let start = self.edges.len();
        self.edges.extend(edges);
        self.is_dense = self.items.len() <= FEW_ITEMS
            || self.edges.len() / self.items.len() >= self.items.len() / DENSE_ONE_IN;
        self.bidders[newcomer.index()] =
            Bidder { edges: Edges::new(&mut self.edges, start), held: None };
        self.search(newcomer);
        self.augment(newcomer);
        if !self.is_dense && self.claims_since_repricing > REPRICE_AFTER * self.items.len() {
            self.claims_since_repricing = 0;
            self.reprice();
            self.claimed = (0..self.items.len()).map(ItemId::at).collect();
        }
    }

    /// Finds the alternating path from `newcomer` that loses least, and raises the prices on the way.
    fn search(&mut self, newcomer: BidderId) {
        // 1. The newcomer may take nothing, at no loss, or claim an item.
        let last = Move { bidder: newcomer, edge: NOTHING };
        self.best = PathEnd { loss: Score::default(), last };
        self.claimed.clear();
        self.consider_moves(newcomer, Score::default());

        // 2. Settle the nearest claimed item, and consider where its holders could go.
        while let Some(item) = self.settle_nearest() {
            let loss = self.items[item.index()].loss - self.prices[item.index()];
            if !self.exits.is_empty() {
                self.consider_exits(item, loss);
                continue;
            }
            for copy in 0..self.holders(item).len() {
                let holder = self.holders(item)[copy];
                if let Some(held) = self.bidders[holder.index()].held {
                    self.consider_moves(holder, loss + held.score);
                }
            }
        }

        // 3. Each settled item gets dearer by as much as it is nearer than the end of the best path.
        self.claims_since_repricing += self.claimed.len();
        for item in &self.claimed {
            let loss = std::mem::replace(&mut self.items[item.index()].loss, Score::FAR);
            let price = &mut self.prices[item.index()];
            *price = *price + self.best.loss - loss.min(self.best.loss);
        }
        self.queue.clear();
        self.settled = 0;
    }

    /// Takes the unsettled item with the least loss, if a path through it can still beat the best.
    fn settle_nearest(&mut self) -> Option<ItemId> {
        if self.is_dense {
            let open = &mut self.claimed[self.settled..];
            let mut least = self.best.loss;
            let mut nearest = None;
            for (place, item) in open.iter().enumerate() {
                if self.items[item.index()].loss < least {
                    least = self.items[item.index()].loss;
                    nearest = Some(place);
                }
            }
            open.swap(0, nearest?);
            self.settled += 1;
            return Some(open[0]);
        }
        loop {
            let Reverse((loss, item)) = self.queue.pop()?;
            if loss >= self.best.loss {
                return None;
            }
            // An entry is out of date if its item has since been claimed at a lower loss.
            if self.items[item.index()].loss == loss {
                return Some(item);
            }
        }
    }

    /// Considers everything that `bidder` could do after being displaced at a total of `loss`.
    fn consider_moves(&mut self, bidder: BidderId, loss: Score<U>) {
        self.consider_end(loss, Move { bidder, edge: NOTHING });
        let mut edges = self.bidders[bidder.index()].edges;
        for place in edges.places().rev() {
            if place < edges.sorted {
                edges.sort_one(&mut self.edges);
            }
            let Edge { score, item, .. } = self.edges[place as usize];
            if loss - score >= self.best.loss {
                break;
            }
            self.consider_claim(loss - score, item, Move { bidder, edge: place });
        }
        self.bidders[bidder.index()].edges = edges;
    }

    /// Considers the moves of all holders of an item at once. `loss` is that of its claim, before
    /// its price.
    fn consider_exits(&mut self, item: ItemId, loss: Score<U>) {
        let exits = &mut self.exits[item.index()];
        if !exits.is_open() {
            exits.open(self.items.len());
            for &holder in &self.holders[item.index()] {
                exits.add(holder, &mut self.bidders[holder.index()], &mut self.edges);
            }
        }
        for (exit_loss, exit) in exits.best(item, &self.bidders, &self.edges) {
            match self.edges.get(exit.edge as usize) {
                Some(edge) => self.consider_claim(loss + exit_loss, edge.item, exit),
                None => self.consider_end(loss + exit_loss, exit),
            }
        }
    }

    /// Considers a path that ends with a bidder who gives up.
    #[inline(always)]
    fn consider_end(&mut self, loss: Score<U>, last: Move) {
        if loss < self.best.loss {
            self.best = PathEnd { loss, last };
        }
    }

    /// Considers a claim on an item, which is Dijkstra's relaxation of an edge. `unpriced` is the loss
    /// before the item's price.
    #[inline(always)]
    fn consider_claim(&mut self, unpriced: Score<U>, id: ItemId, claim: Move) {
        let loss = unpriced + self.prices[id.index()];
        let item = &mut self.items[id.index()];
        if loss >= self.best.loss || loss >= item.loss {
            return;
        }
        if item.spare > 0 {
            self.best = PathEnd { loss, last: claim };
            return;
        }
        if item.loss.units == U::FAR {
            self.claimed.push(id);
        }
        item.loss = loss;
        item.claim = claim;
        if !self.is_dense {
            self.queue.push(Reverse((loss, id)));
        }
    }

    /// Makes the path's moves, from the last one back to the newcomer's.
    fn augment(&mut self, newcomer: BidderId) {
        self.moved.clear();
        let mut next = self.best.last;
        while self.moved.last() != Some(&newcomer) {
            let id = next.bidder;
            let bidder = &mut self.bidders[next.bidder.index()];
            let taken = self.edges.get(next.edge as usize).copied();
            if let Some(released) = std::mem::replace(&mut bidder.held, taken) {
                let item = &mut self.items[released.item.index()];
                item.spare += 1;
                next = item.claim;
                self.total -= released.score.units.into();
                if let Some(holders) = self.holders.get_mut(released.item.index()) {
                    let place = self.places[id.index()];
                    self.places[holders[holders.len() - 1].index()] = place;
                    holders.swap_remove(place as usize);
                }
            }
            if let Some(taken) = taken {
                let item = &mut self.items[taken.item.index()];
                item.spare -= 1;
                item.holder = id;
                self.total += taken.score.units.into();
                if let Some(holders) = self.holders.get_mut(taken.item.index()) {
                    self.places[id.index()] = holders.len() as u32;
                    holders.push(id);
                }
                if let Some(exits) = self.exits.get_mut(taken.item.index()) {
                    exits.add(id, bidder, &mut self.edges);
                }
            }
            self.moved.push(id);
        }
    }
}
