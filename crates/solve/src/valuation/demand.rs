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

/// The prices at which a bidder is asked for its best bundle.
pub(crate) struct DemandQuery<'a> {
    pub scale: Scale,
    pub prices: &'a [Vec<i128>; 2],
    /// Differences up to this are ties.
    pub noise: i128,
    /// The clauses that a search has ruled out.
    pub barred: &'a [usize],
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

/// The best bundle so far, of those that beat what the bidder has.
struct Contest<'a> {
    bidder: BidderId,
    query: &'a DemandQuery<'a>,
    items: &'a [ItemId],
    best: Pair,
    winner: Option<Mask>,
    candidates: Vec<(i128, usize, i128)>,
}

impl Contest<'_> {
    fn price(&self, objective: usize, bit: usize) -> i128 {
        self.query.prices[objective][self.items[bit].index()]
    }

    fn can_win(&self, surplus: i128) -> bool {
        surplus >= self.best[WEIGHT] - self.query.noise
    }

    /// A bundle with an item that adds nothing is no column: the LP loses nothing without it.
    fn enter(&mut self, bundle: Mask, surplus: i128, worth: impl Fn(Mask) -> i128) {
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
    fn search(
        &mut self,
        valuation: &Evaluator,
        bundle: Mask,
        [worth, paid]: [i128; 2],
        open: Mask,
    ) {
        // The candidates of all levels share one stack: (what it adds beyond its price, the item, what it adds).
        let first = self.candidates.len();
        for bit in bits(open) {
            let adds = valuation.adds(bundle, worth, bit);
            let gain = adds - self.price(WEIGHT, bit);
            if adds > 0 && gain >= -self.query.noise {
                self.candidates.push((gain.max(0), bit, adds));
            }
        }
        let mut open =
            self.candidates[first..].iter().fold(0, |open, &(_, bit, _)| open | 1 << bit);
        let mut hope: i128 = self.candidates[first..].iter().map(|&(gain, ..)| gain).sum();
        while let Some(best) =
            (first..self.candidates.len()).max_by_key(|&at| self.candidates[at].0)
        {
            if !self.can_win((worth + hope).min(valuation.cap) - paid) {
                break;
            }
            let (gain, bit, adds) = self.candidates.swap_remove(best);
            open &= !(1 << bit);
            hope -= gain;
            let larger = bundle | 1 << bit;
            let worth = worth + adds;
            let paid = paid + self.price(WEIGHT, bit);
            self.enter(larger, worth - paid, |bundle| valuation.worth(bundle));
            if worth < valuation.cap {
                self.search(valuation, larger, [worth, paid], open);
            }
        }
        self.candidates.truncate(first);
    }

    fn try_every_row(&mut self, rows: &[Weight]) {
        let worth = |bundle: Mask| self.query.scale.units(rows[bundle as usize]);
        let mut paid = vec![0; rows.len()];
        for bundle in 1..rows.len() {
            paid[bundle] =
                paid[bundle & (bundle - 1)] + self.price(WEIGHT, bundle.trailing_zeros() as usize);
            self.enter(bundle as Mask, worth(bundle as Mask) - paid[bundle], worth);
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
        let mut contest = Contest {
            bidder,
            query,
            items: &self.items,
            best: held,
            winner: None,
            candidates: Vec::new(),
        };
        match &self.shape {
            Shape::Clauses(clauses) => return best_clause(clauses, bidder, query, held),
            Shape::Table(rows) => contest.try_every_row(rows),
            shape => contest.search(
                &Evaluator::new(shape, query.scale),
                0,
                [0; 2],
                (1 << self.items.len()) - 1,
            ),
        }
        contest.winner.map(|bundle| Choice { clause: None, items: self.bundle(bundle) })
    }

    /// The costs of a column.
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
            &DemandQuery { scale, prices: &by_item, noise: 0, barred: &[] },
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
    for (clause, values) in clauses.iter().enumerate().filter(|(at, _)| !query.barred.contains(at))
    {
        let mut surplus = [0; 2];
        let mut items = Vec::new();
        for &(item, value) in values.iter().filter(|(_, value)| value.is_positive()) {
            let cost = [query.scale.units(value), entry_key(bidder, clause, item)];
            let gain = [WEIGHT, KEY]
                .map(|objective| cost[objective] - query.prices[objective][item.index()]);
            // One price has far less noise than a whole bundle's.
            if compare(gain, [0; 2], query.noise / 256) == Greater {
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
