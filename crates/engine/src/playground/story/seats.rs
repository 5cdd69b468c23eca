//! Numbered copies: who has which in the local optimum, and the sentences about that. The seats
//! depend on the set of holders, so a newcomer can move a winner off the copy that it has taken.

use serde::Serialize;

use super::StepTeller;
use crate::online::copies;
use crate::words::short_list;
use crate::{BidderId, ItemId, Share};

/// A bidder has some or all of this copy in the local optimum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub(super) struct Seat {
    bidder: BidderId,
    item: ItemId,
    copy: u32,
}

/// The copy, if the bidder has a seat on just one of the item's.
pub(super) fn only_copy(seats: &[Seat], bidder: BidderId, item: ItemId) -> Option<u32> {
    let mut held = seats.iter().filter(|seat| seat.bidder == bidder && seat.item == item);
    match (held.next(), held.next()) {
        (Some(only), None) => Some(only.copy),
        _ => None,
    }
}

impl StepTeller<'_> {
    fn seats_on<'a>(
        &self,
        item: ItemId,
        holdings: impl Iterator<Item = (BidderId, &'a [Share])>,
    ) -> Vec<Seat> {
        let holder = |(bidder, lots): (BidderId, &[Share])| {
            let with_item = lots.iter().filter(|share| share.items.contains(&item));
            let amount: f64 = with_item.map(|share| share.amount).sum();
            (amount > 0.0).then_some((bidder, amount))
        };
        let holders = holdings.filter_map(holder).collect();
        let parts = copies::seat_all(holders, self.instance.capacity());
        parts.iter().map(|part| Seat { bidder: part.bidder, item, copy: part.copy }).collect()
    }

    /// All seats after this step. `None` if copies are not numbered, or are too many to draw.
    pub(super) fn seats(&self) -> Option<Vec<Seat>> {
        let is_numbered = self.narrator.algorithm.numbers_copies && self.instance.capacity() > 1;
        let items = (0..self.instance.items().len()).map(ItemId::at);
        (is_numbered && self.is_drawn())
            .then(|| items.flat_map(|item| self.seats_on(item, self.holdings())).collect())
    }

    /// " It reseats Cy from copy 1 to copy 2 of A.", or nothing.
    pub(super) fn reseated(&self, seats: &[Seat]) -> String {
        let move_of = |&Seat { bidder, item, .. }: &Seat| {
            let new = only_copy(seats, bidder, item)?;
            let old = only_copy(&self.narrator.seats, bidder, item).filter(|&old| old != new)?;
            let who = self.name(bidder);
            let what = self.instance.item(item);
            Some(format!("{who} from copy {} to copy {} of {what}", old + 1, new + 1))
        };
        match short_list(seats.iter().filter_map(move_of), 1) {
            moves if moves.is_empty() => moves,
            moves => format!(" It reseats {moves}."),
        }
    }

    /// Why a newcomer who is blocked on one copy does not get another that is free, or nothing.
    pub(super) fn free_copy(&self) -> String {
        let explain = |blocker: &crate::Blocker| {
            let item = blocker.item?;
            if blocker.copy.is_none() || !self.is_free(&[item]) {
                return None;
            }
            let is_free = |copy: u32| !self.before.is_sold(item, copy);
            let mut seats = self.seats_on(item, self.holdings());
            seats.retain(|seat| is_free(seat.copy) && seat.bidder != self.step.bidder);
            let seat = seats.iter().find(|seat| seat.bidder == blocker.bidder).or(seats.first());
            let copy = seat.map(|seat| seat.copy).or_else(|| (0..).find(|&copy| is_free(copy)))?;
            let plan = seat.map_or_else(String::new, |seat| {
                format!("the local optimum seats {} there, and ", self.name(seat.bidder))
            });
            let of = match self.step.blockers.len() {
                1 => String::new(),
                _ => format!(" of {}", self.instance.item(item)),
            };
            Some(format!(" Copy {}{of} is free, but {plan}there is no second choice.", copy + 1))
        };
        self.step.blockers.iter().find_map(explain).unwrap_or_default()
    }
}
