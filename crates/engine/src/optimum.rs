//! The offline optimum: what someone who knew all bidders in advance could get.

use std::time::Duration;

#[cfg(feature = "full")]
use arrivals_solve::Deadline;
use arrivals_solve::integral::{Preferences, best_allocation};
use arrivals_solve::matching::Matching;
use arrivals_solve::packing::PackingLp;
use arrivals_solve::{BidId, BidderId, ItemId, round_sum};
use serde::Serialize;

use crate::generators::lower_bound::Grid;
use crate::online::Arrival;
use crate::{Bid, Bidder, Error, Holding, Instance, Kind, Share};

/// An upper bound is raised by this share of itself, which covers the rounding of its sum.
const BOUND_MARGIN: f64 = 1e-10;

/// The fractional and the integral optimum. On a graph they are equal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Optimum {
    /// OPT_LP, which the guarantees are shares of.
    pub fractional: f64,
    /// True if time ran out on the LP itself. `fractional` and `prices` are then only an upper bound
    /// on both optima, and its proof.
    pub is_bound: bool,
    /// The weight of `allocation`.
    pub integral: f64,
    /// False if time ran out, so that the integral optimum may be higher.
    pub proven: bool,
    /// The best allocation of whole bundles that was found.
    pub allocation: Vec<Holding>,
    /// For each item, its price in an optimal solution of the dual LP.
    pub prices: Vec<f64>,
}

/// Solves `instance` offline. Only the search for the integral optimum is subject to
/// `time_limit`, and a graph needs none.
pub fn optimum(instance: &Instance, time_limit: Duration) -> Result<Optimum, Error> {
    solve(instance, &|| Duration::MAX, &|| time_limit)
}

/// The same, with `time_limit` for the whole. The LP gets at most nine tenths of it.
#[cfg(feature = "full")]
pub fn optimum_within(instance: &Instance, time_limit: Duration) -> Result<Optimum, Error> {
    let end = Deadline::after(time_limit);
    let end_of_lp = Deadline::after(time_limit - time_limit / 10);
    solve(instance, &|| end_of_lp.left(), &|| end.left())
}

fn solve(
    instance: &Instance,
    time_for_lp: &dyn Fn() -> Duration,
    time_left: &dyn Fn() -> Duration,
) -> Result<Optimum, Error> {
    if instance.kind() == Kind::Graph {
        return Ok(of_graph(instance, &|| time_for_lp().is_zero()));
    }
    let mut lp = PackingLp::new(instance.items().len(), instance.capacity());
    for (id, _) in instance.each_bidder() {
        Arrival::of(instance, id).join(&mut lp);
    }
    lp.solve_until(&mut || time_for_lp())?;
    let (allocation, proven) = match Grid::of(instance) {
        // On the grid of Proposition 6 the integral optimum is known without a search.
        Some(grid) if instance.capacity() == 1 => {
            (holdings(instance, grid.heaviest_class(instance)), true)
        }
        _ => {
            let preferences: Vec<Preferences> =
                instance.bidders().iter().map(preferences).collect();
            let best = best_allocation(&preferences, &lp, time_left())?;
            let holdings = best.winners.iter().map(|winner| Holding {
                bidder: winner.bidder,
                lots: vec![Share::new(winner.id, &winner.bid, 1.0)],
            });
            (holdings.collect(), best.proven)
        }
    };
    let integral = value_of(&allocation);
    let prices = (0..instance.items().len()).map(|item| lp.price(ItemId::at(item))).collect();
    // The two are rounded separately, and must not cross in the last digit.
    let fractional = lp.value().max(integral);
    Ok(Optimum { fractional, is_bound: !lp.is_solved(), integral, proven, allocation, prices })
}

fn preferences(bidder: &Bidder) -> Preferences<'_> {
    match &bidder.valuation {
        Some(valuation) => Preferences::Valuation(valuation),
        None => Preferences::Bids(&bidder.bids),
    }
}

/// Adds the bidders to a maximum-weight matching one by one, for as long as there is time.
fn of_graph(instance: &Instance, is_late: &dyn Fn() -> bool) -> Optimum {
    let items = (0..instance.items().len()).map(ItemId::at);
    let mut matching = Matching::new(items.len(), instance.capacity());
    let mut added = 0;
    for (id, bidder) in instance.each_bidder() {
        if is_late() {
            break;
        }
        matching.add(id, bidder.bids.clone());
        added += 1;
    }
    let prices = Vec::from_iter(items.clone().map(|item| matching.price(item)));
    let mut winners =
        Vec::from_iter(instance.each_bidder().filter_map(|(id, _)| Some((id, matching.held(id)?))));

    // Each bidder that time did not allow for gets its heaviest bid that is still free. Its surplus
    // at the prices so far keeps the dual solution feasible, and so goes into the upper bound.
    let mut copies_left = Vec::from_iter(
        items.map(|item| instance.capacity() as usize - matching.holders(item).len()),
    );
    let item_of = |bid: &Bid| bid.items[0].index();
    let mut surpluses = 0.0;
    for (id, bidder) in instance.each_bidder().skip(added) {
        let surplus = |bid: &Bid| bid.weight.get() - prices[item_of(bid)];
        surpluses += bidder.bids.iter().map(surplus).fold(0.0, f64::max);
        let is_free = |bid: &Bid| copies_left[item_of(bid)] > 0;
        if let Some(bid) = Arrival::of(instance, id).heaviest_bid(is_free) {
            copies_left[item_of(&bidder.bids[bid.index()])] -= 1;
            winners.push((id, bid));
        }
    }
    let allocation = holdings(instance, winners);
    let is_bound = added < instance.bidders().len();
    let (fractional, integral) = if is_bound {
        (round_sum((matching.value() + surpluses) * (1.0 + BOUND_MARGIN)), value_of(&allocation))
    } else {
        (matching.value(), matching.value())
    };
    Optimum { fractional, is_bound, integral, proven: !is_bound, allocation, prices }
}

fn value_of(allocation: &[Holding]) -> f64 {
    round_sum(allocation.iter().flat_map(|holding| &holding.lots).map(|share| share.weight).sum())
}

fn holdings(
    instance: &Instance,
    winners: impl IntoIterator<Item = (BidderId, BidId)>,
) -> Vec<Holding> {
    let holding = |(bidder, id): (BidderId, BidId)| {
        let bid = &instance.bidder(bidder).bids[id.index()];
        Holding { bidder, lots: vec![Share::new(Some(id), bid, 1.0)] }
    };
    winners.into_iter().map(holding).collect()
}
