//! The loop that all algorithms share: sample, solve, propose, commit.

use arrivals_solve::{BidderId, ItemId};
use serde::Serialize;

use super::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::random::Random;
use crate::{Error, Instance, refuse};

/// How an arrival ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// The bidder was only observed.
    Sampled,
    /// Nothing was proposed, or the draw chose nothing.
    Unassigned,
    /// The bidder got the proposed bundle.
    Accepted,
    /// Part of the proposed bundle was gone, and the bidder got nothing.
    Blocked,
    /// Part of the proposed bundle was gone, and the bidder got the rest.
    Trimmed,
}

/// What happened to one bidder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// How it ended.
    pub outcome: Outcome,
    /// The algorithm's lottery.
    pub proposals: Vec<Proposal>,
    /// The number in [0, 1) that the lottery was drawn with.
    pub draw: f64,
    /// The place in `proposals` of the one drawn.
    pub drawn: Option<usize>,
    /// Its items that were gone, each with the copy that it asked for.
    pub missing: Vec<(ItemId, Option<u32>)>,
    /// What the bidder got.
    pub granted: Option<Proposal>,
    /// Whether the proposal drawn had a quota that was used up.
    pub(crate) is_over_quota: bool,
}

impl Decision {
    /// A_ℓ, the weight gained.
    pub fn gain(&self) -> f64 {
        self.granted.as_ref().map_or(0.0, |granted| granted.bid.weight.get())
    }
}

/// An algorithm in the middle of its input.
pub struct Run {
    algorithm: Box<dyn OnlineAlgorithm>,
    random: Random,
    stock: Stock,
    arrived: Vec<bool>,
    steps: usize,
}

impl Run {
    /// Starts `algorithm`. Its lotteries are drawn from `random`.
    pub fn new(setting: &Setting, algorithm: Box<dyn OnlineAlgorithm>, random: Random) -> Self {
        let arrived = vec![false; setting.bidders];
        Self { algorithm, random, stock: Stock::new(setting), arrived, steps: 0 }
    }

    /// k.
    pub fn sample(&self) -> usize {
        self.algorithm.sample()
    }

    /// Reveals one bidder to the algorithm and settles what the bidder gets.
    pub fn arrive(&mut self, instance: &Instance, bidder: BidderId) -> Result<Decision, Error> {
        match self.arrived.get_mut(bidder.index()) {
            Some(arrived @ false) if bidder.index() < instance.bidders().len() => *arrived = true,
            _ => refuse!(
                "bidder number {} is not one of those still to come",
                u64::from(bidder.0) + 1
            ),
        }
        self.steps += 1;
        let newcomer = Arrival::of(instance, bidder);
        self.algorithm.observe(newcomer)?;

        let is_sampled = self.steps <= self.sample();
        let proposals =
            if is_sampled { Vec::new() } else { self.algorithm.propose(newcomer, &self.stock)? };
        // Every step uses one number, so that a step's draw does not depend on the earlier ones.
        let draw = self.random.fraction();
        let drawn = choose(proposals.iter().map(Proposal::probability), draw);
        let mut missing = Vec::new();
        let mut is_over_quota = false;
        let mut granted = None;
        if let Some(index) = drawn {
            missing = self.stock.missing(&proposals[index]);
            is_over_quota = self.stock.is_over_quota(&proposals[index]);
            granted = self.stock.settle(newcomer, &proposals[index]);
        }
        let outcome = match (drawn, &granted) {
            (None, _) if is_sampled => Outcome::Sampled,
            (None, _) => Outcome::Unassigned,
            (Some(_), None) => Outcome::Blocked,
            (Some(_), Some(_)) if missing.is_empty() => Outcome::Accepted,
            (Some(_), Some(_)) => Outcome::Trimmed,
        };
        Ok(Decision { outcome, proposals, draw, drawn, missing, granted, is_over_quota })
    }

    pub(crate) fn algorithm(&mut self) -> &mut dyn OnlineAlgorithm {
        &mut *self.algorithm
    }
}

/// The proposal whose stretch of [0, 1) holds `draw`.
pub(crate) fn choose(chances: impl Iterator<Item = f64>, draw: f64) -> Option<usize> {
    let mut end = 0.0;
    for (index, chance) in chances.enumerate() {
        end += chance;
        if draw < end {
            return Some(index);
        }
    }
    None
}
