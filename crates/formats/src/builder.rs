//! What every reader fills in. It applies the options that all formats share, and counts whatever
//! it leaves out or merges.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use arrivals_engine::limits::{self, Limit};
use arrivals_engine::words::count;
use arrivals_engine::{
    Bid, Bidder, Error, Instance, ItemId, Kind, Note, Remedy, Weight, refuse, round_sum,
};

use crate::ReadOptions;

/// The names of one side, in the order in which they first appear.
pub struct Side {
    pub names: Vec<String>,
    places: HashMap<String, usize>,
    limit: Limit,
}

impl Side {
    fn new(limit: Limit) -> Self {
        Self { names: Vec::new(), places: HashMap::new(), limit }
    }

    /// The place of a name, which is added if it is new.
    pub fn place(&mut self, name: &str) -> Result<usize, Error> {
        if let Some(&place) = self.places.get(name) {
            return Ok(place);
        }
        self.limit.check(self.names.len() + 1)?;
        limits::NAME.check(name.chars().count())?;
        self.places.insert(name.into(), self.names.len());
        self.names.push(name.into());
        Ok(self.names.len() - 1)
    }

    /// Adds numbered names until there are `size`. The size is checked first.
    pub fn number_up_to(&mut self, size: u64, prefix: &str) -> Result<(), Error> {
        self.limit.check(size)?;
        self.names
            .extend((self.names.len() as u64 + 1..=size).map(|number| format!("{prefix}{number}")));
        Ok(())
    }
}

struct RawBid {
    bidder: usize,
    items: Vec<ItemId>,
    number: f64,
}

pub struct Builder {
    pub bidders: Side,
    pub items: Side,
    pub title: Option<String>,
    pub capacity: u32,
    pub notes: Vec<Note>,
    bids: Vec<RawBid>,
    mentions: usize,
    empty_bundles: usize,
    repeated_items: usize,
}

impl Default for Builder {
    fn default() -> Self {
        Self {
            bidders: Side::new(limits::BIDDERS),
            items: Side::new(limits::ITEMS),
            title: None,
            capacity: 1,
            notes: Vec::new(),
            bids: Vec::new(),
            mentions: 0,
            empty_bundles: 0,
            repeated_items: 0,
        }
    }
}

impl Builder {
    /// Adds a bid. Its number may be a cost, and so may be negative.
    pub fn bid(
        &mut self,
        bidder: usize,
        items: impl IntoIterator<Item = usize>,
        number: f64,
    ) -> Result<(), Error> {
        Weight::new(number.abs())?;
        let mut items: Vec<ItemId> = items.into_iter().map(ItemId::at).collect();
        let named = items.len();
        items.sort_unstable();
        items.dedup();
        self.repeated_items += named - items.len();
        self.mentions += items.len();
        limits::MENTIONS.check(self.mentions)?;
        if items.is_empty() {
            self.empty_bundles += 1;
        } else {
            self.bids.push(RawBid { bidder, items, number });
        }
        Ok(())
    }

    /// Notes how many of something there were, unless there were none.
    pub fn note(&mut self, how_many: usize, noun: &str, what_was_done: &str) {
        self.notes.extend(
            (how_many > 0)
                .then(|| Note::new(format!("{}: {what_was_done}", count(how_many, noun)))),
        );
    }

    /// Starts from a whole instance, to turn it round or to read its weights as costs.
    pub fn take_apart(&mut self, instance: &Instance) -> Result<(), Error> {
        if instance.kind() == Kind::Auction {
            refuse!(Option: "only bids can be transposed or read as costs, and this instance has valuations");
        }
        self.title = instance.title().map(Into::into);
        self.capacity = instance.capacity();
        self.items.names = instance.items().to_vec();
        for (id, bidder) in instance.each_bidder() {
            self.bidders.names.push(bidder.name.clone());
            for bid in bidder.bids.iter() {
                self.bid(id.index(), bid.items.iter().map(|item| item.index()), bid.weight.get())?;
            }
        }
        Ok(())
    }

    pub fn finish(mut self, options: &ReadOptions) -> Result<(Instance, Vec<Note>), Error> {
        if options.transpose {
            self.transpose()?;
        }
        if options.costs {
            let largest = self.bids.iter().map(|bid| bid.number).fold(f64::MIN, f64::max);
            // Rounded at the digits of the largest cost, so that 10.3 + 1 − 10.2 is 1.1.
            let top = largest.abs() + 1.0;
            let decimals = (14 - top.log10() as i32).max(0) as usize;
            let rounded = |weight: f64| format!("{weight:.decimals$}").parse().unwrap_or(weight);
            self.bids
                .iter_mut()
                .for_each(|bid| bid.number = round_sum(rounded(largest - bid.number + 1.0)));
        }
        let mut lists: Vec<Vec<Bid>> = vec![Vec::new(); self.bidders.names.len()];
        let mut places = HashMap::with_capacity(self.bids.len());
        let mut negative = 0;
        let mut repeated = 0;
        for RawBid { bidder, items, number } in std::mem::take(&mut self.bids) {
            if number < 0.0 {
                negative += 1;
                continue;
            }
            let bid = Bid { items: items.into(), weight: Weight::new(number)? };
            match places.entry((bidder, bid.items.clone())) {
                Entry::Vacant(new) => {
                    new.insert(lists[bidder].len());
                    lists[bidder].push(bid);
                }
                Entry::Occupied(old) => {
                    repeated += 1;
                    let kept = &mut lists[bidder][*old.get()].weight;
                    *kept = if number > kept.get() { bid.weight } else { *kept };
                }
            }
        }
        if negative > 0 {
            let text = format!(
                "{}: left out, as no weight is below 0",
                count(negative, "negative number")
            );
            self.notes.push(Note::new(text).hint("for costs", Remedy::Costs));
        }
        self.note(self.empty_bundles, "empty bundle", "left out");
        self.note(self.repeated_items, "repeated item", "counted once in its bundle");
        self.note(
            repeated,
            "repeated bid",
            "merged with the same bidder's other bid for the same items, at the higher weight",
        );
        let bidders =
            self.bidders.names.into_iter().zip(lists).map(|(name, bids)| Bidder::new(name, bids));
        Ok((
            Instance::new(self.items.names, self.capacity, bidders.collect())?
                .with_title(self.title)?,
            self.notes,
        ))
    }

    fn transpose(&mut self) -> Result<(), Error> {
        for bid in &mut self.bids {
            let [item] = &mut bid.items[..] else {
                refuse!(Option: "only a graph can be transposed, and this file has bids on bundles")
            };
            (bid.bidder, *item) = (item.index(), ItemId::at(bid.bidder));
        }
        std::mem::swap(&mut self.bidders, &mut self.items);
        Ok(())
    }
}
