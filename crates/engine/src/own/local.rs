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

    /// Whether this optimum can grow into that of `members` on `items`, by adding bidders.
    pub fn grows_into(&self, members: &[usize], items: Option<&[ItemId]>) -> bool {
        self.items.as_deref() == items
            && self.lacking(members).len() + self.members.len() == members.len()
    }

    /// Those of `members`, which are in increasing order, that it does not have.
    pub fn lacking(&self, members: &[usize]) -> Vec<usize> {
        let mut present = self.members.iter().peekable();
        let mut lacking = Vec::new();
        for member in members {
            if present.next_if_eq(&member).is_none() {
                lacking.push(*member);
            }
        }
        lacking
    }

    /// Adds some bidders, and solves.
    pub fn add<'a>(&mut self, bidders: impl Iterator<Item = &'a Arrived>) -> Result<(), Error> {
        for bidder in bidders {
            let bids = self.restricted_bids(&bidder.bids);
            let valuation = match &bidder.valuation {
                Some(valuation) => Some(self.restricted_valuation(valuation)?),
                None => None,
            };
            let valuation = valuation.as_ref();
            self.lp.add(Arrival { id: bidder.id, bids: &bids, valuation, name: "" });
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
