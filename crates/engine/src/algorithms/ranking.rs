//! The baseline after Karp, Vazirani and Vazirani. It ignores weights.
//!
//! Ada wants either item, and gets the one that is ranked first. Ben gets the other, and Cy nothing.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::{Instance, Plan, Trace};
//!
//! let instance = Instance::from_bids(&[
//!     ("Ada", &["A"], 1.0),
//!     ("Ada", &["B"], 1.0),
//!     ("Ben", &["A"], 1.0),
//!     ("Ben", &["B"], 1.0),
//!     ("Cy", &["A"], 9.0),
//! ])?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::RANKING, 0)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.outcomes(), [Accepted, Accepted, Unassigned]);
//! assert_eq!(trace.value(), 2.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! An arrival costs two passes over the newcomer's bids.

use crate::online::{Arrival, OnlineAlgorithm, Preamble, Proposal, Setting, Stock};
use crate::random::Random;
use crate::{Bid, Error, ItemId, Sample};

pub(crate) struct Ranking {
    sample: usize,
    items: Vec<ItemId>,
    /// By item.
    ranks: Vec<usize>,
}

impl Ranking {
    /// With the items in a random order.
    pub fn shuffled(setting: &Setting, sample: Sample, random: &mut Random) -> Result<Self, Error> {
        let mut items: Vec<ItemId> = (0..setting.items).map(ItemId::at).collect();
        random.shuffle(&mut items);
        Self::new(setting, sample, items)
    }

    pub fn new(setting: &Setting, sample: Sample, items: Vec<ItemId>) -> Result<Self, Error> {
        let mut ranks = vec![0; setting.items];
        for (rank, item) in items.iter().enumerate() {
            ranks[item.index()] = rank;
        }
        Ok(Self { sample: sample.size(setting.bidders, 0.0)?, items, ranks })
    }
}

impl OnlineAlgorithm for Ranking {
    fn sample(&self) -> usize {
        self.sample
    }

    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        let open = newcomer
            .bids
            .iter()
            .filter(|bid| bid.weight.is_positive() && stock.has_all(&bid.items));
        let first = open.min_by_key(|bid| self.ranks[bid.items[0].index()]);
        let bid =
            first.and_then(|first| newcomer.heaviest_bid(|bid: &Bid| bid.items == first.items));
        Ok(newcomer.propose_surely(bid))
    }

    fn preamble(&self) -> Preamble {
        Preamble::Ranking { items: self.items.clone() }
    }
}
