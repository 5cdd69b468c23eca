//! What a sentence about one step can draw on. An algorithm's `explain` is handed this.

use super::Narrator;
use crate::words::count;
use crate::{Bid, BidderId, Instance, ItemId, Lot, Step};

/// One step, while the narrator is still at the step before.
pub(crate) struct Moment<'a> {
    pub instance: &'a Instance,
    pub step: &'a Step,
    pub(super) before: &'a Narrator,
}

impl Moment<'_> {
    /// The newcomer's name.
    pub fn who(&self) -> &str {
        self.name(self.step.bidder)
    }

    /// The first of the newcomer's heaviest bids, even if its weight is 0.
    pub fn heaviest_bid(&self) -> Option<&Bid> {
        let bids = self.instance.bidder(self.step.bidder).bids.iter();
        bids.rev().max_by(|a, b| a.weight.compare(b.weight))
    }

    /// An item's price after this step.
    pub fn price(&self, item: ItemId) -> f64 {
        let changed = self.step.prices.iter().find(|&&(changed, _)| changed == item);
        changed.map(|(_, price)| price).or(self.before.prices.get(&item)).copied().unwrap_or(0.0)
    }

    /// How many copies of an item were left when the newcomer arrived.
    pub fn left(&self, item: ItemId) -> u32 {
        self.instance.capacity().saturating_sub(self.before.taken.get(&item).copied().unwrap_or(0))
    }

    /// Whether each item had a copy left then.
    pub fn is_free(&self, items: &[ItemId]) -> bool {
        items.iter().all(|&item| self.left(item) > 0)
    }

    pub fn name(&self, bidder: BidderId) -> &str {
        &self.instance.bidder(bidder).name
    }

    /// "A", "{A, B}", or "a bundle of 7 items".
    pub fn bundle(&self, items: &[ItemId]) -> String {
        let names: Vec<&str> = items.iter().take(5).map(|&item| self.instance.item(item)).collect();
        match items.len() {
            1 => names.concat(),
            2..=4 => format!("{{{}}}", names.join(", ")),
            size => format!("a bundle of {}", count(size, "item")),
        }
    }

    /// A bundle, with the copy if the lot asks for a single one.
    pub fn lot(&self, lot: &Lot) -> String {
        match *lot.copies {
            [copy] => format!("copy {} of {}", copy + 1, self.bundle(&lot.items)),
            _ => self.bundle(&lot.items),
        }
    }
}
