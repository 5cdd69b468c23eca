//! The short sentence of a beat, for a slide. It says what happens, and leaves the reasons to the
//! picture and the speaker.

use arrivals_engine::online::Preamble;
use arrivals_engine::story::BeatKind;
use arrivals_engine::words::{count, number};
use arrivals_engine::{Bid, BidderId, Instance, Replay, Share, Step};

/// A longer name is cut, so that a sentence stays short.
const LONGEST_NAME: usize = 32;
/// A bundle of more items is told by its size.
const MOST_NAMED_ITEMS: usize = 2;

/// What to say before the first arrival. `noun` is what a bidder is called.
pub(crate) fn opening(instance: &Instance, preamble: &Preamble, noun: &str) -> String {
    match preamble {
        Preamble::Heads { largest } => {
            format!("Heads: bids for more than {} are set aside.", count(*largest, "item"))
        }
        Preamble::Tails => "Tails: the heaviest bids compete for one stand-in item.".into(),
        Preamble::Ranking { .. } => "First, the items are ranked at random.".into(),
        _ => format!("{} will arrive, one at a time.", count(instance.bidders().len(), noun)),
    }
}

/// What the short sentences of one step are made from.
pub(crate) struct Brief<'a> {
    pub instance: &'a Instance,
    pub step: &'a Step,
    /// The run up to this step, without it.
    pub before: &'a Replay,
    /// In Proposition 6, where bidders are told as lines.
    pub is_grid: bool,
}

