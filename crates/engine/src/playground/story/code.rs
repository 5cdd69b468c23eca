//! Sentences about what a user's own code has done.

use super::{BeatKind, StepTeller};
use crate::online::remarks::Asked;
use crate::words::{count, number};

impl StepTeller<'_> {
    /// The sentence of a beat. `None` where the usual one serves.
    pub(super) fn of_code(&self, kind: BeatKind) -> Option<String> {
        let remarks = self.step.remarks.as_ref()?;
        let who = self.who();
        match (kind, &remarks.failure) {
            (BeatKind::Unassigned, Some(_)) => {
                Some(format!("The code fails here, so nothing is proposed for {who}."))
            }
            (BeatKind::Unassigned, None) if remarks.has_failed => {
                Some(format!("The code has failed, so nothing is proposed for {who}."))
            }
            (BeatKind::Solve, _) => self.asked_for(remarks.asked.filter(|asked| !asked.has_grown)?),
            _ => None,
        }
    }

    fn asked_for(&self, Asked { bidders, items, .. }: Asked) -> Option<String> {
        let local = self.step.local.as_ref()?;
        let on = items.map_or("all items".into(), |items| {
            format!("{items} of the {}", count(self.instance.items().len(), "item"))
        });
        let holding = self.holdings().find(|&(bidder, _)| bidder == self.step.bidder);
        Some(format!(
            "The code asks for the optimum of {} on {on}. It is worth {}, and gives {} to {}.",
            count(bidders, "bidder"),
            number(local.value),
            holding.map_or("nothing".into(), |(bidder, lots)| self.parts(bidder, lots, &[])),
            self.who()
        ))
    }
}
