//! The validated instance: items, their copies, and bidders with their bids.

pub mod valuations;

use std::collections::BTreeMap;
use std::sync::Arc;

use arrivals_solve::{Bid, BidderId, ItemId, Weight};
use serde::Serialize;

use crate::names::Directory;
use crate::valuations::Valuation;
use crate::words::quoted;
use crate::{Error, limits, refuse};

/// A bidder, who wins at most one bid, or any bundle under a valuation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bidder {
    /// No other bidder has the same name.
    pub name: String,
    /// The bids, which are alternatives to each other.
    pub bids: Arc<[Bid]>,
    /// In an auction, this takes the place of the bids.
    pub valuation: Option<Arc<Valuation>>,
}

impl Bidder {
    /// A bidder with these bids.
    pub fn new(name: impl Into<String>, bids: impl IntoIterator<Item = Bid>) -> Self {
        Self { name: name.into(), bids: bids.into_iter().collect(), valuation: None }
    }

    /// A bidder in an auction.
    pub fn with_valuation(name: impl Into<String>, valuation: Valuation) -> Self {
        Self { valuation: Some(Arc::new(valuation)), ..Self::new(name, []) }
    }

    /// The bidder's edges in a picture or a count of acceptances: its bids, or under a valuation
    /// one for each item, with what that item is worth alone.
    pub fn edges(&self) -> Vec<Bid> {
        match &self.valuation {
            Some(valuation) => valuation
                .items()
                .iter()
                .map(|&item| Bid::new([item], valuation.value(&[item])))
                .collect(),
            None => self.bids.to_vec(),
        }
    }

    /// How many [edges](Self::edges) the bidder has.
    pub(crate) fn edge_count(&self) -> usize {
        self.valuation.as_ref().map_or(self.bids.len(), |valuation| valuation.items().len())
    }

    /// Whether anything has a positive weight for this bidder.
    pub fn wants_something(&self) -> bool {
        self.bids.iter().any(|bid| bid.weight.is_positive())
            || self
                .valuation
                .as_ref()
                .is_some_and(|valuation| valuation.value(valuation.items()).is_positive())
    }
}

/// What an instance is, which decides the algorithms that can run on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// Every bid is for one item.
    Graph,
    /// Some bid is for several items.
    Hypergraph,
    /// Some bidder has a valuation. The bids of any other are for single items.
    Auction,
}

/// An instance that is known to be well formed and within the [`limits`].
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    title: Option<String>,
    items: Vec<String>,
    capacity: u32,
    bidders: Vec<Bidder>,
    largest_bundle: usize,
    kind: Kind,
}

impl Instance {
    /// Checks the parts and puts them together. Every item has `capacity` copies.
    pub fn new(items: Vec<String>, capacity: u32, bidders: Vec<Bidder>) -> Result<Self, Error> {
        limits::ITEMS.check(items.len())?;
        limits::BIDDERS.check(bidders.len())?;
        limits::COPIES.check(capacity)?;
        if capacity == 0 {
            refuse!("the capacity must be at least 1");
        }
        Directory::new("item", items.iter().map(String::as_str))?;
        Directory::new("bidder", bidders.iter().map(|bidder| bidder.name.as_str()))?;
        let bundle_sizes =
            || bidders.iter().flat_map(|bidder| bidder.bids.iter()).map(|bid| bid.items.len());
        let valuations = || bidders.iter().filter_map(|bidder| bidder.valuation.as_deref());
        let mentions = bundle_sizes().chain(valuations().map(crate::valuations::mentions));
        limits::MENTIONS.check(mentions.sum::<usize>())?;
        let is_auction = valuations().next().is_some();
        for bidder in &bidders {
            check_preferences(bidder, items.len(), is_auction)
                .map_err(|error| error.at(format!("bidder {}", quoted(&bidder.name))))?;
            for (index, bid) in bidder.bids.iter().enumerate() {
                let place = || format!("bidder {}, bid {}", quoted(&bidder.name), index + 1);
                check_bundle(&bid.items, &items).map_err(|error| error.at(place()))?;
            }
        }
        let valuation_sizes = valuations().map(|valuation| valuation.items().len());
        let largest_bundle = bundle_sizes().chain(valuation_sizes).fold(1, usize::max);
        let kind = if is_auction {
            Kind::Auction
        } else if largest_bundle == 1 {
            Kind::Graph
        } else {
            Kind::Hypergraph
        };
        Ok(Self { title: None, items, capacity, bidders, largest_bundle, kind })
    }

