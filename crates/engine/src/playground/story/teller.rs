//! What the sentences about one step are made from.

use std::collections::BTreeSet;

use super::beat::Detail;
use super::seats::Seat;
use super::{Beat, BeatKind, Narrator};
use crate::catalog::Turn;
use crate::online::Outcome;
use crate::{BidderId, Instance, Share, Step};

/// The page draws a graph of up to this many bidders and items.
const MOST_DRAWN: usize = 60;

/// Words one step. It has the fields and methods of [`Turn`].
pub(super) struct StepTeller<'a> {
    turn: Turn<'a>,
    /// The narrator, which has not yet taken this step in.
    pub narrator: &'a Narrator,
}

impl<'a> StepTeller<'a> {
    pub fn new(instance: &'a Instance, step: &'a Step, narrator: &'a Narrator) -> Self {
        Self { turn: Turn { instance, step, before: &narrator.told }, narrator }
    }

    /// The beats of the step, in order. `seats` are those after it.
    pub fn beats(&self, seats: Option<Vec<Seat>>) -> Vec<Beat> {
        use BeatKind::*;

        let step = self.step;
        let about = |bundle: Option<&Share>| Detail {
            worth: self.worth(bundle.map(|share| share.items.as_slice())),
            ..Detail::default()
        };
        if step.outcome == Outcome::Sampled {
            return vec![
                self.beat(RevealSample, self.reveal(), about(None)),
                self.beat(Sampled, self.sampled(), Detail { seats, ..Detail::default() }),
            ];
        }
        let mut beats = vec![self.beat(Reveal, self.reveal(), about(None))];
        if let Some(local) = &step.local {
            let chain = if self.is_drawn() { self.chain() } else { None };
            let detail = Detail { chain, seats, worth: None };
            beats.push(self.beat(Solve, self.solved(local, &detail), detail));
        }
        let Some(drawn) = step.drawn.and_then(|index| step.proposal.get(index)) else {
            beats.push(self.beat(Unassigned, self.unassigned(), Detail::default()));
            return beats;
        };
        beats.push(self.beat(Propose, self.proposed(drawn), about(Some(drawn))));
        beats.push(match &step.granted {
            Some(part) if step.outcome == Outcome::Trimmed => {
                self.beat(Trimmed, self.trimmed(part), about(Some(part)))
            }
            Some(whole) => self.beat(Accepted, self.accepted(whole), Detail::default()),
            None => self.beat(Blocked, self.blocked(), Detail::default()),
        });
        beats
    }

    /// A user's code and Proposition 6 have their own words for some beats, in the place of `usual`.
    fn beat(&self, kind: BeatKind, usual: String, detail: Detail) -> Beat {
        let on_grid = || self.on_grid(self.narrator.classes.as_ref()?, kind);
        let text = self.of_code(kind).or_else(on_grid).unwrap_or(usual);
        Beat { kind, text, quiet: self.is_quiet(), detail }
    }

    /// Whether the newcomer offers nothing, and nothing else happens either.
    fn is_quiet(&self) -> bool {
        let remarks = self.step.remarks.as_ref();
        !self.instance.bidder(self.step.bidder).wants_something()
            && self.step.prices.is_empty()
            && remarks.is_none_or(|remarks| remarks.log.is_empty() && remarks.failure.is_none())
    }

    /// Whether the instance is small enough for the page to draw as a graph.
    pub fn is_drawn(&self) -> bool {
        self.instance.bidders().len().max(self.instance.items().len()) <= MOST_DRAWN
    }

    /// The local optimum after this step.
    pub fn holdings(&self) -> impl Iterator<Item = (BidderId, &[Share])> {
        let changes = self.step.changes().iter();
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
