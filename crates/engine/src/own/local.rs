//! The LP optimum of some of the bidders who have arrived, on all items or on some.

use std::sync::Arc;

use crate::algorithms::local_lp::LocalLp;
use crate::online::{Arrival, Setting};
use crate::valuations::Valuation;
use crate::{Bid, BidderId, Error, ItemId, Weight};

/// A bidder who has arrived.
pub(super) struct Arrived {
    pub id: BidderId,
    pub bids: Arc<[Bid]>,
    pub valuation: Option<Arc<Valuation>>,
}

pub(super) struct Local {
    /// In increasing order. `None` for all.
    pub items: Option<Vec<ItemId>>,
    /// By their arrival, from 0, in increasing order.
    pub members: Vec<usize>,
    pub lp: LocalLp,
}

impl Local {
    pub fn new(setting: &Setting, items: Option<Vec<ItemId>>) -> Self {
        Self { items, members: Vec::new(), lp: LocalLp::new(setting) }
    }

    /// Those of `members` that it lacks. `None` if it has one that they lack, or other items.
    pub fn missing_of(&self, members: &[usize], items: &Option<Vec<ItemId>>) -> Option<Vec<usize>> {
        let mut own = self.members.iter().peekable();
        let missing = members.iter().filter(|member| own.next_if_eq(member).is_none());
        let missing = Vec::from_iter(missing.copied());
        (own.peek().is_none() && self.items == *items).then_some(missing)
    }

    /// Adds some bidders, and solves.
    pub fn add<'a>(&mut self, bidders: impl Iterator<Item = &'a Arrived>) -> Result<(), Error> {
        for bidder in bidders {
            let bids = self.restricted_bids(&bidder.bids);
            let valuation = bidder.valuation.as_ref().map(|own| self.restricted_valuation(own));
            self.lp.add(Arrival {
                id: bidder.id,
                bids: &bids,
                valuation: valuation.transpose()?.as_ref(),
            });
        }
        self.lp.solve()
    }

    /// A bid on an item that is left out gets weight 0. It keeps its place, which is its tie key.
    fn restricted_bids(&self, bids: &Arc<[Bid]>) -> Arc<[Bid]> {
        let Some(items) = &self.items else { return bids.clone() };
        let restricted = |bid: &Bid| {
            let fits = bid.items.iter().all(|item| items.binary_search(item).is_ok());
            Bid { weight: if fits { bid.weight } else { Weight::ZERO }, ..bid.clone() }
        };
        bids.iter().map(restricted).collect()
    }

    fn restricted_valuation(&self, valuation: &Arc<Valuation>) -> Result<Arc<Valuation>, Error> {
        let Some(items) = &self.items else { return Ok(valuation.clone()) };
        let form = valuation.form().renamed(|item| items.binary_search(&item).ok().and(Some(item)));
        let flawed = |_| Error::new("a valuation cannot be restricted to these items");
        Valuation::new(form).map(Arc::new).map_err(flawed)
    }
}
