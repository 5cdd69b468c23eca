//! The random choices that an algorithm makes before anyone arrives. They are only reported here:
//! the loop that draws and commits never looks at them.

use serde::{Deserialize, Serialize};

use crate::ItemId;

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
