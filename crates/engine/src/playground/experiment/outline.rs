//! Where an experiment measures, and which algorithms take part.

use serde::Serialize;

use super::{Experiment, Study};
use crate::catalog::Algorithm;
use crate::generators::Parameter;
use crate::generators::lower_bound::{Grid, LARGEST_Q};
use crate::online::Setting;
use crate::scene::Scene;
use crate::{Error, Guarantee, Instance, Sample, refuse};

/// What is known of an experiment before any trial.
///
/// Serves the page.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Outline {
    /// For each point, the value of what is varied.
    pub points: Vec<u32>,
    /// The algorithms and samples that run at every point. The first is the scene's own.
    pub contenders: Vec<(&'static str, Sample)>,
    /// Sample sizes worth marking, with their names.
    pub marks: Vec<(usize, &'static str)>,
    /// For Theorem 7, the exact expected optimum at each point.
    pub optima: Vec<f64>,
}

/// The most sample sizes in a sweep. A larger n gets evenly spaced ones.
const MOST_SAMPLES: usize = 40;

/// The primes of Theorem 7, about evenly spaced on a logarithmic axis.
const PRIMES: [usize; 12] = [2, 3, 5, 7, 11, 13, 17, 23, 31, 43, 67, 101];

/// The outline, and its contenders as algorithms.
pub(super) fn of(
    scene: &Scene,
    experiment: &Experiment,
) -> Result<(Outline, Vec<(Algorithm, Sample)>), Error> {
    let plan = scene.plan()?;
    let setting = Setting::of(scene.instance());
    let mut outline =
        Outline { points: vec![0], contenders: Vec::new(), marks: Vec::new(), optima: Vec::new() };
    let contenders = match experiment.study {
        Study::Trials | Study::Search => fitting(scene, &setting, plan.sample),
        Study::Sample if plan.algorithm == Algorithm::OWN => {
            refuse!(Option: "your own algorithm sets its sample in its code; change it there and run trials, or choose another algorithm")
        }
        Study::Sample => {
            outline.marks = marks(plan.algorithm, &setting);
            let last = setting.bidders.saturating_sub(1);
            let spaced = (0..=MOST_SAMPLES).map(|step| step * last / MOST_SAMPLES);
            let sizes: std::collections::BTreeSet<usize> =
                spaced.chain(outline.marks.iter().map(|&(k, _)| k)).collect();
            sizes.into_iter().map(|k| (plan.algorithm, Sample::Exactly(k))).collect()
        }
        Study::Sweep => {
            outline.points = sweep(experiment.parameter, experiment.largest)?;
            // The last point is the one that the fewest algorithms fit.
            let last = swept(scene, experiment.parameter, experiment.largest)?;
            fitting(scene, &Setting::of(&last), scene.preset())
        }
        Study::LowerBound => {
            if !(2..=LARGEST_Q).contains(&(experiment.largest as usize)) {
                refuse!(Option: "the largest prime must be from 2 to {LARGEST_Q}");
            }
            let mut grids: Vec<Grid> =
                (2..=experiment.largest as usize).filter_map(|q| Grid::new(q).ok()).collect();
            let largest = grids.last().copied();
            grids.retain(|&grid| PRIMES.contains(&grid.q()) || Some(grid) == largest);
            outline.points = grids.iter().map(|grid| grid.q() as u32).collect();
            outline.optima = grids.iter().map(|grid| grid.expected_optimum()).collect();
            let usual = [Algorithm::HYPERMATCHING, Algorithm::BUNDLES, Algorithm::GREEDY];
            let own = scene.code_in_use().map(|_| Algorithm::OWN);
            usual.into_iter().chain(own).map(|algorithm| (algorithm, Sample::Tight)).collect()
        }
    };
    outline.contenders =
        contenders.iter().map(|&(algorithm, sample)| (algorithm.id, sample)).collect();
    Ok((outline, contenders))
}

/// The scene's algorithm with `sample`, and then every other that fits, with a preset.
fn fitting(scene: &Scene, setting: &Setting, sample: Sample) -> Vec<(Algorithm, Sample)> {
    let own = scene.fitting_options().algorithm;
    let others = (Algorithm::offered().chain(scene.rival().filter(|rival| !rival.is_offered)))
        .filter(|&other| Some(other) != own)
        .map(|other| (other, scene.preset()));
    (own.map(|own| (own, sample)).into_iter().chain(others))
        .filter(|(algorithm, _)| algorithm.why_unfit(setting).is_none())
        .map(|(algorithm, sample)| (algorithm, algorithm.fitting_sample(setting, sample)))
        .collect()
}

fn marks(algorithm: Algorithm, setting: &Setting) -> Vec<(usize, &'static str)> {
    let theorem_4 = Algorithm::HYPERMATCHING.start_unseeded(setting, Sample::Theorem).ok();
    let share = |&k: &usize| Guarantee::new(algorithm, setting, k).share.unwrap_or(0.0);
    let step = setting.bidders.div_ceil(200).max(1);
    let best = (0..setting.bidders)
        .step_by(step)
        .max_by(|a, b| share(a).total_cmp(&share(b)))
        .filter(|k| share(k) > 0.0);
    let marks = [
        (Some((setting.bidders as f64 / std::f64::consts::E) as usize), "n/e"),
        (theorem_4.map(|started| started.sample()), "Theorem 4"),
        (best, "best bound"),
    ];
    marks.into_iter().filter_map(|(k, name)| Some((k?, name))).collect()
}

/// Every value up to 12, and beyond that ten in geometric steps.
fn sweep(parameter: Parameter, largest: u32) -> Result<Vec<u32>, Error> {
    let least = if parameter == Parameter::Bidders { 2 } else { 1 };
    if largest < least {
        refuse!(Option: "the sweep must go up to at least {least}");
    }
    let spaced = |step: u32| {
        (f64::from(least) * libm::pow(f64::from(largest) / f64::from(least), f64::from(step) / 9.0))
            .round() as u32
    };
    let mut values: Vec<u32> =
        if largest <= 12 { (least..=largest).collect() } else { (0..10).map(spaced).collect() };
    values.dedup();
    Ok(values)
}

pub(super) fn swept(scene: &Scene, parameter: Parameter, value: u32) -> Result<Instance, Error> {
    match scene.recipe() {
        Some(recipe) if parameter != Parameter::Q => {
            recipe.clone().with(parameter, value).generate()
        }
        Some(_) => refuse!(Option: "q is varied by the experiment on Theorem 7"),
        None => {
            refuse!(Option: "a sweep needs an instance that was generated and not edited; choose Generate first"
            )
        }
    }
}
