//! What is said of a user's own code. The code itself is in the scene, and runs as a
//! [`Program`](crate::own::Program).

use super::entry::{Entry, Start, USUAL};
use super::guarantee::Bound;
use super::pseudocode::BeatKind::*;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::words::{self, number};
use crate::{Error, ErrorKind, Share};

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
    is_offered: false,
    start: Start::Code,
    bound: Bound::Unclaimed,
    explain: Some(explain),
    ..USUAL
};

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
