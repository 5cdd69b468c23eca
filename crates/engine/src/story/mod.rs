//! A trace told in beats, each with one plain sentence and a line of pseudocode.

mod beat;
mod decision;
mod local;
mod moment;
mod question;
mod reveal;

use std::collections::BTreeMap;

pub use self::beat::{Beat, BeatKind, Line};
pub(crate) use self::moment::Moment;
pub use self::question::Question;
use crate::algorithms::Algorithm;
use crate::online::{Outcome, Preamble};
use crate::words::{count, number, short_list};
use crate::{BidderId, Instance, ItemId, Lot, Step};

/// Tells the steps of one run, in order. It remembers what the listener has heard.
#[derive(Debug)]
pub struct Narrator {
    algorithm: Algorithm,
    sample: usize,
    steps: usize,
    winners: usize,
    value: f64,
    local_value: f64,
    local: BTreeMap<BidderId, Vec<Lot>>,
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
        let (n, m) = (instance.bidders().len(), instance.items().len());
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
        let moment = Moment { instance, step, before: self };
        let mut beats = Vec::new();
        let quiet = !instance.bidder(step.bidder).wants_something() && step.prices.is_empty();
        let mut say = |kind, text| beats.push(Beat { kind, text, quiet });
        if step.outcome == Outcome::Sampled {
            say(BeatKind::RevealSample, moment.reveal());
            say(BeatKind::Sampled, moment.sampled());
        } else {
            say(BeatKind::Reveal, moment.reveal());
            if let Some(local) = &step.local {
                say(BeatKind::Solve, moment.solved(local));
            }
            match step.drawn.and_then(|index| step.proposal.get(index)) {
                None => say(BeatKind::Unassigned, moment.unassigned()),
                Some(lot) => {
                    say(BeatKind::Propose, moment.proposed(lot));
                    match &step.granted {
                        Some(part) if step.outcome == Outcome::Trimmed => {
                            say(BeatKind::Trimmed, moment.trimmed(part))
                        }
                        Some(granted) => say(BeatKind::Accepted, moment.accepted(granted)),
                        None => say(BeatKind::Blocked, moment.blocked()),
                    }
                }
            }
        }
        self.remember(step);
        beats
    }

    /// What to ask before the next step is told, unless it decides nothing.
    pub fn question(&self, instance: &Instance, step: &Step) -> Option<Question> {
        Moment { instance, step, before: self }.question()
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
        for &item in step.granted.iter().flat_map(|lot| &lot.items) {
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
