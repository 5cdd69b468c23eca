//! Making a trace, one step at a time.

use std::collections::BTreeMap;

use arrivals_solve::{BidderId, ItemId, round_sum};

use crate::online::{OnlineAlgorithm, Outcome, Preamble, Run, Setting};
use crate::own::Program;
use crate::random::Random;
use crate::{Blocker, Error, Instance, Plan, Share, Step};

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
    is_brief: bool,
}

impl Tracer {
    /// The run before its first arrival.
    pub fn new(instance: &Instance, plan: &Plan) -> Result<Self, Error> {
        let setting = Setting::of(instance);
        let mut random = plan.choices();
        let algorithm = plan.start(&setting, plan.sample, &mut random)?;
        Ok(Self::with_algorithm(&setting, algorithm, random, plan.order.clone()))
    }

    /// The run of a user's own code, with the plan's order and draws.
    #[doc(hidden)]
    pub fn of_program(instance: &Instance, plan: &Plan, program: &Program) -> Self {
        let setting = Setting::of(instance);
        let draws = plan.choices();
        let rule = Box::new(program.start_traced(&setting, &draws));
        Self::with_algorithm(&setting, rule, draws, plan.order.clone())
    }

    /// The run of any algorithm, such as one of your own. Its lotteries are drawn from `random`.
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
        let granted = decision.granted.as_ref().map(Share::of);
        if let Some(share) = &granted {
            self.last_winner = Some((bidder, self.done));
            for (index, &item) in share.items.iter().enumerate() {
                self.takers.insert((item, share.copies.get(index).copied()), (bidder, self.done));
            }
        }
        let is_skipped = self.is_brief && decision.outcome == Outcome::Sampled;
        let mut local = if is_skipped { None } else { self.run.algorithm().local_optimum()? };
        if self.is_brief
            && let Some(own) = &mut local
        {
            own.changes = Vec::new();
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
}
