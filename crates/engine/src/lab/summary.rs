//! From sums to means with their errors.

use serde::Serialize;

use super::interval::{caveat, student};
use super::tally::{Moments, ONE, Sums, Tally};

/// A mean over trials.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Estimate {
    /// The mean.
    pub mean: f64,
    /// Its standard error, which is 0 until there are two trials.
    pub stderr: f64,
    /// Half the width of its 95% interval, by Student's t.
    pub margin: f64,
}

/// What the trials have shown.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Summary {
    /// How many there were.
    pub trials: u64,
    /// The fractional optimum, which ratios are against. It is 0 if each trial has its own weights.
    pub fractional: f64,
    /// The integral optimum, if each trial has its own weights.
    pub optimum: Option<Estimate>,
    /// One for each contender.
    pub contenders: Vec<ContenderSummary>,
}

/// What the trials have shown of one algorithm.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ContenderSummary {
    /// The algorithm's id.
    pub name: String,
    /// k, unless it is random.
    pub sample: Option<usize>,
    /// The share of the fractional optimum that is promised.
    pub guarantee: Option<f64>,
    /// The online value.
    pub value: Estimate,
    /// Why the interval of `value` cannot be trusted, if there is a sign of that.
    pub caveat: Option<String>,
    /// The online value less that of the first contender on the same order.
    pub difference: Estimate,
    /// The estimate of the value after more and more trials.
    pub convergence: Vec<(u64, Estimate)>,
    /// For 20 equal bins of the ratio from 0 to 1: how many trials, and the first of them.
    pub histogram: Vec<(u64, Option<u64>)>,
    /// The lowest online value, and the first trial with it.
    pub worst: Option<(f64, u64)>,
    /// One for each step, if details were kept.
    pub steps: Vec<StepSummary>,
    /// For each bidder and each of its edges, how often it was committed, as a share of trials.
    pub acceptance: Vec<Vec<f64>>,
}

/// The two halves of Lemmas 1 and 3 at one step, and their product.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct StepSummary {
    /// A_ℓ.
    pub gain: Estimate,
    /// The weight of the proposal, which is 0 if there is none.
    pub offer: Estimate,
    /// The chance that a proposal is still free. `None` if there never was one.
    pub free: Option<Estimate>,
    /// The lower bounds on those three, after the sample of an algorithm with a guarantee.
    pub bounds: Option<[f64; 3]>,
}

/// To the 12 digits that a tally holds.
fn rounded(value: f64) -> f64 {
    format!("{value:.11e}").parse().unwrap_or(value)
}

/// The trials that `moments` did not count had the value 0.
fn estimate(moments: &Moments, trials: u64, unit: f64) -> Estimate {
    if trials == 0 {
        return Estimate::default();
    }
    // The squares are centred on an integer near the mean, so that floats lose no digits.
    let n = trials as f64;
    let centre = moments.sum / i128::from(trials);
    let rest = moments.sum - centre * i128::from(trials);
    let scatter =
        (moments.squares - centre * (moments.sum + rest)) as f64 - rest as f64 * rest as f64 / n;
    let stderr = (scatter.max(0.0) / (n - 1.0).max(1.0) / n).sqrt();
    Estimate {
        mean: rounded(moments.sum as f64 / n / ONE * unit),
        stderr: rounded(stderr / ONE * unit),
        margin: rounded(student(trials) * stderr / ONE * unit),
    }
}

impl Tally {
    /// How many trials have been counted.
    pub fn trials(&self) -> u64 {
        self.contenders
            .first()
            .map_or(0, |sums| sums.stretches.iter().map(|stretch| stretch.count).sum())
    }

    /// The means.
    pub fn summary(&self) -> Summary {
        Summary {
            trials: self.trials(),
            fractional: self.fractional,
            optimum: (self.optimum.count > 0)
                .then(|| estimate(&self.optimum, self.trials(), self.unit)),
            contenders: self.contenders.iter().map(|sums| self.summarise(sums)).collect(),
        }
    }

    fn summarise(&self, sums: &Sums) -> ContenderSummary {
        let trials = self.trials();
        let unit = self.unit;
        let mut so_far = Moments::default();
        let mut convergence = Vec::new();
        for stretch in sums.stretches.iter().filter(|stretch| stretch.count > 0) {
            so_far.merge(stretch);
            convergence.push((so_far.count, estimate(&so_far, so_far.count, unit)));
        }
        let fair_share = self.fractional / sums.steps.len() as f64;
        let steps = sums.steps.iter().enumerate().map(|(index, step)| StepSummary {
            gain: estimate(&step.gain, trials, unit),
            offer: estimate(&step.offer, trials, unit),
            free: (step.free.count > 0).then(|| estimate(&step.free, step.free.count, 1.0)),
            bounds: match sums.factors.get(index) {
                Some(&factor) if sums.sample.is_none_or(|k| index >= k) => {
                    Some([factor * fair_share, fair_share, factor])
                }
                _ => None,
            },
        });
        let shares = |counts: &Vec<u64>| {
            counts.iter().map(|&count| count as f64 / trials.max(1) as f64).collect()
        };
        let value = estimate(&so_far, trials, unit);
        let weight = |units: i64| units as f64 / ONE * unit;
        let range = sums.worst.map(|(worst, _)| [worst, sums.best].map(weight));
        ContenderSummary {
            name: sums.name.clone(),
            sample: sums.sample,
            guarantee: sums.guarantee,
            value,
            caveat: range.and_then(|range| caveat(value, trials, range, self.heaviest, unit)),
            difference: estimate(&sums.difference, sums.difference.count, unit),
            convergence,
            histogram: sums.bins.clone(),
            worst: sums.worst.map(|(value, trial)| (rounded(weight(value)), trial)),
            steps: steps.collect(),
            acceptance: sums.acceptance.iter().map(shares).collect(),
        }
    }
}
