//! The data of a packing LP, in fixed-point integers.

use std::ops::Range;
use std::sync::Arc;

use crate::scale::{KEY, Pair, Scale, WEIGHT, key_units, to_float};
use crate::valuation::Valuation;
use crate::valuation::demand::Choice;
use crate::{Bid, BidId, BidderId, tie_key};

/// A share of 1.
pub(super) const WHOLE: i128 = 1 << 80;

/// microlp works in floating point: differences below this share of the heaviest bid are ties.
pub(super) const FALLBACK_TOLERANCE: f64 = 1e-9;

/// What a column stands for.
#[derive(Clone, Debug)]
pub(super) enum ColumnKind {
    /// The empty bundle, which is worth 0. It is the slack of the group's row.
    Empty,
    Bid(BidId, Bid),
    /// A bundle that the demand oracle of the group's valuation asked for.
    Choice(Choice),
}

#[derive(Clone, Debug)]
pub(super) struct Column {
    pub group: usize,
    pub kind: ColumnKind,
    pub cost: Pair,
}

/// What pricing reads of a column, apart from the rest so that it stays in the cache.
#[derive(Clone, Debug)]
struct CompactColumn {
    cost: [f64; 2],
    entries: Range<u32>,
    group: u32,
}

/// Columns whose shares add up to 1. The first is the empty bundle. A bidder has one group, but an
/// additive one has a group for each item, as its items have nothing to do with each other.
#[derive(Clone, Debug)]
pub(super) struct Group {
    pub bidder: BidderId,
    pub columns: Vec<usize>,
    pub valuation: Option<Arc<Valuation>>,
}

impl Group {
    pub fn empty_column(&self) -> usize {
        self.columns[0]
    }

    /// The valuation whose bundles are generated as it demands them.
    pub fn oracle(&self) -> Option<&Valuation> {
        self.valuation.as_deref().filter(|valuation| valuation.only_clause().is_none())
    }
}

#[derive(Clone, Debug)]
pub(super) struct Program {
    pub items: usize,
    pub capacity: u32,
    pub groups: Vec<Group>,
    pub columns: Vec<Column>,
    /// The unit of cost fits the heaviest bid so far, so it depends on no bidder that is still to come.
    pub scale: Scale,
    compact_columns: Vec<CompactColumn>,
    /// The items of all columns, one column after another.
    entries: Vec<u32>,
    largest_column: usize,
    /// The most items in a column, or in one that may yet be generated.
    largest_bundle: usize,
}

/// A share for each column and, for each objective, a price for each item.
#[derive(Clone, Debug)]
pub(super) struct Solution {
    pub shares: Vec<i128>,
    pub prices: [Vec<i128>; 2],
}

impl Program {
    pub fn new(items: usize, capacity: u32) -> Self {
        Self {
            items,
            capacity,
            groups: Vec::new(),
            columns: Vec::new(),
            scale: Scale::FINEST,
            compact_columns: Vec::new(),
            entries: Vec::new(),
            largest_column: 0,
            largest_bundle: 0,
        }
    }

    /// Adds a group that has only its empty bundle.
    pub fn add_group(&mut self, bidder: BidderId, valuation: Option<Arc<Valuation>>) -> usize {
        let group = self.groups.len();
        self.largest_bundle = self
            .largest_bundle
            .max(valuation.as_ref().map_or(0, |valuation| valuation.items().len()));
        self.groups.push(Group { bidder, columns: Vec::new(), valuation });
        self.add_column(group, ColumnKind::Empty);
        group
    }

    /// Adds a column to a group. The scale must already fit its weight.
    pub fn add_column(&mut self, group: usize, kind: ColumnKind) {
        let items = match &kind {
            ColumnKind::Empty => &[][..],
            ColumnKind::Bid(_, bid) => &bid.items,
            ColumnKind::Choice(choice) => &choice.items,
        };
        let entries = self.entries.len() as u32..(self.entries.len() + items.len()) as u32;
        self.entries.extend(items.iter().map(|item| item.0));
        self.largest_column = self.largest_column.max(items.len());
        self.largest_bundle = self.largest_bundle.max(items.len());
        self.groups[group].columns.push(self.columns.len());
        let cost = cost(&self.groups[group], &kind, self.scale);
        self.columns.push(Column { group, kind, cost });
        self.compact_columns.push(CompactColumn {
            cost: cost.map(to_float),
            entries,
            group: group as u32,
        });
    }

    /// Makes the scale at least as coarse as `scale`, and says whether that changed it.
    pub fn widen(&mut self, scale: Scale) -> bool {
        if scale <= self.scale {
            return false;
        }
        self.scale = scale;
        for (column, compact) in self.columns.iter_mut().zip(&mut self.compact_columns) {
            column.cost = cost(&self.groups[column.group], &column.kind, scale);
            compact.cost = column.cost.map(to_float);
        }
        true
    }

