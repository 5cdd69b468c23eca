//! Theorem 9: online auctions with submodular valuations, e-competitive.
//!
//! The trimming happens when the stock settles a proposal, which under a valuation hands over
//! the free part of a bundle.
//!
//! Both bidders add up their values. Ada takes A. The LP then gives Ben both items, and he gets the
//! one that is left.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::valuations::{Form, Valuation};
//! use arrivals_engine::{Bidder, Instance, ItemId, Plan, Trace, Weight};
//!
//! let additive = |name: &str, values: &[(u32, f64)]| {
//!     let values = values.iter().map(|&(item, value)| (ItemId(item), Weight::new(value).unwrap()));
//!     Bidder::with_valuation(name, Valuation::new(Form::Additive(values.collect())).unwrap())
//! };
//! let bidders = vec![additive("Ada", &[(0, 3.0)]), additive("Ben", &[(0, 5.0), (1, 2.0)])];
//! let instance = Instance::new(vec!["A".into(), "B".into()], 1, bidders)?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::SUBMODULAR, 0)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.outcomes(), [Accepted, Trimmed]);
//! assert_eq!(trace.value(), 5.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! An arrival after the sample costs a warm simplex solve for each round of demand queries.

use std::f64::consts::E;

use super::local_lp::LocalLp;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock, copies};
use crate::{BidderId, Error, ItemId, LocalOptimum, Sample};

pub(crate) struct OnlineAuction {
    sample: usize,
    capacity: u32,
    local: LocalLp,
    /// As the trace last heard them.
    prices: Vec<f64>,
}

impl OnlineAuction {
    pub fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        Ok(Self {
            sample: sample.size(setting.bidders, 1.0 / E)?,
            capacity: setting.capacity,
            local: LocalLp::new(setting),
            prices: vec![0.0; setting.items],
        })
    }

    /// Splits each proposal by the copies that it asks for.
    fn on_copies(&self, newcomer: BidderId, lottery: Vec<Proposal>) -> Vec<Proposal> {
        let seats = self.local.seats(newcomer, &lottery);
        let split = |whole: Proposal| {
            let choices =
                copies::together(whole.bid.items.iter().map(|item| seats[item].clone()).collect());
            choices.into_iter().map(move |(copies, part)| Proposal {
                copies,
                probability: whole.probability * part,
                ..whole.clone()
            })
        };
        lottery.into_iter().flat_map(split).collect()
    }
}

impl OnlineAlgorithm for OnlineAuction {
    fn sample(&self) -> usize {
        self.sample
    }

    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.local.add(newcomer);
        Ok(())
    }

    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        self.local.solve()?;
        let lottery = self.local.lottery(newcomer);
        Ok(if self.capacity == 1 || lottery.is_empty() {
            lottery
        } else {
            self.on_copies(newcomer.id, lottery)
        })
    }

    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        self.local.changes().map(Some)
    }

    fn price_changes(&mut self) -> Vec<(ItemId, f64)> {
        let changed = self.local.repriced().into_iter().filter_map(|item| {
            let price = self.local.price(item);
            (std::mem::replace(&mut self.prices[item.index()], price) != price)
                .then_some((item, price))
        });
        changed.collect()
    }
}
