//! Sentences about the local optimum.

use arrivals_solve::sort::sort_by_key;

use super::StepTeller;
use super::beat::Detail;
use super::seats::{Seat, only_copy};
use crate::words::{self, list, number, short_list};
use crate::{BidderId, Holding, LocalOptimum, Share};

impl StepTeller<'_> {
    pub(super) fn solved(&self, local: &LocalOptimum, detail: &Detail) -> String {
        let seats = detail.seats.as_deref().unwrap_or_default();
        let who = self.who();
        let subject = if self.narrator.algorithm.rounds {
            "The local optimum (an LP)"
        } else {
            "The local optimum"
        };
        let old = number(self.before.local_value);
        let new = number(local.value);
        let mut changes = self.changes();
        if changes.is_empty() {
            return format!("{subject} stays at {new}: it has no use for {who}.");
        }
        // The newcomer first, then those who move over, then those who are left with nothing.
        changes.reverse();
        if let Some(chain) = &detail.chain {
            sort_by_key(&mut changes, |holding| {
                chain.iter().position(|link| link.bidder == holding.bidder)
            });
        }
        sort_by_key(&mut changes, |holding| {
            (holding.bidder != self.step.bidder, holding.lots.is_empty())
        });
        let dropped =
            changes.split_off(changes.partition_point(|holding| !holding.lots.is_empty()));
        // Shares of bundles take many words, so fewer of them are told.
        let told = if self.narrator.algorithm.rounds { 1 } else { 2 };
        let mut others = None;
        if changes.len() > told + 1 {
            others = Some(format!("{} others would shift", changes.len() - told));
            changes.truncate(told);
        }
        let dropped = (!dropped.is_empty()).then(|| {
            format!(
                "{} would drop out",
                short_list(dropped.iter().map(|holding| self.name(holding.bidder)), 2)
            )
        });
        let moves =
            list(changes.into_iter().map(|holding| self.change(holding, seats)).chain(others));
        let moves = match dropped {
            Some(dropped) => format!("{moves}, and {dropped}"),
            None => moves,
        };
        let reseated = self.reseated(seats);
        if local.value == self.before.local_value {
            format!("{subject} stays at {new}, but a fixed rule breaks the tie: {moves}.{reseated}")
        } else {
            format!("{subject} rises from {old} to {new}: {moves}.{reseated}")
        }
    }

    /// The bidders who hold some of the newcomer's items in the local optimum.
    pub(super) fn rivals(&self, wanted: &[crate::ItemId]) -> Vec<BidderId> {
        let overlaps = |lots: &[Share]| {
            lots.iter().flat_map(|share| &share.items).any(|item| wanted.contains(item))
        };
        self.before
            .local
            .iter()
            .filter(|(_, lots)| self.is_tails() || overlaps(lots))
            .map(|(&bidder, _)| bidder)
            .collect()
    }

    /// "1/2 of {A, B} plus 1/2 of C".
    pub(super) fn parts(&self, bidder: BidderId, lots: &[Share], seats: &[Seat]) -> String {
        let part = |share: &Share| match share.amount {
            1.0 => {
                let copy = |&item| only_copy(seats, bidder, item);
                let copies = share.items.iter().map(copy).collect::<Option<_>>();
                self.bundle_of(&Share { copies: copies.unwrap_or_default(), ..share.clone() })
            }
            amount => format!("{} of {}", words::share(amount), self.bundle(&share.items)),
        };
        match lots.len() {
            0..=2 => lots.iter().map(part).collect::<Vec<_>>().join(" plus "),
            lots => format!("shares of {lots} bundles"),
        }
    }

    fn change(&self, holding: &Holding, seats: &[Seat]) -> String {
        let who = self.name(holding.bidder);
        let parts = self.parts(holding.bidder, &holding.lots, seats);
        match (self.before.held_by(holding.bidder), &*holding.lots) {
            ([], _) => format!("{who} would take {parts}"),
            ([old], [new]) if old.items == new.items && new.amount < old.amount => {
                format!("{who} would keep {parts}")
            }
            _ => format!("{who} would move to {parts}"),
        }
    }
}
