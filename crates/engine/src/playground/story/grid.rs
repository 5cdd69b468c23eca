//! A run on Proposition 6, told in classes, lines and cells.

use std::collections::BTreeSet;

use super::{BeatKind, StepTeller};
use crate::generators::lower_bound::Grid;
use crate::words::{self, count, number};
use crate::{BidderId, Instance, Step};

/// What the listener knows of the classes.
#[derive(Debug)]
pub(super) struct Classes {
    q: usize,
    weights: Vec<f64>,
    best: usize,
    /// For each class, how many of its lines have arrived.
    arrived: Vec<usize>,
    /// The first line that was taken.
    taken: Option<BidderId>,
}

impl Classes {
    /// `None` unless the instance is the grid. With more copies, no class blocks another.
    pub fn of(instance: &Instance) -> Option<Self> {
        if instance.capacity() > 1 {
            return None;
        }
        let grid = Grid::of(instance)?;
        Some(Self {
            q: grid.q(),
            weights: grid.class_weights(instance),
            best: grid.best_class(instance),
            arrived: vec![0; grid.q()],
            taken: None,
        })
    }

    pub fn remember(&mut self, step: &Step) {
        let class = self.class_of(step.bidder);
        self.arrived[class] += 1;
        if self.taken.is_none() && step.granted.is_some() {
            self.taken = Some(step.bidder);
        }
    }

    fn class_of(&self, bidder: BidderId) -> usize {
        bidder.index() / self.q
    }

    /// "line 3 of class 2" for e2.3. A name that the user gave it follows in brackets.
    pub fn line(&self, instance: &Instance, bidder: BidderId) -> String {
        let class = self.class_of(bidder);
        let row = bidder.index() % self.q;
        match &instance.bidder(bidder).name {
            name if *name == format!("e{class}.{row}") => format!("line {row} of class {class}"),
            name => format!("line {row} of class {class} ({name})"),
        }
    }

    pub fn opening(&self, sample: &str) -> String {
        format!(
            "{} will show their weights one at a time; {sample}. No cell can be used twice, and any two lines of different classes share one.",
            count(self.q * self.q, "line")
        )
    }

    pub fn closing(&self, value: f64, is_tails: bool) -> String {
        let best = self.best;
        let weight = self.weights[best];
        let earned = number(value);
        let hindsight = format!("Class {best} was best, with {}", number(weight));
        let result = match self.taken.map(|line| self.class_of(line)) {
            None if weight == 0.0 => "No line was heavy, so the online value is 0".into(),
            None => format!("{hindsight}, but no line was taken, so the online value is 0"),
            Some(_) if is_tails => {
                format!("{hindsight}. On tails one line can win, and it earned {earned}")
            }
            Some(class) if class != best && self.weights[class] == weight => {
                format!(
                    "{hindsight}. Class {class} was as good, and the lines taken from it earned {earned}"
                )
            }
            Some(class) if class == best => {
                format!("{hindsight}, and the lines taken from it earned {earned}")
            }
            Some(class) => format!(
                "{hindsight}, but the first line taken fixed class {class}, which earned {earned}"
            ),
        };
        format!("Everyone has arrived. {result}.")
    }
}

