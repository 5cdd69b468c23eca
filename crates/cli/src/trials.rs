//! Running trials on several threads, and writing their rows in order.

use std::fs::File;
use std::io::Write;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use arrivals_engine::lab::Tally;
use arrivals_engine::{Error, refuse};
use arrivals_formats::facade::Simulation;
use arrivals_formats::per_trial;
use arrivals_formats::request::SimulateRequest;
use indicatif::ProgressBar;

use crate::choices::Comparison;
use crate::input::Input;
use crate::output;

/// The flags of every command that runs trials.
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
    /// Write a row for each trial and algorithm to this file
    #[arg(long, value_name = "FILE.csv")]
    per_trial: Option<PathBuf>,
    #[command(flatten)]
    pub choices: Comparison,
    #[command(flatten)]
    pub input: Input,
}

const MOST_THREADS: usize = 1024;
/// A thread doubles its batches until one takes this long, so that threads seldom meet.
const SHORTEST_BATCH: Duration = Duration::from_millis(20);

impl Arguments {
    pub fn request(&self) -> SimulateRequest {
        SimulateRequest::new(&self.choices.request(), self.trials, self.first_trial)
    }

    /// For so many `points`, which in a sweep are the values of what is `varied`.
    pub fn start(&self, points: usize, varied: Option<&str>) -> Result<Runner, Error> {
        let threads = self.threads.map_or(0, |threads| threads.get().min(MOST_THREADS));
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let create = |path: &PathBuf| {
            if self.input.is_at(path) {
                refuse!(Option: "this is the instance, and its rows would overwrite it");
            }
            let mut file = File::create(path).map_err(Error::new)?;
            file.write_all(per_trial::headings(varied).as_bytes()).map_err(Error::new)?;
            Ok(file)
        };
        let file = self
            .per_trial
            .as_ref()
            .map(|path| create(path).map_err(|error| error.at(path.display())));
        Ok(Runner {
            pool: pool.map_err(Error::new)?,
            file: file.transpose()?,
            progress: output::progress(self.trials.saturating_mul(points as u64), "trials"),
        })
    }
}

pub struct Runner {
    pool: rayon::ThreadPool,
    file: Option<File>,
    progress: ProgressBar,
}

impl Runner {
    /// Runs all trials.
    pub fn run(&self, simulation: &Simulation) -> Result<Tally, Error> {
        let Range { start, end } = simulation.numbers;
        let claimed = AtomicU64::new(0);
        let queue = Queue { next: Mutex::new(Some(start)), moved: Condvar::new() };
        let work = |_: rayon::BroadcastContext| {
            let tally = self.work(simulation, &claimed, &queue);
            if tally.is_err() {
                // The other threads are to take no more trials, and to wait for no more rows.
                claimed.store(end - start, Ordering::Relaxed);
                queue.move_to(None);
            }
            tally
        };
        let mut total = simulation.fresh.tally().clone();
        for tally in self.pool.broadcast(work) {
            total.merge(&tally?);
        }
        Ok(total)
    }

    /// One thread's part. `claimed` counts the trials that some thread has taken.
    fn work(
        &self,
        simulation: &Simulation,
        claimed: &AtomicU64,
        queue: &Queue,
    ) -> Result<Tally, Error> {
        let Range { start, end } = simulation.numbers;
        let mut trials = simulation.fresh.clone();
        let mut size = 1;
        loop {
            let first = start.saturating_add(claimed.fetch_add(size, Ordering::Relaxed));
            if first >= end {
                return Ok(trials.take_tally());
            }
            let batch = first..end.min(first.saturating_add(size));
            let started = Instant::now();
            let mut csv = String::new();
            simulation.run_batch(
                &mut trials,
                batch.clone(),
                self.file.is_some().then_some(&mut csv),
            )?;
            if started.elapsed() < SHORTEST_BATCH {
                size *= 2;
            }
            self.progress.inc(batch.end - first);
            if let Some(mut file) = self.file.as_ref()
                && queue.wait_for(first)
            {
                let failed = |cause| Error::new(format!("cannot write the rows: {cause}"));
                file.write_all(csv.as_bytes()).map_err(failed)?;
                queue.move_to(Some(batch.end));
            }
        }
    }
}

/// Lets threads write their batches in the order of the trials.
struct Queue {
    /// The first trial that is not yet written, or `None` after a failure.
    next: Mutex<Option<u64>>,
    moved: Condvar,
}

impl Queue {
    /// False if another thread has failed.
    fn wait_for(&self, trial: u64) -> bool {
        let next = self.next.lock().unwrap_or_else(PoisonError::into_inner);
        let next = self.moved.wait_while(next, |next| next.is_some_and(|next| next != trial));
        next.is_ok_and(|next| next.is_some())
    }

    fn move_to(&self, trial: Option<u64>) {
        let mut next = self.next.lock().unwrap_or_else(PoisonError::into_inner);
        *next = next.and(trial);
        self.moved.notify_all();
    }
}
