//! An edit names bidders, items and bids by their places in the scene that the user saw. If other
//! edits were applied since, it is moved to where those things are now, or refused.

// `Edit` may gain variants, so a match on it needs a last arm. This lint fails as soon as that arm
// would hide one, so a new edit cannot be forgotten here.
#![deny(clippy::wildcard_enum_match_arm)]

use arrivals_engine::scene::Edit;
use arrivals_engine::{BidId, BidderId, Error, ItemId, refuse};

/// The edit that means the same after the changes that it has missed. A change is an edit, or `None`
/// for one that may have moved anything, such as an Undo.
pub fn rebase(mut edit: Edit, missed: Vec<Option<Edit>>) -> Result<Edit, Error> {
    for mut change in missed {
        let shift = match &mut change {
            Some(change) => Meaning::of(change)?.shift,
            None => Shift::Unknown,
        };
        Meaning::of(&mut edit)?.follow(shift)?;
    }
    Ok(edit)
}

/// What an edit does to the places of the things that remain.
#[derive(Clone, Copy, Default)]
enum Shift {
    #[default]
    Nothing,
    BidderGone(BidderId),
    /// The bids for the item go too, so bids are renumbered in a way that the edit does not tell.
    ItemGone(ItemId),
    BidGone(BidderId, BidId),
    BidsReplaced(BidderId),
    Unknown,
}

/// The places that an edit names, and what it does to those of later edits.
#[derive(Default)]
struct Meaning<'a> {
    bidder: Option<&'a mut BidderId>,
    bid: Option<&'a mut BidId>,
    items: &'a mut [ItemId],
    shift: Shift,
}

impl<'a> Meaning<'a> {
    fn of(edit: &'a mut Edit) -> Result<Self, Error> {
        let none = Self::default();
        Ok(match edit {
            Edit::RenameBidder { bidder, .. } | Edit::MoveBidder { bidder, .. } => {
                Self { bidder: Some(bidder), ..none }
            }
            Edit::DeleteBidder(bidder) => {
                Self { shift: Shift::BidderGone(*bidder), bidder: Some(bidder), ..none }
            }
            Edit::RenameItem { item, .. } => Self { items: std::slice::from_mut(item), ..none },
            Edit::DeleteItem(item) => {
                Self { shift: Shift::ItemGone(*item), items: std::slice::from_mut(item), ..none }
            }
            Edit::SetBid { bidder, bid, items, .. } => {
                Self { bidder: Some(bidder), bid: bid.as_mut(), items, ..none }
            }
            Edit::DeleteBid { bidder, bid } => {
                let shift = Shift::BidGone(*bidder, *bid);
                Self { shift, bidder: Some(bidder), bid: Some(bid), ..none }
            }
            Edit::SetValuation { bidder, sheet } => {
                let shift = Shift::BidsReplaced(*bidder);
                let items = sheet.as_mut().map_or(&mut [][..], |sheet| &mut sheet.items);
                Self { shift, bidder: Some(bidder), items, ..none }
            }
            // These two start a new draft, and an edit that names places stays with the old one.
            Edit::Clear | Edit::Generate { .. } => none,
            // What is added comes last.
            Edit::AddBidder | Edit::AddItem => none,
            Edit::SetTitle(_)
            | Edit::SetCapacity(_)
            | Edit::SetAlgorithm(_)
            | Edit::SetRival(_)
            | Edit::SetSample(_)
            | Edit::SetSeed(_)
            | Edit::OpenTrial { .. }
            | Edit::SetCoin(_)
            | Edit::SetCode(_) => none,
            _ => return Err(overtaken()),
        })
    }

    /// Moves its places to where they are after another edit's shift.
    fn follow(self, shift: Shift) -> Result<(), Error> {
        let is_of = |other: BidderId| self.bidder.as_deref() == Some(&other);
        match shift {
            Shift::Nothing => {}
            Shift::Unknown => {
                if self.bidder.is_some() || !self.items.is_empty() {
                    return Err(overtaken());
                }
            }
            Shift::BidsReplaced(bidder) => {
                if self.bid.is_some() && is_of(bidder) {
                    return Err(overtaken());
                }
            }
            Shift::ItemGone(gone) => {
                if self.bid.is_some() {
                    return Err(overtaken());
                }
                for item in self.items {
                    close_gap(&mut item.0, gone.0, "item")?;
                }
            }
            Shift::BidderGone(gone) => {
                if let Some(bidder) = self.bidder {
                    close_gap(&mut bidder.0, gone.0, "bidder")?;
                }
            }
            Shift::BidGone(bidder, gone) => {
                if is_of(bidder)
                    && let Some(bid) = self.bid
                {
                    close_gap(&mut bid.0, gone.0, "bid")?;
                }
            }
        }
        Ok(())
    }
}

fn overtaken() -> Error {
    Error::new("the instance changed while this edit was waiting; make it again")
}

/// Moves a place up by one if it is after the one that was deleted.
fn close_gap(place: &mut u32, gone: u32, noun: &str) -> Result<(), Error> {
    if *place == gone {
        refuse!("that {noun} no longer exists");
    }
    if *place > gone {
        *place -= 1;
    }
    Ok(())
}
