//! Theorem 9: online auctions with submodular valuations, e-competitive.
//!
//! 1. **Sample.** Only observe the first k = ⌊n/e⌋ bidders.
//! 2. **Solve.** When bidder ℓ arrives, find the optimum x^(ℓ) of the configuration LP on all bidders
//!    so far and all items, taken or not. It has a column for each bidder and bundle.
//! 3. **Propose** each bundle of ℓ with its share in x^(ℓ) as its probability. For b > 1 each copy
//!    counts as an item of its own, so a proposal also says which copies it is for.
//! 4. **Trim and commit.** Hand over the part of the drawn bundle that is still free.
//!
//! Ties between optima go by fixed keys, so x^(ℓ) is a function of the set of bidders seen.
//!
//! The methods below are steps 1 to 3. The draw and step 4 are the same for every algorithm:
//! [`Run::arrive`](crate::online::Run::arrive) makes the draw, and then calls `Stock::settle`.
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
    /// x^(ℓ), on all bidders seen, with the full capacities.
    local: LocalLp,
    /// The price of each item, as it was last reported to the trace.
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
        let mut split = Vec::new();
        for whole in lottery {
            let parts = whole.bid.items.iter().map(|item| seats[item].clone()).collect();
            for (copies, chance) in copies::together(parts) {
                let probability = whole.probability * chance;
                split.push(Proposal { copies, probability, ..whole.clone() });
            }
        }
        split
    }
}

impl OnlineAlgorithm for OnlineAuction {
    /// Step 1.
    fn sample(&self) -> usize {
        self.sample
    }

    /// Step 2 begins: the valuation of ℓ joins the LP.
    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.local.add(newcomer);
        Ok(())
    }

    /// Steps 2 and 3. They do not look at the stock, which is what the proof rests on.
    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        self.local.solve()?;
        let lottery = self.local.lottery(newcomer);
        if self.capacity == 1 || lottery.is_empty() {
            return Ok(lottery);
        }
        Ok(self.on_copies(newcomer.id, lottery))
    }

    /// Only for the trace: what this arrival changed in x^(ℓ).
    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        self.local.changes().map(Some)
    }

    /// Only for the trace: what it changed in the shadow prices, which solve the dual LP.
    fn price_changes(&mut self) -> Vec<(ItemId, f64)> {
        let mut changes = Vec::new();
        for item in self.local.repriced() {
            let price = self.local.price(item);
            if price != self.prices[item.index()] {
                self.prices[item.index()] = price;
                changes.push((item, price));
            }
        }
        changes
    }
}
