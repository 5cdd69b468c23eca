//! What is said of a user's own code. The code itself is in the scene, and runs as a
//! [`Program`](crate::own::Program).

use super::entry::{Dependence, Entry};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Stock};
use crate::words::{self, number};
use crate::{Error, ErrorKind, Sample, Share, refuse};

pub(super) const ENTRY: Entry = Entry {
    id: "own",
    name: "Your own",
    summary: "A few lines of JavaScript decide.",
    pseudocode: &[
        Line::new(0, "for each bidder ℓ:", &[Reveal]),
        Line::new(1, "Run the code, which may ask for an optimum", &[Solve]),
        Line::new(1, "Draw a proposal from its answer", &[Propose, Unassigned]),
        Line::new(1, "if each of its items has a copy left:", &[Blocked]),
        Line::new(2, "Commit to it", &[Accepted, Trimmed]),
    ],
    rounds: false,
    is_offered: false,
    random_sample: false,
    numbers_copies: false,
    why_unfit: |_| None,
    start: |_, sample, _| match sample {
        Sample::Exactly(1..) => refuse!(Option: "your own algorithm sets its sample in its code"),
        _ => Ok(Box::new(Absent)),
    },
    depends_on: Dependence::Code,
    bound: Bound::None("No guarantee is claimed for your own algorithm."),
    explain: Some(explain),
};

/// Stands in where there is nothing to run the code with.
struct Absent;

impl OnlineAlgorithm for Absent {
    fn propose(&mut self, _: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        Err(runs_elsewhere())
    }
}

/// The error for code that is to run where it cannot.
pub fn runs_elsewhere() -> Error {
    let text = "the algorithm is JavaScript code, which runs only in the page, or in the JavaScript library if you pass it as a function";
    Error::new(text).of_kind(ErrorKind::Option)
}

fn explain(turn: &Turn, proposal: Option<&Share>) -> String {
    let who = turn.who();
    let Some(share) = proposal else {
        return format!("The code proposes nothing, so {who} leaves with nothing.");
    };
    let offer = format!("{} for {who}, worth {}", turn.bundle_of(share), number(share.weight));
    match share.amount {
        1.0 => format!("The code proposes {offer}."),
        chance => format!(
            "From the code's lottery, the draw picks {offer}; it had a chance of {}.",
            words::share(chance)
        ),
    }
}
