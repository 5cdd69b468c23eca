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

    /// Replaces the bid `id`, or adds one. It is refused if that gives the bidder a second bid for
    /// the same bundle.
    pub fn set_bid(&mut self, bidder: BidderId, id: Option<BidId>, bid: Bid) -> Result<(), Error> {
        self.change_bids(bidder, |bids| {
            let keeps_bundle =
                id.and_then(|id| bids.get(id.index())).is_some_and(|old| old.items == bid.items);
            if !keeps_bundle && let Some(twin) = bids.iter().find(|old| old.items == bid.items) {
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
        remove_existing(&mut self.items, gone.index(), "item")?;
        let renumber =
            |&item: &ItemId| if item > gone { ItemId::at(item.index() - 1) } else { item };
        for bidder in &mut self.bidders {
            if let Some(valuation) = &bidder.valuation {
                let form = valuation.form().renamed(|item| (item != gone).then(|| renumber(&item)));
                bidder.valuation = Some(Arc::new(valuations::checked(form, &self.items)?));
            }
            let kept = bidder.bids.iter().filter(|bid| !bid.items.contains(&gone));
            bidder.bids =
                kept.map(|bid| Bid::new(bid.items.iter().map(renumber), bid.weight)).collect();
        }
        Ok(())
    }
}

/// Removes what stands at `index`, with the error of [`existing`] if nothing does.
pub(super) fn remove_existing<T>(
    things: &mut Vec<T>,
    index: usize,
    noun: &str,
) -> Result<(), Error> {
    existing(things, index, noun)?;
    things.remove(index);
    Ok(())
}

/// What stands at `index`. An edit can name something that an earlier edit has deleted.
pub(super) fn existing<'a, T>(
    things: &'a mut [T],
    index: usize,
    noun: &str,
) -> Result<&'a mut T, Error> {
    things.get_mut(index).ok_or_else(|| Error::new(format!("that {noun} no longer exists")))
}
