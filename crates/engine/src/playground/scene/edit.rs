//! The changes that a user can make to a scene. One that is refused leaves the scene as it was.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::parts::{Parts, existing, remove_existing};
use super::{LARGEST_SEED, Scene, Sheet, typed};
use crate::catalog::Algorithm;
use crate::generators::{Family, Parameter, Recipe, Weights};
use crate::instance::check_bundle;
use crate::online::{Coin, Setting};
use crate::valuations::ValuationKind;
use crate::{
    Bid, BidId, Bidder, BidderId, Error, Field, Instance, ItemId, RunOptions, Sample, limits,
    names, refuse,
};

/// One change. What a user types comes as text, and is checked here.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant is named for what it does")]
pub enum Edit {
    /// Starts again with no bidders and no items.
    Clear,
    Generate {
        family: Family,
        values: BTreeMap<Parameter, String>,
        weights: Weights,
        valuation: Option<ValuationKind>,
        seed: String,
    },
    SetTitle(String),
    /// The new bidder arrives last, and the others keep their order.
    AddBidder,
    AddItem,
    RenameBidder {
        bidder: BidderId,
        name: String,
    },
    RenameItem {
        item: ItemId,
        name: String,
    },
    DeleteBidder(BidderId),
    /// Also deletes every bid whose bundle holds the item, and takes it out of valuations.
    DeleteItem(ItemId),
    /// Replaces `bid`, or adds one. The bundle is `items` and those that `typed` names.
    SetBid {
        bidder: BidderId,
        bid: Option<BidId>,
        items: Vec<ItemId>,
        typed: String,
        weight: String,
    },
    DeleteBid {
        bidder: BidderId,
        bid: BidId,
    },
    /// Replaces the bidder's bids or valuation. Without a sheet, a valuation becomes one bid for
    /// each of its items.
    SetValuation {
        bidder: BidderId,
        sheet: Option<Sheet>,
    },
    SetRival(#[cfg_attr(feature = "typescript", ts(type = "string | null"))] Option<Algorithm>),
    SetCapacity(String),
    SetAlgorithm(#[cfg_attr(feature = "typescript", ts(type = "string"))] Algorithm),
    SetSample(String),
    /// Also goes back to the seed's own order.
    SetSeed(String),
    /// Shows one trial of an experiment.
    OpenTrial {
        #[cfg_attr(feature = "typescript", ts(type = "string"))]
        algorithm: Algorithm,
        sample: Sample,
        trial: u64,
    },
    /// `position` counts from 0.
    MoveBidder {
        bidder: BidderId,
        position: usize,
    },
    /// Without a side, the seed flips it again.
    #[doc(hidden)]
    SetCoin(Option<Coin>),
    #[doc(hidden)]
    SetCode(String),
}

/// The first default name that is not in use.
fn fresh_name<'a>(taken: impl Iterator<Item = &'a String>, default: fn(usize) -> String) -> String {
    let taken: BTreeSet<&String> = taken.collect();
    (0..).map(default).find(|name| !taken.contains(name)).unwrap_or_default()
}

impl Scene {
    /// The scene after `edit`.
    pub fn apply(&self, edit: Edit) -> Result<Self, Error> {
        match edit {
            Edit::Clear => {
                Ok(Self::new(Instance::new(Vec::new(), 1, Vec::new())?).with_code_of(self))
            }
            Edit::Generate { family, values, weights, valuation, seed } => {
                let seed = typed::whole("the seed", &seed, 0..=LARGEST_SEED)?;
                let mut recipe = Recipe { weights, valuation, seed, ..Recipe::new(family) };
                for (parameter, value) in values {
                    let value =
                        typed::whole(parameter.id(), &value, 0..=limits::COPIES.most as u64)?;
                    recipe = recipe.with(parameter, value as u32);
                }
                let mut scene = Self::generated(recipe)?;
                scene.options.seed = seed;
                Ok(scene.with_code_of(self))
            }
            Edit::SetTitle(title) => self.reshape(|parts| {
                parts.title = Some(title.trim().into());
                Ok(())
            }),
            Edit::AddBidder => {
                let mut order = self.plan()?.order;
                order.push(BidderId::at(order.len()));
                let scene = self.reshape(|parts| {
                    let taken = parts.bidders.iter().map(|bidder| &bidder.name);
                    parts.bidders.push(Bidder::new(fresh_name(taken, names::default_bidder), []));
                    Ok(())
                })?;
                Ok(scene.in_order(order))
            }
            Edit::AddItem => self.reshape(|parts| {
                parts.items.push(fresh_name(parts.items.iter(), names::default_item));
                Ok(())
            }),
            Edit::RenameBidder { bidder, name } => self.reshape(|parts| {
                existing(&mut parts.bidders, bidder.index(), "bidder")?.name = checked_name(&name)?;
                Ok(())
            }),
            Edit::RenameItem { item, name } => self.reshape(|parts| {
                *existing(&mut parts.items, item.index(), "item")? = checked_name(&name)?;
                Ok(())
            }),
            Edit::DeleteBidder(gone) => {
                let scene = self
                    .reshape(|parts| remove_existing(&mut parts.bidders, gone.index(), "bidder"))?;
                let renumber = |bidder: BidderId| {
                    if bidder > gone { BidderId::at(bidder.index() - 1) } else { bidder }
                };
                let staying = self.plan()?.order.into_iter().filter(|&bidder| bidder != gone);
                Ok(scene.in_order(staying.map(renumber).collect()))
            }
            Edit::DeleteItem(gone) => self.reshape(|parts| parts.delete_item(gone)),
            Edit::SetBid { bidder, bid, items, typed, weight } => {
                let bundle =
                    self.bundle(items, &typed).map_err(|error| error.about(Field::Items))?;
                let weight = typed::weight(&weight).map_err(|error| error.about(Field::Weight))?;
                self.reshape(|parts| parts.set_bid(bidder, bid, Bid::new(bundle, weight)))
            }
            Edit::DeleteBid { bidder, bid } => self.reshape(|parts| {
                parts.change_bids(bidder, |bids| remove_existing(bids, bid.index(), "bid"))
            }),
            Edit::SetValuation { bidder, sheet } => self.reshape(|parts| {
                let valuation = sheet.map(|sheet| sheet.valuation(&parts.items)).transpose()?;
                let bidder = existing(&mut parts.bidders, bidder.index(), "bidder")?;
                *bidder = match valuation {
                    Some(valuation) => Bidder::with_valuation(&bidder.name, valuation),
                    None => Bidder::new(&bidder.name, bidder.edges()),
                };
                Ok(())
            }),
            Edit::SetRival(rival) => Ok(self.clone().with_rival(rival)),
            Edit::SetCapacity(copies) => {
                self.with_capacity(
                    typed::whole("b", &copies, 1..=limits::COPIES.most as u64)? as u32
                )
            }
            Edit::SetAlgorithm(algorithm) => {
                algorithm.check(&Setting::of(&self.instance), Sample::Theorem)?;
                Ok(self.choose(|options| {
                    options.algorithm = Some(algorithm);
                    if let Sample::Exactly(_) = options.sample {
                        options.sample = Sample::Tight;
                    }
                }))
            }
            Edit::SetSample(sample) => {
                let sample = sample.parse()?;
                self.plan()?.algorithm.check(&Setting::of(&self.instance), sample)?;
                Ok(self.choose(|options| options.sample = sample))
            }
            Edit::SetSeed(seed) => {
                let seed = typed::whole("the seed", &seed, 0..=LARGEST_SEED)?;
                Ok(self.choose(|options| {
                    options.seed = seed;
                    options.trial = 0;
                    options.order = None;
                }))
            }
            Edit::OpenTrial { algorithm, sample, trial } => Ok(self.choose(|options| {
                options.algorithm = Some(algorithm);
                options.sample = sample;
                options.trial = trial;
                options.order = None;
                options.coin = None;
            })),
            Edit::SetCoin(coin) => Ok(self.choose(|options| options.coin = coin)),
            Edit::SetCode(code) => self.clone().with_code(&code),
            Edit::MoveBidder { bidder, position } => {
                let mut order = self.plan()?.order;
                existing(&mut order, bidder.index(), "bidder")?;
                order.retain(|&other| other != bidder);
                order.insert(position.min(order.len()), bidder);
                Ok(self.clone().in_order(order))
            }
        }
    }

