//! What the sentences about one step are made from.

use super::Narrator;
use crate::catalog::Turn;
use crate::{Instance, Step};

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
}

impl<'a> std::ops::Deref for StepTeller<'a> {
    type Target = Turn<'a>;

    fn deref(&self) -> &Turn<'a> {
        &self.turn
    }
}
