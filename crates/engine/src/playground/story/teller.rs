//! What the sentences about one step are made from.

use std::collections::BTreeSet;

use super::Narrator;
use crate::catalog::Turn;
use crate::{BidderId, Instance, Share, Step};

/// The page draws a graph of up to this many bidders and items.
const MOST_DRAWN: usize = 60;

/// Words one step. It has the methods of [`Turn`], and knows the whole step and those before it.
pub(super) struct StepTeller<'a> {
    turn: Turn<'a>,
    pub step: &'a Step,
    /// The narrator, which has not yet taken this step in.
    pub before: &'a Narrator,
}

impl<'a> StepTeller<'a> {
    pub fn new(instance: &'a Instance, step: &'a Step, before: &'a Narrator) -> Self {
        let turn = Turn {
            instance,
            newcomer: step.bidder,
            new_prices: &step.prices,
            old_prices: &before.prices,
            taken: &before.taken,
        };
        Self { turn, step, before }
    }

    pub fn is_drawn(&self) -> bool {
        self.instance.bidders().len().max(self.instance.items().len()) <= MOST_DRAWN
    }

    pub fn held_before(&self, bidder: BidderId) -> &[Share] {
        self.before.local.get(&bidder).map_or(&[], Vec::as_slice)
    }

    /// The local optimum after this step.
    pub fn holdings(&self) -> impl Iterator<Item = (BidderId, &[Share])> {
        let changes = self.step.local.iter().flat_map(|local| &local.changes);
        let changed: BTreeSet<BidderId> = changes.clone().map(|holding| holding.bidder).collect();
        (self.before.local.iter())
            .filter(move |(bidder, _)| !changed.contains(bidder))
            .map(|(&bidder, lots)| (bidder, lots.as_slice()))
            .chain(changes.map(|holding| (holding.bidder, holding.lots.as_slice())))
            .filter(|(_, lots)| !lots.is_empty())
    }
}

impl<'a> std::ops::Deref for StepTeller<'a> {
    type Target = Turn<'a>;

    fn deref(&self) -> &Turn<'a> {
        &self.turn
    }
}