    /// The scene with a change to its options.
    /// A generator that takes b draws the same bids for every b, so its instance stays generated.
    fn with_capacity(&self, capacity: u32) -> Result<Self, Error> {
        let takes_it = |recipe: &Recipe| {
            let parameters = recipe.family.generator().parameters;
            parameters.iter().any(|&(parameter, _)| parameter == Parameter::Capacity)
        };
        if capacity != self.instance.capacity() && self.recipe().is_some_and(takes_it) {
            return self.with_parameter(Parameter::Capacity, capacity);
        }
        self.reshape(|parts| {
            parts.capacity = capacity;
            Ok(())
        })
    }

    fn choose(&self, change: impl FnOnce(&mut RunOptions)) -> Self {
        let mut scene = self.clone();
        change(&mut scene.options);
        scene
    }

    /// The scene with this arrival order. An order that the seed gives anyway is not stored.
    fn in_order(mut self, order: Vec<BidderId>) -> Self {
        let is_seeded =
            order == crate::plan::random_order(order.len(), self.options.seed, self.options.trial);
        self.options.order = if is_seeded { None } else { Some(order) };
        self
    }

    /// The scene with a change to its instance, which is checked anew.
    fn reshape(&self, change: impl FnOnce(&mut Parts) -> Result<(), Error>) -> Result<Self, Error> {
        let mut parts = Parts::of(&self.instance);
        change(&mut parts)?;
        Ok(self.with_instance(parts.assemble()?))
    }

    /// The bundle of the items that were picked and those whose names were typed.
    fn bundle(&self, picked: Vec<ItemId>, typed: &str) -> Result<Vec<ItemId>, Error> {
        let named = self.instance.item_directory()?.find_all(typed)?.into_iter().map(ItemId::at);
        let bundle = Vec::from_iter(picked.into_iter().chain(named).collect::<BTreeSet<_>>());
        check_bundle(&bundle, self.instance.items())?;
        Ok(bundle)
    }
}

fn checked_name(typed: &str) -> Result<String, Error> {
    match typed.trim() {
        "" => refuse!("a name cannot be empty"),
        name => Ok(name.into()),
    }
}
