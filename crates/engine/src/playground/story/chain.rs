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
        let all = self.step.local.iter().flat_map(|local| &local.changes);
        all.filter(|holding| holding.lots != self.held_before(holding.bidder)).collect()
    }

    /// `None` unless the changes are whole single items that line up as one chain.
    pub(super) fn chain(&self) -> Option<Vec<Move>> {
        let item_of = |lots: &[Share]| match lots {
            [] => Some(None),
            [only] if only.amount == 1.0 && only.items.len() == 1 => Some(Some(only.items[0])),
            _ => None,
        };
        let as_move = |&Holding { bidder, ref lots }| {
            Some(Move { bidder, from: item_of(self.held_before(bidder))?, to: item_of(lots)? })
        };
        let mut moves: Vec<Move> =
            self.changes().into_iter().map(as_move).collect::<Option<_>>()?;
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