impl Brief<'_> {
    pub fn sentence(&self, kind: BeatKind) -> String {
        let step = self.step;
        let who = self.who();
        let proposal = step.drawn.and_then(|place| step.proposal.get(place));
        let mut sentence = match (kind, step.granted.as_ref(), proposal) {
            (BeatKind::Reveal | BeatKind::RevealSample, ..) => self.arrival(),
            (BeatKind::Sampled, ..) => format!("{who} is in the sample, and is only observed."),
            (BeatKind::Solve, ..) => self.local_optimum(),
            (BeatKind::Propose, _, Some(share)) => self.proposal(share),
            (BeatKind::Accepted, Some(_), _) if self.is_grid => format!("{who} is taken for good."),
            (BeatKind::Accepted, Some(share), _) => {
                format!("{who} gets {} for good.", self.bundle(share))
            }
            (BeatKind::Trimmed, Some(share), _) => {
                format!("{who} gets only what is left: {}.", self.bundle(share))
            }
            (BeatKind::Blocked, ..) => self.clash(),
            _ if step.remarks.as_ref().is_some_and(|remarks| remarks.has_failed) => {
                format!("The code has failed, so {who} gets nothing.")
            }
            _ if step.proposal.is_empty() => self.no_proposal(),
            _ => format!("The draw picks nothing for {who}."),
        };
        if self.is_grid
            && let Some(rest) = sentence.strip_prefix("this line")
        {
            sentence = format!("This line{rest}");
        }
        sentence
    }

    fn who(&self) -> String {
        if self.is_grid { "this line".into() } else { self.name(self.step.bidder) }
    }

    fn name(&self, bidder: BidderId) -> String {
        shortened(&self.instance.bidder(bidder).name)
    }

    /// "A", "A and B", or "3 items".
    fn bundle(&self, share: &Share) -> String {
        if share.items.len() > MOST_NAMED_ITEMS {
            return count(share.items.len(), "item");
        }
        let names = share.items.iter().map(|&item| shortened(self.instance.item(item)));
        names.collect::<Vec<_>>().join(" and ")
    }

    fn arrival(&self) -> String {
        let who = self.who();
        let bidder = self.instance.bidder(self.step.bidder);
        match (&bidder.valuation, &*bidder.bids) {
            (_, [line]) if self.is_grid => {
                format!("A line of weight {} arrives.", number(line.weight.get()))
            }
            (Some(valuation), _) => {
                format!("{who} arrives, and values {}.", count(valuation.items().len(), "item"))
            }
            (None, []) => format!("{who} arrives with no bids."),
            (None, bids) => format!("{who} arrives with {}.", count(bids.len(), "bid")),
        }
    }

    fn local_optimum(&self) -> String {
        let who = self.who();
        let mut has_newcomer = false;
        let mut joined = 0;
        let mut moved = Vec::new();
        let mut dropped = Vec::new();
        for holding in self.step.local.iter().flat_map(|local| &local.changes) {
            if holding.lots == self.before.held_by(holding.bidder) {
                continue;
            }
            if holding.bidder == self.step.bidder {
                has_newcomer = true;
            } else if holding.lots.is_empty() {
                dropped.push(holding.bidder);
            } else if self.before.held_by(holding.bidder).is_empty() {
                joined += 1;
            } else {
                moved.push(holding.bidder);
            }
        }
        if !has_newcomer {
            return format!("The local optimum has no use for {who}.");
        }
        let consequence = match (&*moved, &*dropped) {
            _ if joined > 0 => {
                format!(", and reshuffles {}", count(joined + moved.len() + dropped.len(), "other"))
            }
            ([], []) => String::new(),
            ([], &[one]) if !self.is_grid => format!(", and drops {}", self.name(one)),
            (&[one], []) if !self.is_grid => format!(", and moves {}", self.name(one)),
            (&[one], &[other]) if !self.is_grid => {
                format!(", moves {} and drops {}", self.name(one), self.name(other))
            }
            ([], _) => format!(", and drops {}", count(dropped.len(), "other")),
            (_, []) => format!(", and moves {}", count(moved.len(), "other")),
            _ => format!(", moves {} and drops {}", moved.len(), dropped.len()),
        };
        format!("The local optimum adds {who}{consequence}.")
    }

    fn proposal(&self, share: &Share) -> String {
        let who = self.who();
        let what = if self.is_grid { who } else { format!("{} for {who}", self.bundle(share)) };
        if share.amount < 1.0 {
            format!("The draw picks {what}.")
        } else {
            format!("The proposal is {what}.")
        }
    }

    fn no_proposal(&self) -> String {
        let who = self.who();
        let bidder = self.instance.bidder(self.step.bidder);
        if !bidder.wants_something() {
            return format!("Nothing is to be gained from {who}.");
        }
        // A local optimum does not heed what is taken, so that would not be its reason.
        let is_gone = |bid: &Bid| !self.before.is_free(self.instance, &bid.items);
        if self.step.local.is_none() && bidder.edges().iter().all(is_gone) {
            return format!("Nothing is left for {who}.");
        }
        format!("Nothing is proposed for {who}.")
    }

    fn clash(&self) -> String {
        let who = self.who();
        let Some(blocker) = self.step.blockers.first() else { return format!("{who} is blocked.") };
        let what = match blocker.item {
            None => "the stand-in item".into(),
            Some(_) if self.is_grid => return format!("{who} is blocked: it meets a taken one."),
            Some(item) => {
                let item = shortened(self.instance.item(item));
                match blocker.copy {
                    Some(copy) => format!("copy {} of {item}", copy + 1),
                    None if self.instance.capacity() > 1 => {
                        return format!("{who} is blocked: {item} is sold out.");
                    }
                    None => item,
                }
            }
        };
        let owner = if self.is_grid { "another".into() } else { self.name(blocker.bidder) };
        format!("{who} is blocked: {what} went to {owner}.")
    }
}

/// A long name loses its middle, since names that begin alike differ at their ends.
fn shortened(name: &str) -> String {
    let length = name.chars().count();
    if length <= LONGEST_NAME {
        return name.into();
    }
    let half = LONGEST_NAME / 2;
    name.chars().take(half).chain(['…']).chain(name.chars().skip(length - half + 1)).collect()
}
