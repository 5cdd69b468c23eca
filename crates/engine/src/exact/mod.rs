//! The true expected value of an algorithm, with no sampling.
//!
//! A local optimum depends only on the set of bidders seen, so there is no need to go through n!
//! orders: a dynamic program over (set seen, copies used) gives every `E[A_ℓ]`.

mod all_orders;
mod fixed_items;
mod layers;
mod one_item;
mod random_starts;
mod sets;
mod source;

use serde::Serialize;

pub(crate) use self::all_orders::over_orders;
use crate::catalog::{Algorithm, Dependence};
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting};
use crate::words::grouped;
use crate::{BidderId, Error, ErrorKind, Instance, Remedy, Rule, Sample, round_sum};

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
    /// For each bidder and each of its [edges](crate::Bidder::edges), the chance that it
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
                .map(|bidder| vec![0.0; bidder.edge_count()])
                .collect(),
        }
    }

    fn added_up(self) -> Self {
        Self { expected: round_sum(self.steps.iter().map(|step| step.gain).sum()), ..self }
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
        for edge in newcomer.edges_of(granted) {
            self.acceptance[newcomer.id.index()][edge] += chance;
        }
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
    Rule::new(algorithm, sample, None)?.expectation(instance)
}

impl Rule {
    /// Its exact expectation on an instance, if that is within the limits.
    pub fn expectation(&self, instance: &Instance) -> Result<Expectation, Error> {
        match self {
            Self::BuiltIn(algorithm, sample) => by_dependence(instance, *algorithm, *sample),
            Self::Code(program) => all_orders::over_all_orders(instance, program),
        }
    }
}

/// Runs the dynamic program that suits what the algorithm's proposals depend on.
fn by_dependence(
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
    let start = |setting: &Setting| algorithm.start_unseeded(setting, sample);
    match algorithm.depends_on {
        Dependence::Set if algorithm.has_coin() => calculation.by_coin(algorithm, sample)?,
        Dependence::Set => calculation.by_set(1.0, &start)?,
        Dependence::Stock => calculation.by_stock(1.0, start(&setting)?)?,
        Dependence::StockAndItemOrder => calculation.by_item_order(sample)?,
        Dependence::BinomialSample(ties) => calculation.by_binomial_sample(sample, ties)?,
        Dependence::More => {
            return Err(out_of_reach(
                "there is no exact value, as its proposals depend on the run so far",
            ));
        }
    }
    Ok(calculation.sums.added_up())
}

/// Makes an algorithm that has seen nobody, the same one each time.
type Fresh<'a> = &'a dyn Fn(&Setting) -> Result<Box<dyn OnlineAlgorithm>, Error>;

/// A calculation in progress. Each `by_` method adds one way in which the algorithm can start,
/// weighted by its probability.
struct Calculation<'a> {
    instance: &'a Instance,
    setting: Setting,
    /// The bidders that want something. The others are all alike, and are only counted.
    active: Vec<BidderId>,
    sums: Expectation,
    /// The work so far, which [`MOST_STATES`] limits.
    states: usize,
}

impl<'a> Calculation<'a> {
    /// The bidder that has this bit in a set of active bidders.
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
        return Err(out_of_reach(format!(
            "the exact value needs more than {} states, which is the limit",
            grouped(MOST_STATES)
        )));
    }
    Ok(())
}

fn out_of_reach(cause: impl std::fmt::Display) -> Error {
    Error::new(cause).of_kind(ErrorKind::Limit).hint("for an estimate", Remedy::Simulate)
}
