//! Maximum-weight bipartite matching, kept optimal as bidders are added.
//!
//! This is the Hungarian method in its form of successive shortest paths. Each bidder takes one
//! augmenting search, in O(E log E) time over the edges that it reaches. An edge's score is its weight
//! and then its tie key, so that of several matchings of equal weight the same one always wins.
//! All arithmetic is on integers; this file chooses their unit and their width.

mod edges;
mod exits;
mod reprice;
mod score;
mod search;

use std::sync::Arc;

use self::edges::Edge;
use self::score::{Score, Units};
use self::search::Assignment;
use crate::weight::from_units;
use crate::{Bid, BidId, BidderId, ItemId, tie_key};

/// Decimal places kept below the first digit of the heaviest bid. The total of 200,000 such
/// numbers fits an `i128`.
const PLACES: i32 = 32;
/// Up to this many places, a weight, a price and a loss together fit an `i64`.
const NARROW_PLACES: i32 = 18;

/// A bidder as it was added.
#[derive(Clone, Debug)]
struct Added {
    bids: Arc<[Bid]>,
    /// The key that stands in for the tie keys of all its bids, if any.
    key: Option<i64>,
}

/// The decimal places that some weights take up.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Digits {
    /// Each weight is a whole multiple of `10^finest`.
    finest: i32,
    /// Each weight is below `10^magnitude`.
    magnitude: i32,
}

/// What a change of the unit did to the matching.
#[derive(PartialEq)]
enum Rescaling {
    Kept,
    /// All bidders were added anew, so any bid and any price may have changed.
    Rebuilt,
}

/// The matching, in the narrowest integers that hold its weights.
#[derive(Clone, Debug)]
enum Width {
    Narrow(Assignment<i64>),
    Wide(Assignment<i128>),
}

/// Runs the same code on either width.
macro_rules! either {
    ($width:expr, $assignment:ident => $body:expr) => {
        match $width {
            Width::Narrow($assignment) => $body,
            Width::Wide($assignment) => $body,
        }
    };
}

/// The maximum-weight matching of the bidders added so far.
///
/// ```
/// use arrivals_solve::{Bid, BidId, BidderId, ItemId, Weight, matching::Matching};
///
/// let bid = |item, weight| Bid::new([ItemId(item)], Weight::new(weight).unwrap());
/// let mut matching = Matching::new(2, 1);
/// // Ada likes item 0 best, but Ben needs it more, so she moves over to item 1.
/// matching.add(BidderId(0), [bid(0, 5.0), bid(1, 4.0)].into());
/// matching.add(BidderId(1), [bid(0, 3.0)].into());
/// assert_eq!(matching.held(BidderId(0)), Some(BidId(1)));
/// assert_eq!(matching.value(), 7.0);
/// ```
#[derive(Clone, Debug)]
pub struct Matching {
    capacity: u32,
    assignment: Width,
    bidders: Vec<Option<Added>>,
    /// The places of the positive weights added so far. They fix the unit, which therefore depends on
    /// no bidder that is still to come.
    digits: Option<Digits>,
    searches: u64,
}

impl Matching {
    /// No bidders, and `items` items of `capacity` copies each.
    pub fn new(items: usize, capacity: u32) -> Self {
        let assignment = Width::Narrow(Assignment::new(items, capacity));
        Self { capacity, assignment, bidders: Vec::new(), digits: None, searches: 0 }
    }

    /// Adds a bidder that was not added before, and restores optimality. Bids of weight 0, and
    /// bids on anything but a single item of this matching, take no part.
    pub fn add(&mut self, bidder: BidderId, bids: Arc<[Bid]>) {
        self.insert(bidder, bids, None);
    }

    /// As [`add`](Self::add), with one tie key from 0 to 2^40 for all the bids. The optimum is
    /// then only as independent of the order as that key is.
    pub fn add_with_key(&mut self, bidder: BidderId, bids: Arc<[Bid]>, key: i64) {
        self.insert(bidder, bids, Some(key));
    }

    fn insert(&mut self, bidder: BidderId, bids: Arc<[Bid]>, key: Option<i64>) {
        let rescaling = self.fit_unit_to(&bids);
        let place = self.place();
        self.searches += 1;
        either!(&mut self.assignment, assignment => {
            assignment.add(bidder, edges(bidder, &bids, key, place, assignment.items.len()));
            if rescaling == Rescaling::Rebuilt {
                assignment.moved = (0..assignment.bidders.len()).map(BidderId::at).collect();
                assignment.claimed = (0..assignment.items.len()).map(ItemId::at).collect();
            }
        });
        if self.bidders.len() <= bidder.index() {
            self.bidders.resize(bidder.index() + 1, None);
        }
        self.bidders[bidder.index()] = Some(Added { bids, key });
    }

