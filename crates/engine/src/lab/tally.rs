//! Sums over trials, in integers, so that they can be added up in any order.

use serde::{Deserialize, Serialize};

use crate::online::{Arrival, Proposal};

/// With this many bits for a value, the squares of the most trials still add up within 128.
const UNIT_BITS: u32 = 44;
/// The size of a tally's unit of weight, in its integers.
pub(super) const ONE: f64 = (1_u64 << UNIT_BITS) as f64;
/// The bins of the histogram of ratios.
pub(super) const BINS: usize = 20;

/// All that it takes for a mean and its standard error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Moments {
    pub count: u64,
    pub sum: i128,
    pub squares: i128,
}

impl Moments {
    pub fn add(&mut self, value: i64, times: u64) {
        let total = i128::from(value) * i128::from(times);
        self.count += times;
        self.sum += total;
        self.squares += total * i128::from(value);
    }

    pub fn merge(&mut self, other: &Self) {
        self.count += other.count;
        self.sum += other.sum;
        self.squares += other.squares;
    }
}

/// Over the trials with a proposal at this step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct StepSums {
    pub gain: Moments,
    pub offer: Moments,
    pub free: Moments,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Sums {
    pub name: String,
    /// Unless it is random.
    pub sample: Option<usize>,
    pub guarantee: Option<f64>,
    pub factors: Vec<f64>,
    /// The online value, by stretch of trial numbers.
    pub stretches: Vec<Moments>,
    /// The online value less that of the first contender.
    pub difference: Moments,
    /// For each bin, how many trials fell in it and the first that did.
    pub bins: Vec<(u64, Option<u64>)>,
    /// The lowest value, and the first trial with it.
    pub worst: Option<(i64, u64)>,
    /// The highest value.
    #[serde(default)]
    pub best: i64,
    /// Empty unless details are kept.
    pub steps: Vec<StepSums>,
    pub acceptance: Vec<Vec<u64>>,
}

/// What some trials have shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub(super) fractional: f64,
    /// The weight that counts as [`ONE`]. No value is above it.
    pub(super) unit: f64,
    /// The weight of the heaviest bid, or 0 if each trial has its own weights.
    #[serde(default)]
    pub(super) heaviest: f64,
    /// The integral optimum, where each trial has its own.
    pub(super) optimum: Moments,
    pub(super) contenders: Vec<Sums>,
}

/// Trials are grouped in stretches that end at 8, 10, 12, 14, 16, 20, 24, …, which gives the
/// points of the convergence plot.
fn stretch(trial: u64) -> usize {
    let shift = trial.max(4).ilog2() - 2;
    (4 * u64::from(shift) + (trial >> shift)).saturating_sub(7) as usize
}

impl Tally {
    pub(super) fn units(&self, weight: f64) -> i64 {
        (weight / self.unit * ONE + 0.5) as i64
    }

    /// Counts `times` that the newcomer at `step` drew `drawn` and got `granted`.
    pub(super) fn record_step(
        &mut self,
        contender: usize,
        step: usize,
        newcomer: Arrival,
        drawn: &Proposal,
        granted: Option<&Proposal>,
        times: u64,
    ) {
        let gain = self.units(granted.map_or(0.0, |granted| granted.bid.weight.get()));
        let offer = self.units(drawn.bid.weight.get());
        let sums = &mut self.contenders[contender];
        let Some(step) = sums.steps.get_mut(step) else { return };
        step.gain.add(gain, times);
        step.offer.add(offer, times);
        step.free.add((drawn.share_in(granted) * ONE) as i64, times);
        for edge in granted.into_iter().flat_map(|granted| newcomer.edges_of(granted)) {
            sums.acceptance[newcomer.id.index()][edge] += times;
        }
    }

    /// Counts the online values of all contenders in one trial.
    pub(super) fn record_trial(&mut self, trial: u64, values: &[f64]) {
        let first = self.units(values.first().copied().unwrap_or(0.0));
        let place = stretch(trial);
        for (contender, &value) in values.iter().enumerate() {
            let value = self.units(value);
            let sums = &mut self.contenders[contender];
            if sums.stretches.len() <= place {
                sums.stretches.resize(place + 1, Moments::default());
            }
            sums.stretches[place].add(value, 1);
            if contender > 0 {
                sums.difference.add(value - first, 1);
            }
            // Adding one unit keeps a ratio such as 0.7 from being rounded down into the bin below.
            let bin = (((value + 1) * BINS as i64) >> UNIT_BITS) as usize;
            let (count, example) = &mut sums.bins[bin.min(BINS - 1)];
            *count += 1;
            *example = lower(*example, Some(trial));
            sums.worst = lower(sums.worst, Some((value, trial)));
            sums.best = sums.best.max(value);
        }
    }

    /// For a tally of one contender: counts its differences from another that has run apart from
    /// it. The two lists have their values in the same trials.
    pub fn pair(&mut self, values: &[f64], others: &[f64]) {
        for (&value, &other) in values.iter().zip(others) {
            let difference = self.units(value) - self.units(other);
            for sums in &mut self.contenders {
                sums.difference.add(difference, 1);
            }
        }
    }

    /// Forgets all trials.
    pub(super) fn clear(&mut self) {
        self.optimum = Moments::default();
        for sums in &mut self.contenders {
            sums.stretches.clear();
            sums.difference = Moments::default();
            sums.bins.fill((0, None));
            sums.worst = None;
            sums.best = 0;
            sums.steps.fill(StepSums::default());
            for counts in &mut sums.acceptance {
                counts.fill(0);
            }
        }
    }

    /// Adds other trials of the same experiment.
    pub fn merge(&mut self, other: &Self) {
        self.optimum.merge(&other.optimum);
        for (ours, theirs) in self.contenders.iter_mut().zip(&other.contenders) {
            ours.stretches
                .resize(ours.stretches.len().max(theirs.stretches.len()), Moments::default());
            for (ours, theirs) in ours.stretches.iter_mut().zip(&theirs.stretches) {
                ours.merge(theirs);
            }
            ours.difference.merge(&theirs.difference);
            for ((count, first), &(more, other)) in ours.bins.iter_mut().zip(&theirs.bins) {
                *count += more;
                *first = lower(*first, other);
            }
            ours.worst = lower(ours.worst, theirs.worst);
            ours.best = ours.best.max(theirs.best);
            for (ours, theirs) in ours.steps.iter_mut().zip(&theirs.steps) {
                ours.gain.merge(&theirs.gain);
                ours.offer.merge(&theirs.offer);
                ours.free.merge(&theirs.free);
            }
            let counts =
                ours.acceptance.iter_mut().flatten().zip(theirs.acceptance.iter().flatten());
            for (ours, theirs) in counts {
                *ours += theirs;
            }
        }
    }
}

fn lower<T: Ord>(a: Option<T>, b: Option<T>) -> Option<T> {
    match (a, b) {
        (Some(a), Some(b)) => Some(a.min(b)),
        (a, b) => a.or(b),
    }
}
