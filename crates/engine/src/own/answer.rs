//! What a user's code answers, and the check that makes it a lottery.

use serde::{Deserialize, Serialize};

use super::Failure;
use crate::online::{Arrival, Proposal};
use crate::{BidId, ItemId, round_sum};

/// Shares of an LP add up to 1 only within their rounding.
const ROUNDING: f64 = 1e-9;

/// What the newcomer could be given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Choice {
    /// One of the newcomer's bids.
    Bid(BidId),
    /// In an auction, some items.
    Bundle(Vec<ItemId>),
}

/// What the code says at an arrival.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// Each choice with its probability. `None` stands for nothing.
    pub lottery: Vec<(Option<Choice>, f64)>,
    /// Whether it has looked at what is left. If it never does, `exact` has fewer runs to make.
    pub has_read_stock: bool,
}

impl Answer {
    /// The choices that are worth something, each once.
    pub(super) fn proposals(self, newcomer: Arrival) -> Result<Vec<Proposal>, Failure> {
        let chances = || self.lottery.iter().map(|&(_, chance)| chance);
        if let Some(odd) = chances().find(|chance| chance.is_nan() || *chance < 0.0) {
            return Err(Failure::new(format!("its lottery has a probability of {odd}")));
        }
        let total: f64 = chances().sum();
        if total > 1.0 + ROUNDING {
            let total = round_sum(total);
            let text = format!("its lottery adds up to {total}, which is more than 1");
            return Err(Failure::new(text));
        }
        let mut proposals: Vec<Proposal> = Vec::new();
        for (choice, chance) in self.lottery {
            let chance = chance.min(1.0);
            let proposal = match (choice, newcomer.valuation) {
                (None, _) => None,
                (Some(Choice::Bid(id)), None) if id.index() < newcomer.bids.len() => {
                    newcomer.propose_bid(id, chance)
                }
                (Some(Choice::Bundle(items)), Some(_)) => newcomer.propose_bundle(&items, chance),
                _ => {
                    return Err(Failure::new("it answers with a bid that the bidder did not make"));
                }
            };
            let Some(new) = proposal else { continue };
            if chance == 0.0 {
                continue;
            }
            match proposals.iter_mut().find(|old| old.id == new.id && old.bid == new.bid) {
                Some(old) => old.probability = (old.probability + chance).min(1.0),
                None => proposals.push(new),
            }
        }
        Ok(proposals)
    }
}
