//! `arrivals sweep`.

use std::sync::Arc;
use std::time::Duration;

use arrivals_engine::generators::{Family, Parameter};
use arrivals_engine::lab::{Contender, Experiment, Lab, Study, Trials};
use arrivals_engine::scene::Scene;
use arrivals_engine::words::count;
use arrivals_engine::{Error, Plan, Sample, optimum, refuse};
use arrivals_formats::per_trial::Rows;
use arrivals_formats::report::CompareReport;
use clap::builder::PossibleValuesParser;
use serde::Serialize;

use crate::{output, standings, trials};

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// The sample size, or a parameter of the generator that made FILE
    #[arg(long, value_name = "WHAT", value_parser = varied())]
    vary: String,
    /// The values to try [default for k: all, or about 40 of them]
    #[arg(long, value_name = "N,N,…", value_delimiter = ',')]
    values: Vec<u32>,
    /// For a parameter: try the values that the page would, up to this [default: the file's own]
    #[arg(long, value_name = "N", conflicts_with = "values")]
    up_to: Option<u32>,
    #[command(flatten)]
    trials: trials::Arguments,
}

fn varied() -> PossibleValuesParser {
    let ids = Parameter::ALL.iter().map(|parameter| parameter.id());
    PossibleValuesParser::new(["k"].into_iter().chain(ids))
}

#[derive(Serialize)]
struct Report<'a> {
    vary: &'a str,
    points: Vec<Point>,
}

#[derive(Serialize)]
struct Point {
    at: u32,
    #[serde(flatten)]
    report: CompareReport,
}

impl Arguments {
    /// `None` for k.
    fn parameter(&self) -> Option<Parameter> {
        Parameter::ALL.iter().copied().find(|parameter| parameter.id() == self.vary)
    }

    /// The values that were given, or else those of the page's Lab.
    fn values(&self, scene: &Scene) -> Result<Vec<u32>, Error> {
        let outline = |study, parameter, largest| {
            let lab = Lab::new(scene, &Experiment { study, trials: 1, parameter, largest });
            lab.map(|lab| lab.outline().clone())
        };
        let Some(parameter) = self.parameter() else {
            if self.up_to.is_some() || self.trials.choices.request().sample.is_some() {
                refuse!(Option: "a sweep of k takes neither --sample nor --up-to; give its sizes with --values");
            }
            if !self.values.is_empty() {
                return Ok(self.values.clone());
            }
            let sizes = outline(Study::Sample, Parameter::Bidders, 0)?.contenders.into_iter();
            let size =
                |(_, sample)| if let Sample::Exactly(k) = sample { Some(k as u32) } else { None };
            return Ok(sizes.filter_map(size).collect());
        };
        let Some(recipe) = scene.recipe() else {
            refuse!(Option: "only an unedited file from `arrivals generate` has parameters to vary; --vary k works on any");
        };
        if !self.values.is_empty() {
            return Ok(self.values.clone());
        }
        if parameter == Parameter::Q && recipe.family == Family::LowerBound {
            refuse!(Option: "give the primes with --values");
        }
        let defaults = recipe.family.generator().parameters.iter();
        let default = defaults.filter(|(own, _)| *own == parameter).map(|&(_, value)| value).next();
        if default.is_none() {
            refuse!(Option: "{} has no parameter {}", recipe.family.generator().id, self.vary);
        }
        let own = recipe.values.get(&parameter).copied().or(default);
        Ok(outline(Study::Sweep, parameter, self.up_to.or(own).unwrap_or(2))?.points)
    }

    /// The scene and the plans at one value.
    fn at(&self, scene: &Scene, value: u32) -> Result<(Scene, Vec<Plan>), Error> {
        let mut request = self.trials.request();
        let scene = match self.parameter().zip(scene.recipe()) {
            Some((parameter, recipe)) => {
                scene.with_instance(recipe.clone().with(parameter, value).generate()?)
            }
            None => {
                request.sample = Some(Sample::Exactly(value as usize));
                scene.clone()
            }
        };
        let plans = request.plans(&scene, &self.trials.choices.algorithm)?;
        Ok((scene, plans))
    }
}

pub fn execute(arguments: Arguments, json: bool) -> Result<String, Error> {
    let scene = arguments.trials.input.read()?;
    let vary = &arguments.vary;
    let values = arguments.values(&scene)?;
    let at = |value| {
        arguments.at(&scene, value).map_err(|error| error.at(format!("at {vary} = {value}")))
    };
    // A value that does not fit is refused before any trial is spent.
    values.iter().try_for_each(|&value| at(value).map(drop))?;
    let runner = arguments.trials.start(values.len(), Some(vary))?;
    let mut solved: Option<(Arc<_>, f64)> = None;
    let mut points = Vec::new();
    for value in values {
        let (scene, plans) = at(value)?;
        let instance = scene.shared_instance();
        let fractional = match solved.take() {
            Some((last, fractional)) if Arc::ptr_eq(&last, &instance) => fractional,
            _ => optimum(&instance, Duration::ZERO)?.fractional,
        };
        solved = Some((instance.clone(), fractional));
        let contenders = plans.iter().map(|plan| Contender::built_in(plan.algorithm, plan.sample));
        let fresh =
            Trials::with_optimum(instance, contenders.collect(), plans[0].seed, fractional)?;
        let rows = Vec::from_iter(plans.iter().map(|plan| Rows::new(plan.algorithm, Some(value))));
        let report = CompareReport::new(&runner.run(&fresh.without_details(), &rows)?);
        points.push(Point { at: value, report });
    }
    drop(runner);
    for Point { at, report } in &points {
        standings::note_caveats(report, &format!(" at {vary} = {at}"));
    }
    Ok(if json { output::json(&Report { vary, points }) } else { table(vary, &points) })
}

fn table(vary: &str, points: &[Point]) -> String {
    // Each row has its k already.
    let skipped = usize::from(vary == "k");
    let rows = points.iter().flat_map(|Point { at, report }| {
        standings::rows(report).map(move |row| [&[at.to_string()][skipped..], &row].concat())
    });
    let trials = points.first().map_or(0, |point| point.report.trials as usize);
    format!(
        "{}\n{} at each point; shares are of its fractional optimum\n{}\n",
        output::headed(&[&[vary][skipped..], standings::HEADINGS].concat(), rows),
        count(trials, "trial"),
        standings::LEGEND
    )
}
