//! The record of a run. It stores what changed at each step, never a whole solution.

mod tracer;

use arrivals_solve::{BidderId, ItemId};
use serde::Serialize;

pub use self::tracer::Tracer;
use crate::online::remarks::Remarks;
use crate::online::{Outcome, Preamble};
use crate::{Error, Instance, LocalOptimum, Plan, Share};

/// An earlier winner who has something that a proposal needs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Blocker {
    /// The item, or `None` for the stand-in item of Corollary 5.
    pub item: Option<ItemId>,
    /// The copy that the proposal asked for. If any would do, `bidder` took the last one.
    pub copy: Option<u32>,
    /// Who has it.
    pub bidder: BidderId,
    /// When that bidder arrived, counting from 1.
    pub step: usize,
}

/// One arrival.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Step {
    /// Who arrived.
    pub bidder: BidderId,
    /// How it ended.
    pub outcome: Outcome,
    /// The local optimum with this bidder. A trace follows it through the sample too.
    pub local: Option<LocalOptimum>,
    /// The new prices of the items whose price changed. They start at 0.
    pub prices: Vec<(ItemId, f64)>,
    /// The lottery.
    pub proposal: Vec<Share>,
    /// The number in [0, 1) that it was drawn with.
    pub draw: f64,
    /// The place in `proposal` of the share drawn.
    pub drawn: Option<usize>,
    /// Who stood in its way.
    pub blockers: Vec<Blocker>,
    /// What the bidder got.
    pub granted: Option<Share>,
    /// The online value after this step.
    pub value: f64,
    /// Under a user's own code, what that has done.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub remarks: Option<Box<Remarks>>,
}

impl Step {
    /// A_ℓ, the weight gained.
    pub fn gain(&self) -> f64 {
        self.granted.as_ref().map_or(0.0, |share| share.weight)
    }
}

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
