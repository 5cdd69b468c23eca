//! The best allocation of whole bundles: a rounded LP solution, and then a search.

use std::time::Duration;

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
    let rounded = auction.fill(shares.into_iter().map(|(bidder, Share { id, bid, .. })| Winner {
        bidder,
        id,
        bid,
    }));
    let proven =
        (is_whole && relaxation.is_exact()) || auction.units(&rounded) >= relaxation.ceiling();
    if proven || time_limit.is_zero() {
        return Ok(Allocation { proven, ..rounded });
    }
    auction.improve(relaxation, rounded, time_limit)
}

impl Auction<'_> {
    #[cfg(feature = "microlp")]
    fn improve(
        &self,
        lp: &PackingLp,
        start: Allocation,
        time_limit: Duration,
    ) -> Result<Allocation, SolveError> {
        let deadline = crate::Deadline::after(time_limit);
        let known = self.units(&start);
        let (grants, proven) =
            crate::packing::search::best_columns(lp, known, &mut || deadline.has_passed());
        let winner = |own: &[crate::packing::search::Grant]| {
            let (bidder, id, _) = own[0];
            let bid = match (self.bidders[bidder.index()], id) {
                (Preferences::Bids(bids), Some(id)) => bids[id.index()].clone(),
                _ => Bid::new(own.iter().flat_map(|grant| grant.2.clone()), crate::Weight::ZERO),
            };
            Winner { bidder, id, bid }
        };
        let found = self.fill(grants.chunk_by(|a, b| a.0 == b.0).map(winner));
        Ok(Allocation { proven, ..if self.units(&found) > known { found } else { start } })
    }

    #[cfg(not(feature = "microlp"))]
    fn improve(&self, _: &PackingLp, _: Allocation, _: Duration) -> Result<Allocation, SolveError> {
        Err(SolveError::NeedsMicrolp)
    }

    /// An allocation's value in the LP's integers.
    fn units(&self, allocation: &Allocation) -> i128 {
        let worth = |won: &Winner| match self.bidders[won.bidder.index()] {
            Preferences::Bids(_) => self.scale.units(won.bid.weight),
            Preferences::Valuation(own) => own.units(self.scale, &won.bid.items),
        };
        allocation.winners.iter().map(worth).sum()
    }

    /// Serves the `preferred` bundles and then all others, heaviest first, as far as they fit.
    fn fill(&self, preferred: impl IntoIterator<Item = Winner>) -> Allocation {
        let mut others = Vec::new();
        for (bidder, preferences) in self.bidders.iter().enumerate() {
            let wants = |id, bid| Winner { bidder: BidderId::at(bidder), id, bid };
            match preferences {
                Preferences::Bids(bids) => others.extend(
                    bids.iter().zip(0..).map(|(bid, id)| wants(Some(BidId(id)), bid.clone())),
                ),
                Preferences::Valuation(own) => {
                    others.push(wants(None, Bid::new(own.items().to_vec(), own.value(own.items()))))
                }
            }
        }
        sort_by(&mut others, |a, b| b.bid.weight.get().total_cmp(&a.bid.weight.get()));

        let mut left = vec![self.capacity; self.items];
        let mut served: Vec<Option<Winner>> = vec![None; self.bidders.len()];
        for mut winner in preferred.into_iter().chain(others) {
            let place = winner.bidder.index();
            let has_copy = |item: &ItemId| left.get(item.index()).is_some_and(|&left| left > 0);
            if served[place].is_some() {
                continue;
            }
            if let Preferences::Valuation(own) = self.bidders[place] {
                winner.bid = own.essential(
                    &winner.bid.items.iter().copied().filter(has_copy).collect::<Vec<_>>(),
                );
            }
            if winner.bid.weight.is_positive() && winner.bid.items.iter().all(has_copy) {
                winner.bid.items.iter().for_each(|item| left[item.index()] -= 1);
                served[place] = Some(winner);
            }
        }
        let winners: Vec<Winner> = served.into_iter().flatten().collect();
        let value = round_sum(winners.iter().map(|winner| winner.bid.weight.get()).sum());
        Allocation { winners, value, proven: false }
    }
}
