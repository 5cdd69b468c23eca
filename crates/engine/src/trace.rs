//! The record of a run. It stores what changed at each step, never a whole solution.

use arrivals_solve::{Bid, BidId, BidderId, ItemId};
use serde::Serialize;

use crate::online::{Outcome, Preamble, Proposal};
use crate::{Error, Instance, Plan, Tracer};

/// A bundle with an amount: a share of a solution, or the probability of a proposal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Lot {
    /// The bid, if the bundle is one of the bidder's bids.
    pub bid: Option<BidId>,
    /// The bundle.
    pub items: Vec<ItemId>,
    /// For each item, the one copy that will do. Empty if any copy will.
    pub copies: Vec<u32>,
    /// What the whole bundle is worth.
    pub weight: f64,
    /// Above 0 and at most 1.
    pub amount: f64,
}

impl Lot {
    /// An amount of a bid.
    pub fn new(id: Option<BidId>, bid: &Bid, amount: f64) -> Self {
        let (items, weight) = (bid.items.to_vec(), bid.weight.get());
        Self { bid: id, items, copies: Vec::new(), weight, amount }
    }

    pub(crate) fn of(proposal: &Proposal) -> Self {
        Self {
            copies: proposal.copies.clone(),
            ..Self::new(proposal.id, &proposal.bid, proposal.probability)
        }
    }
}

/// All that one bidder has in a solution.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Holding {
    /// The bidder.
    pub bidder: BidderId,
    /// Empty if the bidder has nothing.
    pub lots: Vec<Lot>,
}

/// The local optimum after an arrival.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct LocalOptimum {
    /// Its weight.
    pub value: f64,
    /// The new holdings of the bidders for whom something changed.
    pub changes: Vec<Holding>,
}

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
    pub proposal: Vec<Lot>,
    /// The number in [0, 1) that it was drawn with.
    pub draw: f64,
    /// The place in `proposal` of the lot drawn.
    pub drawn: Option<usize>,
    /// Who stood in its way.
    pub blockers: Vec<Blocker>,
    /// What the bidder got.
    pub granted: Option<Lot>,
    /// The online value after this step.
    pub value: f64,
}

impl Step {
    /// A_ℓ, the weight gained.
    pub fn gain(&self) -> f64 {
        self.granted.as_ref().map_or(0.0, |lot| lot.weight)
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
        mut watch: impl FnMut(&Step),
    ) -> Result<Self, Error> {
        let mut tracer = Tracer::new(instance, plan)?;
        let mut steps = Vec::with_capacity(plan.order.len());
        while let Some(step) = tracer.step(instance)? {
            watch(&step);
            steps.push(step);
        }
        Ok(Self { sample: tracer.sample(), preamble: tracer.preamble().clone(), steps })
    }

    /// The weight of all that was committed.
    pub fn value(&self) -> f64 {
        self.steps.last().map_or(0.0, |step| step.value)
    }
}
