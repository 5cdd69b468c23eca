//! A trace told in beats, each with one plain sentence and a line of pseudocode.
//!
//! Serves the page.

mod beat;
mod decision;
mod local;
mod question;
mod reveal;
mod teller;

use std::collections::BTreeMap;

pub use self::beat::Beat;
pub use self::question::Question;
use self::teller::StepTeller;
use crate::catalog::Algorithm;
pub use crate::catalog::pseudocode::{BeatKind, Line};
use crate::online::{Outcome, Preamble};
use crate::words::{count, number, short_list};
use crate::{BidderId, Instance, ItemId, Share, Step};

/// Tells the steps of one run, in order. It remembers what the listener has heard.
#[derive(Debug)]
pub struct Narrator {
    algorithm: Algorithm,
    sample: usize,
    steps: usize,
    winners: usize,
    value: f64,
    local_value: f64,
    local: BTreeMap<BidderId, Vec<Share>>,
    prices: BTreeMap<ItemId, f64>,
    taken: BTreeMap<ItemId, u32>,
    preamble: Preamble,
}

impl Narrator {
    /// For a run of `algorithm` that starts with this sample size and preamble.
    pub fn new(algorithm: Algorithm, sample: usize, preamble: &Preamble) -> Self {
        Self {
            algorithm,
            sample,
            steps: 0,
            winners: 0,
            value: 0.0,
            local_value: 0.0,
            local: BTreeMap::new(),
            prices: BTreeMap::new(),
            taken: BTreeMap::new(),
            preamble: preamble.clone(),
        }
    }

    /// What to say before the first arrival.
    pub fn opening(&self, instance: &Instance) -> String {
        let n = instance.bidders().len();
        let m = instance.items().len();
        if n == 0 {
            return "There are no bidders yet, so there is nothing to decide.".into();
        }
        let sample = match self.sample {
            0 => "there is no sample, so any of them can win".into(),
            1 => "the first is only observed".into(),
            k => format!("the first {k} are only observed"),
        };
        let first = match &self.preamble {
            Preamble::None => String::new(),
            Preamble::Heads { largest } => {
                format!(
                    "The coin shows heads, so bids for more than {} are set aside. ",
                    count(*largest, "item")
                )
            }
            Preamble::Tails => format!(
                "The coin shows tails, so only each bidder's heaviest bid counts, and at most {} can win. ",
                count(instance.capacity() as usize, "bidder")
            ),
            Preamble::Ranking { .. } if m == 0 => String::new(),
            Preamble::Ranking { items } => {
                format!(
                    "The items are ranked at random: {}. ",
                    short_list(items.iter().map(|&item| instance.item(item)), 6)
                )
            }
        };
        format!(
            "{first}{} will arrive one at a time for {}; {sample}.",
            count(n, "bidder"),
            count(m, "item")
        )
    }

    /// The beats of the next step.
    pub fn tell(&mut self, instance: &Instance, step: &Step) -> Vec<Beat> {
        let teller = StepTeller::new(instance, step, self);
        let mut beats = Vec::new();
        let quiet = !instance.bidder(step.bidder).wants_something() && step.prices.is_empty();
        let mut say = |kind, text| beats.push(Beat { kind, text, quiet });
        if step.outcome == Outcome::Sampled {
            say(BeatKind::RevealSample, teller.reveal());
            say(BeatKind::Sampled, teller.sampled());
        } else {
            say(BeatKind::Reveal, teller.reveal());
            if let Some(local) = &step.local {
                say(BeatKind::Solve, teller.solved(local));
            }
            match step.drawn.and_then(|index| step.proposal.get(index)) {
                None => say(BeatKind::Unassigned, teller.unassigned()),
                Some(share) => {
                    say(BeatKind::Propose, teller.proposed(share));
                    match &step.granted {
                        Some(part) if step.outcome == Outcome::Trimmed => {
                            say(BeatKind::Trimmed, teller.trimmed(part))
                        }
                        Some(granted) => say(BeatKind::Accepted, teller.accepted(granted)),
                        None => say(BeatKind::Blocked, teller.blocked()),
                    }
                }
            }
        }
        self.remember(step);
        beats
    }

    /// What to ask before the next step is told, unless it decides nothing.
    pub fn question(&self, instance: &Instance, step: &Step) -> Option<Question> {
        StepTeller::new(instance, step, self).question()
    }

    /// What to say after the last arrival.
    pub fn closing(&self) -> String {
        match self.winners {
            0 => "Everyone has arrived and nothing was committed, so the online value is 0.".into(),
            winners => format!(
                "Everyone has arrived: {} won something, for an online value of {}.",
                count(winners, "bidder"),
                number(self.value)
            ),
        }
    }

    fn remember(&mut self, step: &Step) {
        self.steps += 1;
        self.winners += usize::from(step.granted.is_some());
        self.value = step.value;
        self.prices.extend(step.prices.iter().copied());
        for &item in step.granted.iter().flat_map(|share| &share.items) {
            *self.taken.entry(item).or_default() += 1;
        }
        let Some(local) = &step.local else { return };
        self.local_value = local.value;
        for holding in &local.changes {
            if holding.lots.is_empty() {
                self.local.remove(&holding.bidder);
            } else {
                self.local.insert(holding.bidder, holding.lots.clone());
            }
        }
    }
}
