//! Asking a student what will happen to the newcomer.

use serde::Serialize;

use super::StepTeller;
use super::grid::Classes;
use crate::BidId;
use crate::online::Outcome;

/// Past this many bids, a question offers "gets one of its bids" and does not list them.
const MOST_LISTED: usize = 4;

/// What a student may think will happen to the newcomer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    /// It gets this bid.
    Bid(BidId),
    /// It gets one of its bids, where these are not listed.
    AnyBid,
    /// Under a valuation, it gets all of the bundle that it proposes.
    WholeBundle,
    /// Under a valuation, it gets part of that bundle.
    TrimmedBundle,
    /// It proposes something, and gets nothing.
    Blocked,
    /// It proposes nothing.
    Nothing,
}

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
    /// What each of the options stands for.
    #[doc(hidden)]
    #[serde(skip)]
    pub guesses: Vec<Guess>,
}

impl Question {
    /// There are no questions about a run with more bidders than this.
    #[doc(hidden)]
    pub const MOST_BIDDERS: usize = 200;
}

impl StepTeller<'_> {
    pub(super) fn question(&self) -> Option<Question> {
        let step = self.step;
        let bidder = self.instance.bidder(self.step.bidder);
        if step.outcome == Outcome::Sampled
            || !bidder.wants_something()
            || self.instance.bidders().len() > Question::MOST_BIDDERS
        {
            return None;
        }
        let line = Classes::of(self.instance).map(|all| all.line(self.instance, step.bidder));
        let mut guesses = match bidder.bids.len() {
            0 => vec![Guess::WholeBundle, Guess::TrimmedBundle],
            bids @ 1..=MOST_LISTED if line.is_none() => {
                (0..bids).map(|place| Guess::Bid(BidId::at(place))).collect()
            }
            _ => vec![Guess::AnyBid],
        };
        guesses.extend([Guess::Blocked, Guess::Nothing]);

        let won = step.granted.as_ref().and_then(|share| share.bid);
        let happens = |guess: &Guess| match *guess {
            Guess::Bid(bid) => won == Some(bid),
            Guess::AnyBid => won.is_some(),
            Guess::WholeBundle => step.outcome == Outcome::Accepted,
            Guess::TrimmedBundle => step.outcome == Outcome::Trimmed,
            Guess::Blocked => step.outcome == Outcome::Blocked,
            Guess::Nothing => step.outcome == Outcome::Unassigned,
        };
        let label = |guess: &Guess| match *guess {
            Guess::Bid(bid) => format!("Gets {}", self.bundle(&bidder.bids[bid.index()].items)),
            Guess::AnyBid if line.is_some() => "Is taken".into(),
            Guess::AnyBid => "Gets one of its bids".into(),
            Guess::WholeBundle => "Gets a whole bundle".into(),
            Guess::TrimmedBundle => "Gets a trimmed bundle".into(),
            Guess::Blocked => "Proposes, but is blocked".into(),
            Guess::Nothing => "Proposes nothing".into(),
        };
        Some(Question {
            prompt: format!("What happens to {}?", line.as_deref().unwrap_or(self.who())),
            options: guesses.iter().map(label).collect(),
            answer: guesses.iter().position(happens)?,
            is_luck: step.proposal.iter().any(|share| share.amount < 1.0),
            guesses,
        })
    }
}
