//! The Lab as the page runs it. A lane is one contender at one point. Each lane runs by itself, in
//! batches that any worker may take, so that a slow algorithm holds up no other.

mod rows;
mod search;
mod tallies;

use std::collections::HashMap;
use std::ops::Range;

use arrivals_engine::Error;
use arrivals_engine::catalog::Algorithm;
use arrivals_engine::lab::{Experiment, Lab, Outline, Tally, Trials};
use arrivals_engine::online::Setting;
use arrivals_engine::scene::Scene;

pub use self::rows::{LaneRows, per_trial_rows};
pub use self::search::{SearchStep, SearchWorker};
pub use self::tallies::{add_up, trials_for};

/// One contender at one point, by their places in the outline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Lane {
    pub point: usize,
    pub contender: usize,
}

/// Some trials of a lane.
pub struct Batch {
    /// Their sums.
    pub tally: Tally,
    /// The online value and the optimum of each in turn.
    pub outcomes: Vec<[f64; 2]>,
}

/// An experiment, with the lanes that one worker has set up of it.
pub struct LabWorker {
    lab: Lab,
    /// Whether tallies have sums for each step and bid.
    keeps_steps: bool,
    lanes: HashMap<Lane, Trials>,
}

/// The algorithms that an experiment can have, each with an earlier one if it is the same rule there.
pub fn lineup(
    scene: &Scene,
    experiment: &Experiment,
) -> Result<Vec<(Algorithm, Option<Algorithm>)>, Error> {
    lineup_of(&Lab::new(scene, experiment)?)
}

fn lineup_of(lab: &Lab) -> Result<Vec<(Algorithm, Option<Algorithm>)>, Error> {
    // In a sweep, rules differ most at the last point. Under Theorem 7 they all differ.
    let last = lab.point(lab.outline().points.len() - 1)?;
    let setting = last.instance().map(|instance| Setting::of(instance));
    let rule = |algorithm: Algorithm| match &setting {
        Some(setting) => algorithm.rule_in(setting),
        None => algorithm,
    };
    let mut lineup: Vec<(Algorithm, Option<Algorithm>)> = Vec::new();
    for (id, _) in &lab.outline().contenders {
        let algorithm = id.parse()?;
        let mut earlier = lineup.iter().map(|&(earlier, _)| earlier);
        let twin = earlier.find(|&earlier| rule(earlier) == rule(algorithm));
        // A sweep of k lists its one algorithm for every sample size.
        if twin != Some(algorithm) {
            lineup.push((algorithm, twin));
        }
    }
    Ok(lineup)
}

impl LabWorker {
    /// The experiment on the algorithms with these ids. If none of them fits, it has each rule once.
    pub fn new(
        scene: &Scene,
        experiment: &Experiment,
        mut ids: Vec<String>,
        keeps_steps: bool,
    ) -> Result<Self, Error> {
        let lab = Lab::new(scene, experiment)?;
        ids.retain(|id| lab.outline().contenders.iter().any(|(fitting, _)| fitting == id));
        if ids.is_empty() {
            for (algorithm, twin) in lineup_of(&lab)? {
                if twin.is_none() {
                    ids.push(algorithm.id.into());
                }
            }
        }
        Ok(Self { lab: lab.only(&ids), keeps_steps, lanes: HashMap::new() })
    }

    /// What is known before any trial.
    pub fn outline(&self) -> &Outline {
        self.lab.outline()
    }

    /// The fractional optimum at a point, which one worker finds for all.
    pub fn fractional(&self, point: usize) -> Result<f64, Error> {
        self.lab.point(point)?.fractional()
    }

    /// The exact expected value of a lane, if it is within reach.
    pub fn exact(&self, Lane { point, contender }: Lane) -> Option<f64> {
        self.lab.exact(point, contender)
    }

    /// Runs the trials with these numbers, at a point with this fractional optimum.
    pub fn run(
        &mut self,
        lane: Lane,
        fractional: f64,
        numbers: Range<u64>,
    ) -> Result<Batch, Error> {
        // A lane that fails is not put back, since its sums would have part of a batch.
        let mut trials = match self.lanes.remove(&lane) {
            Some(trials) => trials,
            None => self.set_up(lane, fractional)?,
        };
        let mut outcomes = Vec::new();
        trials.run_each(numbers, |_, values, optimum| outcomes.push([values[0], optimum]))?;
        let tally = trials.take_tally();
        self.lanes.insert(lane, trials);
        Ok(Batch { tally, outcomes })
    }

    fn set_up(&self, Lane { point, contender }: Lane, fractional: f64) -> Result<Trials, Error> {
        let trials = self.lab.trials(point, contender..contender + 1, fractional)?;
        Ok(if self.keeps_steps { trials } else { trials.without_details() })
    }
}
