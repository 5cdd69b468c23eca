//! The best allocation of whole bundles: microlp's branch and bound, from a rounded LP solution.

#[cfg(feature = "microlp")]
mod model;

use std::time::Duration;

use crate::packing::{PackingLp, Share};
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

/// A winner this many times heavier than the next is searched for apart from it.
#[cfg(feature = "microlp")]
const DWARFING: f64 = 1e3;

struct Auction<'a> {
    bidders: &'a [Preferences<'a>],
    items: usize,
    capacity: u32,
}

/// The heaviest allocation found within `time_limit`. `relaxation` is the solved LP of `bidders`.
pub fn best_allocation(
    bidders: &[Preferences],
    relaxation: &PackingLp,
    time_limit: Duration,
) -> Result<Allocation, SolveError> {
    let (items, capacity) = relaxation.supply();
    let auction = Auction { bidders, items, capacity };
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
    let proven = is_whole || rounded.value >= relaxation.value();
    if proven || time_limit.is_zero() {
        return Ok(Allocation { proven, ..rounded });
    }
    auction.improve(rounded, time_limit)
}

impl Auction<'_> {
    #[cfg(feature = "microlp")]
    fn improve(&self, start: Allocation, time_limit: Duration) -> Result<Allocation, SolveError> {
        let began = web_time::Instant::now();
        let Some((winners, proven)) = model::search(self, &start.winners, &[], time_limit) else {
            return Ok(start);
        };
        let better =
            |found: Allocation, old: Allocation| if found.value > old.value { found } else { old };
        let mut best = better(self.fill(winners), start);
        // Beside a huge weight, small differences drown in microlp's tolerance. So the huge winners
        // are fixed, and the others are searched again on a scale of their own.
        let mut weights: Vec<f64> = best.winners.iter().map(|won| won.bid.weight.get()).collect();
        sort_by(&mut weights, |a, b| b.total_cmp(a));
        for gap in weights.windows(2).filter(|pair| proven && pair[0] > DWARFING * pair[1]) {
            let huge: Vec<Winner> =
                best.winners.iter().filter(|won| won.bid.weight.get() >= gap[0]).cloned().collect();
            let time_left = time_limit.saturating_sub(began.elapsed());
            if let Some((others, _)) = model::search(self, &[], &huge, time_left) {
                best = better(self.fill(huge.into_iter().chain(others)), best);
            }
        }
        Ok(Allocation { proven, ..best })
    }

    #[cfg(not(feature = "microlp"))]
    fn improve(&self, _: Allocation, _: Duration) -> Result<Allocation, SolveError> {
        Err(SolveError::NeedsMicrolp)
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
