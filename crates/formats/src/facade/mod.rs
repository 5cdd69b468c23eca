//! All that the command and the JavaScript library do with a file: a plain request goes in, and a
//! report comes out. They only parse their options, call this and print.

mod simulation;
mod sweep;

use std::time::Duration;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::lab::Point;
use arrivals_engine::own::Program;
use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, ErrorKind, Note, Optimum, Plan, Step, Trace, Tracer};

pub use self::simulation::{Simulation, WriteRows};
pub use self::sweep::Varied;
use crate::report::{ExactReport, OptimumReport, RunReport};
use crate::request::{RunRequest, SimulateRequest, TimeLimit};
use crate::{Costs, Reading};

/// A file that has been read. It remembers its optimum.
pub struct OpenFile {
    /// For a table, one line on where its bidders, items and weights were found.
    pub summary: Option<String>,
    /// Whatever was left out, merged or assumed. With costs, `optimum` may add one.
    pub notes: Vec<Note>,
    scene: Scene,
    costs: Option<Costs>,
    solved: Option<Solved>,
}

struct Solved {
    optimum: Optimum,
    /// The time that its search was given.
    limit: Duration,
}

/// How much a trace keeps of the local optima.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Their values after the sample, which is all that a report has.
    Values,
    /// Every change in them, which it takes to tell the story.
    Changes,
}

/// One run, from its plan to its report.
pub struct FinishedRun {
    pub plan: Plan,
    pub trace: Trace,
    pub report: RunReport,
}

impl From<Reading> for OpenFile {
    fn from(Reading { scene, summary, raw_notes, costs, .. }: Reading) -> Self {
        Self { summary, notes: raw_notes, scene, costs, solved: None }
    }
}

/// A `program` runs the caller's own function. The code of a link is a stranger's, and never runs.
impl OpenFile {
    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    /// Runs one order, and shows each step to `watch` as it is made.
    pub fn run(
        &self,
        request: &RunRequest,
        program: Option<Program>,
        detail: Detail,
        watch: impl FnMut(&Step),
    ) -> Result<FinishedRun, Error> {
        let instance = self.scene.instance();
        let plan = request.plan(&self.scene_with(program))?;
        let mut tracer = Tracer::new(instance, &plan)?;
        if detail == Detail::Values {
            tracer = tracer.brief();
        }
        let trace = Trace::finish(tracer, instance, watch)?;
        let mut remarks = trace.steps.iter().filter_map(|step| step.remarks.as_ref());
        if let Some(failure) = remarks.find_map(|remarks| remarks.failure.as_ref()) {
            return Err(Error::new(&failure.text).of_kind(ErrorKind::Code));
        }
        let report = RunReport::new(instance, &plan, &trace);
        Ok(FinishedRun { plan, trace, report })
    }

    /// The expected value over all orders, with the plan that it is of.
    pub fn exact(
        &mut self,
        request: &RunRequest,
        program: Option<Program>,
    ) -> Result<(Plan, ExactReport), Error> {
        let plan = request.plan(&self.scene_with(program))?;
        let exact = plan.rule()?.expectation(self.scene.instance())?;
        let fractional = self.fractional()?;
        let report = ExactReport::of(&exact, self.scene.instance(), &plan, Some(fractional))?;
        Ok((plan, report))
    }

    /// The offline optimum, within a time limit in seconds as `OptimumRequest` describes it.
    pub fn optimum(&mut self, time_limit: Option<f64>) -> Result<OptimumReport, Error> {
        let limit = TimeLimit::start(time_limit)?;
        let best = self.solve(limit)?.clone();
        let instance = self.scene.instance();
        let mut report = OptimumReport::new(instance, &best);
        if let Some(costs) = &self.costs {
            report.total_cost = Some(costs.total(&best));
            if let Some(note) = costs.left_out(instance, &best, |shifted| limit.optimum(shifted))?
                && !self.notes.contains(&note)
            {
                self.notes.push(note);
            }
        }
        Ok(report)
    }

    /// The trials of `algorithms`, or if that is empty of the request's own, before the first.
    pub fn simulation(
        &mut self,
        request: &SimulateRequest,
        algorithms: &[Algorithm],
        program: Option<Program>,
    ) -> Result<Simulation, Error> {
        let plans = request.plans(&self.scene_with(program), algorithms)?;
        let point = Point::Instance(self.scene.shared_instance());
        Simulation::new(&point, plans, request.numbers()?, self.fractional()?, None)
    }

    fn scene_with(&self, program: Option<Program>) -> Scene {
        match program {
            Some(program) => self.scene.clone().with_program(program),
            None => self.scene.clone(),
        }
    }

    fn fractional(&mut self) -> Result<f64, Error> {
        let lp_alone = TimeLimit::start(Some(0.0))?;
        Ok(self.solve(lp_alone)?.fractional)
    }

    /// The optimum, which is searched for again only if it is unproven and there is more time.
    fn solve(&mut self, limit: TimeLimit) -> Result<&Optimum, Error> {
        let is_enough = |known: &Solved| {
            !known.optimum.is_bound && (known.optimum.proven || known.limit >= limit.length())
        };
        let solved = match self.solved.take() {
            Some(known) if is_enough(&known) => known,
            _ => Solved { optimum: limit.optimum(self.scene.instance())?, limit: limit.length() },
        };
        Ok(&self.solved.insert(solved).optimum)
    }
}