impl StepTeller<'_> {
    /// The sentence of a beat. `None` where the usual one serves, as for the stand-in item.
    pub(super) fn on_grid(&self, classes: &Classes, kind: BeatKind) -> Option<String> {
        let line = classes.line(self.instance, self.step.bidder);
        let weight = self.heaviest_bid()?.weight.get();
        Some(match kind {
            BeatKind::Propose | BeatKind::Unassigned if self.step.remarks.is_some() => return None,
            BeatKind::Reveal | BeatKind::RevealSample => {
                let word = if weight > 0.0 { "heavy" } else { "light" };
                format!("L{} arrives, and is {word}: it has weight {}.", &line[1..], number(weight))
            }
            BeatKind::Sampled => format!(
                "This line is in the sample ({} of {}), so it is only observed, and cannot be taken later.",
                self.before.steps + 1,
                self.narrator.sample
            ),
            BeatKind::Solve => self.solved_on_grid(classes)?,
            BeatKind::Propose => match self.step.proposal.first()?.amount {
                _ if !self.narrator.algorithm.rounds => {
                    format!("No cell of {line} is taken, and it is heavy, so it is the proposal.")
                }
                1.0 => format!("The LP takes all of {line}, so it is the proposal."),
                amount => format!(
                    "The draw picks {line}; its share gave it a chance of {}.",
                    words::share(amount)
                ),
            },
            BeatKind::Unassigned => self.let_go(classes, weight),
            BeatKind::Accepted if !self.is_tails() => self.accepted_on_grid(classes, weight),
            BeatKind::Accepted => format!(
                "Accepted: {line} earns {}, and takes the stand-in item, so no other line can win.",
                number(weight)
            ),
            BeatKind::Blocked => {
                let blocker = self.step.blockers.first()?;
                let other = classes.line(self.instance, blocker.bidder);
                let step = blocker.step;
                match blocker.item.map(|cell| (cell.index() / classes.q, cell.index() % classes.q))
                {
                    Some((column, row)) => format!(
                        "Blocked: {line} shares the cell in column {column}, row {row} with {other}, which was taken at step {step}."
                    ),
                    None => format!("Blocked: the stand-in item went to {other} at step {step}."),
                }
            }
            BeatKind::Trimmed => return None,
        })
    }

    fn solved_on_grid(&self, classes: &Classes) -> Option<String> {
        let value = self.step.local.as_ref()?.value;
        let change = match self.before.local_value {
            old if old == value => format!("stays at {}", number(value)),
            old => format!("rises from {} to {}", number(old), number(value)),
        };
        let held: Vec<BidderId> = self.holdings().map(|(line, _)| line).collect();
        let among: BTreeSet<usize> = held.iter().map(|&line| classes.class_of(line)).collect();
        let lines = count(held.len(), "line");
        let plan = match (among.first(), among.len()) {
            (None, _) => {
                return Some("No heavy line has arrived, so the local optimum is 0.".into());
            }
            (Some(class), 1) => format!("{lines} of class {class}"),
            (_, many) => format!("shares of {lines} from {many} classes"),
        };
        let this_one = if held.contains(&self.step.bidder) { "including" } else { "but not" };
        Some(format!(
            "The local optimum (an LP) {change}: it would take {plan}, {this_one} this one."
        ))
    }

    fn let_go(&self, classes: &Classes, weight: f64) -> String {
        let class = classes.class_of(self.step.bidder);
        let crossed = classes.taken.filter(|&line| classes.class_of(line) != class);
        match (self.step.proposal.first(), crossed) {
            _ if weight == 0.0 => "A light line is worth nothing, so it is let go.".into(),
            (Some(share), _) => format!(
                "The draw picks nothing, which had a chance of {}, so this line is let go.",
                words::share(1.0 - share.amount)
            ),
            (None, Some(taken)) if !self.narrator.algorithm.rounds => format!(
                "This line is heavy, but it shares a cell with {}, which is taken, so it is lost.",
                classes.line(self.instance, taken)
            ),
            (None, crossed) => format!(
                "The local optimum, the best plan for all lines so far, prefers others, so this one is let go.{}",
                if crossed.is_some() { " It would have been blocked anyway." } else { "" }
            ),
        }
    }

    fn accepted_on_grid(&self, classes: &Classes, weight: f64) -> String {
        let class = classes.class_of(self.step.bidder);
        let gain = number(weight);
        if classes.taken.is_some() {
            return format!(
                "Accepted: lines of class {class} never meet, so the online value rises by {gain} to {}.",
                number(self.step.value)
            );
        }
        let to_come = match classes.q.saturating_sub(classes.arrived[class] + 1) {
            0 => "no line".into(),
            lines => count(lines, "line"),
        };
        format!(
            "Accepted, for {gain}. Every line of every other class shares a cell with this one, so only class {class} is left, with {to_come} still to come."
        )
    }
}
