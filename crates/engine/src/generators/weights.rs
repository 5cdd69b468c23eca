//! The distributions that generators draw weights from.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::names::by_id;
use crate::random::Random;
use crate::{Error, Weight};

/// How the weight of an edge is drawn. A bundle's is the sum of one draw for each of its items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Weights {
    /// Whole numbers from 1 to 99.
    #[default]
    Uniform,
    /// 1, 2 or 3, so that there are many ties.
    Ties,
    /// Always 1.
    Equal,
    /// ⌊1/u²⌋ for a uniform u, up to 10^9: a few bids are worth more than all the rest.
    HeavyTailed,
}

impl Weights {
    /// All of them. Links store a place in this list, so new ones go at the end.
    pub const ALL: &[Self] = &[Self::Uniform, Self::Ties, Self::Equal, Self::HeavyTailed];

    /// Its name in options, and its name on the page.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Uniform => ("uniform", "Uniform, 1 to 99"),
            Self::Ties => ("ties", "1, 2 or 3: many ties"),
            Self::Equal => ("equal", "All equal"),
            Self::HeavyTailed => ("heavy-tailed", "Heavy-tailed"),
        }
    }

    /// Its name in options.
    fn id(self) -> &'static str {
        let (id, _) = self.names();
        id
    }

    /// Draws the weight of a bundle of `size` items.
    pub(super) fn draw(self, size: usize, random: &mut Random) -> Result<Weight, Error> {
        let mut sum = 0.0;
        for _ in 0..size {
            sum += match self {
                Self::Uniform => (1 + random.below(99)) as f64,
                Self::Ties => (1 + random.below(3)) as f64,
                Self::Equal => 1.0,
                Self::HeavyTailed => libm::pow(1.0 - random.fraction(), -2.0).min(1e9).floor(),
            };
        }
        Ok(Weight::new(sum)?)
    }
}

impl FromStr for Weights {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        by_id(Self::ALL, Self::id, id, "there are no weights")
    }
}
