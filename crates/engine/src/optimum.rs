//! The offline optimum: what someone who knew all bidders in advance could get.

use std::time::Duration;

use arrivals_solve::integral::{Preferences, best_allocation};
use arrivals_solve::matching::Matching;
use arrivals_solve::packing::PackingLp;
use arrivals_solve::{BidId, BidderId, ItemId, round_sum};
use serde::Serialize;

use crate::generators::lower_bound::Grid;
use crate::online::Arrival;
use crate::{Error, Holding, Instance, Kind, Share};

/// The fractional and the integral optimum. On a graph they are equal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Optimum {
    /// OPT_LP, which the guarantees are shares of.
    pub fractional: f64,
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
    let items = (0..instance.items().len()).map(ItemId::at);
    if instance.kind() == Kind::Graph {
        let mut matching = Matching::new(items.len(), instance.capacity());
        instance.each_bidder().for_each(|(id, bidder)| matching.add(id, bidder.bids.clone()));
        let winners = instance.each_bidder().filter_map(|(id, _)| Some((id, matching.held(id)?)));
        return Ok(Optimum {
            fractional: matching.value(),
            integral: matching.value(),
            proven: true,
            allocation: holdings(instance, winners),
            prices: items.map(|item| matching.price(item)).collect(),
        });
    }
    let mut lp = PackingLp::new(items.len(), instance.capacity());
    instance.each_bidder().for_each(|(id, _)| Arrival::of(instance, id).join(&mut lp));
    lp.solve()?;
    let (allocation, proven) = match Grid::of(instance) {
        Some(grid) if instance.capacity() == 1 => {
            (holdings(instance, grid.heaviest_class(instance)), true)
        }
        _ => {
            let preferences: Vec<Preferences> = (instance.bidders().iter())
                .map(|bidder| {
                    bidder
                        .valuation
                        .as_deref()
                        .map_or(Preferences::Bids(&bidder.bids), Preferences::Valuation)
                })
                .collect();
            let best = best_allocation(&preferences, &lp, time_limit)?;
            let holdings = (best.winners.iter()).map(|won| Holding {
                bidder: won.bidder,
                lots: vec![Share::new(won.id, &won.bid, 1.0)],
            });
            (holdings.collect(), best.proven)
        }
    };
    let integral = round_sum(
        allocation.iter().flat_map(|holding| &holding.lots).map(|share| share.weight).sum(),
    );
    let prices = items.map(|item| lp.price(item)).collect();
    // The two are rounded separately, and must not cross in the last digit.
    Ok(Optimum { fractional: lp.value().max(integral), integral, proven, allocation, prices })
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
