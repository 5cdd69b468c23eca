//! The change of a local optimum as a chain: the newcomer takes an item, whose holder takes
//! another, and so on. It is the augmenting path, read off the holdings.

use serde::Serialize;

use super::StepTeller;
use crate::{BidderId, Holding, ItemId, Share};

/// One link of the chain.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub(super) struct Move {
    pub bidder: BidderId,
    /// Nothing for the newcomer.
    from: Option<ItemId>,
    /// Nothing for one who drops out.
    to: Option<ItemId>,
}

impl StepTeller<'_> {
    /// The new holdings that differ from the old ones.
    pub(super) fn changes(&self) -> Vec<&Holding> {
        let all = self.step.changes().iter();
        all.filter(|holding| holding.lots != self.before.held_by(holding.bidder)).collect()
    }

    /// `None` unless the changes are whole single items that line up as one chain.
    pub(super) fn chain(&self) -> Option<Vec<Move>> {
        let is_one_item_or_none = |lots: &[Share]| match lots {
            [only] => only.amount == 1.0 && only.items.len() == 1,
            _ => lots.is_empty(),
        };
        let item_of = |lots: &[Share]| lots.first().map(|share| share.items[0]);
        let mut moves = Vec::new();
        for &Holding { bidder, ref lots } in self.changes() {
            let before = self.before.held_by(bidder);
            if !is_one_item_or_none(before) || !is_one_item_or_none(lots) {
                return None;
            }
            moves.push(Move { bidder, from: item_of(before), to: item_of(lots) });
        }
        let mut next = moves.iter().position(|link| link.bidder == self.step.bidder)?;
        let mut chain = Vec::new();
        loop {
            let link = moves.swap_remove(next);
            chain.push(link);
            match moves.iter().rposition(|other| link.to.is_some() && other.from == link.to) {
                Some(displaced) => next = displaced,
                None => return moves.is_empty().then_some(chain),
            }
        }
    }
}
