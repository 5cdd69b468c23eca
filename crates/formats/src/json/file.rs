//! The fields of an instance file, and their checks.

use std::borrow::Cow;

use arrivals_engine::generators::Recipe;
use arrivals_engine::names::Directory;
use arrivals_engine::words::quoted;
use arrivals_engine::{Bid, Bidder, Error, Instance, ItemId, Weight, refuse};
use serde::{Deserialize, Serialize};

use super::valuation::FileValuation;
use super::values::{Number, limited_bidders, limited_items};

/// The format version that this release writes.
pub(super) const VERSION: u32 = 1;

/// An instance as it is written, with names where the engine has indices.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "an instance: an object with arrivals, items and bidders")]
pub(crate) struct File<'a> {
    arrivals: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) title: Option<Cow<'a, str>>,
    /// What `generate` made the instance from. It counts only while it still makes this instance.
    #[serde(default, skip_serializing)]
    pub(super) recipe: Option<Recipe>,
    #[serde(deserialize_with = "limited_items")]
    pub(super) items: Vec<Cow<'a, str>>,
    #[serde(default = "default_capacity")]
    pub(super) capacity: Number,
    #[serde(deserialize_with = "limited_bidders")]
    pub(super) bidders: Vec<FileBidder<'a>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a bidder: an object with a name and bids")]
pub(super) struct FileBidder<'a> {
    name: Cow<'a, str>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    bids: Option<Vec<FileBid<'a>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    valuation: Option<Box<FileValuation<'a>>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a bid: an object with items and a weight")]
pub(super) struct FileBid<'a> {
    #[serde(deserialize_with = "limited_items")]
    items: Vec<Cow<'a, str>>,
    weight: Number,
}

fn default_capacity() -> Number {
    Number(1.0)
}

impl<'a> File<'a> {
    pub(crate) fn of(instance: &'a Instance) -> Self {
        Self {
            arrivals: VERSION,
            recipe: None,
            title: instance.title().map(Into::into),
            items: instance.items().iter().map(Into::into).collect(),
            capacity: Number(instance.capacity().into()),
            bidders: instance
                .bidders()
                .iter()
                .map(|bidder| FileBidder::of(instance, bidder))
                .collect(),
        }
    }

    pub(crate) fn validate(self) -> Result<Instance, Error> {
        check_version(self.arrivals)?;
        let Number(capacity) = self.capacity;
        if capacity.fract() != 0.0 || capacity < 1.0 {
            refuse!("the capacity must be a whole number of at least 1, not {capacity}");
        }
        let items: Vec<String> = self.items.into_iter().map(Cow::into_owned).collect();
        let directory = Directory::new("item", items.iter().map(String::as_str))?;
        let bidders = self.bidders.into_iter().map(|bidder| bidder.validate(&directory, &items));
        let bidders = bidders.collect::<Result<_, _>>()?;
        Instance::new(items, capacity as u32, bidders)?.with_title(self.title.map(Cow::into_owned))
    }
}

impl<'a> FileBidder<'a> {
    fn of(instance: &'a Instance, bidder: &'a Bidder) -> Self {
        let name = bidder.name.as_str().into();
        if let Some(valuation) = &bidder.valuation {
            let valuation = Box::new(FileValuation::of(instance, valuation));
            return Self { name, bids: None, valuation: Some(valuation) };
        }
        let bids = bidder.bids.iter().map(|bid| FileBid::of(instance, bid)).collect();
        Self { name, bids: Some(bids), valuation: None }
    }

    fn validate(self, items: &Directory, item_names: &[String]) -> Result<Bidder, Error> {
        let place = || format!("bidder {}", quoted(&self.name));
        let written_bids = self.bids.unwrap_or_default();
        if let Some(valuation) = self.valuation {
            if !written_bids.is_empty() {
                refuse!("{}: a bidder has either bids or a valuation, not both", place());
            }
            let valuation =
                valuation.validate(items, item_names).map_err(|error| error.at(place()))?;
            return Ok(Bidder::with_valuation(self.name, valuation));
        }
        let mut bids = Vec::with_capacity(written_bids.len());
        for (index, bid) in written_bids.iter().enumerate() {
            let blame = |error: Error| error.at(format!("{}, bid {}", place(), index + 1));
            bids.push(bid.validate(items).map_err(blame)?);
        }
        Ok(Bidder::new(self.name, bids))
    }
}

impl<'a> FileBid<'a> {
    pub fn of(instance: &'a Instance, bid: &Bid) -> Self {
        Self {
            items: bid.items.iter().map(|&item| instance.item(item).into()).collect(),
            weight: Number(bid.weight.get()),
        }
    }

    pub fn validate(&self, items: &Directory) -> Result<Bid, Error> {
        let bundle = self.items.iter().map(|name| items.find(name).map(ItemId::at));
        let Number(weight) = self.weight;
        Ok(Bid::new(bundle.collect::<Result<Vec<_>, _>>()?, Weight::new(weight)?))
    }
}

pub(super) fn check_version(version: u32) -> Result<(), Error> {
    if version != VERSION {
        refuse!(Version: "the file has format version {version}, and this release of Arrivals reads version {VERSION}");
    }
    Ok(())
}
