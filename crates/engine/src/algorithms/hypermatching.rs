//! Algorithm 2: online b-hypermatching, O(d^(1/b))-competitive by Theorem 4.
//!
//! 1. **Sample.** Only observe the first k = ⌊pn⌋ bidders.
//! 2. **Solve.** When bidder ℓ arrives, find the optimum x^(ℓ) of the LP on all bidders so far,
//!    with b copies of every item, taken or not.
//! 3. **Propose** each bid of ℓ with its share in x^(ℓ) as its probability.
//! 4. **Commit** to the bid that is drawn if each of its items has a copy left.
//!
//! Ties between optima go by a fixed key for each bid, which depends on neither the order nor the
//! seed. So x^(ℓ) is a function of the set of bidders seen, as Lemma 3 needs.
//!
//! The methods below are steps 1 to 3. The draw and step 4 are the same for every algorithm:
//! [`Run::arrive`](crate::online::Run::arrive) makes the draw, and then calls `Stock::settle`.
//!
//! Ada is the sample, and Ben's heavier bundle takes her place. With Cy any two bundles overlap, so
//! the LP takes half of each. Cy's half is drawn here, but C is gone.
//!
//! ```
//! use arrivals_engine::catalog::Algorithm;
//! use arrivals_engine::online::Outcome::*;
//! use arrivals_engine::{Instance, Plan, Trace};
//!
//! let instance = Instance::from_bids(&[
//!     ("Ada", &["A", "B"], 4.0),
//!     ("Ben", &["B", "C"], 5.0),
//!     ("Cy", &["A", "C"], 6.0),
//! ])?;
//! let plan = Plan::in_listed_order(&instance, Algorithm::HYPERMATCHING, 1)?;
//! let trace = Trace::record(&instance, &plan)?;
//! assert_eq!(trace.steps[2].proposal[0].amount, 0.5);
//! assert_eq!(trace.outcomes(), [Sampled, Accepted, Blocked]);
//! assert_eq!(trace.value(), 5.0);
//! # Ok::<(), arrivals_engine::Error>(())
//! ```
//!
//! An arrival after the sample costs one simplex solve that starts from the last optimal basis.

use std::f64::consts::E;

use super::local_lp::LocalLp;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::{Error, LocalOptimum, Sample, refuse};

pub(crate) struct OnlineHypermatching {
    sample: usize,
    /// x^(ℓ), on all bidders seen, with the full capacities.
    local: LocalLp,
}

impl OnlineHypermatching {
    pub fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        let d = setting.largest_bundle as f64;
        let b = f64::from(setting.capacity);
        let sample =
            sample.size_by_preset(setting.bidders, theorem_share(d, b), tight_share(d, b))?;
        Ok(Self { sample, local: LocalLp::new(setting) })
    }
}

impl OnlineAlgorithm for OnlineHypermatching {
    /// Step 1.
    fn sample(&self) -> usize {
        self.sample
    }

    /// Step 2 begins: the bids of ℓ join the LP.
    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.local.add(newcomer);
        Ok(())
    }

    /// Steps 2 and 3. They do not look at the stock, which is what Lemma 3 rests on.
    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        self.local.solve()?;
        Ok(self.local.lottery(newcomer))
    }

    /// Only for the trace: what this arrival changed in x^(ℓ).
    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        self.local.changes().map(Some)
    }
}

/// Theorem 4's p.
fn theorem_share(d: f64, b: f64) -> f64 {
    let x = E * libm::pow(2.0 * d, 1.0 / b);
    x / (1.0 + x)
}

/// For b = 1 and large n the guarantee tends to (p − p^d) / (d − 1), and this p maximises that.
fn tight_share(d: f64, b: f64) -> Result<f64, Error> {
    if b > 1.0 {
        refuse!(Option: "the tight sample is derived for one copy of each item, and here b = {b}; use theorem or a number");
    }
    Ok(if d == 1.0 { 1.0 / E } else { libm::pow(d, -1.0 / (d - 1.0)) })
}
