//! What the JavaScript library calls: the command line's options and results.

use std::time::Duration;

use arrivals_engine::lab::{Contender, Trials};
use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, Note, Optimum, Plan, Trace, optimum};
use arrivals_formats::report::{ExactReport, OptimumReport, RunReport, SimulateReport};
use arrivals_formats::request::{self, OptimumRequest, RunRequest, SimulateRequest};
use arrivals_formats::{Costs, Reading, json};
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{Refusal, options};

/// An instance that remembers its optimum.
#[wasm_bindgen]
pub struct OpenInstance {
    scene: Scene,
    summary: Option<String>,
    notes: Vec<Note>,
    costs: Option<Costs>,
    /// With the time that its search was given.
    optimum: Option<(Optimum, Duration)>,
}

#[wasm_bindgen]
impl OpenInstance {
    /// Reads a file or a link, with `ReadOptions`.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8], request: &JsValue) -> Result<Self, Refusal> {
        let Reading { scene, summary, raw_notes, costs, .. } =
            arrivals_formats::read(bytes, &options::read(request)?)?;
        Ok(Self { scene, summary, notes: raw_notes, costs, optimum: None })
    }

    /// How its table was read.
    pub fn summary(&self) -> Option<String> {
        self.summary.clone()
    }

    /// What was left out or merged in reading it.
    pub fn notes(&self) -> String {
        json::print(&self.notes)
    }

    /// From a `SimulateRequest` to a `SimulateReport`.
    pub fn simulate(&mut self, request: &JsValue) -> Result<String, Refusal> {
        let (plan, range) = options::read::<SimulateRequest>(request)?.plan(&self.scene)?;
        let fractional = self.solve(Duration::ZERO)?.fractional;
        let contenders = vec![Contender::built_in(plan.algorithm, plan.sample)];
        let mut trials =
            Trials::with_optimum(self.scene.shared_instance(), contenders, plan.seed, fractional)?;
        // In batches, between which the tables of a small instance may be emptied.
        for first in range.clone().step_by(1 << 16) {
            trials.run(first..range.end.min(first.saturating_add(1 << 16)))?;
        }
        Ok(json::print(&SimulateReport::new(trials.tally())?))
    }

    /// From a `RunRequest` to a `RunReport`.
    pub fn run(&self, request: &JsValue) -> Result<String, Refusal> {
        let plan: Plan = options::read::<RunRequest>(request)?.plan(&self.scene)?;
        let trace = Trace::record(self.scene.instance(), &plan)?;
        Ok(json::print(&RunReport::new(self.scene.instance(), &plan, &trace)))
    }

    /// From a `RunRequest` to an `ExactReport`.
    pub fn exact(&mut self, request: &JsValue) -> Result<String, Refusal> {
        let plan = options::read::<RunRequest>(request)?.plan(&self.scene)?;
        let known = self.solve(Duration::ZERO)?.fractional;
        Ok(json::print(&ExactReport::new(self.scene.instance(), &plan, Some(known))?))
    }

    /// From an `OptimumRequest` to an `OptimumReport`.
    pub fn optimum(&mut self, request: &JsValue) -> Result<String, Refusal> {
        let seconds = options::read::<OptimumRequest>(request)?.time_limit;
        let instance = self.scene.shared_instance();
        let limit = request::time_limit(seconds.unwrap_or(request::DEFAULT_TIME_LIMIT))?;
        let best = self.solve(limit)?.clone();
        let mut report = OptimumReport::new(&instance, &best);
        if let Some(costs) = &self.costs {
            report.total_cost = Some(costs.total(&best));
            let left_out = costs.left_out(&instance, &best, limit)?;
            self.notes.extend(left_out.filter(|note| !self.notes.contains(note)));
        }
        Ok(json::print(&report))
    }

    /// The optimum, which is searched for again only if it is unproven and there is more time.
    fn solve(&mut self, limit: Duration) -> Result<&Optimum, Error> {
        let known = match self.optimum.take() {
            Some((known, spent)) if known.proven || spent >= limit => (known, spent),
            _ => (optimum(self.scene.instance(), limit)?, limit),
        };
        Ok(&self.optimum.insert(known).0)
    }
}
