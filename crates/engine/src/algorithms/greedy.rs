//! The baseline that gives every bidder the best that is still available.
//!
//! Ada comes first and takes A for 1, which leaves nothing for Ben and his bid of 100.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::{Instance, Plan, Trace};
//!
//! let instance = Instance::from_bids(&[
//!     ("Ada", &["A"], 1.0),
//!     ("Ben", &["A"], 100.0),
//! ])?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::GREEDY, 0)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.outcomes(), [Accepted, Unassigned]);
//! assert_eq!(trace.value(), 1.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! An arrival costs one pass over the newcomer's bids.

use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::{Error, ItemId, Sample};

pub(crate) struct Greedy {
    sample: usize,
}

impl Greedy {
    pub fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        Ok(Self { sample: sample.size(setting.bidders, 0.0)? })
    }
}

impl OnlineAlgorithm for Greedy {
    fn sample(&self) -> usize {
        self.sample
    }

    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        let Some(valuation) = newcomer.valuation else {
            return Ok(
                newcomer.propose_surely(newcomer.heaviest_bid(|bid| stock.has_all(&bid.items)))
            );
        };
        let free: Vec<ItemId> =
            valuation.items().iter().copied().filter(|&item| stock.left(item) > 0).collect();
        Ok(Vec::from_iter(newcomer.propose_bundle(&free, 1.0)))
    }
}
