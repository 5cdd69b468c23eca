//! Exact demand oracles: the bundle of the highest (surplus, tie key) at given prices.
//!
//! A bundle of a clause has the sum of one key for each item, which keeps its oracle linear. That
//! makes only each item's share of each clause unique, and the LP builds the bundles from those.
//! Any other bundle has a key of its own.

use std::cmp::Ordering::Greater;

use super::evaluator::Evaluator;
use super::{Mask, Shape, Valuation, Values, bits, clause_units};
use crate::bid::scramble;
use crate::scale::{KEY, Pair, Scale, WEIGHT, compare, key_units};
use crate::{BidId, BidderId, ItemId, Weight, tie_key};

/// One price has far less noise than a whole bundle's, so its tolerance is this many times smaller.
const ITEM_NOISE_DIVISOR: i128 = 256;

/// The prices at which a bidder is asked for its best bundle.
pub(crate) struct DemandQuery<'a> {
    pub scale: Scale,
    pub prices: &'a [Vec<i128>; 2],
    /// Differences up to this are ties.
    pub noise: i128,
    /// The clauses that a search has ruled out.
    pub banned_clauses: &'a [usize],
}

/// A column of the configuration LP.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Choice {
    /// The clause that values it, if the valuation has clauses.
    pub clause: Option<usize>,
    pub items: Vec<ItemId>,
}

fn bundle_key(bidder: BidderId, bundle: Mask) -> i128 {
    key_units(tie_key(bidder, BidId(bundle)))
}

fn entry_key(bidder: BidderId, clause: usize, item: ItemId) -> i128 {
    let bits = scramble(scramble(u64::from(bidder.0) << 32 | u64::from(item.0)) ^ clause as u64);
    key_units((bits >> 24) as i64 + 1)
}

/// An item by which the search may extend a bundle.
#[derive(Clone, Copy)]
struct Extension {
    /// What it adds beyond its price, or 0 if that is negative.
    gain: i128,
    bit: usize,
    marginal_value: i128,
}

/// The search for the best bundle, among those that beat what the bidder has.
struct BundleSearch<'a> {
    bidder: BidderId,
    query: &'a DemandQuery<'a>,
    items: &'a [ItemId],
    /// The surplus to beat, and the bundle that has it if one has been found.
    best: Pair,
    winner: Option<Mask>,
    /// The extensions of all levels of the recursion share this stack.
    extensions: Vec<Extension>,
}

impl BundleSearch<'_> {
    fn price(&self, objective: usize, bit: usize) -> i128 {
        self.query.prices[objective][self.items[bit].index()]
    }

    fn can_win(&self, surplus: i128) -> bool {
        surplus >= self.best[WEIGHT] - self.query.noise
    }

    /// Makes a bundle the winner if it beats the best so far. A bundle with an item that adds nothing
    /// is passed over, as the LP loses nothing without it.
    fn consider(&mut self, bundle: Mask, surplus: i128, worth: impl Fn(Mask) -> i128) {
        if !self.can_win(surplus) {
            return;
        }
        let key = bundle_key(self.bidder, bundle)
            - bits(bundle).map(|bit| self.price(KEY, bit)).sum::<i128>();
        if compare([surplus, key], self.best, self.query.noise) == Greater {
            let whole = worth(bundle);
            if bits(bundle).all(|bit| worth(bundle & !(1 << bit)) < whole) {
                self.best = [surplus, key];
                self.winner = Some(bundle);
            }
        }
    }

    /// Branch and bound over the ways to extend `bundle` by items of `open`. By submodularity an
    /// item never adds more later than now, which both rules items out and bounds what is left.
    fn extend(&mut self, valuation: &Evaluator, bundle: Mask, worth: i128, paid: i128, open: Mask) {
        // 1. List the items that add at least their price.
        let first = self.extensions.len();
        let mut still_open = 0;
        let mut possible_gain = 0;
        for bit in bits(open) {
            let marginal_value = valuation.marginal_value(bundle, worth, bit);
            let gain = marginal_value - self.price(WEIGHT, bit);
            if marginal_value > 0 && gain >= -self.query.noise {
                self.extensions.push(Extension { gain: gain.max(0), bit, marginal_value });
                still_open |= 1 << bit;
                possible_gain += gain.max(0);
            }
        }
        // 2. Branch on them by falling gain, until all that are left could not win together.
        while let Some(best) =
            (first..self.extensions.len()).max_by_key(|&index| self.extensions[index].gain)
        {
            if !self.can_win((worth + possible_gain).min(valuation.cap) - paid) {
                break;
            }
            let Extension { gain, bit, marginal_value } = self.extensions.swap_remove(best);
            still_open &= !(1 << bit);
            possible_gain -= gain;
            let larger = bundle | 1 << bit;
            let worth = worth + marginal_value;
            let paid = paid + self.price(WEIGHT, bit);
            self.consider(larger, worth - paid, |bundle| valuation.worth(bundle));
            if worth < valuation.cap {
                self.extend(valuation, larger, worth, paid, still_open);
            }
        }
        self.extensions.truncate(first);
    }

    fn try_every_row(&mut self, rows: &[Weight]) {
        let worth = |bundle: Mask| self.query.scale.units(rows[bundle as usize]);
        let mut paid = vec![0; rows.len()];
        for bundle in 1..rows.len() {
            paid[bundle] =
                paid[bundle & (bundle - 1)] + self.price(WEIGHT, bundle.trailing_zeros() as usize);
            self.consider(bundle as Mask, worth(bundle as Mask) - paid[bundle], worth);
        }
    }
}