    /// The instance of these bids, each a bidder, a bundle and a weight, with one copy of each item.
    /// Bidders and items are listed in the order in which they first appear.
    pub fn from_bids(bids: &[(&str, &[&str], f64)]) -> Result<Self, Error> {
        let mut items = Vec::new();
        let mut item_ids = BTreeMap::new();
        let mut bidders: Vec<(&str, Vec<Bid>)> = Vec::new();
        let mut bidder_places = BTreeMap::new();
        for &(name, bundle, weight) in bids {
            let mut ids = Vec::new();
            for &item in bundle {
                let id = *item_ids.entry(item).or_insert(ItemId::at(items.len()));
                if id.index() == items.len() {
                    items.push(item.to_owned());
                }
                ids.push(id);
            }
            let place = *bidder_places.entry(name).or_insert(bidders.len());
            if place == bidders.len() {
                bidders.push((name, Vec::new()));
            }
            let (_, bids_so_far) = &mut bidders[place];
            bids_so_far.push(Bid::new(ids, Weight::new(weight)?));
        }
        let bidders = bidders.into_iter().map(|(name, bids)| Bidder::new(name, bids));
        Self::new(items, 1, bidders.collect())
    }

    /// The same instance under a title. A blank title is none.
    pub fn with_title(self, title: Option<String>) -> Result<Self, Error> {
        let title = title.filter(|title| !title.trim().is_empty());
        let length = title.as_ref().map_or(0, |title| title.chars().count());
        limits::NAME.check(length).map_err(|error| error.at("the title"))?;
        Ok(Self { title, ..self })
    }

    /// What the instance is called.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// The names of the items.
    pub fn items(&self) -> &[String] {
        &self.items
    }

    /// b, the number of copies of each item.
    pub fn capacity(&self) -> u32 {
        self.capacity
    }

    /// The bidders, in the order of the file.
    pub fn bidders(&self) -> &[Bidder] {
        &self.bidders
    }

    /// d, the size of the largest bundle, and at least 1.
    pub fn largest_bundle(&self) -> usize {
        self.largest_bundle
    }

    /// Whether this is a graph, a hypergraph or an auction.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// One of this instance's bidders.
    pub fn bidder(&self, id: BidderId) -> &Bidder {
        &self.bidders[id.index()]
    }

    /// The name of one of this instance's items.
    pub fn item(&self, id: ItemId) -> &str {
        &self.items[id.index()]
    }

    /// Every bidder with its id.
    pub fn each_bidder(&self) -> impl Iterator<Item = (BidderId, &Bidder)> {
        self.bidders.iter().enumerate().map(|(index, bidder)| (BidderId::at(index), bidder))
    }

    /// Gives a bidder bids on the same bundles with other weights, which needs no new check.
    pub(crate) fn reweigh(&mut self, bidder: usize, bids: &Arc<[Bid]>) {
        if !Arc::ptr_eq(&self.bidders[bidder].bids, bids) {
            self.bidders[bidder].bids = bids.clone();
        }
    }

    /// Finds bidders by name.
    pub fn bidder_directory(&self) -> Result<Directory<'_>, Error> {
        Directory::new("bidder", self.bidders.iter().map(|bidder| bidder.name.as_str()))
    }

    /// Finds items by name.
    pub fn item_directory(&self) -> Result<Directory<'_>, Error> {
        Directory::new("item", self.items.iter().map(String::as_str))
    }
}

fn check_preferences(bidder: &Bidder, items: usize, is_auction: bool) -> Result<(), Error> {
    match &bidder.valuation {
        Some(_) if !bidder.bids.is_empty() => {
            refuse!("a bidder has either bids or a valuation, not both")
        }
        Some(valuation) if valuation.items().last().is_some_and(|item| item.index() >= items) => {
            refuse!("the valuation names an item that does not exist")
        }
        None if is_auction && bidder.bids.iter().any(|bid| bid.items.len() > 1) => {
            refuse!(
                "a bid on a bundle is not submodular, so it cannot be in one instance with valuations"
            )
        }
        _ => Ok(()),
    }
}

pub(crate) fn check_bundle(bundle: &[ItemId], items: &[String]) -> Result<(), Error> {
    if bundle.is_empty() {
        refuse!("a bid needs at least one item");
    }
    if let Some(item) = bundle.iter().find(|item| item.index() >= items.len()) {
        refuse!("there is no item number {}", item.index() + 1);
    }
    match bundle.windows(2).find(|pair| pair[0] >= pair[1]) {
        Some(&[first, second]) if first == second => {
            refuse!("the bundle names {} twice", quoted(&items[first.index()]))
        }
        Some(_) => refuse!("the items of a bundle must be in increasing order"),
        None => Ok(()),
    }
}
