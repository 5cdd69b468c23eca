//! The LP relaxation of b-hypermatching, re-solved from the last basis as bidders are added:
//!
//! ```text
//! maximise    Σ weight(e) · x(e)
//! subject to  Σ x(e) ≤ 1  over the bids of each bidder
//!             Σ x(e) ≤ b  over the bids on each item,     x ≥ 0
//! ```
//!
//! A bidder with a valuation has a bid on every bundle, which makes this the configuration LP.
//! Its columns are generated: a bundle enters only when the bidder demands it at the LP's prices.
//!
//! Among solutions of equal weight, the one with the greatest sum of tie keys is the optimum.
//!
//! | To learn about | Read |
//! |---|---|
//! | The LP's data | `program` |
//! | Which method a solve takes | `reoptimise`, then `separable`, `certificate` and `fallback` |
//! | The simplex method | `simplex`, which leads to its parts |
//! | Valuations | `column_generation` and `lottery` |
//! | Whole bundles | `search`, then `branch`, `anneal` and `bound` |

#[cfg(feature = "full")]
mod anneal;
mod basic_values;
mod basis;
mod bound;
#[cfg(feature = "full")]
mod branch;
mod certificate;
mod column_generation;
mod dual_ratio_test;
mod duals;
#[cfg(feature = "full")]
mod fallback;
mod inverse;
mod lottery;
mod pricing;
mod program;
mod refinement;
mod reoptimise;
#[cfg(feature = "full")]
pub(crate) mod search;
mod separable;
mod simplex;
mod status;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use self::column_generation::Oracle;
use self::program::{ColumnKind, Program, Solution};
use self::simplex::Simplex;
use crate::scale::{Scale, WEIGHT};
use crate::valuation::Valuation;
use crate::valuation::demand::Choice;
use crate::{Bid, BidId, BidderId, ItemId, SolveError};

/// Tells how much longer a solve may take.
pub type TimeLeft<'a> = &'a mut dyn FnMut() -> Duration;

/// A positive part of a bid in a fractional solution.
#[derive(Clone, Debug, PartialEq)]
pub struct Share {
    /// The bid's place among its bidder's, unless the bidder has a valuation.
    pub id: Option<BidId>,
    /// The bundle and its weight.
    pub bid: Bid,
    /// x(e), above 0 and at most 1.
    pub amount: f64,
}

/// How much work the solves so far took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Effort {
    /// Pivots of our simplex.
    pub pivots: u64,
    /// Solves that microlp took over.
    pub fallbacks: u64,
    /// Columns that demand oracles added.
    pub generated: u64,
}

/// The fractional optimum of the bidders added before the last [`solve`](Self::solve).
///
/// ```
/// use arrivals_solve::{Bid, BidderId, ItemId, Weight, packing::PackingLp};
///
/// // Three bidders want a different pair of three items. Only one could win; each gets a half.
/// let mut lp = PackingLp::new(3, 1);
/// for v in 0..3 {
///     lp.add(BidderId(v), &[Bid::new([ItemId(v), ItemId((v + 1) % 3)], Weight::ONE)]);
/// }
/// lp.solve()?;
/// assert_eq!(lp.value(), 1.5);
/// assert_eq!(lp.shares(BidderId(0))[0].amount, 0.5);
/// assert_eq!(lp.price(ItemId(0)), 0.5);
/// # Ok::<(), arrivals_solve::SolveError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PackingLp {
    program: Program,
    /// `None` if the last solution is not that of a basis. The next solve then starts from nothing.
    simplex: Option<Simplex>,
    solution: Solution,
    /// An upper bound on the optimum, if the last solve was stopped.
    bound_if_stopped: Option<i128>,
    groups_of: BTreeMap<BidderId, Range<usize>>,
    /// Whether the unit of cost has changed since the last solve.
    is_rescaled: bool,
    moved: Vec<BidderId>,
    oracles: Vec<Oracle>,
    pivot_limit: Option<u64>,
    effort: Effort,
}

impl PackingLp {
    /// No bidders, and `items` items of `capacity` copies each.
    pub fn new(items: usize, capacity: u32) -> Self {
        let program = Program::new(items, capacity);
        Self {
            simplex: Some(Simplex::new(&program)),
            program,
            solution: Solution { shares: Vec::new(), prices: [vec![0; items], vec![0; items]] },
            bound_if_stopped: None,
            groups_of: BTreeMap::new(),
            is_rescaled: false,
            moved: Vec::new(),
            oracles: Vec::new(),
            pivot_limit: None,
            effort: Effort::default(),
        }
    }

    /// Hands a solve to microlp after this many pivots. The default grows with the LP.
    pub fn with_pivot_limit(self, limit: u64) -> Self {
        Self { pivot_limit: Some(limit), ..self }
    }

