//! `arrivals simulate`.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use arrivals_engine::Error;
use arrivals_engine::lab::{Contender, Tally, Trials};
use arrivals_engine::words::{count, number};
use arrivals_formats::report::SimulateReport;
use arrivals_formats::request::SimulateRequest;

use crate::choices::Choices;
use crate::input::Input;
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    /// How many random orders
    #[arg(long, value_name = "N")]
    trials: u64,
    /// The number of the first trial, so that several jobs can share one experiment
    #[arg(long, value_name = "I", default_value_t = 0)]
    first_trial: u64,
    /// How many threads; it changes no number [default: one for each core]
    #[arg(long, value_name = "T")]
    threads: Option<NonZeroUsize>,
    #[command(flatten)]
    choices: Choices,
    #[command(flatten)]
    input: Input,
}

const MOST_THREADS: usize = 1024;

pub fn execute(arguments: Arguments, json: bool) -> Result<String, Error> {
    let scene = arguments.input.read()?;
    let (plan, range) =
        SimulateRequest::new(&arguments.choices.request(), arguments.trials, arguments.first_trial)
            .plan(&scene)?;
    let fresh = Trials::new(
        scene.shared_instance(),
        vec![Contender::built_in(plan.algorithm, plan.sample)],
        plan.seed,
    )?;
    let threads = arguments.threads.map_or(0, |threads| threads.get().min(MOST_THREADS));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(Error::new)?;

    let claimed = AtomicU64::new(0);
    let progress = output::progress(arguments.trials, "trials");
    let work = || -> Result<Tally, Error> {
        let mut trials = fresh.clone();
        let mut batch = 1;
        loop {
            let first = claimed.fetch_add(batch, Ordering::Relaxed);
            let started = Instant::now();
            if first >= arguments.trials {
                return Ok(trials.tally().clone());
            }
            let end = arguments.trials.min(first + batch);
            trials.run(range.start + first..range.start + end)?;
            progress.inc(end - first);
            batch *= if started.elapsed() < Duration::from_millis(20) { 2 } else { 1 };
        }
    };
    let mut total = fresh.tally().clone();
    for tally in pool.broadcast(|_| work()) {
        total.merge(&tally?);
    }

    let report = SimulateReport::new(&total)?;
    if json {
        return Ok(output::json(&report));
    }
    let guarantee = plan.guarantee(scene.instance())?;
    let steps = output::steps_against_bounds(&report.per_step, &guarantee, report.fractional);
    let name = plan.algorithm.name;
    let trials = count(report.trials as usize, "trial");
    let promise = guarantee.statement;
    let mean = number(report.mean);
    let margin = number(1.96 * report.stderr);
    let share = output::share_of_optimum(report.mean, report.fractional);
    Ok(format!(
        "{name}; {trials}, seed {}\n{promise}\n\n{steps}\nMean online value {mean} ± {margin} (95%){share}\n",
        plan.seed
    ))
}
