//! The results that the command line and the JavaScript library have in common. They speak of
//! bidders and items by name.

mod trials;

use std::time::Duration;

use arrivals_engine::exact::Expectation;
use arrivals_engine::online::{Outcome, Preamble, Setting};
use arrivals_engine::{
    Error, Guarantee, Instance, ItemId, Optimum, Plan, Share, Step, Trace, optimum,
};
use serde::Serialize;

pub use self::trials::{CompareReport, ComparedReport, SimulateReport};

/// The result of `run`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct RunReport {
    /// The algorithm's id.
    pub algorithm: &'static str,
    /// k.
    pub sample: usize,
    /// The seed.
    pub seed: u64,
    /// The weight of all that was committed.
    pub value: f64,
    /// The share of the fractional optimum that is promised in expectation, if any is.
    pub guarantee: Option<f64>,
    /// For `bundles`: `heads` or `tails`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub coin: Option<&'static str>,
    /// True if a link has set that coin by hand.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub coin_by_hand: Option<bool>,
    /// One for every bidder, in the order of arrival.
    pub steps: Vec<StepReport>,
}

/// One arrival.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[non_exhaustive]
pub struct StepReport {
    /// Who arrived.
    pub bidder: String,
    /// How it ended.
    pub outcome: Outcome,
    /// The items that the bidder got.
    pub assigned: Vec<String>,
    /// What they are worth.
    pub gain: f64,
    /// After the sample: the weight of the local optimum, if the algorithm has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub local_value: Option<f64>,
    /// After the sample: the lottery.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proposal: Option<Vec<ProposalReport>>,
    /// The bundle drawn from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawn: Option<Vec<String>>,
    /// The earlier winners that stood in its way.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blocked_by: Option<Vec<String>>,
}

/// A bundle in a lottery.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ProposalReport {
    /// The bundle.
    pub items: Vec<String>,
    /// The chance that it is drawn.
    pub probability: f64,
}

/// The result of `exact`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ExactReport {
    /// The algorithm's id.
    pub algorithm: &'static str,
    /// The expected online value.
    pub expected: f64,
    /// The expected gain at each step.
    pub per_step: Vec<f64>,
    /// The share of `fractional` that is promised, if any is.
    pub guarantee: Option<f64>,
    /// The optimum of the LP relaxation.
    pub fractional: f64,
}

impl ExactReport {
    /// Calculates the report. The fractional optimum is found unless it is `known`.
    pub fn new(instance: &Instance, plan: &Plan, known: Option<f64>) -> Result<Self, Error> {
        Self::of(&plan.rule()?.expectation(instance)?, instance, plan, known)
    }

    /// The same, for an expectation that has been calculated.
    pub fn of(
        exact: &Expectation,
        instance: &Instance,
        plan: &Plan,
        known: Option<f64>,
    ) -> Result<Self, Error> {
        Ok(Self {
            algorithm: plan.algorithm.id,
            expected: exact.expected,
            per_step: exact
                .steps
                .iter()
                .map(|step| arrivals_engine::round_sum(step.gain))
                .collect(),
            guarantee: plan.guarantee(instance)?.share,
            fractional: match known {
                Some(fractional) => fractional,
                None => optimum(instance, Duration::ZERO)?.fractional,
            },
        })
    }
}

/// The result of `optimum`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct OptimumReport {
    /// The optimum of the LP relaxation.
    pub fractional: f64,
    /// True if time ran out on that too: `fractional` is then only an upper bound.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub fractional_is_bound: Option<bool>,
    /// The weight of `allocation`.
    pub integral: f64,
    /// False if time ran out: `integral` is then the best found.
    pub proven: bool,
    /// What `allocation` costs, if the numbers were read as costs.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub total_cost: Option<f64>,
    /// The winners.
    pub allocation: Vec<WinnerReport>,
    /// For each item in turn, its price in an optimal solution of the dual LP.
    pub prices: Vec<f64>,
}

/// A bidder who wins in an allocation.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct WinnerReport {
    /// Who wins.
    pub bidder: String,
    /// The bundle.
    pub items: Vec<String>,
    /// What it is worth.
    pub weight: f64,
}

fn names(instance: &Instance, items: &[ItemId]) -> Vec<String> {
    items.iter().map(|&item| instance.item(item).to_owned()).collect()
}

impl RunReport {
    /// The report of a run.
    pub fn new(instance: &Instance, plan: &Plan, trace: &Trace) -> Self {
        let steps = trace.steps.iter().map(|step| StepReport::new(instance, step)).collect();
        Self {
            algorithm: plan.algorithm.id,
            sample: trace.sample,
            seed: plan.seed,
            value: trace.value(),
            guarantee: Guarantee::with_sample(
                plan.algorithm,
                &Setting::of(instance),
                plan.sample,
                trace.sample,
            )
            .share,
            coin: match trace.preamble {
                Preamble::Heads { .. } => Some("heads"),
                Preamble::Tails => Some("tails"),
                _ => None,
            },
            coin_by_hand: plan.sets_coin().then_some(true),
            steps,
        }
    }
}

impl StepReport {
    fn new(instance: &Instance, step: &Step) -> Self {
        let decides = step.outcome != Outcome::Sampled;
        let items = |lot: &Share| names(instance, &lot.items);
        // Lots that differ only in the copies that they ask for are one bundle here.
        let same_bundle = |a: &Share, b: &Share| (a.bid, &a.items) == (b.bid, &b.items);
        let proposal = |lots: &[Share]| ProposalReport {
            items: items(&lots[0]),
            probability: lots.iter().map(|lot| lot.amount).sum(),
        };
        let mut blockers: Vec<_> =
            step.blockers.iter().map(|blocker| (blocker.step, blocker.bidder)).collect();
        blockers.sort_unstable();
        blockers.dedup();
        let blockers = blockers.into_iter().map(|(_, bidder)| instance.bidder(bidder).name.clone());
        Self {
            bidder: instance.bidder(step.bidder).name.clone(),
            outcome: step.outcome,
            assigned: step.granted.as_ref().map(items).unwrap_or_default(),
            gain: step.gain(),
            local_value: if decides { step.local.as_ref().map(|local| local.value) } else { None },
            proposal: decides.then(|| step.proposal.chunk_by(same_bundle).map(proposal).collect()),
            drawn: step.drawn.map(|index| items(&step.proposal[index])),
            blocked_by: (!step.blockers.is_empty()).then(|| blockers.collect()),
        }
    }
}

impl OptimumReport {
    /// The report of an optimum.
    pub fn new(instance: &Instance, optimum: &Optimum) -> Self {
        let winners = optimum.allocation.iter().flat_map(|holding| {
            holding.lots.iter().map(|lot| WinnerReport {
                bidder: instance.bidder(holding.bidder).name.clone(),
                items: names(instance, &lot.items),
                weight: lot.weight,
            })
        });
        let Optimum { fractional, integral, proven, .. } = *optimum;
        Self {
            fractional,
            fractional_is_bound: optimum.is_bound.then_some(true),
            integral,
            proven,
            total_cost: None,
            allocation: winners.collect(),
            prices: optimum.prices.clone(),
        }
    }
}
