//! What a sentence about one arrival can draw on. An entry's `explain` is handed this.

use std::collections::BTreeMap;

use crate::words::count;
use crate::{Bid, BidderId, Instance, ItemId, Share};

/// A bidder's turn, with the prices and the stock that it meets.
pub(crate) struct Turn<'a> {
    pub instance: &'a Instance,
    pub newcomer: BidderId,
    /// The prices that this arrival has changed.
    pub new_prices: &'a [(ItemId, f64)],
    pub old_prices: &'a BTreeMap<ItemId, f64>,
    /// How many copies of each item earlier bidders have taken.
    pub taken: &'a BTreeMap<ItemId, u32>,
}

impl Turn<'_> {
    /// The newcomer's name.
    pub fn who(&self) -> &str {
        self.name(self.newcomer)
    }

    /// The first of the newcomer's heaviest bids, even if its weight is 0.
    pub fn heaviest_bid(&self) -> Option<&Bid> {
        let bids = self.instance.bidder(self.newcomer).bids.iter();
        bids.rev().max_by(|a, b| a.weight.compare(b.weight))
    }

    /// An item's price after this step.
    pub fn price(&self, item: ItemId) -> f64 {
        let changed = self.new_prices.iter().find(|&&(changed, _)| changed == item);
        changed.map(|(_, price)| price).or(self.old_prices.get(&item)).copied().unwrap_or(0.0)
    }

    /// How many copies of an item were left when the newcomer arrived.
    pub fn left(&self, item: ItemId) -> u32 {
        self.instance.capacity().saturating_sub(self.taken.get(&item).copied().unwrap_or(0))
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

    /// A bundle, with the copy if the share asks for a single one.
    pub fn bundle_of(&self, share: &Share) -> String {
        match *share.copies {
            [copy] => format!("copy {} of {}", copy + 1, self.bundle(&share.items)),
            _ => self.bundle(&share.items),
        }
    }
}
