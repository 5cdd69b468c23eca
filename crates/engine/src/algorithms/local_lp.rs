//! The local optimum of the algorithms that round an LP.

use std::collections::{BTreeMap, BTreeSet};

use arrivals_solve::matching::Matching;
use arrivals_solve::packing::PackingLp;

use crate::online::{Arrival, Proposal, Setting, copies};
use crate::{Bid, BidId, BidderId, Error, Holding, ItemId, Kind, LocalOptimum, Share, round_sum};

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
                let has_moved =
                    |&&own: &&BidderId| own != newcomer.id || matching.held(own).is_some();
                self.moved.extend(matching.moved().iter().filter(has_moved));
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

    fn parts(&self, bidder: BidderId) -> Vec<(Option<BidId>, Bid, f64)> {
        match &self.solver {
            Solver::Matching(matching) => Vec::from_iter(
                matching.held_bid(bidder).map(|(id, bid)| (Some(id), bid.clone(), 1.0)),
            ),
            Solver::Lp(lp) => {
                lp.shares(bidder).into_iter().map(|own| (own.id, own.bid, own.amount)).collect()
            }
        }
    }

    /// What a bidder has in the last solution.
    pub fn shares(&self, bidder: BidderId) -> Vec<Share> {
        self.parts(bidder).iter().map(|(id, bid, amount)| Share::new(*id, bid, *amount)).collect()
    }

    /// The newcomer's shares, as probabilities.
    pub fn lottery(&self, newcomer: Arrival) -> Vec<Proposal> {
        let proposal =
            |(id, bid, probability)| Proposal { id, bid, probability, copies: Vec::new() };
        self.parts(newcomer.id).into_iter().map(proposal).collect()
    }

    /// For each item of a lottery, how the newcomer's share of it is spread over its copies.
    pub fn seats(
        &self,
        newcomer: BidderId,
        lottery: &[Proposal],
    ) -> BTreeMap<ItemId, Vec<(u32, f64)>> {
        let capacity = self.setting.capacity;
        let mut by_item = BTreeMap::new();
        let items = lottery.iter().flat_map(|proposal| proposal.bid.items.iter().copied());
        if let Solver::Matching(matching) = &self.solver {
            let seat =
                |item| vec![(copies::seat_whole(matching.holders(item), newcomer, capacity), 1.0)];
            by_item.extend(items.map(|item| (item, seat(item))));
            return by_item;
        }
        let mut holders = BTreeMap::<ItemId, Vec<(BidderId, f64)>>::new();
        holders.extend(items.map(|item| (item, Vec::new())));
        for &bidder in self.added.iter().filter(|&&bidder| bidder <= newcomer) {
            for (_, bid, amount) in self.parts(bidder) {
                for item in bid.items.iter() {
                    let Some(own) = holders.get_mut(item) else { continue };
                    let earlier = own.pop_if(|last| last.0 == bidder).map_or(0.0, |last| last.1);
                    own.push((bidder, earlier + amount));
                }
            }
        }
        by_item.extend(
            holders.into_iter().map(|(item, own)| (item, copies::seat(own, newcomer, capacity))),
        );
        by_item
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
