//! The results of many trials.

use arrivals_engine::lab::{ContenderSummary, Estimate, Summary, Tally};
use arrivals_engine::{Error, refuse};
use serde::Serialize;

/// The result of `simulate`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SimulateReport {
    /// The algorithm's id.
    pub algorithm: String,
    /// How many there were.
    pub trials: u64,
    /// The mean online value.
    pub mean: f64,
    /// Its standard error.
    pub stderr: f64,
    /// The mean gain at each step.
    pub per_step: Vec<f64>,
    /// The share of `fractional` that is promised, if any is.
    pub guarantee: Option<f64>,
    /// The optimum of the LP relaxation.
    pub fractional: f64,
    /// The number of the first trial with the lowest value.
    pub worst_trial: Option<u64>,
}

impl SimulateReport {
    /// The report of a tally's first contender.
    pub fn new(tally: &Tally) -> Result<Self, Error> {
        let summary = tally.summary();
        let Some(contender) = summary.contenders.first() else { refuse!("no algorithm took part") };
        Ok(Self::of(&summary, contender))
    }

    fn of(summary: &Summary, contender: &ContenderSummary) -> Self {
        Self {
            algorithm: contender.name.clone(),
            trials: summary.trials,
            mean: contender.value.mean,
            stderr: contender.value.stderr,
            per_step: contender.steps.iter().map(|step| step.gain.mean).collect(),
            guarantee: contender.guarantee,
            fractional: summary.fractional,
            worst_trial: contender.worst.map(|(_, trial)| trial),
        }
    }
}

/// The result of `simulate` for a list of algorithms, which all had the same orders.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CompareReport {
    /// How many there were.
    pub trials: u64,
    /// The optimum of the LP relaxation.
    pub fractional: f64,
    /// In the order of the list.
    pub algorithms: Vec<ComparedReport>,
}

/// One of several algorithms.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ComparedReport {
    /// What it has alone.
    #[serde(flatten)]
    pub alone: SimulateReport,
    /// k, unless it is random.
    pub sample: Option<usize>,
    /// Half the width of the mean's 95% interval, by Student's t.
    pub margin: f64,
    /// Why that interval cannot be trusted, if there is a sign of that.
    pub caveat: Option<String>,
    /// Its value less that of the first algorithm, taken order by order.
    pub difference: Estimate,
}

impl CompareReport {
    /// The report of all of a tally's contenders.
    pub fn new(tally: &Tally) -> Self {
        let summary = tally.summary();
        let algorithms = summary.contenders.iter().map(|contender| ComparedReport {
            alone: SimulateReport::of(&summary, contender),
            sample: contender.sample,
            margin: contender.value.margin,
            caveat: contender.caveat.clone(),
            difference: contender.difference,
        });
        let Summary { trials, fractional, .. } = summary;
        Self { trials, fractional, algorithms: algorithms.collect() }
    }
}
