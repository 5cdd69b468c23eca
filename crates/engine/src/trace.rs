//! The record of a run. It stores what changed at each step, never a whole solution.

use std::collections::BTreeMap;

use arrivals_solve::{Bid, BidId, BidderId, ItemId, tidy};
use serde::Serialize;

use crate::online::{OnlineAlgorithm, Outcome, Preamble, Proposal, Run, Setting};
use crate::random::Random;
use crate::{Error, Instance, Plan};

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

    fn of(proposal: &Proposal) -> Self {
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

/// Runs a plan one step at a time, so that a caller can show progress or stop.
pub struct Tracer {
    run: Run,
    order: Vec<BidderId>,
    done: usize,
    value: f64,
    /// Who took each numbered copy, or else the latest copy of each item, and at which step.
    takers: BTreeMap<(ItemId, Option<u32>), (BidderId, usize)>,
    last_winner: Option<(BidderId, usize)>,
    preamble: Preamble,
}

impl Tracer {
    /// The run before its first arrival.
    pub fn new(instance: &Instance, plan: &Plan) -> Result<Self, Error> {
        let setting = Setting::of(instance);
        let mut random = plan.choices();
        let algorithm = plan.algorithm.start(&setting, plan.sample, &mut random)?;
        Ok(Self::with_algorithm(&setting, algorithm, random, plan.order.clone()))
    }

    /// The run of any algorithm, your own say. Its lotteries are drawn from `random`.
    pub fn with_algorithm(
        setting: &Setting,
        algorithm: Box<dyn OnlineAlgorithm>,
        random: Random,
        order: Vec<BidderId>,
    ) -> Self {
        let preamble = algorithm.preamble();
        let run = Run::new(setting, algorithm, random);
        Self {
            run,
            order,
            done: 0,
            value: 0.0,
            takers: BTreeMap::new(),
            last_winner: None,
            preamble,
        }
    }

    /// What the algorithm decided before the first arrival.
    pub fn preamble(&self) -> &Preamble {
        &self.preamble
    }

    /// k.
    pub fn sample(&self) -> usize {
        self.run.sample()
    }

    /// The next arrival of the instance that the run was started on, or `None` after the last.
    pub fn step(&mut self, instance: &Instance) -> Result<Option<Step>, Error> {
        let Some(&bidder) = self.order.get(self.done) else { return Ok(None) };
        self.done += 1;
        let decision = self.run.arrive(instance, bidder)?;
        self.value = tidy(self.value + decision.gain());
        let blocker = |&(item, copy): &(ItemId, Option<u32>)| {
            let &(bidder, step) = self.takers.get(&(item, copy))?;
            Some(Blocker { item: Some(item), copy, bidder, step })
        };
        let blockers = if self.preamble == Preamble::Tails && decision.outcome == Outcome::Blocked {
            Vec::from_iter(self.last_winner.map(|(bidder, step)| Blocker {
                item: None,
                copy: None,
                bidder,
                step,
            }))
        } else {
            decision.missing.iter().filter_map(blocker).collect()
        };
        let granted = decision.granted.as_ref().map(Lot::of);
        if let Some(lot) = &granted {
            self.last_winner = Some((bidder, self.done));
            for (index, &item) in lot.items.iter().enumerate() {
                self.takers.insert((item, lot.copies.get(index).copied()), (bidder, self.done));
            }
        }
        Ok(Some(Step {
            bidder,
            outcome: decision.outcome,
            local: self.run.algorithm().local_optimum()?,
            prices: self.run.algorithm().price_changes(),
            proposal: decision.proposals.iter().map(Lot::of).collect(),
            draw: decision.draw,
            drawn: decision.drawn,
            blockers,
            granted,
            value: self.value,
        }))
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
        Ok(Self { sample: tracer.sample(), preamble: tracer.preamble, steps })
    }

    /// The weight of all that was committed.
    pub fn value(&self) -> f64 {
        self.steps.last().map_or(0.0, |step| step.value)
    }
}