    /// The items of a column, in increasing order.
    pub fn entries(&self, column: usize) -> &[u32] {
        let Range { start, end } = self.compact_columns[column].entries;
        &self.entries[start as usize..end as usize]
    }

    pub fn uses(&self, column: usize, item: usize) -> bool {
        self.entries(column).binary_search(&(item as u32)).is_ok()
    }

    /// The most items in a column.
    pub fn largest_column(&self) -> usize {
        self.largest_column
    }

    pub fn group_of(&self, column: usize) -> usize {
        self.compact_columns[column].group as usize
    }

    /// The [entries](Self::entries) as indices.
    pub fn bundle(&self, column: usize) -> impl Iterator<Item = usize> {
        self.entries(column).iter().map(|&item| item as usize)
    }

    pub fn float_cost(&self, column: usize, objective: usize) -> f64 {
        self.compact_columns[column].cost[objective]
    }

    /// The [surplus](Self::surplus) in floating point.
    #[inline]
    pub fn float_surplus(&self, column: usize, objective: usize, prices: &[f64]) -> f64 {
        self.bundle(column)
            .fold(self.float_cost(column, objective), |surplus, item| surplus - prices[item])
    }

    /// A column's cost minus the price of its bundle. Huge prices wrap around; they do not panic,
    /// and they fail the certificate.
    pub fn surplus(&self, column: usize, objective: usize, prices: &[i128]) -> i128 {
        let cost = self.columns[column].cost[objective];
        self.bundle(column).fold(cost, |surplus, item| surplus.wrapping_sub(prices[item]))
    }

    /// The [surplus](Self::surplus) in each objective.
    pub fn surpluses(&self, column: usize, prices: &[Vec<i128>; 2]) -> Pair {
        [self.surplus(column, WEIGHT, &prices[WEIGHT]), self.surplus(column, KEY, &prices[KEY])]
    }

    /// How far from 0 a difference of two surpluses can be when it is 0 in exact arithmetic and
    /// every price is right to within 2. It has a wide margin, and is still far below the 2^24 units
    /// by which two weights differ at least.
    pub fn noise(&self) -> i128 {
        1024 + 4 * self.largest_bundle as i128
    }

    /// The [noise](Self::noise) at microlp's prices.
    pub fn fallback_noise(&self) -> i128 {
        (FALLBACK_TOLERANCE * self.largest_cost(WEIGHT)) as i128
    }

    pub fn largest_cost(&self, objective: usize) -> f64 {
        self.compact_columns.iter().map(|compact| compact.cost[objective]).fold(1.0, f64::max)
    }

    /// For each item, the capacity that `shares` leave unused.
    pub fn unused(&self, shares: &[i128]) -> Vec<i128> {
        let mut unused = vec![i128::from(self.capacity) * WHOLE; self.items];
        for (column, &share) in shares.iter().enumerate().filter(|(_, share)| **share != 0) {
            for item in self.bundle(column) {
                unused[item] -= share;
            }
        }
        unused
    }

    /// A solve that takes more pivots than this has gone wrong.
    pub fn pivot_limit(&self) -> u64 {
        1000 + 50 * (self.columns.len() + self.items) as u64
    }

    /// The weight of `shares`. It is added up in integers, so the order of columns is irrelevant.
    pub fn value(&self, shares: &[i128]) -> f64 {
        let worth = |(column, &share): (&Column, &i128)| match share {
            0 => 0,
            WHOLE => column.cost[WEIGHT],
            _ => part_of(column.cost[WEIGHT], share),
        };
        self.scale.to_weight(self.columns.iter().zip(shares).map(worth).sum())
    }
}

fn cost(group: &Group, kind: &ColumnKind, scale: Scale) -> Pair {
    match (kind, &group.valuation) {
        (ColumnKind::Bid(id, bid), _) => {
            [scale.units(bid.weight), key_units(tie_key(group.bidder, *id))]
        }
        (ColumnKind::Choice(choice), Some(valuation)) => {
            valuation.cost(group.bidder, scale, choice)
        }
        _ => [0; 2],
    }
}

/// cost · share / WHOLE, from halves whose products fit.
fn part_of(cost: i128, share: i128) -> i128 {
    let high = cost >> 60;
    let low = cost & ((1 << 60) - 1);
    ((high * share) >> 20) + ((low * (share >> 20)) >> 60)
}

/// A share as a number from 0 to 1.
pub(super) fn to_fraction(share: i128) -> f64 {
    match share {
        0 => 0.0,
        WHOLE => 1.0,
        _ => share as f64 / WHOLE as f64,
    }
}
