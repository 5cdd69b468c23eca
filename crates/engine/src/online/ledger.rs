//! Numbers the stocks and proposals that `exact` or the trials meet, so that each pair is settled
//! once. No hash map is iterated, so their order cannot affect a result.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Arrival, Proposal, Stock};
use crate::{BidId, BidderId, ItemId};

/// What comes of one proposal on one stock.
#[derive(Clone)]
pub(crate) struct Settlement {
    pub bit: usize,
    pub drawn: Proposal,
    pub granted: Option<Proposal>,
    pub gain: f64,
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

    pub fn number(&mut self, stock: Stock) -> u32 {
        *self.stock_numbers.entry(stock).or_insert_with_key(|stock| {
            self.stocks.push(stock.clone());
            self.stocks.len() as u32 - 1
        })
    }

    /// Each proposal's number, with its probability.
    pub fn lottery(&mut self, bidder: BidderId, proposals: Vec<Proposal>) -> Vec<(u32, f64)> {
        let numbered = |proposal: Proposal| {
            let key = (bidder, proposal.id, proposal.bid.items.clone(), proposal.copies.clone());
            let probability = proposal.probability;
            let number = *self.proposal_numbers.entry(key).or_insert_with(|| {
                self.proposals.push(proposal);
                self.places.push(Vec::new());
                self.proposals.len() as u32 - 1
            });
            (number, probability)
        };
        proposals.into_iter().map(numbered).collect()
    }

    /// The place in `settlements` of a proposal on a stock. `bit` is the caller's index of the bidder.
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
