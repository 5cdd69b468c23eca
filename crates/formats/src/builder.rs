//! What every reader fills in. It applies the options that all formats share, and counts whatever
//! it leaves out or merges.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use arrivals_engine::limits::{self, Limit};
use arrivals_engine::words::count;
use arrivals_engine::{Bid, Bidder, Error, Instance, ItemId, Kind, Note, Remedy, Weight, refuse};

use crate::ReadOptions;
use crate::costs::{Costs, Forbidden, Shift};

/// The names of one side, in the order in which they first appear.
pub struct Side {
    pub names: Vec<String>,
    /// Where a table had the names, for the summary: "named in column Group".
    pub origin: Option<String>,
    places: HashMap<String, usize>,
    /// For a label that has come more than once, the last number that it was given.
    repeats: HashMap<String, usize>,
    limit: Limit,
}

impl Side {
    fn new(limit: Limit) -> Self {
        Self {
            names: Vec::new(),
            origin: None,
            places: HashMap::new(),
            repeats: HashMap::new(),
            limit,
        }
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

    /// A new place for a label. If that is taken, a number follows it: "Late (2)".
    pub fn add(&mut self, label: &str) -> Result<usize, Error> {
        let mut name = label.to_owned();
        while self.places.contains_key(&name) {
            let number = self.repeats.entry(label.into()).or_insert(1);
            *number += 1;
            name = format!("{label} ({number})");
        }
        self.place(&name)
    }

    /// Adds numbered names until there are `size`. The size is checked first.
    pub fn number_up_to(&mut self, size: u64, prefix: &str) -> Result<(), Error> {
        self.limit.check(size)?;
        self.names
            .extend((self.names.len() as u64 + 1..=size).map(|number| format!("{prefix}{number}")));
        Ok(())
    }
}

/// A bid as the file has it. Its number is a weight or a cost, and has not been checked.
struct RawBid {
    bidder: usize,
    items: Vec<ItemId>,
    number: f64,
}

/// A bid of the instance, with the number that the file gave it.
#[derive(Clone)]
struct WeighedBid {
    bid: Bid,
    number: f64,
}

/// What [`Builder::finish`] makes.
pub struct Built {
    pub instance: Instance,
    pub costs: Option<Costs>,
    pub notes: Vec<Note>,
}

pub struct Builder {
    pub bidders: Side,
    pub items: Side,
    pub title: Option<String>,
    pub capacity: u32,
    pub notes: Vec<Note>,
    /// Where a table had the weights, for the summary, if that is not obvious.
    pub weights_origin: Option<String>,
    has_costs: bool,
    forbidden: Forbidden,
    bids: Vec<RawBid>,
    mentions: usize,
    // These three are counted for the notes.
    infinite_numbers: usize,
    empty_bundles: usize,
    repeated_items: usize,
}

impl Builder {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            bidders: Side::new(limits::BIDDERS),
            items: Side::new(limits::ITEMS),
            title: None,
            capacity: 1,
            notes: Vec::new(),
            weights_origin: None,
            has_costs: options.costs,
            forbidden: Forbidden::of(options),
            bids: Vec::new(),
            mentions: 0,
            infinite_numbers: 0,
            empty_bundles: 0,
            repeated_items: 0,
        }
    }

    /// Adds a bid. Its number may be a cost, and so may be negative, or may say "no bid".
    pub fn bid(
        &mut self,
        bidder: usize,
        items: impl IntoIterator<Item = usize>,
        number: f64,
    ) -> Result<(), Error> {
        if number.is_infinite() {
            self.infinite_numbers += 1;
            return Ok(());
        }
        let will_be_left_out = self.forbidden.covers(number) || (number < 0.0 && !self.has_costs);
        if !will_be_left_out && let Err(error) = Weight::new(number.abs()) {
            return Err(
                Error::from(error).hint("if it marks a forbidden pair among costs", Remedy::Costs)
            );
        }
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
        if how_many > 0 {
            self.notes.push(Note::new(format!("{}: {what_was_done}", count(how_many, noun))));
        }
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

    /// A line such as "4 bidders named in column Group; 3 items from the headings", if the reader
    /// has said where it found both sides.
    pub fn summary(&self, transpose: bool) -> Option<String> {
        let (bidders, items) =
            if transpose { (&self.items, &self.bidders) } else { (&self.bidders, &self.items) };
        let describe = |side: &Side, noun| {
            Some(format!("{} {}", count(side.names.len(), noun), side.origin.as_ref()?))
        };
        let mut parts = vec![describe(bidders, "bidder")?, describe(items, "item")?];
        parts.extend(self.weights_origin.clone());
        Some(parts.join("; "))
    }

    /// Applies the options to the bids, and checks the instance that they make.
    pub fn finish(mut self, options: &ReadOptions) -> Result<Built, Error> {
        if options.transpose {
            self.transpose()?;
        }
        let repeats = self.bidders.repeats.len() + self.items.repeats.len();
        self.note(repeats, "repeated label", "numbered, so that each stands for one of its own");
        self.note(
            self.infinite_numbers,
            "infinite number",
            "read as a forbidden pair, with no bid",
        );

        let numbers = self.bids.iter().map(|bid| bid.number);
        let is_allowed = self.forbidden.sieve(&Vec::from_iter(numbers), &mut self.notes);
        self.bids.retain(|bid| is_allowed(bid.number));
        let shift = if options.costs { Some(self.shift(options.serve_all)?) } else { None };
        let bids_by_bidder = self.weigh_and_merge(shift.as_ref())?;

        let costs_of = |bids: &Vec<WeighedBid>| bids.iter().map(|weighed| weighed.number).collect();
        let costs =
            shift.map(|shift| shift.with_costs(bids_by_bidder.iter().map(costs_of).collect()));
        let mut bidders = Vec::with_capacity(bids_by_bidder.len());
        for (name, bids) in self.bidders.names.into_iter().zip(bids_by_bidder) {
            bidders.push(Bidder::new(name, bids.into_iter().map(|weighed| weighed.bid)));
        }
        let instance = Instance::new(self.items.names, self.capacity, bidders)?;
        Ok(Built { instance: instance.with_title(self.title)?, costs, notes: self.notes })
    }

    /// The shift that turns the bids' costs into weights.
    fn shift(&mut self, serve_all: bool) -> Result<Shift, Error> {
        let copies = self.items.names.len().saturating_mul(self.capacity as usize);
        let most_winners = copies.min(self.bidders.names.len());
        let costs = self.bids.iter().map(|bid| bid.number);
        Shift::new(costs, most_winners, serve_all, &mut self.notes)
    }

    /// Hands each bidder its bids. A negative weight is left out, and of one bidder's bids for the
    /// same bundle the heaviest is kept, in the place of the first.
    fn weigh_and_merge(&mut self, shift: Option<&Shift>) -> Result<Vec<Vec<WeighedBid>>, Error> {
        let mut bids_by_bidder: Vec<Vec<WeighedBid>> = vec![Vec::new(); self.bidders.names.len()];
        let mut places = HashMap::with_capacity(self.bids.len());
        let mut negative = 0;
        let mut repeated = 0;
        for RawBid { bidder, items, number } in std::mem::take(&mut self.bids) {
            let weight = shift.map_or(number, |shift| shift.weight(number));
            if weight < 0.0 {
                negative += 1;
                continue;
            }
            let bid = Bid { items: items.into(), weight: Weight::new(weight)? };
            let bids = &mut bids_by_bidder[bidder];
            match places.entry((bidder, bid.items.clone())) {
                Entry::Vacant(place) => {
                    place.insert(bids.len());
                    bids.push(WeighedBid { bid, number });
                }
                Entry::Occupied(place) => {
                    repeated += 1;
                    let kept = &mut bids[*place.get()];
                    if weight > kept.bid.weight.get() {
                        *kept = WeighedBid { bid, number };
                    }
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
        Ok(bids_by_bidder)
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
