//! Making a trace, one step at a time.

use std::collections::BTreeMap;

use arrivals_solve::{BidderId, ItemId, round_sum};

use crate::online::{Decision, OnlineAlgorithm, Outcome, Preamble, Run, Setting};
use crate::random::Random;
use crate::{Blocker, Error, Instance, Plan, Share, Step};

/// A bidder who has won something, and at which step.
#[derive(Clone, Copy)]
struct Winner {
    bidder: BidderId,
    step: usize,
}

impl Winner {
    fn blocks(self, item: Option<ItemId>, copy: Option<u32>) -> Blocker {
        Blocker { item, copy, bidder: self.bidder, step: self.step }
    }
}

/// Runs a plan one step at a time, so that a caller can show progress or stop.
pub struct Tracer {
    run: Run,
    order: Vec<BidderId>,
    done: usize,
    value: f64,
    /// Who took each numbered copy, or else the latest copy of each item.
    takers: BTreeMap<(ItemId, Option<u32>), Winner>,
    last_winner: Option<Winner>,
    preamble: Preamble,
    is_brief: bool,
}

impl Tracer {
    /// The run before its first arrival.
    pub fn new(instance: &Instance, plan: &Plan) -> Result<Self, Error> {
        let mut random = plan.choices();
        let algorithm = plan.rule()?.start(instance, &mut random, plan.coin)?;
        Ok(Self::with_algorithm(&Setting::of(instance), algorithm, random, plan.order.clone()))
    }

    /// The run of any algorithm, such as one of your own. Its lotteries are drawn from `random`.
    pub fn with_algorithm(
        setting: &Setting,
        mut algorithm: Box<dyn OnlineAlgorithm>,
        random: Random,
        order: Vec<BidderId>,
    ) -> Self {
        algorithm.keep_remarks();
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
            is_brief: false,
        }
    }

    /// The same run, with only the value of each local optimum, and none during the sample. An LP
    /// is then not solved until the first decision.
    pub fn brief(self) -> Self {
        Self { is_brief: true, ..self }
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
        self.value = round_sum(self.value + decision.gain());
        let blockers = self.blockers(&decision);
        let granted = decision.granted.as_ref().map(Share::of);
        if let Some(share) = &granted {
            let winner = Winner { bidder, step: self.done };
            self.last_winner = Some(winner);
            for (index, &item) in share.items.iter().enumerate() {
                self.takers.insert((item, share.copies.get(index).copied()), winner);
            }
        }
        let is_skipped = self.is_brief && decision.outcome == Outcome::Sampled;
        let mut local = if is_skipped { None } else { self.run.algorithm().local_optimum()? };
        if self.is_brief
            && let Some(local) = &mut local
        {
            local.changes = Vec::new();
        }
        Ok(Some(Step {
            bidder,
            outcome: decision.outcome,
            local,
            prices: self.run.algorithm().price_changes(),
            proposal: decision.proposals.iter().map(Share::of).collect(),
            draw: decision.draw,
            drawn: decision.drawn,
            blockers,
            granted,
            value: self.value,
            remarks: self.run.algorithm().remarks().map(Box::new),
        }))
    }

    /// The earlier winners who stood in the way of the proposal that was drawn.
    fn blockers(&self, decision: &Decision) -> Vec<Blocker> {
        if decision.is_over_quota {
            return Vec::from_iter(self.last_winner.map(|winner| winner.blocks(None, None)));
        }
        let blocker = |&(item, copy): &(ItemId, Option<u32>)| {
            Some(self.takers.get(&(item, copy))?.blocks(Some(item), copy))
        };
        decision.missing.iter().filter_map(blocker).collect()
    }
}
