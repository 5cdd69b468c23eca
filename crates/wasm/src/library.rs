//! What the JavaScript library calls: the command line's options and results.

use std::time::Duration;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::lab::{Contender, Trials};
use arrivals_engine::own::Program;
use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, ErrorKind, Note, Optimum, Plan, Trace, Tracer, exact};
use arrivals_formats::per_trial::{self, Rows};
use arrivals_formats::report::{
    CompareReport, ExactReport, OptimumReport, RunReport, SimulateReport,
};
use arrivals_formats::request::{OptimumRequest, RunRequest, SimulateRequest, TimeLimit};
use arrivals_formats::{Costs, Reading, json};
use serde::Deserialize;
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::script::Host;
use crate::{Refusal, options};

#[derive(Deserialize)]
struct Listed {
    algorithm: Option<Vec<Algorithm>>,
}

/// An instance that remembers its optimum. In its methods, a `host` runs the caller's own function.
/// The code of a link is a stranger's, and never runs.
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

    /// From a `SimulateRequest` to a `SimulateReport`, or with a list of `algorithms` in the place
    /// of its own, to a `CompareReport`. `write` is handed the per-trial CSV in pieces.
    pub fn simulate(
        &mut self,
        request: &JsValue,
        algorithms: &JsValue,
        write: Option<js_sys::Function>,
        host: Option<Host>,
    ) -> Result<String, Refusal> {
        let request = options::read::<SimulateRequest>(request)?;
        let Listed { algorithm: listed } = options::read(algorithms)?;
        if listed.as_ref().is_some_and(Vec::is_empty) {
            return Err(Error::new("the list of algorithms is empty")
                .of_kind(ErrorKind::Option)
                .into());
        }
        let plans = request.plans(&self.scene, listed.as_deref().unwrap_or_default())?;
        let numbers = request.numbers()?;
        let fractional = self.fractional()?;
        let contenders = plans.iter().map(|plan| match self.program(plan, &host) {
            Some(program) => Contender::of_program(program),
            None => Contender::built_in(plan.algorithm, plan.sample),
        });
        let instance = self.scene.shared_instance();
        let mut trials =
            Trials::with_optimum(instance, contenders.collect(), plans[0].seed, fractional)?;
        let mut text = per_trial::headings(None);
        // In batches, between which the tables of a small instance may be emptied.
        let size = if write.is_some() { 1 << 12 } else { 1 << 16 };
        for first in numbers.clone().step_by(size as usize) {
            trials.run_each(
                first..numbers.end.min(first.saturating_add(size)),
                |trial, values, optimum| {
                    for (plan, &value) in plans.iter().zip(values).filter(|_| write.is_some()) {
                        Rows::new(plan.algorithm, None).write(&mut text, trial, value, optimum);
                    }
                },
            )?;
            if let Some(write) = &write {
                (write.call1(&JsValue::NULL, &crate::js_string(&std::mem::take(&mut text))))
                    .map_err(|_| Error::new("perTrial has thrown"))?;
            }
        }
        Ok(match listed {
            Some(_) => json::print(&CompareReport::new(trials.tally())),
            None => json::print(&SimulateReport::new(trials.tally())?),
        })
    }

    /// From a `RunRequest` to a `RunReport`.
    pub fn run(&self, request: &JsValue, host: Option<Host>) -> Result<String, Refusal> {
        let plan: Plan = options::read::<RunRequest>(request)?.plan(&self.scene)?;
        let instance = self.scene.instance();
        let tracer = match self.program(&plan, &host) {
            Some(program) => Tracer::of_program(instance, &plan, &program),
            None => Tracer::new(instance, &plan)?,
        };
        let trace = Trace::finish(tracer.brief(), instance, |_| ())?;
        match trace.steps.iter().find_map(|step| step.remarks.as_ref()?.failure.as_ref()) {
            Some(failure) => Err(Error::new(&failure.text).of_kind(ErrorKind::Code).into()),
            None => Ok(json::print(&RunReport::new(instance, &plan, &trace))),
        }
    }

    /// From a `RunRequest` to an `ExactReport`.
    pub fn exact(&mut self, request: &JsValue, host: Option<Host>) -> Result<String, Refusal> {
        let plan = options::read::<RunRequest>(request)?.plan(&self.scene)?;
        let known = Some(self.fractional()?);
        let instance = self.scene.instance();
        let exact = match self.program(&plan, &host) {
            Some(program) => exact::of_program(instance, &program)?,
            None => exact::expectation(instance, plan.algorithm, plan.sample)?,
        };
        Ok(json::print(&ExactReport::of(&exact, instance, &plan, known)?))
    }

    /// From an `OptimumRequest` to an `OptimumReport`.
    pub fn optimum(&mut self, request: &JsValue) -> Result<String, Refusal> {
        let limit = TimeLimit::start(options::read::<OptimumRequest>(request)?.time_limit)?;
        let instance = self.scene.shared_instance();
        let best = self.solve(limit)?.clone();
        let mut report = OptimumReport::new(&instance, &best);
        if let Some(costs) = &self.costs {
            report.total_cost = Some(costs.total(&best));
            let left_out = costs.left_out(&instance, &best, |own| limit.optimum(own))?;
            self.notes.extend(left_out.filter(|note| !self.notes.contains(note)));
        }
        Ok(json::print(&report))
    }

    fn program(&self, plan: &Plan, host: &Option<Host>) -> Option<Program> {
        let host = host.as_ref().filter(|_| plan.algorithm == Algorithm::OWN)?;
        Some(host.program(&self.scene.shared_instance()))
    }

    fn fractional(&mut self) -> Result<f64, Error> {
        Ok(self.solve(TimeLimit::start(Some(0.0))?)?.fractional)
    }

    /// The optimum, which is searched for again only if it is unproven and there is more time.
    fn solve(&mut self, limit: TimeLimit) -> Result<&Optimum, Error> {
        let known = match self.optimum.take() {
            Some((known, spent))
                if !known.is_bound && (known.proven || spent >= limit.length()) =>
            {
                (known, spent)
            }
            _ => (limit.optimum(self.scene.instance())?, limit.length()),
        };
        Ok(&self.optimum.insert(known).0)
    }
}
