//! The true expected value of an algorithm, with no sampling.
//!
//! A local optimum depends only on the set of bidders seen, so there is no need to go through n!
//! orders: a dynamic program over (set seen, copies used) gives every `E[A_ℓ]`.

mod fixed_items;
mod layers;
mod one_item;
mod sets;
mod source;

use serde::Serialize;

use crate::algorithms::{Algorithm, Dependence};
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting};
use crate::words::grouped;
use crate::{BidderId, Error, Instance, ItemId, Sample, refuse, tidy};

/// The most pairs (set seen, copies used) that a calculation visits.
pub const MOST_STATES: usize = 3_000_000;
/// The most sets of bidders that it solves.
pub const MOST_SETS: usize = 1 << 16;

/// Expectations over a uniformly random order and all of an algorithm's own random choices.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Expectation {
    /// The online value.
    pub expected: f64,
    /// One for each step.
    pub steps: Vec<StepMeans>,
    /// For each bidder and each of its [strands](crate::valuations::strands), the chance that it
    /// is committed.
    pub acceptance: Vec<Vec<f64>>,
}

/// The quantities of Lemmas 1 and 3 at one step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct StepMeans {
    /// The weight gained, A_ℓ.
    pub gain: f64,
    /// The weight of the proposal drawn.
    pub offer: f64,
    /// The chance that there is a proposal.
    pub proposed: f64,
    /// The chance that there is one and it is still free. Of a bundle that is trimmed, the share
    /// of its items that are free counts.
    pub free: f64,
}

impl Expectation {
    pub(crate) fn zero(instance: &Instance) -> Self {
        Self {
            expected: 0.0,
            steps: vec![StepMeans::default(); instance.bidders().len()],
            acceptance: instance
                .bidders()
                .iter()
                .map(|bidder| vec![0.0; bidder.strand_count()])
                .collect(),
        }
    }

    /// Adds an event of probability `chance`: at `step`, counted from 0, the newcomer draws
    /// `drawn` and gets `granted`.
    pub(crate) fn record(
        &mut self,
        step: usize,
        newcomer: Arrival,
        drawn: &Proposal,
        granted: Option<&Proposal>,
        chance: f64,
    ) {
        let means = &mut self.steps[step];
        means.proposed += chance;
        means.offer += chance * drawn.bid.weight.get();
        let Some(granted) = granted else { return };
        means.gain += chance * granted.bid.weight.get();
        means.free += chance * drawn.share_in(Some(granted));
        newcomer
            .strands_of(granted)
            .for_each(|strand| self.acceptance[newcomer.id.index()][strand] += chance);
    }
}

/// Calculates the expectation, or stops at [`MOST_SETS`] or [`MOST_STATES`].
///
/// ```
/// use arrivals_engine::generators::{Family, Parameter, Recipe};
/// use arrivals_engine::{Sample, algorithms::Algorithm, exact};
///
/// // Of two applicants with weights 1 and 2, a sample of one hires the better half the time.
/// let instance = Recipe::new(Family::Secretary).with(Parameter::Bidders, 2).generate()?;
/// let exact = exact::expectation(&instance, Algorithm::MATCHING, Sample::Exactly(1))?;
/// assert_eq!(exact.expected, 1.0);
/// # Ok::<(), arrivals_engine::Error>(())
/// ```
pub fn expectation(
    instance: &Instance,
    algorithm: Algorithm,
    sample: Sample,
) -> Result<Expectation, Error> {
    let setting = Setting::of(instance);
    algorithm.check(&setting, sample)?;
    let active = instance
        .each_bidder()
        .filter(|(_, bidder)| bidder.wants_something())
        .map(|(id, _)| id)
        .collect();
    let mut calculation =
        Calculation { instance, setting, active, sums: Expectation::zero(instance), states: 0 };
    let start = |setting: &Setting| algorithm.rehearse(setting, sample);
    match algorithm.depends_on {
        Dependence::Set => calculation.by_set(1.0, &start)?,
        Dependence::Stock => calculation.by_stock(1.0, start(&setting)?)?,
        Dependence::Cases(feed) => feed(&mut calculation, sample)?,
        Dependence::More => refuse!(
            "there is no exact value, as its proposals depend on the run so far; use simulate"
        ),
    }
    let mut sums = calculation.sums;
    sums.expected = tidy(sums.steps.iter().map(|step| step.gain).sum());
    Ok(sums)
}

/// Makes an algorithm that has seen nobody, the same one each time.
type Fresh<'a> = &'a dyn Fn(&Setting) -> Result<Box<dyn OnlineAlgorithm>, Error>;

/// A calculation in progress. An algorithm feeds it each way in which it can start, with its
/// probability, through the method that says what its proposals depend on.
pub(crate) struct Calculation<'a> {
    instance: &'a Instance,
    setting: Setting,
    /// The bidders that want something. The others are all alike, and are only counted.
    active: Vec<BidderId>,
    sums: Expectation,
    states: usize,
}

impl<'a> Calculation<'a> {
    pub fn setting(&self) -> &Setting {
        &self.setting
    }

    /// The items with a bid of positive weight.
    pub fn wanted_items(&self) -> Vec<ItemId> {
        let bids = self.instance.bidders().iter().flat_map(|bidder| bidder.bids.iter());
        let items =
            bids.filter(|bid| bid.weight.is_positive()).flat_map(|bid| bid.items.iter().copied());
        items.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
    }

    /// Stops now if that many passes over all sets are sure to be too much.
    pub fn expect_passes(&self, passes: usize) -> Result<(), Error> {
        let sets = 1_usize.checked_shl(self.active.len() as u32).unwrap_or(usize::MAX);
        check_states(sets.saturating_mul(passes))
    }

    fn arrival(&self, bit: usize) -> Arrival<'a> {
        Arrival::of(self.instance, self.active[bit])
    }

    fn spend(&mut self, states: usize) -> Result<(), Error> {
        self.states = self.states.saturating_add(states);
        check_states(self.states)
    }
}

fn check_states(states: usize) -> Result<(), Error> {
    if states > MOST_STATES {
        refuse!(
            "the exact value needs more than {} states, which is the limit; use simulate to estimate it",
            grouped(MOST_STATES)
        );
    }
    Ok(())
}
