//! What the Lab calls. A tally crosses the boundary as text that JavaScript only carries, because its
//! integers are too long for JavaScript's numbers. Outcomes cross it as one flat list.

use arrivals_engine::lab::Tally;
use arrivals_formats::{json, per_trial};
use arrivals_page::lab::{self, LabWorker, Lane, LaneRows};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;

/// A [`LabWorker`], with the outcomes of its last batch.
#[wasm_bindgen]
pub struct OpenLab {
    worker: LabWorker,
    outcomes: Vec<f64>,
}

#[wasm_bindgen]
impl OpenLab {
    /// Sets up an `Experiment`, for the algorithms with some ids.
    #[wasm_bindgen(constructor)]
    pub fn new(
        open: &OpenScene,
        experiment: &str,
        ids: &str,
        keeps_steps: bool,
    ) -> Result<Self, Refusal> {
        let experiment = json::parse_message(experiment)?;
        let worker =
            LabWorker::new(&open.scene, &experiment, json::parse_message(ids)?, keeps_steps)?;
        Ok(Self { worker, outcomes: Vec::new() })
    }

    /// The `Outline`.
    pub fn outline(&self) -> String {
        json::print(self.worker.outline())
    }

    /// The fractional optimum at a point.
    pub fn solve(&self, point: usize) -> Result<f64, Refusal> {
        Ok(self.worker.fractional(point)?)
    }

    /// Runs a batch of trials, and returns its tally.
    pub fn run(
        &mut self,
        point: usize,
        contender: usize,
        fractional: f64,
        first: f64,
        count: f64,
    ) -> Result<String, Refusal> {
        let numbers = first as u64..(first + count) as u64;
        let batch = self.worker.run(Lane { point, contender }, fractional, numbers)?;
        self.outcomes = batch.outcomes.into_flattened();
        Ok(json::print(&batch.tally))
    }

    /// The outcomes of that batch.
    pub fn outcomes(&mut self) -> Vec<f64> {
        std::mem::take(&mut self.outcomes)
    }

    /// The exact expected value, if it is within reach.
    pub fn exact(&self, point: usize, contender: usize) -> Option<f64> {
        self.worker.exact(Lane { point, contender })
    }
}

fn in_pairs(outcomes: &[f64]) -> &[[f64; 2]] {
    let (pairs, _) = outcomes.as_chunks();
    pairs
}

/// From an `Experiment` to the id of each algorithm, with that of an earlier one that is the same rule.
#[wasm_bindgen]
pub fn lineup(open: &OpenScene, experiment: &str) -> Result<String, Refusal> {
    Ok(json::print(&lab::lineup(&open.scene, &json::parse_message(experiment)?)?))
}

/// The sum of a lane's tallies, its `Summary`, and how many trials `precision` calls for.
#[wasm_bindgen(js_name = addUp)]
pub fn add_up(
    tallies: &str,
    outcomes: &[f64],
    of_first: &[f64],
    precision: f64,
) -> Result<String, Refusal> {
    let tallies: Vec<Tally> = json::parse_message(tallies)?;
    let sum = lab::add_up(&tallies, in_pairs(outcomes), in_pairs(of_first))?;
    let summary = sum.summary();
    Ok(json::print(&(json::print(&sum), &summary, lab::trials_for(&summary, precision))))
}

/// The headings of the per-trial CSV.
#[wasm_bindgen(js_name = perTrialHeadings)]
pub fn per_trial_headings(varied: Option<String>) -> String {
    per_trial::headings(varied.as_deref())
}

/// Its rows from trial `first` on, for a list of `LaneRows`.
#[wasm_bindgen(js_name = perTrialRows)]
pub fn per_trial_rows(lanes: &str, first: f64, outcomes: &[f64]) -> Result<String, Refusal> {
    let lanes: Vec<LaneRows> = json::parse_message(lanes)?;
    Ok(lab::per_trial_rows(&lanes, first as u64, in_pairs(outcomes)))
}