    /// Adds a bidder that was not added before. Bids of weight 0, and bids on items that this LP
    /// does not have, take no part.
    pub fn add(&mut self, bidder: BidderId, bids: &[Bid]) {
        for (index, bid) in bids.iter().enumerate() {
            let has_items = bid.items.iter().all(|item| item.index() < self.program.items);
            if has_items && bid.weight.is_positive() {
                let groups = self.groups_of.entry(bidder).or_insert_with(|| {
                    let group = self.program.add_group(bidder, None);
                    group..group + 1
                });
                let group = groups.start;
                self.is_rescaled |= self.program.widen(Scale::fitting(bid.weight));
                self.program.add_column(group, ColumnKind::Bid(BidId::at(index), bid.clone()));
            }
        }
    }

    /// Adds a bidder that was not added before. A valuation that names an item that this LP does
    /// not have takes no part.
    pub fn add_valuation(&mut self, bidder: BidderId, valuation: Arc<Valuation>) {
        if valuation.items().last().is_some_and(|item| item.index() < self.program.items) {
            self.is_rescaled |= self.program.widen(valuation.scale);
            let first = self.program.groups.len();
            match valuation.only_clause() {
                None => {
                    let group = self.program.add_group(bidder, Some(valuation));
                    self.oracles.push(Oracle::new(group));
                }
                // An additive bidder's items have nothing to do with each other, so each is a group.
                Some(values) => {
                    for &(item, _) in values.iter().filter(|(_, value)| value.is_positive()) {
                        let group = self.program.add_group(bidder, Some(valuation.clone()));
                        let alone = Choice { clause: Some(0), items: vec![item] };
                        self.program.add_column(group, ColumnKind::Choice(alone));
                    }
                }
            }
            self.groups_of.insert(bidder, first..self.program.groups.len());
        }
    }

    /// Restores optimality, and checks it. If the check fails, microlp takes over.
    pub fn solve(&mut self) -> Result<(), SolveError> {
        self.solve_until(&mut || Duration::MAX)
    }

    /// The same, but it stops once no time is left. [`is_solved`](Self::is_solved) is then false:
    /// the shares are only a guess, and [`value`](Self::value) and the prices give an upper bound.
    pub fn solve_until(&mut self, time_left: TimeLeft) -> Result<(), SolveError> {
        let mut moved = BTreeSet::new();
        if self.bound_if_stopped.take().is_some() {
            self.solution.shares.clear();
        }
        if self.is_rescaled || self.simplex.is_none() {
            for oracle in &mut self.oracles {
                oracle.forget_prices();
            }
        }
        loop {
            self.solve_listed(&mut moved, time_left)?;
            if !self.is_solved() || self.generate_columns() == 0 {
                self.moved = moved.into_iter().collect();
                return Ok(());
            }
        }
    }

    /// False if the last solve was stopped.
    pub fn is_solved(&self) -> bool {
        self.bound_if_stopped.is_none()
    }

    /// The weight of the optimum.
    pub fn value(&self) -> f64 {
        match self.bound_if_stopped {
            None => self.program.value(&self.solution.shares),
            Some(bound) => self.program.scale.to_weight(bound),
        }
    }

    /// The bidder's positive shares, in the order of its bids or else of the bundles. Every item
    /// in a bundle of a valuation adds something.
    pub fn shares(&self, bidder: BidderId) -> Vec<Share> {
        let groups = self.groups_of.get(&bidder).cloned().unwrap_or_default();
        lottery::shares_of(&self.program, &self.program.groups[groups], &self.solution.shares)
    }

    /// The item's price in an optimal dual solution. Unlike the shares, prices need not be unique.
    pub fn price(&self, item: ItemId) -> f64 {
        self.solution.prices[WEIGHT]
            .get(item.index())
            .map_or(0.0, |&price| self.program.scale.to_weight(price))
    }

    /// The bidders whose shares the last [`solve`](Self::solve) may have changed.
    pub fn moved(&self) -> &[BidderId] {
        &self.moved
    }

    /// The number of items, and of copies of each.
    pub(crate) fn supply(&self) -> (usize, u32) {
        (self.program.items, self.program.capacity)
    }

    /// The unit in which its weights are whole numbers.
    pub(crate) fn scale(&self) -> Scale {
        self.program.scale
    }

    /// Whether its optimum has passed the check in integers.
    pub(crate) fn is_exact(&self) -> bool {
        self.is_solved() && (self.simplex.is_some() || self.effort.fallbacks == 0)
    }

    /// A value that no allocation exceeds, in the unit of [`scale`](Self::scale).
    pub(crate) fn upper_bound(&self) -> i128 {
        let bound = self
            .bound_if_stopped
            .unwrap_or_else(|| bound::over_all_bundles(&self.program, &self.solution.prices));
        Scale::rounded_down(bound)
    }

    /// The work done so far.
    pub fn effort(&self) -> Effort {
        self.effort
    }
}

#[cfg(not(feature = "full"))]
mod fallback {
    /// The small engine has no fallback, and asks for the full one.
    pub(super) fn solve(
        _: &super::Program,
        _: super::TimeLeft,
    ) -> Result<super::Solution, crate::SolveError> {
        Err(crate::SolveError::NeedsMicrolp)
    }
}
