//! A trace told in beats, each with one plain sentence and a line of pseudocode.
//!
//! Serves the page.

mod beat;
mod chain;
mod decision;
mod grid;
mod local;
mod own;
mod question;
mod reveal;
mod seats;
mod teller;
mod worth;

use std::collections::{BTreeMap, BTreeSet};

pub use self::beat::Beat;
use self::beat::Detail;
use self::grid::Classes;
pub use self::question::Question;
use self::seats::Seat;
use self::teller::StepTeller;
use crate::catalog::Algorithm;
pub use crate::catalog::pseudocode::{BeatKind, Line};
use crate::online::remarks::Remarks;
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
    /// The step at which a user's own code failed.
    failed_at: Option<usize>,
    value: f64,
    local_value: f64,
    local: BTreeMap<BidderId, Vec<Share>>,
    prices: BTreeMap<ItemId, f64>,
    taken: BTreeMap<ItemId, u32>,
    taken_copies: BTreeSet<(ItemId, u32)>,
    seats: Vec<Seat>,
    preamble: Preamble,
    /// On Proposition 6, from the first step on.
    classes: Option<Classes>,
}

impl Narrator {
    /// For a run of `algorithm` that starts with this sample size and preamble.
    pub fn new(algorithm: Algorithm, sample: usize, preamble: &Preamble) -> Self {
        Self {
            algorithm,
            sample,
            steps: 0,
            winners: 0,
            failed_at: None,
            value: 0.0,
            local_value: 0.0,
            local: BTreeMap::new(),
            prices: BTreeMap::new(),
            taken: BTreeMap::new(),
            taken_copies: BTreeSet::new(),
            seats: Vec::new(),
            preamble: preamble.clone(),
            classes: None,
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
            0 if self.algorithm == Algorithm::OWN => "the code decides about each".into(),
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
        if let Some(classes) = Classes::of(instance) {
            return first + &classes.opening(&sample);
        }
        format!(
            "{first}{} will arrive one at a time for {}; {sample}.",
            count(n, "bidder"),
            count(m, "item")
        )
    }

    /// The beats of the next step.
    pub fn tell(&mut self, instance: &Instance, step: &Step) -> Vec<Beat> {
        if self.steps == 0 {
            self.classes = Classes::of(instance);
        }
        let teller = StepTeller::new(instance, step, self);
        let mut beats = Vec::new();
        let is_remarkable = |own: &Remarks| !own.log.is_empty() || own.failure.is_some();
        let quiet = !instance.bidder(step.bidder).wants_something()
            && step.prices.is_empty()
            && !step.remarks.as_deref().is_some_and(is_remarkable);
        let mut say = |kind, text, detail| {
            let on_grid = || teller.on_grid(self.classes.as_ref()?, kind);
            let text = teller.of_own(kind).or_else(on_grid).unwrap_or(text);
            beats.push(Beat { kind, text, quiet, detail });
        };
        let about = |bundle: Option<&Share>| Detail {
            worth: teller.worth(bundle.map(|share| share.items.as_slice())),
            ..Detail::default()
        };
        let seats = teller.seats();
        let solution = Detail {
            chain: teller.is_drawn().then(|| teller.chain()).flatten(),
            seats: seats.clone(),
            worth: None,
        };
        if step.outcome == Outcome::Sampled {
            say(BeatKind::RevealSample, teller.reveal(), about(None));
            say(BeatKind::Sampled, teller.sampled(), Detail { chain: None, ..solution });
        } else {
            say(BeatKind::Reveal, teller.reveal(), about(None));
            if let Some(local) = &step.local {
                say(BeatKind::Solve, teller.solved(local, &solution), solution);
            }
            match step.drawn.and_then(|index| step.proposal.get(index)) {
                None => say(BeatKind::Unassigned, teller.unassigned(), Detail::default()),
                Some(share) => {
                    say(BeatKind::Propose, teller.proposed(share), about(Some(share)));
                    match &step.granted {
                        Some(part) if step.outcome == Outcome::Trimmed => {
                            say(BeatKind::Trimmed, teller.trimmed(part), about(Some(part)));
                        }
                        Some(all) => {
                            say(BeatKind::Accepted, teller.accepted(all), Detail::default())
                        }
                        None => say(BeatKind::Blocked, teller.blocked(), Detail::default()),
                    }
                }
            }
        }
        self.seats = seats.unwrap_or_default();
        self.remember(step);
        beats
    }

    /// What to ask before the next step is told, unless it decides nothing.
    pub fn question(&self, instance: &Instance, step: &Step) -> Option<Question> {
        StepTeller::new(instance, step, self).question()
    }

    /// What to say after the last arrival.
    pub fn closing(&self) -> String {
        if let Some(step) = self.failed_at {
            let value = number(self.value);
            return format!("The code failed at step {step}, when the online value was {value}.");
        }
        if let Some(classes) = &self.classes {
            return classes.closing(self.value, self.preamble == Preamble::Tails);
        }
        match self.winners {
            0 => "Everyone has arrived and nothing was committed, so the online value is 0.".into(),
            winners => format!(
                "Everyone has arrived: {} won something, for an online value of {}.",
                count(winners, "bidder"),
                number(self.value)
            ),
        }
    }

    /// What it calls a bidder who has arrived.
    pub(super) fn name(&self, instance: &Instance, bidder: BidderId) -> String {
        let line = self.classes.as_ref().map(|classes| classes.line(instance, bidder));
        line.unwrap_or_else(|| instance.bidder(bidder).name.clone())
    }

    fn remember(&mut self, step: &Step) {
        self.steps += 1;
        if step.remarks.as_ref().is_some_and(|remarks| remarks.failure.is_some()) {
            self.failed_at = Some(self.steps);
        }
        self.winners += usize::from(step.granted.is_some());
        self.value = step.value;
        self.prices.extend(step.prices.iter().copied());
        for &item in step.granted.iter().flat_map(|share| &share.items) {
            *self.taken.entry(item).or_default() += 1;
        }
        if let Some(Share { items, copies, .. }) = &step.granted {
            self.taken_copies.extend(items.iter().copied().zip(copies.iter().copied()));
        }
        if let Some(classes) = &mut self.classes {
            classes.remember(step);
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
