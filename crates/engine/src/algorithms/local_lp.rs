//! The local optimum of the algorithms that round an LP.

use std::collections::BTreeSet;

use arrivals_solve::packing::PackingLp;

use crate::online::{Arrival, Proposal, Setting};
use crate::{BidderId, Error, Holding, LocalOptimum, Share};

/// The LP on all bidders seen. It is solved only when it is asked for, so a run that keeps no
/// trace solves nothing during its sample.
pub(super) struct LocalLp {
    lp: PackingLp,
    /// Whose shares may have changed since the trace last asked.
    moved: BTreeSet<BidderId>,
}

impl LocalLp {
    pub fn new(setting: &Setting) -> Self {
        Self { lp: PackingLp::new(setting.items, setting.capacity), moved: BTreeSet::new() }
    }

    pub fn add(&mut self, newcomer: Arrival) {
        newcomer.join(&mut self.lp);
    }

    /// The LP as it was last solved.
    pub fn solution(&self) -> &PackingLp {
        &self.lp
    }

    /// The newcomer's shares in the last solution, as probabilities.
    pub fn lottery(&self, newcomer: Arrival) -> Vec<Proposal> {
        let shares = self.lp.shares(newcomer.id).into_iter();
        shares
            .map(|share| Proposal {
                id: share.id,
                bid: share.bid,
                probability: share.amount,
                copies: Vec::new(),
            })
            .collect()
    }

    pub fn changes(&mut self) -> Result<LocalOptimum, Error> {
        self.solve()?;
        let moved = std::mem::take(&mut self.moved);
        let holding = |bidder| {
            let shares = self.lp.shares(bidder);
            let lots = shares.iter().map(|share| Share::new(share.id, &share.bid, share.amount));
            Holding { bidder, lots: lots.collect() }
        };
        let changes = moved.into_iter().map(holding).collect();
        Ok(LocalOptimum { value: self.lp.value(), changes })
    }

    pub fn solve(&mut self) -> Result<(), Error> {
        self.lp.solve()?;
        self.moved.extend(self.lp.moved());
        Ok(())
    }
}
