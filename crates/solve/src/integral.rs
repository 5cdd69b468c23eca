//! The best allocation of whole bundles: the LP's solution rounded greedily, and then a search if
//! that does not meet the LP's bound.

use std::time::Duration;

#[cfg(feature = "full")]
use crate::packing::search::{Found, Grant, best_columns};
use crate::packing::{PackingLp, Share};
use crate::scale::Scale;
use crate::sort::sort_by;
use crate::valuation::Valuation;
use crate::{Bid, BidId, BidderId, ItemId, SolveError, round_sum};

/// What one bidder would pay for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Preferences<'a> {
    /// One of these.
    Bids(&'a [Bid]),
    /// Any bundle.
    Valuation(&'a Valuation),
}

/// Another name for [`Preferences`].
pub use Preferences as Wish;

/// A bidder with a whole bundle.
#[derive(Clone, Debug, PartialEq)]
pub struct Winner {
    /// Who wins.
    pub bidder: BidderId,
    /// The bid, unless the bidder has a valuation.
    pub id: Option<BidId>,
    /// The bundle and its weight.
    pub bid: Bid,
}

/// Bundles that together respect every capacity.
#[derive(Clone, Debug, PartialEq)]
pub struct Allocation {
    /// In the order of their ids.
    pub winners: Vec<Winner>,
    /// Their total weight.
    pub value: f64,
    /// False if time ran out, so that a better allocation may exist.
    pub proven: bool,
}

struct Auction<'a> {
    bidders: &'a [Preferences<'a>],
    items: usize,
    capacity: u32,
    scale: Scale,
}

/// The heaviest allocation found within `time_limit`. `relaxation` is the LP of `bidders`. If
/// its solve was stopped, only an allocation that meets its upper bound is proven.
pub fn best_allocation(
    bidders: &[Preferences],
    relaxation: &PackingLp,
    time_limit: Duration,
) -> Result<Allocation, SolveError> {
    let (items, capacity) = relaxation.supply();
    let auction = Auction { bidders, items, capacity, scale: relaxation.scale() };
    let mut shares: Vec<(BidderId, Share)> = (0..bidders.len())
        .map(BidderId::at)
        .flat_map(|bidder| relaxation.shares(bidder).into_iter().map(move |share| (bidder, share)))
        .collect();
    let is_whole = shares.iter().all(|(_, share)| share.amount == 1.0);
    sort_by(&mut shares, |(_, a), (_, b)| {
        b.amount.total_cmp(&a.amount).then(b.bid.weight.get().total_cmp(&a.bid.weight.get()))
    });
    let winner = |(bidder, Share { id, bid, .. })| Winner { bidder, id, bid };
    let rounded = auction.allocate_greedily(shares.into_iter().map(winner));
    let proven =
        (is_whole && relaxation.is_exact()) || auction.units(&rounded) >= relaxation.upper_bound();
    if proven || time_limit.is_zero() {
        return Ok(Allocation { proven, ..rounded });
    }
    auction.improve(relaxation, rounded, time_limit)
}

impl Auction<'_> {
    /// Searches for an allocation that is better than `start`, or a proof that there is none.
    #[cfg(feature = "full")]
    fn improve(
        &self,
        lp: &PackingLp,
        start: Allocation,
        time_limit: Duration,
    ) -> Result<Allocation, SolveError> {
        let deadline = crate::Deadline::after(time_limit);
        let start_value = self.units(&start);
        let Found { grants, proven } = best_columns(lp, start_value, &mut || deadline.has_passed());
        let winner = |grants: &[Grant]| {
            let Grant { bidder, id, .. } = grants[0];
            let bid = match (self.bidders[bidder.index()], id) {
                (Preferences::Bids(bids), Some(id)) => bids[id.index()].clone(),
                // The weight of a valuation's bundle is filled in when it is allocated.
                _ => Bid::new(
                    grants.iter().flat_map(|grant| grant.items.clone()),
                    crate::Weight::ZERO,
                ),
            };
            Winner { bidder, id, bid }
        };
        let found =
            self.allocate_greedily(grants.chunk_by(|a, b| a.bidder == b.bidder).map(winner));
        let best = if self.units(&found) > start_value { found } else { start };
        Ok(Allocation { proven, ..best })
    }

    #[cfg(not(feature = "full"))]
    fn improve(&self, _: &PackingLp, _: Allocation, _: Duration) -> Result<Allocation, SolveError> {
        Err(SolveError::NeedsMicrolp)
    }

    /// An allocation's value in the LP's integers.
    fn units(&self, allocation: &Allocation) -> i128 {
        let worth = |winner: &Winner| match self.bidders[winner.bidder.index()] {
            Preferences::Bids(_) => self.scale.units(winner.bid.weight),
            Preferences::Valuation(valuation) => valuation.units(self.scale, &winner.bid.items),
        };
        allocation.winners.iter().map(worth).sum()
    }

    /// Grants the `preferred` bundles and then all others, heaviest first, as far as they fit. A bidder
    /// with a valuation takes whatever is left of its bundle.
    fn allocate_greedily(&self, preferred: impl IntoIterator<Item = Winner>) -> Allocation {
        let mut others = Vec::new();
        for (bidder, preferences) in self.bidders.iter().enumerate() {
            let wants = |id, bid| Winner { bidder: BidderId::at(bidder), id, bid };
            match preferences {
                Preferences::Bids(bids) => others.extend(
                    bids.iter().zip(0..).map(|(bid, id)| wants(Some(BidId(id)), bid.clone())),
                ),
                Preferences::Valuation(valuation) => {
                    others.push(wants(
                        None,
                        Bid::new(valuation.items().to_vec(), valuation.value(valuation.items())),
                    ));
                }
            }
        }
        sort_by(&mut others, |a, b| b.bid.weight.get().total_cmp(&a.bid.weight.get()));

        let mut stock = vec![self.capacity; self.items];
        let mut served: Vec<Option<Winner>> = vec![None; self.bidders.len()];
        for mut winner in preferred.into_iter().chain(others) {
            let bidder = winner.bidder.index();
            let has_copy =
                |item: &ItemId| stock.get(item.index()).is_some_and(|&copies| copies > 0);
            if served[bidder].is_some() {
                continue;
            }
            if let Preferences::Valuation(valuation) = self.bidders[bidder] {
                let available: Vec<_> = winner.bid.items.iter().copied().filter(has_copy).collect();
                winner.bid = valuation.essential(&available);
            }
            if winner.bid.weight.is_positive() && winner.bid.items.iter().all(has_copy) {
                for item in winner.bid.items.iter() {
                    stock[item.index()] -= 1;
                }
                served[bidder] = Some(winner);
            }
        }
        let winners: Vec<Winner> = served.into_iter().flatten().collect();
        let value = round_sum(winners.iter().map(|winner| winner.bid.weight.get()).sum());
        Allocation { winners, value, proven: false }
    }
}
