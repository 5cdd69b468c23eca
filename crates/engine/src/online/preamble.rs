//! The random choices that an algorithm makes before anyone arrives.

use serde::{Deserialize, Serialize};

use super::Arrival;
use crate::{BidId, Instance, ItemId};

/// A side of the coin of Corollary 5.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Coin {
    /// Only small bundles count.
    Heads,
    /// Only each bidder's heaviest bid counts.
    Tails,
}

/// What an algorithm decided before the first arrival.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Preamble {
    /// Nothing.
    None,
    /// Corollary 5: only small bundles count.
    Heads {
        /// The most items in a bid that counts.
        largest: usize,
    },
    /// Corollary 5: only each bidder's heaviest bid counts, and all compete for one stand-in item.
    Tails,
    /// An order of preference.
    Ranking {
        /// Every item, the most preferred first.
        items: Vec<ItemId>,
    },
}

impl Preamble {
    /// The newcomer's bids that the coin sets aside.
    pub fn sets_aside(&self, newcomer: Arrival) -> Vec<BidId> {
        let ids = (0..newcomer.bids.len()).map(BidId::at);
        match self {
            Self::Heads { largest } => {
                ids.filter(|id| newcomer.bids[id.index()].items.len() > *largest).collect()
            }
            Self::Tails => {
                let heaviest = newcomer.heaviest_bid(|_| true).unwrap_or(BidId(0));
                ids.filter(|&id| id != heaviest).collect()
            }
            Self::None | Self::Ranking { .. } => Vec::new(),
        }
    }

    /// For each bidder, the bids that the coin sets aside.
    pub fn set_aside_in(&self, instance: &Instance) -> Vec<Vec<BidId>> {
        instance.each_bidder().map(|(id, _)| self.sets_aside(Arrival::of(instance, id))).collect()
    }
}
