//! Algorithm 1 done wrong, to show why ties matter: in a tie, whoever came first stays. That is
//! what an ordinary solver does when it is given the bidders in their order of arrival.

use super::entry::{Dependence, Entry};
use super::matching::{self, OnlineMatching};
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Stock};
use crate::{Error, LocalOptimum};

pub(super) const ENTRY: Entry = Entry {
    id: "first-come",
    name: "Ties to the earlier bidder",
    summary: "Algorithm 1, except that in a tie the earlier bidder wins. This is wrong on purpose.",
    is_offered: false,
    start: |setting, sample, _| {
        Ok(Box::new(FirstCome {
            inner: OnlineMatching::new(setting, sample)?,
            to_come: setting.bidders,
        }))
    },
    depends_on: Dependence::More,
    promise: Promise::None(
        "Its local optimum depends on the order of arrival, so the proof fails and nothing is promised.",
    ),
    ..matching::ENTRY
};

struct FirstCome {
    inner: OnlineMatching,
    to_come: usize,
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
