//! A trace told in beats, each with one plain sentence and a line of pseudocode.
//!
//! Serves the page.

mod beat;
mod chain;
mod code;
mod decision;
mod grid;
mod local;
mod question;
mod reveal;
mod seats;
mod teller;
mod worth;

pub use self::beat::Beat;
use self::grid::Classes;
#[doc(hidden)]
pub use self::question::Guess;
pub use self::question::Question;
use self::seats::Seat;
use self::teller::StepTeller;
use crate::catalog::Algorithm;
pub use crate::catalog::pseudocode::{BeatKind, Line};
use crate::online::Preamble;
use crate::words::{count, number, short_list};
use crate::{BidderId, Instance, Replay, Step};

/// Tells the steps of one run, in order. It remembers what the listener has heard.
#[derive(Debug)]
pub struct Narrator {
    algorithm: Algorithm,
    sample: usize,
    preamble: Preamble,
    /// The run as far as it has been told.
    pub(super) told: Replay,
    /// Who has which copy in its local optimum, if copies are numbered.
    seats: Vec<Seat>,
    /// The step at which a user's own code failed.
    failed_at: Option<usize>,
    /// On Proposition 6, from the first step on.
    classes: Option<Classes>,
}

impl Narrator {
    /// For a run of `algorithm` that starts with this sample size and preamble.
    pub fn new(algorithm: Algorithm, sample: usize, preamble: &Preamble) -> Self {
        Self {
            algorithm,
            sample,
            preamble: preamble.clone(),
            told: Replay::default(),
            seats: Vec::new(),
            failed_at: None,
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
            0 if self.algorithm.is_code() => "the code decides about each".into(),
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
        if self.told.steps == 0 {
            self.classes = Classes::of(instance);
        }
        let teller = StepTeller::new(instance, step, self);
        let seats = teller.seats();
        let beats = teller.beats(seats.clone());

        self.seats = seats.unwrap_or_default();
        self.told.advance(step);
        if step.remarks.as_ref().is_some_and(|remarks| remarks.failure.is_some()) {
            self.failed_at = Some(self.told.steps);
        }
        if let Some(classes) = &mut self.classes {
            classes.remember(step);
        }
        beats
    }

    /// What to ask before the next step is told, unless it decides nothing.
    pub fn question(&self, instance: &Instance, step: &Step) -> Option<Question> {
        StepTeller::new(instance, step, self).question()
    }

    /// What to say after the last arrival.
    pub fn closing(&self) -> String {
        if let Some(step) = self.failed_at {
            let value = number(self.told.value);
            return format!("The code failed at step {step}, when the online value was {value}.");
        }
        if let Some(classes) = &self.classes {
            return classes.closing(self.told.value, self.preamble == Preamble::Tails);
        }
        match self.told.winners {
            0 => "Everyone has arrived and nothing was committed, so the online value is 0.".into(),
            winners => format!(
                "Everyone has arrived: {} won something, for an online value of {}.",
                count(winners, "bidder"),
                number(self.told.value)
            ),
        }
    }

    /// What it calls a bidder who has arrived.
    pub(super) fn name(&self, instance: &Instance, bidder: BidderId) -> String {
        let line = self.classes.as_ref().map(|classes| classes.line(instance, bidder));
        line.unwrap_or_else(|| instance.bidder(bidder).name.clone())
    }
}
