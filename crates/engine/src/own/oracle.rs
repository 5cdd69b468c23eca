//! What a user's code may ask. It holds only the bidders who have arrived, and numbers them in the order
//! of their arrival, from 0.

use std::collections::BTreeMap;

use super::Asked;
use super::local::{Arrived, Local};
use crate::online::{Arrival, Setting};
use crate::random::Random;
use crate::{BidderId, Error, Holding, ItemId, LocalOptimum, Share, refuse};

/// Answers the questions of one run.
pub struct Oracle {
    setting: Setting,
    arrived: Vec<Arrived>,
    random: Random,
    has_drawn: bool,
    /// The last optimum on all items and the last on some, so that asking for both keeps both warm.
    locals: [Option<Local>; 2],
    /// Which of those was last asked for at this arrival.
    asked: Option<usize>,
    /// Which of them a trace last showed, unless that has been replaced since.
    shown_from: Option<Shown>,
    /// The holdings that the trace last showed.
    shown: BTreeMap<BidderId, Vec<Share>>,
}

/// One of the oracle's two optima, as it was when a trace showed it.
#[derive(Clone, Copy)]
struct Shown {
    slot: usize,
    bidders: usize,
}

/// The LP optimum of a set of bidders. Nothing in it depends on their order.
pub struct Optimum<'a> {
    setting: &'a Setting,
    arrived: &'a [Arrived],
    local: &'a Local,
}

impl Oracle {
    pub(super) fn new(setting: &Setting, random: Random) -> Self {
        Self {
            setting: *setting,
            arrived: Vec::new(),
            random,
            has_drawn: false,
            locals: [None, None],
            asked: None,
            shown_from: None,
            shown: BTreeMap::new(),
        }
    }

    /// How many bidders have arrived, counting the newcomer.
    pub fn arrived(&self) -> usize {
        self.arrived.len()
    }

    /// Uniform in [0, 1), and independent of the order and of the draws from lotteries.
    pub fn random(&mut self) -> f64 {
        self.has_drawn = true;
        self.random.fraction()
    }

    /// In an auction, what some items are worth to a bidder.
    pub fn value(&self, bidder: usize, items: &[ItemId]) -> Result<f64, Error> {
        let Some(valuation) = &self.bidder(bidder)?.valuation else {
            refuse!("only a bidder in an auction has a value for every bundle")
        };
        Ok(valuation.value(&as_set(items)).get())
    }

    /// Solves the LP of `bidders`, on all items or on those given. If the last such call had the
    /// same items and some of these bidders, it starts from that solution.
    pub fn optimum(
        &mut self,
        bidders: &[usize],
        items: Option<&[ItemId]>,
    ) -> Result<Optimum<'_>, Error> {
        let members = as_set(bidders);
        if let Some(&last) = members.last() {
            self.bidder(last)?;
        }
        let items = items.and_then(|items| self.proper_subset(items));
        let slot = usize::from(items.is_some());
        self.asked = None;
        let mut local = match self.locals[slot].take() {
            Some(warm) if warm.grows_into(&members, items.as_deref()) => warm,
            _ => {
                self.shown_from.take_if(|shown| shown.slot == slot);
                Local::new(&self.setting, items)
            }
        };
        local.add(local.lacking(&members).iter().map(|&member| &self.arrived[member]))?;
        local.members = members;
        self.asked = Some(slot);
        let local = self.locals[slot].insert(local);
        Ok(Optimum { setting: &self.setting, arrived: &self.arrived, local })
    }

    /// Those of `items` that exist, in increasing order. `None` if that is all there are.
    fn proper_subset(&self, items: &[ItemId]) -> Option<Vec<ItemId>> {
        let mut items = as_set(items);
        items.retain(|item| item.index() < self.setting.items);
        (items.len() < self.setting.items).then_some(items)
    }

    pub(super) fn setting(&self) -> &Setting {
        &self.setting
    }

    pub(super) fn has_drawn(&self) -> bool {
        self.has_drawn
    }

    pub(super) fn admit(&mut self, Arrival { id, bids, valuation, .. }: Arrival) {
        self.arrived.push(Arrived { id, bids: bids.clone(), valuation: valuation.cloned() });
    }

    /// For a trace: how the optimum last asked for differs from the one that it showed before.
    pub(super) fn show(&mut self) -> Option<(LocalOptimum, Asked)> {
        let slot = self.asked.take()?;
        let local = self.locals[slot].as_mut()?;
        let bidders = local.members.len();
        let before = self.shown_from.replace(Shown { slot, bidders });
        let before = before.filter(|shown| shown.slot == slot);
        let mut moved = local.lp.take_moved();
        if before.is_none() {
            // The trace showed another optimum, so anyone in either of the two may differ.
            moved.extend(self.shown.keys());
            moved.extend(local.members.iter().map(|&member| self.arrived[member].id));
        }
        let mut changes = Vec::new();
        for bidder in moved {
            let lots = local.lp.shares(bidder);
            let old = if lots.is_empty() {
                self.shown.remove(&bidder)
            } else {
                self.shown.insert(bidder, lots.clone())
            };
            if old.unwrap_or_default() != lots {
                changes.push(Holding { bidder, lots });
            }
        }
        let items = local.items.as_ref().map(Vec::len);
        let is_of_all = items.is_none() && bidders == self.arrived.len();
        let has_grown = is_of_all && before.is_some_and(|shown| shown.bidders + 1 == bidders);
        let asked = Asked { bidders, items, has_grown };
        Some((LocalOptimum { changes, value: local.lp.value() }, asked))
    }

    fn bidder(&self, arrival: usize) -> Result<&Arrived, Error> {
        nth_arrival(&self.arrived, arrival)
    }
}

fn nth_arrival(arrived: &[Arrived], arrival: usize) -> Result<&Arrived, Error> {
    arrived.get(arrival).ok_or_else(|| Error::new("that bidder has not arrived"))
}

impl Optimum<'_> {
    /// Its weight.
    pub fn value(&self) -> f64 {
        self.local.lp.value()
    }

    /// What a bidder has in it.
    pub fn shares(&self, bidder: usize) -> Result<Vec<Share>, Error> {
        Ok(self.local.lp.shares(nth_arrival(self.arrived, bidder)?.id))
    }

    /// A price for each of its items. Optimal prices are not unique, and those of a warm solve
    /// depend on the order. So this solves anew, with the bidders as the instance lists them.
    pub fn prices(&self) -> Result<Vec<(ItemId, f64)>, Error> {
        let Self { setting, arrived, .. } = *self;
        let mut bidders = Vec::from_iter(self.local.members.iter().map(|&member| &arrived[member]));
        bidders.sort_unstable_by_key(|bidder| bidder.id);
        let mut cold = Local::new(setting, self.local.items.clone());
        cold.add(bidders.into_iter())?;
        let items =
            cold.items.clone().unwrap_or_else(|| (0..setting.items).map(ItemId::at).collect());
        Ok(items.into_iter().map(|item| (item, cold.lp.price(item))).collect())
    }
}

fn as_set<T: Copy + Ord>(list: &[T]) -> Vec<T> {
    let mut set = list.to_vec();
    set.sort_unstable();
    set.dedup();
    set
}
