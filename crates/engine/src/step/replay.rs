//! The state of a run after some of its steps.

use std::collections::{BTreeMap, BTreeSet};

use super::Step;
use crate::{BidderId, Instance, ItemId, Share};

/// The local optimum, the prices and the stock after the steps that it has taken in. The default
/// is the state before the first arrival.
#[derive(Clone, Debug, Default)]
pub struct Replay {
    /// How many steps it has taken in.
    pub steps: usize,
    /// How many bidders have won something.
    pub winners: usize,
    /// The online value.
    pub value: f64,
    /// The weight of the last local optimum.
    pub local_value: f64,
    /// What each bidder has in that optimum. Those who have nothing are left out.
    pub local: BTreeMap<BidderId, Vec<Share>>,
    prices: BTreeMap<ItemId, f64>,
    sold: BTreeMap<ItemId, u32>,
    /// The sold copies that were asked for by number.
    numbered: BTreeSet<(ItemId, u32)>,
}

impl Replay {
    /// Takes in the next step.
    pub fn advance(&mut self, step: &Step) {
        self.steps += 1;
        self.value = step.value;
        self.prices.extend(step.prices.iter().copied());
        if let Some(granted) = &step.granted {
            self.winners += 1;
            for &item in &granted.items {
                *self.sold.entry(item).or_default() += 1;
            }
            self.numbered.extend(granted.items.iter().copied().zip(granted.copies.iter().copied()));
        }
        if let Some(local) = &step.local {
            self.local_value = local.value;
        }
        for holding in step.changes() {
            if holding.lots.is_empty() {
                self.local.remove(&holding.bidder);
            } else {
                self.local.insert(holding.bidder, holding.lots.clone());
            }
        }
    }

    /// What a bidder has in the local optimum.
    pub fn held_by(&self, bidder: BidderId) -> &[Share] {
        self.local.get(&bidder).map_or(&[], Vec::as_slice)
    }

    /// An item's price, which is 0 until the algorithm sets one.
    pub fn price(&self, item: ItemId) -> f64 {
        self.prices.get(&item).copied().unwrap_or(0.0)
    }

    /// How many copies of an item are sold.
    pub fn sold(&self, item: ItemId) -> u32 {
        self.sold.get(&item).copied().unwrap_or(0)
    }

    /// Whether the copy with this number is sold.
    pub fn is_sold(&self, item: ItemId, copy: u32) -> bool {
        self.numbered.contains(&(item, copy))
    }

    /// Whether each of `items` has a copy left.
    pub fn is_free(&self, instance: &Instance, items: &[ItemId]) -> bool {
        items.iter().all(|&item| self.sold(item) < instance.capacity())
    }
}
