//! The sizes that generators take.

use serde::{Deserialize, Serialize};

/// A number that shapes a generated instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Parameter {
    /// n.
    Bidders,
    /// m.
    Items,
    /// How many bids each bidder makes.
    Bids,
    /// d.
    Size,
    /// b.
    Capacity,
    /// The prime of Proposition 6.
    Q,
}

impl Parameter {
    /// All of them. Links store a parameter's place in this list, so new ones go at the end.
    pub const ALL: &[Self] =
        &[Self::Bidders, Self::Items, Self::Bids, Self::Size, Self::Capacity, Self::Q];

    /// Its name in options and files.
    pub fn id(self) -> &'static str {
        match self {
            Self::Bidders => "bidders",
            Self::Items => "items",
            Self::Bids => "bids",
            Self::Size => "size",
            Self::Capacity => "capacity",
            Self::Q => "q",
        }
    }

    /// Its name on a form or an axis.
    pub fn label(self) -> &'static str {
        match self {
            Self::Bidders => "Bidders n",
            Self::Items => "Items m",
            Self::Bids => "Bids per bidder",
            Self::Size => "Bundle size d",
            Self::Capacity => "Copies b",
            Self::Q => "Prime q",
        }
    }
}
