//! What a sentence about one arrival can draw on. An entry's `explain` is handed this.

use crate::words::count;
use crate::{Bid, BidderId, Instance, ItemId, Replay, Share, Step};

/// A bidder's turn, with the prices and the stock that it meets.
pub(crate) struct Turn<'a> {
    pub instance: &'a Instance,
    pub step: &'a Step,
    /// The run up to this step, without it.
    pub before: &'a Replay,
}

impl Turn<'_> {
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
        match self.step.prices.iter().find(|&&(changed, _)| changed == item) {
            Some(&(_, price)) => price,
            None => self.before.price(item),
        }
    }

    /// Whether each item had a copy left when the newcomer arrived.
    pub fn is_free(&self, items: &[ItemId]) -> bool {
        self.before.is_free(self.instance, items)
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
