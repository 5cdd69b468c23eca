//! An instance taken apart for editing. It is checked when it is put together again.

use std::sync::Arc;

use crate::words::number;
use crate::{Bid, BidId, Bidder, BidderId, Error, Field, Instance, ItemId, valuations};

pub(super) struct Parts {
    pub title: Option<String>,
    pub items: Vec<String>,
    pub capacity: u32,
    pub bidders: Vec<Bidder>,
}

impl Parts {
    pub fn of(instance: &Instance) -> Self {
        Self {
            title: instance.title().map(Into::into),
            items: instance.items().to_vec(),
            capacity: instance.capacity(),
            bidders: instance.bidders().to_vec(),
        }
    }

    pub fn assemble(self) -> Result<Instance, Error> {
        Instance::new(self.items, self.capacity, self.bidders)?.with_title(self.title)
    }

    pub fn change_bids(
        &mut self,
        bidder: BidderId,
        change: impl FnOnce(&mut Vec<Bid>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let bidder = existing(&mut self.bidders, bidder.index(), "bidder")?;
        let mut bids = bidder.bids.to_vec();
        change(&mut bids)?;
        bidder.bids = bids.into();
        Ok(())
    }

    pub fn set_bid(&mut self, bidder: BidderId, id: Option<BidId>, bid: Bid) -> Result<(), Error> {
        self.change_bids(bidder, |bids| {
            let keeps_bundle =
                id.and_then(|id| bids.get(id.index())).is_some_and(|old| old.items == bid.items);
            if let Some(twin) = bids.iter().find(|old| old.items == bid.items && !keeps_bundle) {
                let message = format!(
                    "there is already a bid of {} for exactly this",
                    number(twin.weight.get())
                );
                return Err(Error::new(message).about(Field::Items));
            }
            match id {
                Some(id) => *existing(bids, id.index(), "bid")? = bid,
                None => bids.push(bid),
            }
            Ok(())
        })
    }

    pub fn delete_item(&mut self, gone: ItemId) -> Result<(), Error> {
        existing(&mut self.items, gone.index(), "item")?;
        self.items.remove(gone.index());
        let renumber = |&item: &ItemId| ItemId(item.0 - u32::from(item > gone));
        for bidder in &mut self.bidders {
            if let Some(own) = &bidder.valuation {
                let form = own.form().renamed(|item| (item != gone).then(|| renumber(&item)));
                bidder.valuation = Some(Arc::new(valuations::checked(form, &self.items)?));
            }
            let kept = bidder.bids.iter().filter(|bid| !bid.items.contains(&gone));
            bidder.bids =
                kept.map(|bid| Bid::new(bid.items.iter().map(renumber), bid.weight)).collect();
        }
        Ok(())
    }
}

pub(super) fn existing<'a, T>(
    things: &'a mut [T],
    index: usize,
    noun: &str,
) -> Result<&'a mut T, Error> {
    things.get_mut(index).ok_or_else(|| Error::new(format!("that {noun} no longer exists")))
}
