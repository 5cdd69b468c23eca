//! The fields of an instance file, and their checks.

use std::borrow::Cow;

use arrivals_engine::generators::Recipe;
use arrivals_engine::names::Directory;
use arrivals_engine::words::quoted;
use arrivals_engine::{Bid, Bidder, Error, Instance, ItemId, Weight, refuse};
use serde::{Deserialize, Serialize};

use super::valuation::FileValuation;
use super::values::{Number, bidders, items, one};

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
    #[serde(deserialize_with = "items")]
    pub(super) items: Vec<Cow<'a, str>>,
    #[serde(default = "one")]
    pub(super) capacity: Number,
    #[serde(deserialize_with = "bidders")]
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
    #[serde(deserialize_with = "items")]
    items: Vec<Cow<'a, str>>,
    weight: Number,
}

impl<'a> File<'a> {
    pub(crate) fn of(instance: &'a Instance) -> Self {
        let bidder = |bidder: &'a Bidder| FileBidder {
            name: bidder.name.as_str().into(),
            bids: bidder
                .valuation
                .is_none()
                .then(|| bidder.bids.iter().map(|bid| FileBid::of(instance, bid)).collect()),
            valuation: bidder
                .valuation
                .as_ref()
                .map(|own| Box::new(FileValuation::of(instance, own))),
        };
        Self {
            arrivals: VERSION,
            recipe: None,
            title: instance.title().map(Into::into),
            items: instance.items().iter().map(Into::into).collect(),
            capacity: Number(instance.capacity().into()),
            bidders: instance.bidders().iter().map(bidder).collect(),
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

impl FileBidder<'_> {
    fn validate(self, items: &Directory, names: &[String]) -> Result<Bidder, Error> {
        let bids = self.bids.unwrap_or_default();
        if let Some(valuation) = self.valuation {
            let both = || Error::new("a bidder has either bids or a valuation, not both");
            let valuation =
                if bids.is_empty() { valuation.validate(items, names) } else { Err(both()) };
            let valuation =
                valuation.map_err(|error| error.at(format!("bidder {}", quoted(&self.name))))?;
            return Ok(Bidder::with_valuation(self.name, valuation));
        }
        let place = |index: usize| format!("bidder {}, bid {}", quoted(&self.name), index + 1);
        let bids = (bids.iter().enumerate())
            .map(|(index, bid)| bid.validate(items).map_err(|error| error.at(place(index))))
            .collect::<Result<Vec<_>, _>>()?;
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
        Ok(Bid::new(bundle.collect::<Result<Vec<_>, _>>()?, Weight::new(self.weight.0)?))
    }
}

pub(super) fn check_version(version: u32) -> Result<(), Error> {
    if version != VERSION {
        refuse!(Version: "the file has format version {version}, and this release of Arrivals reads version {VERSION}"
        );
    }
    Ok(())
}
