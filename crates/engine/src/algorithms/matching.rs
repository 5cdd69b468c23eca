//! Algorithm 1: bipartite online matching, e-competitive by Theorem 2.
//!
//! 1. **Sample.** Only observe the first k = ⌊n/e⌋ bidders.
//! 2. **Solve.** When bidder ℓ arrives, find the heaviest matching M^(ℓ) of all bidders so far to
//!    all items, taken or not.
//! 3. **Propose** the edge of ℓ in M^(ℓ), if there is one.
//! 4. **Commit** to it if its item is still free, so that the result stays a matching.
//!
//! Ties between matchings go by a fixed key for each bid, which depends on neither the order nor the
//! seed. So M^(ℓ) is a function of the set of bidders seen, as Lemma 1 needs.
//!
//! The methods below are steps 1 to 3. Step 4 is the same for every algorithm:
//! [`Run::arrive`](crate::online::Run::arrive) calls them in turn, and then `Stock::settle`.
//!
//! Ada is the sample. Ben outbids her for A, and gets it. The local optimum then moves Ben to B so
//! that Cy can have A, but Ben's commitment stands and Cy is blocked.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::{Instance, Plan, Trace};
//!
//! let instance = Instance::from_bids(&[
//!     ("Ada", &["A"], 3.0),
//!     ("Ben", &["A"], 5.0),
//!     ("Ben", &["B"], 1.0),
//!     ("Cy", &["A"], 6.0),
//! ])?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::MATCHING, 1)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.outcomes(), [Sampled, Accepted, Blocked]);
//! assert_eq!(trace.value(), 5.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! An arrival costs one shortest augmenting path, O(E log E) for the E edges seen.

use std::f64::consts::E;

use arrivals_solve::matching::Matching;

use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock, copies};
use crate::{Bid, BidderId, Error, Holding, LocalOptimum, Sample, Share};

pub(crate) struct OnlineMatching {
    sample: usize,
    capacity: u32,
    /// M^(ℓ), on all bidders seen. It knows nothing of what has been committed.
    pub local: Matching,
}

impl OnlineMatching {
    pub fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        Ok(Self {
            sample: sample.size(setting.bidders, 1.0 / E)?,
            capacity: setting.capacity,
            local: Matching::new(setting.items, setting.capacity),
        })
    }

    /// For b > 1, the copy that `bidder` holds in M^(ℓ), as a list of one.
    fn copy(&self, bidder: BidderId, bid: &Bid) -> Vec<u32> {
        if self.capacity == 1 {
            return Vec::new();
        }
        vec![copies::seat_whole(self.local.holders(bid.items[0]), bidder, self.capacity)]
    }
}

impl OnlineAlgorithm for OnlineMatching {
    /// Step 1.
    fn sample(&self) -> usize {
        self.sample
    }

    /// Step 2: from M^(ℓ−1) to M^(ℓ).
    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.local.add(newcomer.id, newcomer.bids.clone());
        Ok(())
    }

    /// Step 3. It does not look at the stock, which is what Lemma 1 rests on.
    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        let edge = self.local.held(newcomer.id).and_then(|bid| newcomer.propose_bid(bid, 1.0));
        Ok(Vec::from_iter(
            edge.map(|edge| Proposal { copies: self.copy(newcomer.id, &edge.bid), ..edge }),
        ))
    }

    /// Only for the trace: what this arrival changed in M^(ℓ).
    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        let holding = |&bidder: &BidderId| {
            let share = self.local.held_bid(bidder).map(|(id, bid)| Share::new(Some(id), bid, 1.0));
            Holding { bidder, lots: Vec::from_iter(share) }
        };
        let changes = self.local.moved().iter().map(holding).collect();
        Ok(Some(LocalOptimum { value: self.local.value(), changes }))
    }
}
