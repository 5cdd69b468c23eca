//! Instances made from a few numbers and a seed.
//!
//! Drafts and links store the [`Recipe`], so what a recipe makes must never change.

mod auction;
mod hard;
pub mod lower_bound;
mod parameter;
mod random;
mod recipe;
mod weights;

use std::str::FromStr;

use serde::{Deserialize, Serialize};

pub use self::parameter::Parameter;
pub use self::recipe::Recipe;
pub use self::weights::Weights;
use crate::names::{by_id, default_bidder, default_item};
use crate::random::Random;
use crate::words::grouped;
use crate::{Error, Instance};

/// A kind of generated instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Family {
    /// Proposition 6, with the weights of Theorem 7.
    LowerBound,
    /// A random graph.
    Graph,
    /// A random hypergraph.
    Hypergraph,
    /// The classical secretary problem.
    Secretary,
    /// Bidders with random valuations.
    Auction,
    /// Greedy's ratio goes to 0.
    GreedyTrap,
    /// Algorithm 1's ratio tends to 1/e.
    OneStar,
    /// The upper-triangular graph.
    UpperTriangular,
}

/// What a family is called, what it takes and how it is made.
#[non_exhaustive]
pub struct Generator {
    /// Its name in options and files.
    pub id: &'static str,
    /// Its name on the page.
    pub name: &'static str,
    /// One sentence on what it makes.
    pub summary: &'static str,
    /// The parameters that it takes, with their defaults.
    pub parameters: &'static [(Parameter, u32)],
    /// Whether it takes a choice of [`Weights`].
    pub weighted: bool,
    make: fn(&Recipe, &mut Random) -> Result<Instance, Error>,
}

impl Family {
    /// All of them. Links store a family's place in this list, so new ones go at the end.
    pub const ALL: &[Self] = &[
        Self::LowerBound,
        Self::Graph,
        Self::Hypergraph,
        Self::Secretary,
        Self::Auction,
        Self::GreedyTrap,
        Self::OneStar,
        Self::UpperTriangular,
    ];

    /// The family's generator.
    pub fn generator(self) -> &'static Generator {
        match self {
            Self::LowerBound => &lower_bound::GENERATOR,
            Self::Graph => &random::GRAPH,
            Self::Hypergraph => &random::HYPERGRAPH,
            Self::Secretary => &random::SECRETARY,
            Self::Auction => &auction::GENERATOR,
            Self::GreedyTrap => &hard::GREEDY_TRAP,
            Self::OneStar => &hard::ONE_STAR,
            Self::UpperTriangular => &hard::TRIANGLE,
        }
    }
}

impl FromStr for Family {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        by_id(Self::ALL, |family| family.generator().id, id, "there is no generator")
    }
}

/// The default names run through the alphabet. A larger side is numbered from its start, so that
/// its names are all of one kind.
const MOST_NAMED: usize = 26;

/// Ada, Ben, … for a small instance, and v1, v2, … for a large one.
fn bidder_name(index: usize, n: usize) -> String {
    if n <= MOST_NAMED { default_bidder(index) } else { format!("v{}", index + 1) }
}

/// A, B, … for a small instance, and r1, r2, … for a large one.
fn item_names(m: usize) -> Vec<String> {
    let name =
        |index| if m <= MOST_NAMED { default_item(index) } else { format!("r{}", index + 1) };
    (0..m).map(name).collect()
}

/// A title such as "Random graph, 8 × 5".
fn sized_title(name: &str, n: usize, m: usize) -> Option<String> {
    Some(format!("{name}, {} × {}", grouped(n), grouped(m)))
}