impl Valuation {
    /// The bundle that the bidder likes best, if it beats a surplus of `held`.
    pub(crate) fn demand(
        &self,
        bidder: BidderId,
        query: &DemandQuery,
        held: Pair,
    ) -> Option<Choice> {
        let mut search = BundleSearch {
            bidder,
            query,
            items: &self.items,
            best: held,
            winner: None,
            extensions: Vec::new(),
        };
        match &self.shape {
            Shape::Clauses(clauses) => return best_clause(clauses, bidder, query, held),
            Shape::Table(rows) => search.try_every_row(rows),
            shape => {
                let all_items = (1 << self.items.len()) - 1;
                search.extend(&Evaluator::new(shape, query.scale), 0, 0, 0, all_items);
            }
        }
        search.winner.map(|bundle| Choice { clause: None, items: self.bundle(bundle) })
    }

    /// The weight and the tie key of a column.
    pub(crate) fn cost(&self, bidder: BidderId, scale: Scale, choice: &Choice) -> Pair {
        match (&self.shape, choice.clause) {
            (Shape::Clauses(clauses), Some(clause)) => [
                clause_units(&clauses[clause], scale, &choice.items),
                choice.items.iter().map(|&item| entry_key(bidder, clause, item)).sum(),
            ],
            _ => [
                self.units(scale, &choice.items),
                bundle_key(bidder, super::mask_of(&self.items, &choice.items)),
            ],
        }
    }

    /// A bundle of the highest value minus price. `prices` has an entry for each of
    /// [`items`](Self::items); one that is missing is 0.
    pub fn demanded(&self, prices: &[Weight]) -> Vec<ItemId> {
        let scale = prices.iter().map(|&price| Scale::fitting(price)).fold(self.scale, Scale::max);
        let free = vec![0; self.items.last().map_or(0, |item| item.index() + 1)];
        let mut by_item = [free.clone(), free];
        for (item, &price) in self.items.iter().zip(prices) {
            by_item[WEIGHT][item.index()] = scale.units(price);
        }
        let choice = self.demand(
            BidderId(0),
            &DemandQuery { scale, prices: &by_item, noise: 0, banned_clauses: &[] },
            [0; 2],
        );
        choice.map_or_else(Vec::new, |choice| self.essential(&choice.items).items.to_vec())
    }
}

/// Under one clause, the best bundle is the items whose value beats their price.
fn best_clause(
    clauses: &[Values],
    bidder: BidderId,
    query: &DemandQuery,
    held: Pair,
) -> Option<Choice> {
    let mut best = held;
    let mut winner = None;
    for (clause, values) in clauses.iter().enumerate() {
        if query.banned_clauses.contains(&clause) {
            continue;
        }
        let mut surplus = [0; 2];
        let mut items = Vec::new();
        for &(item, value) in values.iter().filter(|(_, value)| value.is_positive()) {
            let cost = [query.scale.units(value), entry_key(bidder, clause, item)];
            let gain = [WEIGHT, KEY]
                .map(|objective| cost[objective] - query.prices[objective][item.index()]);
            if compare(gain, [0; 2], query.noise / ITEM_NOISE_DIVISOR) == Greater {
                surplus = [surplus[WEIGHT] + gain[WEIGHT], surplus[KEY] + gain[KEY]];
                items.push(item);
            }
        }
        if !items.is_empty() && compare(surplus, best, query.noise) == Greater {
            best = surplus;
            winner = Some(Choice { clause: Some(clause), items });
        }
    }
    winner
}
