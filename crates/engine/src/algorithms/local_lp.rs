//! The local optimum of the algorithms that round an LP.

use std::collections::{BTreeMap, BTreeSet};

use arrivals_solve::matching::Matching;
use arrivals_solve::packing::PackingLp;

use crate::online::copies::{self, Part};
use crate::online::{Arrival, Proposal, Setting};
use crate::{BidderId, Error, Holding, ItemId, Kind, LocalOptimum, Share, round_sum};

/// On a graph the LP is a matching problem. Both solvers break ties by the same keys.
enum Solver {
    Matching(Box<Matching>),
    Lp(Box<PackingLp>),
}

/// The LP on the bidders added. The simplex runs only when it is asked to, so a run that keeps no
/// trace solves nothing during its sample.
pub(crate) struct LocalLp {
    solver: Solver,
    setting: Setting,
    added: Vec<BidderId>,
    /// Whose shares may have changed since the trace last asked.
    moved: BTreeSet<BidderId>,
}

impl LocalLp {
    pub fn new(setting: &Setting) -> Self {
        let solver = match setting.kind {
            Kind::Graph => {
                Solver::Matching(Box::new(Matching::new(setting.items, setting.capacity)))
            }
            _ => Solver::Lp(Box::new(PackingLp::new(setting.items, setting.capacity))),
        };
        Self { solver, setting: *setting, added: Vec::new(), moved: BTreeSet::new() }
    }

    pub fn add(&mut self, newcomer: Arrival) {
        self.added.push(newcomer.id);
        match &mut self.solver {
            Solver::Lp(lp) => newcomer.join(lp),
            Solver::Matching(matching) => {
                matching.add(newcomer.id, newcomer.bids.clone());
                for &bidder in matching.moved() {
                    // A newcomer who is left out had nothing before either.
                    if bidder != newcomer.id || matching.held(bidder).is_some() {
                        self.moved.insert(bidder);
                    }
                }
            }
        }
    }

    pub fn solve(&mut self) -> Result<(), Error> {
        if let Solver::Lp(lp) = &mut self.solver {
            lp.solve()?;
            self.moved.extend(lp.moved());
        }
        Ok(())
    }

    pub fn value(&self) -> f64 {
        match &self.solver {
            Solver::Matching(matching) => round_sum(matching.value()),
            Solver::Lp(lp) => lp.value(),
        }
    }

    pub fn price(&self, item: ItemId) -> f64 {
        match &self.solver {
            Solver::Matching(matching) => matching.price(item),
            Solver::Lp(lp) => lp.price(item),
        }
    }

    /// The items whose price the last bidder may have changed.
    pub fn repriced(&self) -> Vec<ItemId> {
        match &self.solver {
            Solver::Matching(matching) => matching.repriced().to_vec(),
            Solver::Lp(_) => (0..self.setting.items).map(ItemId::at).collect(),
        }
    }

    /// What a bidder has in the last solution, with each share as a probability.
    fn parts(&self, bidder: BidderId) -> Vec<Proposal> {
        match &self.solver {
            Solver::Matching(matching) => match matching.held_bid(bidder) {
                Some((id, bid)) => vec![Proposal::new(Some(id), bid.clone(), 1.0)],
                None => Vec::new(),
            },
            Solver::Lp(lp) => {
                let shares = lp.shares(bidder).into_iter();
                shares.map(|share| Proposal::new(share.id, share.bid, share.amount)).collect()
            }
        }
    }

    /// What a bidder has in the last solution.
    pub fn shares(&self, bidder: BidderId) -> Vec<Share> {
        self.parts(bidder).iter().map(Share::of).collect()
    }

    /// The newcomer's shares, as probabilities.
    pub fn lottery(&self, newcomer: Arrival) -> Vec<Proposal> {
        self.parts(newcomer.id)
    }

    /// For each item of a lottery, how the newcomer's share of it is spread over its copies.
    pub fn seats(&self, newcomer: BidderId, lottery: &[Proposal]) -> BTreeMap<ItemId, Vec<Part>> {
        let capacity = self.setting.capacity;
        let items = lottery.iter().flat_map(|proposal| proposal.bid.items.iter().copied());
        let mut seats = BTreeMap::new();
        if let Solver::Matching(matching) = &self.solver {
            for item in items {
                let copy = copies::seat_whole(matching.holders(item), newcomer, capacity);
                seats.insert(item, vec![Part { bidder: newcomer, copy, amount: 1.0 }]);
            }
            return seats;
        }
        // Bidders are seated in the order of their ids, so later ids do not matter.
        let mut by_item = BTreeMap::<ItemId, Vec<(BidderId, f64)>>::new();
        by_item.extend(items.map(|item| (item, Vec::new())));
        for &bidder in self.added.iter().filter(|&&bidder| bidder <= newcomer) {
            for part in self.parts(bidder) {
                for item in part.bid.items.iter() {
                    let Some(holders) = by_item.get_mut(item) else { continue };
                    match holders.last_mut() {
                        Some((last, amount)) if *last == bidder => *amount += part.probability,
                        _ => holders.push((bidder, part.probability)),
                    }
                }
            }
        }
        for (item, holders) in by_item {
            seats.insert(item, copies::seat(holders, newcomer, capacity));
        }
        seats
    }

    /// Those whose shares may have changed since this was last called.
    pub fn take_moved(&mut self) -> BTreeSet<BidderId> {
        std::mem::take(&mut self.moved)
    }

    pub fn changes(&mut self) -> Result<LocalOptimum, Error> {
        self.solve()?;
        let moved = self.take_moved().into_iter();
        let changes = moved.map(|bidder| Holding { bidder, lots: self.shares(bidder) }).collect();
        Ok(LocalOptimum { value: self.value(), changes })
    }
}
