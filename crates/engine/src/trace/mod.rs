//! The record of a run.

mod tracer;

pub use self::tracer::Tracer;
use crate::online::{Outcome, Preamble};
use crate::{Error, Instance, Plan, Step};

/// A whole run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// k.
    pub sample: usize,
    /// What the algorithm decided before the first arrival.
    pub preamble: Preamble,
    /// One for every bidder, in the order of arrival.
    pub steps: Vec<Step>,
}

impl Trace {
    /// Runs `plan` to the end.
    pub fn record(instance: &Instance, plan: &Plan) -> Result<Self, Error> {
        Self::record_with(instance, plan, |_| ())
    }

    /// Runs `plan` to the end, and shows each step to `watch` as it is made.
    pub fn record_with(
        instance: &Instance,
        plan: &Plan,
        watch: impl FnMut(&Step),
    ) -> Result<Self, Error> {
        Self::finish(Tracer::new(instance, plan)?, instance, watch)
    }

    /// Runs a tracer to the end, and shows each step to `watch` as it is made.
    pub fn finish(
        mut tracer: Tracer,
        instance: &Instance,
        mut watch: impl FnMut(&Step),
    ) -> Result<Self, Error> {
        let mut steps = Vec::with_capacity(instance.bidders().len());
        while let Some(step) = tracer.step(instance)? {
            watch(&step);
            steps.push(step);
        }
        Ok(Self { sample: tracer.sample(), preamble: tracer.preamble().clone(), steps })
    }

    /// How each arrival ended, in order.
    pub fn outcomes(&self) -> Vec<Outcome> {
        self.steps.iter().map(|step| step.outcome).collect()
    }

    /// The weight of all that was committed.
    pub fn value(&self) -> f64 {
        self.steps.last().map_or(0.0, |step| step.value)
    }
}
