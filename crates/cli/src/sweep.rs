//! `arrivals sweep`.

use arrivals_engine::generators::{Family, Parameter};
use arrivals_engine::words::count;
use arrivals_engine::{Error, refuse};
use arrivals_formats::facade::{OpenFile, Varied};
use arrivals_formats::report::CompareReport;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;

use crate::{output, standings, trials};

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// The sample size, or a parameter of the generator that made FILE
    #[arg(long, value_name = "WHAT", value_parser = varied())]
    vary: Varied,
    /// The values to try [default for k: all, or about 40 of them]
    #[arg(long, value_name = "N,N,…", value_delimiter = ',')]
    values: Vec<u32>,
    /// For a parameter: try the values that the page would, up to this [default: the file's own]
    #[arg(long, value_name = "N", conflicts_with = "values")]
    up_to: Option<u32>,
    #[command(flatten)]
    trials: trials::Arguments,
}

fn varied() -> impl TypedValueParser<Value = Varied> {
    PossibleValuesParser::new(Varied::all().map(Varied::id))
        .try_map(|id| Varied::all().find(|varied| varied.id() == id).ok_or("it is unknown"))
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
    /// The values that were given, or else those of the page's Lab.
    fn values(&self, file: &OpenFile) -> Result<Vec<u32>, Error> {
        let family = file.scene().recipe().map(|recipe| recipe.family);
        if self.vary == Varied::Sample {
            if self.up_to.is_some() || self.trials.choices.request().sample.is_some() {
                refuse!(Option: "a sweep of k takes neither --sample nor --up-to; give its sizes with --values");
            }
        } else if family.is_none() {
            refuse!(Option: "only an unedited file from `arrivals generate` has parameters to vary; --vary k works on any");
        }
        if !self.values.is_empty() {
            return Ok(self.values.clone());
        }
        if self.vary == Varied::Parameter(Parameter::Q) && family == Some(Family::LowerBound) {
            refuse!(Option: "give the primes with --values");
        }
        file.usual_values(self.vary, self.up_to)
    }
}

pub fn execute(arguments: Arguments, json: bool) -> Result<String, Error> {
    let mut file = arguments.trials.input.open()?;
    let request = arguments.trials.request();
    let algorithms = &arguments.trials.choices.algorithm;
    let vary = arguments.vary.id();
    let values = arguments.values(&file)?;
    file.check_sweep(&request, algorithms, arguments.vary, &values)?;
    let runner = arguments.trials.start(values.len(), Some(vary))?;
    let mut points = Vec::new();
    for value in values {
        let simulation = file.simulation_at(&request, algorithms, arguments.vary, value)?;
        points.push(Point { at: value, report: CompareReport::new(&runner.run(&simulation)?) });
    }
    // This clears the progress bar, before the notes are printed.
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
