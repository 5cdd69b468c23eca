//! An edit names bidders, items and bids by their places in the scene that the user saw. If other
//! edits were applied since, it is moved to where those things are now, or refused.

use arrivals_engine::scene::Edit;
use arrivals_engine::{BidId, BidderId, Error, ItemId, refuse};
use arrivals_formats::json;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;

/// From an `Edit`, and the changes that it has missed, to the `Edit` that means the same after them.
/// A change is an `Edit`, or null for one that may have moved anything, such as an Undo.
#[wasm_bindgen]
pub fn rebase(edit: &str, missed: &str) -> Result<String, Refusal> {
    let mut edit: Edit = json::parse_message(edit)?;
    for change in json::parse_message::<Vec<Option<Edit>>>(missed)? {
        Places::of(&mut edit).follow(change.as_ref())?;
    }
    Ok(json::print(&edit))
}

/// The places that an edit names.
#[derive(Default)]
struct Places<'a> {
    bidder: Option<&'a mut BidderId>,
    bid: Option<&'a mut BidId>,
    items: &'a mut [ItemId],
}

impl<'a> Places<'a> {
    fn of(edit: &'a mut Edit) -> Self {
        match edit {
            Edit::RenameBidder { bidder, .. }
            | Edit::DeleteBidder(bidder)
            | Edit::MoveBidder { bidder, .. } => Self { bidder: Some(bidder), ..Self::default() },
            Edit::RenameItem { item, .. } | Edit::DeleteItem(item) => {
                Self { items: std::slice::from_mut(item), ..Self::default() }
            }
            Edit::SetBid { bidder, bid, items, .. } => {
                Self { bidder: Some(bidder), bid: bid.as_mut(), items }
            }
            Edit::DeleteBid { bidder, bid } => {
                Self { bidder: Some(bidder), bid: Some(bid), ..Self::default() }
            }
            Edit::SetValuation { bidder, sheet } => {
                let items = sheet.as_mut().map_or(&mut [][..], |sheet| &mut sheet.items);
                Self { bidder: Some(bidder), bid: None, items }
            }
            _ => Self::default(),
        }
    }

    fn follow(self, change: Option<&Edit>) -> Result<(), Error> {
        let is_of = |other: &BidderId| self.bidder.as_deref() == Some(other);
        let is_lost = match change {
            None => self.bidder.is_some() || !self.items.is_empty(),
            // Both renumber bids in a way that the edit alone does not tell.
            Some(Edit::DeleteItem(_)) => self.bid.is_some(),
            Some(Edit::SetValuation { bidder, .. }) => self.bid.is_some() && is_of(bidder),
            _ => false,
        };
        if is_lost {
            refuse!("the instance changed while this edit was waiting; make it again");
        }
        match change {
            Some(Edit::DeleteBid { bidder, bid: gone }) if is_of(bidder) => {
                self.bid.map_or(Ok(()), |bid| close_gap(&mut bid.0, gone.0, "bid"))
            }
            Some(Edit::DeleteBidder(gone)) => {
                self.bidder.map_or(Ok(()), |bidder| close_gap(&mut bidder.0, gone.0, "bidder"))
            }
            Some(Edit::DeleteItem(gone)) => {
                self.items.iter_mut().try_for_each(|item| close_gap(&mut item.0, gone.0, "item"))
            }
            _ => Ok(()),
        }
    }
}

/// Moves a place up by one if it is after the one that was deleted.
fn close_gap(place: &mut u32, gone: u32, noun: &str) -> Result<(), Error> {
    if *place == gone {
        refuse!("that {noun} no longer exists");
    }
    *place -= u32::from(*place > gone);
    Ok(())
}
