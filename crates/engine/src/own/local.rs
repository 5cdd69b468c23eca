//! The LP optimum of some of the bidders who have arrived, on all items or on some.

use std::collections::BTreeSet;
use std::sync::Arc;

use arrivals_solve::matching::Matching;
use arrivals_solve::packing::PackingLp;

use crate::online::Setting;
use crate::valuations::Valuation;
use crate::{Bid, BidderId, Error, ItemId, Kind, Share, Weight};

/// A bidder who has arrived.
pub(super) struct Arrived {
    pub id: BidderId,
    pub bids: Arc<[Bid]>,
    pub valuation: Option<Arc<Valuation>>,
}

/// On a graph the LP is a matching problem. Both solvers break ties by the same keys.
enum Solver {
    Matching(Box<Matching>),
    Lp(Box<PackingLp>),
}

pub(super) struct Local {
    /// In increasing order. `None` for all.
    pub items: Option<Vec<ItemId>>,
    /// By their arrival, from 0, in increasing order.
    pub members: Vec<usize>,
    /// Whose shares may have changed since this was last emptied.
    pub moved: BTreeSet<BidderId>,
    solver: Solver,
}

impl Local {
    pub fn new(setting: &Setting, items: Option<Vec<ItemId>>) -> Self {
        let solver = match setting.kind {
            Kind::Graph => {
                Solver::Matching(Box::new(Matching::new(setting.items, setting.capacity)))
            }
            _ => Solver::Lp(Box::new(PackingLp::new(setting.items, setting.capacity))),
        };
        Self { items, members: Vec::new(), moved: BTreeSet::new(), solver }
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
            match (&mut self.solver, valuation.transpose()?) {
                (Solver::Matching(matching), _) => {
                    matching.add(bidder.id, bids);
                    self.moved.extend(matching.moved());
                }
                (Solver::Lp(lp), None) => lp.add(bidder.id, &bids),
                (Solver::Lp(lp), Some(valuation)) => lp.add_valuation(bidder.id, valuation),
            }
        }
        if let Solver::Lp(lp) = &mut self.solver {
            lp.solve()?;
            self.moved.extend(lp.moved());
        }
        Ok(())
    }

    pub fn value(&self) -> f64 {
        match &self.solver {
            Solver::Matching(matching) => matching.value(),
            Solver::Lp(lp) => lp.value(),
        }
    }

    pub fn price(&self, item: ItemId) -> f64 {
        match &self.solver {
            Solver::Matching(matching) => matching.price(item),
            Solver::Lp(lp) => lp.price(item),
        }
    }

    pub fn shares(&self, bidder: BidderId) -> Vec<Share> {
        match &self.solver {
            Solver::Matching(matching) => Vec::from_iter(
                matching.held_bid(bidder).map(|(id, bid)| Share::new(Some(id), bid, 1.0)),
            ),
            Solver::Lp(lp) => (lp.shares(bidder).iter())
                .map(|share| Share::new(share.id, &share.bid, share.amount))
                .collect(),
        }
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
