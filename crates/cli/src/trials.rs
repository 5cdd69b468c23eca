//! Running trials on several threads, and writing their rows in order.

use std::fs::File;
use std::io::Write;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use arrivals_engine::lab::{Tally, Trials};
use arrivals_engine::{Error, refuse};
use arrivals_formats::per_trial::{self, Rows};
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

impl Arguments {
    pub fn request(&self) -> SimulateRequest {
        SimulateRequest::new(&self.choices.request(), self.trials, self.first_trial)
    }

    /// For so many `points`, which in a sweep are the values of what is `varied`.
    pub fn start(&self, points: usize, varied: Option<&str>) -> Result<Runner, Error> {
        let numbers = self.request().numbers()?;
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
            numbers,
            pool: pool.map_err(Error::new)?,
            file: file.transpose()?,
            progress: output::progress(self.trials.saturating_mul(points as u64), "trials"),
        })
    }
}

pub struct Runner {
    numbers: Range<u64>,
    pool: rayon::ThreadPool,
    file: Option<File>,
    progress: ProgressBar,
}

impl Runner {
    /// Runs all trials. `rows` has an entry for each contender.
    pub fn run(&self, fresh: &Trials, rows: &[Rows]) -> Result<Tally, Error> {
        let claimed = AtomicU64::new(0);
        let queue = Queue { next: Mutex::new(Some(self.numbers.start)), moved: Condvar::new() };
        let mut total = fresh.tally().clone();
        let work = |_: rayon::BroadcastContext| {
            self.work(fresh.clone(), rows, &claimed, &queue).inspect_err(|_| {
                claimed.store(self.numbers.end - self.numbers.start, Ordering::Relaxed);
                queue.move_to(None);
            })
        };
        for tally in self.pool.broadcast(work) {
            total.merge(&tally?);
        }
        Ok(total)
    }

    fn work(
        &self,
        mut trials: Trials,
        rows: &[Rows],
        claimed: &AtomicU64,
        queue: &Queue,
    ) -> Result<Tally, Error> {
        let Range { start, end } = self.numbers;
        let rows = if self.file.is_some() { rows } else { &[] };
        let mut size = 1;
        loop {
            let first = start.saturating_add(claimed.fetch_add(size, Ordering::Relaxed));
            if first >= end {
                return Ok(trials.take_tally());
            }
            let batch = first..end.min(first.saturating_add(size));
            let started = Instant::now();
            let mut text = String::new();
            trials.run_each(batch.clone(), |trial, values, optimum| {
                for (own, &value) in rows.iter().zip(values) {
                    own.write(&mut text, trial, value, optimum);
                }
            })?;
            size *= if started.elapsed() < Duration::from_millis(20) { 2 } else { 1 };
            self.progress.inc(batch.end - first);
            if let Some(mut file) = self.file.as_ref().filter(|_| queue.wait_for(first)) {
                let failed = |cause| Error::new(format!("cannot write the rows: {cause}"));
                file.write_all(text.as_bytes()).map_err(failed)?;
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
