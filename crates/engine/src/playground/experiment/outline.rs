//! Where an experiment measures, and which algorithms take part.

use serde::Serialize;

use super::{Experiment, Study};
use crate::catalog::Algorithm;
use crate::generators::lower_bound::{Grid, LARGEST_Q};
use crate::generators::{Family, Parameter};
use crate::online::Setting;
use crate::scene::Scene;
use crate::words::{choices, quoted};
use crate::{Error, Guarantee, Kind, Sample, refuse};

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
    /// Which mark each of those is. Its name may be reworded, and this may not.
    #[doc(hidden)]
    #[serde(rename = "markIds")]
    pub mark_ids: Vec<Mark>,
    /// For Theorem 7, the exact expected optimum at each point.
    pub optima: Vec<f64>,
}

/// A sample size that is worth marking.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "SampleMark"))]
#[serde(rename_all = "kebab-case")]
pub enum Mark {
    /// ⌊n/e⌋.
    NOverE,
    /// The sample of Theorem 4.
    #[serde(rename = "theorem-4")]
    Theorem4,
    /// The k for which the algorithm's guarantee is highest.
    BestBound,
}

impl Mark {
    fn name(self) -> &'static str {
        match self {
            Self::NOverE => "n/e",
            Self::Theorem4 => "Theorem 4",
            Self::BestBound => "best bound",
        }
    }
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
    let mut outline = Outline {
        points: vec![0],
        contenders: Vec::new(),
        marks: Vec::new(),
        mark_ids: Vec::new(),
        optima: Vec::new(),
    };
    let contenders = match experiment.study {
        Study::Trials | Study::Search => fitting(scene, &setting, plan.sample),
        Study::Sample if plan.algorithm.is_code() => {
            refuse!(Option: "your own algorithm sets its sample in its code; change it there and run trials, or choose another algorithm")
        }
        Study::Sample => {
            for (k, mark) in marks(plan.algorithm, &setting) {
                outline.marks.push((k, mark.name()));
                outline.mark_ids.push(mark);
            }
            let last = setting.bidders.saturating_sub(1);
            let spaced = (0..=MOST_SAMPLES).map(|step| step * last / MOST_SAMPLES);
            let sizes: std::collections::BTreeSet<usize> =
                spaced.chain(outline.marks.iter().map(|&(k, _)| k)).collect();
            sizes.into_iter().map(|k| (plan.algorithm, Sample::Exactly(k))).collect()
        }
        Study::Sweep => {
            outline.points = sweep(scene, experiment.parameter, experiment.largest)?;
            // The last point is the one that the fewest algorithms fit.
            let last = swept(scene, experiment.parameter, experiment.largest)?;
            fitting(scene, &Setting::of(last.instance()), scene.preset())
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
            on_lower_bound(scene, experiment.largest as usize)
        }
    };
    outline.contenders =
        contenders.iter().map(|&(algorithm, sample)| (algorithm.id, sample)).collect();
    Ok((outline, contenders))
}

/// The scene's algorithm with `sample`, and then every other that fits, with a preset.
fn fitting(scene: &Scene, setting: &Setting, sample: Sample) -> Vec<(Algorithm, Sample)> {
    let chosen = scene.fitting_options().algorithm;
    let mut contenders = Vec::from_iter(chosen.map(|algorithm| (algorithm, sample)));
    let rival = scene.rival().filter(|rival| !rival.is_offered);
    for other in Algorithm::offered().chain(rival) {
        if Some(other) != chosen {
            contenders.push((other, scene.preset()));
        }
    }
    contenders.retain(|(algorithm, _)| algorithm.why_unfit(setting).is_none());
    for (algorithm, sample) in &mut contenders {
        *sample = algorithm.fitting_sample(setting, *sample);
    }
    contenders
}

/// Every algorithm that fits Proposition 6, and then the scene's code if it has any in use.
fn on_lower_bound(scene: &Scene, q: usize) -> Vec<(Algorithm, Sample)> {
    let kind = Kind::Hypergraph;
    let setting = Setting { bidders: q * q, items: q * q, capacity: 1, largest_bundle: q, kind };
    let fitting = Algorithm::offered().filter(|algorithm| algorithm.why_unfit(&setting).is_none());
    let code = scene.code_in_use().map(|_| Algorithm::OWN);
    fitting.chain(code).map(|algorithm| (algorithm, Sample::Tight)).collect()
}

/// The best bound is sought among about this many sample sizes.
const MOST_BOUNDS_TRIED: usize = 200;

fn marks(algorithm: Algorithm, setting: &Setting) -> Vec<(usize, Mark)> {
    let n = setting.bidders;
    let mut marks = vec![((n as f64 / std::f64::consts::E) as usize, Mark::NOverE)];
    if let Ok(theorem_4) = Algorithm::HYPERMATCHING.start_unseeded(setting, Sample::Theorem) {
        marks.push((theorem_4.sample(), Mark::Theorem4));
    }
    let share = |&k: &usize| Guarantee::new(algorithm, setting, k).share.unwrap_or(0.0);
    let tried = (0..n).step_by(n.div_ceil(MOST_BOUNDS_TRIED).max(1));
    if let Some(best) = tried.max_by(|a, b| share(a).total_cmp(&share(b)))
        && share(&best) > 0.0
    {
        marks.push((best, Mark::BestBound));
    }
    marks
}

/// From the least value that makes an instance: every value up to 12, and beyond that ten in geometric steps.
fn sweep(scene: &Scene, parameter: Parameter, largest: u32) -> Result<Vec<u32>, Error> {
    let least = match parameter {
        Parameter::Bidders => 2,
        // A bundle, or the items that a valuation names, must fit.
        Parameter::Items => scene.recipe().map_or(1, |recipe| recipe.get(Parameter::Size) as u32),
        _ => 1,
    };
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

/// The scene at one point of a sweep.
pub(super) fn swept(scene: &Scene, parameter: Parameter, value: u32) -> Result<Scene, Error> {
    if let Some(recipe) = scene.recipe() {
        let generator = recipe.family.generator();
        if recipe.family == Family::LowerBound {
            refuse!(Option: "q is varied by the experiment on Theorem 7");
        }
        if !generator.parameters.iter().any(|&(known, _)| known == parameter) {
            let known = generator.parameters.iter().map(|(known, _)| quoted(known.label()));
            refuse!(Option: "{} cannot grow in {}; vary {}", quoted(generator.name), quoted(parameter.label()), choices(known));
        }
    }
    scene.with_parameter(parameter, value)
}
