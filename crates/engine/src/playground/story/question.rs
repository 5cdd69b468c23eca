//! Asking a student what will happen to the newcomer.

use serde::Serialize;

use super::StepTeller;
use super::grid::Classes;
use crate::online::Outcome;

/// Past this many bids, a question offers "gets one of its bids" and does not list them.
const MOST_LISTED: usize = 4;
const MOST_BIDDERS: usize = 200;

/// A multiple-choice question about a step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Question {
    /// The question.
    pub prompt: String,
    /// What could be thought to happen. They give nothing away.
    pub options: Vec<String>,
    /// The place of what does happen.
    pub answer: usize,
    /// Whether a draw decided, so that another answer could have been right.
    pub is_luck: bool,
}

impl StepTeller<'_> {
    pub(super) fn question(&self) -> Option<Question> {
        let step = self.step;
        let bidder = self.instance.bidder(self.step.bidder);
        if step.outcome == Outcome::Sampled
            || !bidder.wants_something()
            || self.instance.bidders().len() > MOST_BIDDERS
        {
            return None;
        }
        let won = step.granted.as_ref().and_then(|share| share.bid).map(|bid| bid.index());
        let line = Classes::of(self.instance).map(|all| all.line(self.instance, step.bidder));
        let mut options: Vec<(String, bool)> = match bidder.bids.len() {
            0 => vec![
                ("Gets a whole bundle".into(), step.outcome == Outcome::Accepted),
                ("Gets a trimmed bundle".into(), step.outcome == Outcome::Trimmed),
            ],
            _ if line.is_some() => vec![("Is taken".into(), won.is_some())],
            1..=MOST_LISTED => (bidder.bids.iter().enumerate())
                .map(|(at, bid)| (format!("Gets {}", self.bundle(&bid.items)), won == Some(at)))
                .collect(),
            _ => vec![("Gets one of its bids".into(), won.is_some())],
        };
        options.push(("Proposes, but is blocked".into(), step.outcome == Outcome::Blocked));
        options.push(("Proposes nothing".into(), step.outcome == Outcome::Unassigned));
        Some(Question {
            prompt: format!("What happens to {}?", line.as_deref().unwrap_or(self.who())),
            answer: options.iter().position(|&(_, happens)| happens)?,
            options: options.into_iter().map(|(text, _)| text).collect(),
            is_luck: step.proposal.iter().any(|share| share.amount < 1.0),
        })
    }
}
