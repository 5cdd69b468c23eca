//! Algorithm 2: online b-hypermatching, O(d^(1/b))-competitive by Theorem 4.

use std::f64::consts::E;

use super::entry::{Dependence, Entry, unless_bids};
use super::local_lp::LocalLp;
use crate::guarantee::Promise;
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::story::BeatKind::*;
use crate::story::Line;
use crate::{Error, LocalOptimum, Sample, refuse};

pub(super) const ENTRY: Entry = Entry {
    id: "hypermatching",
    name: "Algorithm 2: hypermatching",
    summary: "Watch a sample, then draw each newcomer's bundle from the best fractional allocation so far, and keep it if it still fits.",
    pseudocode: &[
        Line::new(0, "Only observe the first k bidders", &[RevealSample, Sampled]),
        Line::new(0, "for each later bidder ℓ:", &[Reveal]),
        Line::new(1, "Solve the LP on all bidders so far and all items, taken or not", &[Solve]),
        Line::new(1, "Draw a bid of ℓ, with its LP share as its chance", &[Propose, Unassigned]),
        Line::new(1, "if each of its items has a copy left:", &[Blocked]),
        Line::new(2, "Commit to the bid", &[Accepted]),
    ],
    rounds: true,
    is_offered: true,
    random_sample: false,
    misfit: unless_bids,
    start: |setting, sample, _| Ok(Box::new(OnlineHypermatching::new(setting, sample)?)),
    depends_on: Dependence::Set,
    promise: Promise::Hypermatching,
    explain: None,
};

/// Theorem 4's p.
fn theorem_share(d: f64, b: f64) -> f64 {
    let x = E * libm::pow(2.0 * d, 1.0 / b);
    x / (1.0 + x)
}

/// For b = 1 and large n the guarantee tends to (p − p^d) / (d − 1), and this p maximises that.
fn tight_share(d: f64, b: f64) -> Result<f64, Error> {
    if b > 1.0 {
        refuse!(
            "the tight sample is derived for one copy of each item, and here b = {b}; use theorem or a number"
        );
    }
    Ok(if d == 1.0 { 1.0 / E } else { libm::pow(d, -1.0 / (d - 1.0)) })
}

pub(super) struct OnlineHypermatching {
    sample: usize,
    /// x^(ℓ), on all bidders seen, with the full capacities.
    local: LocalLp,
}

impl OnlineHypermatching {
    pub fn new(setting: &Setting, sample: Sample) -> Result<Self, Error> {
        let (d, b) = (setting.largest_bundle as f64, f64::from(setting.capacity));
        let sample =
            sample.size_by_preset(setting.bidders, theorem_share(d, b), tight_share(d, b))?;
        Ok(Self { sample, local: LocalLp::new(setting) })
    }
}

impl OnlineAlgorithm for OnlineHypermatching {
    fn sample(&self) -> usize {
        self.sample
    }

    fn observe(&mut self, newcomer: Arrival) -> Result<(), Error> {
        self.local.add(newcomer);
        Ok(())
    }

    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        self.local.lottery(newcomer)
    }

    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        self.local.changes().map(Some)
    }
}
