//! Sentences about the proposal and what becomes of it.

use super::StepTeller;
use crate::online::Arrival;
use crate::words::{self, number, short_list};
use crate::{BidId, Blocker, Share};

impl StepTeller<'_> {
    pub(super) fn proposed(&self, share: &Share) -> String {
        if let Some(explain) = self.narrator.algorithm.explain {
            return explain(self, Some(share));
        }
        let who = self.who();
        let what = self.bundle_of(share);
        let weight = number(share.weight);
        if share.amount < 1.0 {
            let chance = words::share(share.amount);
            return format!(
                "The draw picks {what} for {who}, worth {weight}; its share gave it a chance of {chance}."
            );
        }
        if share.bid.is_none() {
            let price =
                number(crate::round_sum(share.items.iter().map(|&item| self.price(item)).sum()));
            return format!(
                "The LP gives {who} the whole of {what}, worth {weight} against a shadow price of {price}, so it is the proposal."
            );
        }
        let proposal = if self.narrator.algorithm.rounds {
            format!(
                "The LP gives {who} the whole of {what}, worth {weight}, so the draw must propose it"
            )
        } else {
            format!(
                "The local optimum gives {what} to {who}, so that edge, worth {weight}, is the proposal"
            )
        };
        match self.heaviest_bid().filter(|best| best.weight.get() > share.weight) {
            Some(best) => {
                format!("{proposal}, although {who} bids more for {}.", self.bundle(&best.items))
            }
            None => format!("{proposal}."),
        }
    }

    pub(super) fn unassigned(&self) -> String {
        let who = self.who();
        let bidder = self.instance.bidder(self.step.bidder);
        if !self.step.proposal.is_empty() {
            let rest = 1.0 - self.step.proposal.iter().map(|share| share.amount).sum::<f64>();
            return format!(
                "The draw picks nothing, which had a chance of {}, so {who} leaves with nothing.",
                words::share(rest)
            );
        }
        if !bidder.wants_something() {
            return match *bidder.bids {
                [] => format!("{who} wants nothing, and leaves with nothing."),
                _ => format!("A bid of weight 0 is never proposed, so {who} leaves with nothing."),
            };
        }
        if let Some(explain) = self.narrator.algorithm.explain {
            return explain(self, None);
        }
        if self.is_set_aside() {
            return format!(
                "The coin has set aside all that {who} bids for, so {who} leaves with nothing."
            );
        }
        if bidder.valuation.is_some() {
            return format!(
                "No bundle is worth more to {who} than its shadow price in the LP, so {who} leaves with nothing."
            );
        }
        let aside = self.narrator.preamble.sets_aside(Arrival::of(self.instance, self.step.bidder));
        let counted = bidder
            .bids
            .iter()
            .zip(0..)
            .filter(|&(_, id)| !aside.contains(&BidId(id)))
            .map(|(bid, _)| bid);
        let wanted =
            counted.max_by(|a, b| a.weight.compare(b.weight)).map_or(&[][..], |bid| &bid.items);
        let rivals = short_list(self.rivals(wanted).into_iter().map(|rival| self.name(rival)), 3);
        let reason = match *wanted {
            _ if rivals.is_empty() => "has no use for the bids that count".into(),
            [item] if !self.is_tails() => {
                format!("would rather give {} to {rivals}", self.instance.item(item))
            }
            _ => format!("prefers {rivals}"),
        };
        format!("The local optimum {reason}, so nothing is proposed and {who} leaves with nothing.")
    }

    pub(super) fn trimmed(&self, part: &Share) -> String {
        let who = self.who();
        let rest = self.bundle(&part.items);
        let gain = number(part.weight);
        format!(
            "Trimmed: {}, so {who} gets only {rest}, and the online value rises by {gain} to {}.{}",
            self.losses(),
            number(self.step.value),
            self.free_copy()
        )
    }

    pub(super) fn accepted(&self, share: &Share) -> String {
        let who = self.who();
        let what = self.bundle_of(share);
        let is_free =
            match (share.items.len(), self.instance.capacity() > 1 && share.copies.is_empty()) {
                _ if self.is_tails() => format!("the stand-in item has a copy left for {what}"),
                (1, false) => format!("nobody has taken {what}"),
                (1, true) => format!("{what} has a copy left"),
                (_, false) => format!("every item of {what} is free"),
                (_, true) => format!("every item of {what} has a copy left"),
            };
        let gain = number(share.weight);
        let value = number(self.step.value);
        format!(
            "Accepted: {is_free}, so {who} gets it for good and the online value rises by {gain} to {value}."
        )
    }

    pub(super) fn blocked(&self) -> String {
        format!(
            "Blocked: {}, and that is final, so {} leaves with nothing.{}",
            self.losses(),
            self.who(),
            self.free_copy()
        )
    }

    /// "A went to Ben at step 3".
    fn losses(&self) -> String {
        let loss = |blocker: &Blocker| {
            let item = blocker.item.map_or("the stand-in item", |item| self.instance.item(item));
            let what = match blocker.copy {
                Some(copy) => format!("copy {} of {item}", copy + 1),
                None if self.instance.capacity() > 1 => format!("the last copy of {item}"),
                None => item.to_owned(),
            };
            format!("{what} went to {} at step {}", self.name(blocker.bidder), blocker.step)
        };
        short_list(self.step.blockers.iter().map(loss), 2)
    }
}
