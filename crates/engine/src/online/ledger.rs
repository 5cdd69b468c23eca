//! Numbers the stocks and proposals that `exact` or the trials meet, so that each pair is settled
//! once. No hash map is iterated, so their order cannot affect a result.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::{Arrival, Proposal, Stock};
use crate::{BidId, BidderId, ItemId};

/// What comes of one proposal on one stock.
#[derive(Clone)]
pub(crate) struct Settlement {
    /// The caller's index of the bidder, which is its bit in a set of bidders.
    pub bit: usize,
    pub drawn: Proposal,
    pub granted: Option<Proposal>,
    pub gain: f64,
    /// The number of the stock after it.
    pub after: u32,
}

type ProposalKey = (BidderId, Option<BidId>, Arc<[ItemId]>, Vec<u32>);

#[derive(Clone, Default)]
pub(crate) struct Ledger {
    stocks: Vec<Stock>,
    stock_numbers: HashMap<Stock, u32>,
    proposals: Vec<Proposal>,
    proposal_numbers: HashMap<ProposalKey, u32>,
    /// By proposal and then by stock, the place in `settlements`.
    places: Vec<Vec<Option<u32>>>,
    pub settlements: Vec<Settlement>,
}

impl Ledger {
    pub fn get(&self, stock: u32) -> &Stock {
        &self.stocks[stock as usize]
    }

    pub fn count(&self) -> usize {
        self.stocks.len()
    }

    /// The number of a stock. The first one that is met gets 0.
    pub fn number(&mut self, stock: Stock) -> u32 {
        match self.stock_numbers.entry(stock) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => {
                self.stocks.push(new.key().clone());
                *new.insert(self.stocks.len() as u32 - 1)
            }
        }
    }

    /// Each proposal's number, with its probability.
    pub fn lottery(&mut self, bidder: BidderId, proposals: Vec<Proposal>) -> Vec<(u32, f64)> {
        let mut lottery = Vec::with_capacity(proposals.len());
        for proposal in proposals {
            let key = (bidder, proposal.id, proposal.bid.items.clone(), proposal.copies.clone());
            let unused = self.proposals.len() as u32;
            let number = *self.proposal_numbers.entry(key).or_insert(unused);
            lottery.push((number, proposal.probability));
            if number == unused {
                self.proposals.push(proposal);
                self.places.push(Vec::new());
            }
        }
        lottery
    }

    /// The place in `settlements` of a proposal on a stock.
    #[inline]
    pub fn settle<'a>(
        &mut self,
        bit: usize,
        newcomer: impl FnOnce() -> Arrival<'a>,
        proposal: u32,
        stock: u32,
    ) -> usize {
        match self.places[proposal as usize].get(stock as usize) {
            Some(&Some(place)) => place as usize,
            _ => self.settle_anew(bit, newcomer(), proposal as usize, stock),
        }
    }

    fn settle_anew(&mut self, bit: usize, newcomer: Arrival, proposal: usize, stock: u32) -> usize {
        let mut after = self.get(stock).clone();
        let drawn = self.proposals[proposal].clone();
        let granted = after.settle(newcomer, &drawn);
        let after = if granted.is_some() { self.number(after) } else { stock };
        let gain = granted.as_ref().map_or(0.0, |granted| granted.bid.weight.get());
        let places = &mut self.places[proposal];
        places.resize(places.len().max(stock as usize + 1), None);
        places[stock as usize] = Some(self.settlements.len() as u32);
        self.settlements.push(Settlement { bit, drawn, granted, gain, after });
        self.settlements.len() - 1
    }
}
