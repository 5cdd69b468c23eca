//! Algorithm 1 done wrong, to show why ties matter: in a tie, whoever came first stays. That is
//! what an ordinary solver does when it is given the bidders in their order of arrival.
//!
//! All bid the same, so Ada, who is the sample, keeps A in every local optimum and nobody is served.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::{Instance, Plan, Trace};
//!
//! let instance = Instance::from_bids(&[
//!     ("Ada", &["A"], 1.0),
//!     ("Ben", &["A"], 1.0),
//!     ("Cy", &["A"], 1.0),
//! ])?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::FIRST_COME, 1)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.outcomes(), [Sampled, Unassigned, Unassigned]);
//! assert_eq!(trace.value(), 0.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! An arrival costs what it does in Algorithm 1.

use super::matching::OnlineMatching;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::{Error, LocalOptimum, Sample};

pub(crate) struct FirstCome {
    inner: OnlineMatching,
    to_come: usize,
}

impl FirstCome {
    pub fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        Ok(Self { inner: OnlineMatching::new(setting, sample)?, to_come: setting.bidders })
    }
}

impl OnlineAlgorithm for FirstCome {
    fn sample(&self) -> usize {
        self.inner.sample()
    }

    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.inner.local.add_with_key(newcomer.id, newcomer.bids.clone(), self.to_come as i64);
        self.to_come -= 1;
        Ok(())
    }

    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        self.inner.propose(newcomer, stock)
    }

    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        self.inner.local_optimum()
    }
}
