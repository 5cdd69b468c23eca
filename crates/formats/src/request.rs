//! The options that the command line and the JavaScript library have in common.

use std::ops::Range;
use std::time::Duration;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::lab::MOST_TRIALS;
use arrivals_engine::scene::Scene;
use arrivals_engine::words::grouped;
use arrivals_engine::{BidderId, Error, ErrorKind, Plan, RunOptions, Sample, refuse};
use serde::Deserialize;

/// How long the search for an integral optimum may take unless a user says otherwise, in seconds.
pub const DEFAULT_TIME_LIMIT: f64 = 10.0;

/// The options of `run` and `exact`.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RunRequest {
    /// By default, the paper's algorithm for the kind of instance.
    #[cfg_attr(feature = "typescript", ts(type = "string", optional))]
    pub algorithm: Option<Algorithm>,
    /// By default, `theorem`.
    pub sample: Option<Sample>,
    /// By default, 1.
    pub seed: Option<u64>,
    /// Which of the seed's trials to run, as `simulate` numbers them. By default, 0.
    pub trial: Option<u64>,
    /// The names of all bidders, in the order of arrival. By default, the seed's order.
    pub order: Option<Vec<String>>,
}

impl RunRequest {
    /// The run that is asked for. What is left out is as in the scene, which matters for a link.
    pub fn plan(&self, scene: &Scene) -> Result<Plan, Error> {
        Plan::new(scene.instance(), &self.options(scene)?)
    }

    /// The scene's options with these in their place. Another algorithm does not inherit the
    /// sample, nor another seed the order and the coin.
    pub fn options(&self, scene: &Scene) -> Result<RunOptions, Error> {
        let instance = scene.instance();
        let mut options = scene.fitting_options();
        if self.algorithm.is_some_and(|algorithm| Some(algorithm) != options.algorithm) {
            options.algorithm = self.algorithm;
            options.sample = Sample::Theorem;
        }
        options.sample = self.sample.unwrap_or(options.sample);
        if let Some(seed) = self.seed {
            options.seed = seed;
            options.trial = 0;
            options.order = None;
            options.coin = None;
        }
        if let Some(trial) = self.trial {
            options.trial = trial;
            options.order = None;
            options.coin = None;
        }
        if let Some(names) = &self.order {
            let directory = instance.bidder_directory()?;
            let order = names.iter().map(|name| directory.find(name).map(BidderId::at));
            options.order = Some(
                order
                    .collect::<Result<_, _>>()
                    .map_err(|error| error.of_kind(ErrorKind::Option))?,
            );
        }
        Ok(options)
    }
}

/// The options of `simulate`.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct SimulateRequest {
    /// How many.
    pub trials: u64,
    /// The number of the first, so that several jobs can share one experiment. By default, 0.
    #[serde(alias = "first_trial")]
    pub first_trial: Option<u64>,
    /// By default, the paper's algorithm for the kind of instance.
    #[cfg_attr(feature = "typescript", ts(type = "string", optional))]
    pub algorithm: Option<Algorithm>,
    /// By default, `theorem`.
    pub sample: Option<Sample>,
    /// By default, 1.
    pub seed: Option<u64>,
}

impl SimulateRequest {
    /// The request for `trials` from `first_trial` on, with the choices of a run.
    pub fn new(run: &RunRequest, trials: u64, first_trial: u64) -> Self {
        Self {
            trials,
            first_trial: Some(first_trial),
            algorithm: run.algorithm,
            sample: run.sample,
            seed: run.seed,
        }
    }

    /// The plan, and the numbers of the trials.
    pub fn plan(&self, scene: &Scene) -> Result<(Plan, Range<u64>), Error> {
        let numbers = self.numbers()?;
        let run = RunRequest {
            algorithm: self.algorithm,
            sample: self.sample,
            seed: self.seed,
            ..RunRequest::default()
        };
        Ok((run.plan(scene)?, numbers))
    }

    /// A plan for each of several algorithms, in the place of `algorithm`. Unless a sample is asked
    /// for, each has the one that the page's Lab gives it on this scene.
    pub fn plans(&self, scene: &Scene, algorithms: &[Algorithm]) -> Result<Vec<Plan>, Error> {
        if algorithms.is_empty() {
            let (plan, _) = self.plan(scene)?;
            return Ok(vec![plan]);
        }
        let mut plans: Vec<Plan> = Vec::new();
        for &algorithm in algorithms {
            if plans.iter().any(|earlier| earlier.algorithm == algorithm) {
                refuse!(Option: "{algorithm} is named twice");
            }
            let mut request = Self { algorithm: Some(algorithm), ..self.clone() };
            if request.sample.is_none() && algorithms.len() > 1 {
                let side_by_side = scene.clone().with_rival(Some(algorithm)).plans()?;
                let in_lab = side_by_side.iter().find(|plan| plan.algorithm == algorithm);
                request.sample = in_lab.map(|plan| plan.sample);
            }
            let (plan, _) = request.plan(scene)?;
            plans.push(plan);
        }
        Ok(plans)
    }

    /// The numbers of the trials.
    pub fn numbers(&self) -> Result<Range<u64>, Error> {
        let first = self.first_trial.unwrap_or(0);
        match first.checked_add(self.trials) {
            Some(end) if (1..=MOST_TRIALS).contains(&self.trials) => Ok(first..end),
            _ => {
                let most = grouped(MOST_TRIALS as usize);
                refuse!(Option: "the number of trials must be from 1 to {most}, and their numbers below 2^64")
            }
        }
    }
}

/// The options of `optimum`.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct OptimumRequest {
    /// In seconds, for the whole. By default the LP takes as long as it needs, and the search for
    /// whole bundles gets 10. With 0 there is no search.
    pub time_limit: Option<f64>,
}

/// A user's time limit, as [`OptimumRequest`] describes it. It runs from when it is made.
#[cfg(feature = "full")]
#[derive(Clone, Copy, Debug)]
pub struct TimeLimit {
    length: Duration,
    /// Unless the limit is only for the search.
    end: Option<arrivals_engine::Deadline>,
}

#[cfg(feature = "full")]
impl TimeLimit {
    /// Of so many seconds, or the default.
    pub fn start(seconds: Option<f64>) -> Result<Self, Error> {
        let length = time_limit(seconds.unwrap_or(DEFAULT_TIME_LIMIT))?;
        let is_for_all = seconds.is_some() && !length.is_zero();
        Ok(Self { length, end: is_for_all.then(|| arrivals_engine::Deadline::after(length)) })
    }

    /// How long it is.
    pub fn length(self) -> Duration {
        self.length
    }

    /// The optimum, in what is left of it.
    pub fn optimum(
        self,
        instance: &arrivals_engine::Instance,
    ) -> Result<arrivals_engine::Optimum, Error> {
        match self.end {
            Some(end) => arrivals_engine::optimum_within(instance, end.left()),
            None => arrivals_engine::optimum(instance, self.length),
        }
    }
}

/// A time limit in seconds. Infinity is none.
pub fn time_limit(seconds: f64) -> Result<Duration, Error> {
    if seconds >= 0.0 {
        Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
    } else {
        refuse!(Option: "the time limit must be 0 or more seconds, not {seconds}")
    }
}