    /// The weight of the matching.
    pub fn value(&self) -> f64 {
        from_units(either!(&self.assignment, assignment => assignment.total), self.place())
    }

    /// The bid that `bidder` wins.
    pub fn held(&self, bidder: BidderId) -> Option<BidId> {
        either!(&self.assignment, assignment => Some(assignment.bidders.get(bidder.index())?.held?.bid))
    }

    /// The bid that `bidder` wins, with its item and weight.
    pub fn held_bid(&self, bidder: BidderId) -> Option<(BidId, &Bid)> {
        let id = self.held(bidder)?;
        Some((id, &self.bidders[bidder.index()].as_ref()?.bids[id.index()]))
    }

    /// The bidders that win a copy of `item`, in no particular order.
    pub fn holders(&self, item: ItemId) -> &[BidderId] {
        either!(&self.assignment, assignment => assignment.holders(item))
    }

    /// The item's price in an optimal dual solution.
    pub fn price(&self, item: ItemId) -> f64 {
        let units: Option<i128> = either!(&self.assignment, assignment => {
            assignment.prices.get(item.index()).map(|price| price.rescaled(1).units)
        });
        from_units(units.unwrap_or(0), self.place())
    }

    /// The bidders whose bid the last [`add`](Self::add) may have changed.
    pub fn moved(&self) -> &[BidderId] {
        either!(&self.assignment, assignment => &assignment.moved)
    }

    /// The items whose price the last [`add`](Self::add) may have changed.
    pub fn repriced(&self) -> &[ItemId] {
        either!(&self.assignment, assignment => &assignment.claimed)
    }

    /// Augmenting searches so far: one for each bidder, unless the weights span over 32 digits.
    pub fn searches(&self) -> u64 {
        self.searches
    }

    /// Scores count units of `10^place`.
    fn place(&self) -> i32 {
        self.digits.map_or(0, |Digits { finest, magnitude }| finest.max(magnitude - PLACES))
    }

    /// Changes the unit and the width, if `bids` need that.
    fn fit_unit_to(&mut self, bids: &[Bid]) -> Rescaling {
        let old_digits = self.digits;
        let old_place = self.place();
        self.digits = (bids.iter().map(|bid| bid.weight).filter(|weight| weight.is_positive()))
            .map(|weight| Digits { finest: weight.last_place(), magnitude: weight.magnitude() })
            .chain(old_digits)
            .reduce(|a, b| Digits {
                finest: a.finest.min(b.finest),
                magnitude: a.magnitude.max(b.magnitude),
            });
        let Some(digits) = self.digits else { return Rescaling::Kept };
        if self.digits == old_digits {
            return Rescaling::Kept;
        }
        let places_gained = if old_digits.is_some() { old_place - self.place() } else { 0 };
        let is_narrow = digits.magnitude - self.place() <= NARROW_PLACES;
        if places_gained == 0 && is_narrow == matches!(self.assignment, Width::Narrow(_)) {
            return Rescaling::Kept;
        }
        let old = std::mem::replace(&mut self.assignment, Width::Narrow(Assignment::new(0, 1)));
        // A finer unit multiplies all weights and prices alike, so the matching stays optimal.
        if places_gained >= 0 {
            let factor = 10_i128.pow(places_gained as u32);
            self.assignment = match old {
                Width::Narrow(assignment) if is_narrow => {
                    Width::Narrow(assignment.rescaled(factor))
                }
                old => Width::Wide(either!(old, assignment => assignment.rescaled(factor))),
            };
            return Rescaling::Kept;
        }
        // A coarser unit rounds the lightest weights anew, so the optimum may be another one.
        let items = either!(old, assignment => assignment.items.len());
        self.assignment = Width::Wide(Assignment::new(items, self.capacity));
        for (index, added) in std::mem::take(&mut self.bidders).into_iter().enumerate() {
            if let Some(Added { bids, key }) = added {
                self.insert(BidderId::at(index), bids, key);
            }
        }
        Rescaling::Rebuilt
    }
}

/// An edge for each bid of positive weight on one of the `items`, in units of `10^place`.
fn edges<U: Units>(
    bidder: BidderId,
    bids: &[Bid],
    key: Option<i64>,
    place: i32,
    items: usize,
) -> impl Iterator<Item = Edge<U>> {
    bids.iter().zip((0..).map(BidId)).filter_map(move |(bid, id)| {
        let [item] = *bid.items else { return None };
        if !bid.weight.is_positive() || item.index() >= items {
            return None;
        }
        let units = U::from_wide(bid.weight.units(place));
        let key = key.unwrap_or_else(|| tie_key(bidder, id));
        Some(Edge { score: Score { units, key }, item, bid: id })
    })
}
