//! Running trials on one instance.

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use super::contender::Contender;
use super::memo::Memo;
use super::tally::{Moments, Tally};
use crate::generators::lower_bound::{Grid, Redraw};
use crate::online::{Arrival, Run, Setting};
use crate::random::{Purpose, Random};
use crate::words::grouped;
use crate::{Bidder, BidderId, Error, ErrorKind, Instance, optimum, refuse};

/// The most trials in one experiment, which keeps its sums within 128 bits.
pub const MOST_TRIALS: u64 = 4_000_000_000;

/// Trials of some contenders on one instance. A clone is independent, and can run on another thread.
///
/// ```
/// use arrivals_engine::generators::{Family, Recipe};
/// use arrivals_engine::lab::{Contender, Trials};
/// use arrivals_engine::online::{Arrival, OnlineAlgorithm, Proposal, Stock};
/// use arrivals_engine::{Error, Sample, catalog::Algorithm};
///
/// /// An algorithm of our own: take the best available bid, if it is worth at least 50.
/// struct Threshold;
///
/// impl OnlineAlgorithm for Threshold {
///     fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
///         let best = newcomer.heaviest_bid(|bid| bid.weight.get() >= 50.0 && stock.has_all(&bid.items));
///         Ok(newcomer.propose_surely(best))
///     }
/// }
///
/// let instance = Recipe::new(Family::Graph).generate()?;
/// let contenders = vec![
///     Contender::built_in(Algorithm::MATCHING, Sample::Theorem),
///     Contender::own("threshold", |_setting, _random| Box::new(Threshold)),
/// ];
/// let mut trials = Trials::new(instance.into(), contenders, 1)?;
/// trials.run(0..1000)?;
/// let summary = trials.tally().summary();
/// let [paper, ours] = &summary.contenders[..] else { unreachable!() };
/// assert!(paper.value.mean >= paper.guarantee.unwrap() * summary.fractional);
/// assert!(0.0 < ours.value.mean && ours.value.mean <= summary.fractional);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct Trials {
    instance: Arc<Instance>,
    setting: Setting,
    contenders: Vec<Contender>,
    /// For each contender, the tables that replace running it, if it has any.
    memos: Vec<Option<Memo>>,
    seed: u64,
    redraw: Option<Redraw>,
    tally: Tally,
}

impl Trials {
    /// Before the first trial. This solves the LP, whose optimum is the unit of all sums.
    pub fn new(
        instance: Arc<Instance>,
        contenders: Vec<Contender>,
        seed: u64,
    ) -> Result<Self, Error> {
        let fractional = optimum(&instance, Duration::ZERO)?.fractional;
        Self::with_optimum(instance, contenders, seed, fractional)
    }

    /// As [`new`](Self::new), when the fractional optimum is known.
    pub fn with_optimum(
        instance: Arc<Instance>,
        contenders: Vec<Contender>,
        seed: u64,
        fractional: f64,
    ) -> Result<Self, Error> {
        let setting = Setting::of(&instance);
        let sums = contenders
            .iter()
            .map(|contender| contender.empty_sums(&instance))
            .collect::<Result<_, _>>()?;
        let unit = if fractional > 0.0 { fractional } else { 1.0 };
        let weights =
            |bidder: &Bidder| Vec::from_iter(bidder.edges().iter().map(|bid| bid.weight.get()));
        let heaviest = instance.bidders().iter().flat_map(weights).fold(0.0, f64::max);
        let tally =
            Tally { fractional, unit, heaviest, optimum: Moments::default(), contenders: sums };
        let memos = contenders.iter().map(|contender| contender.memo(&setting)).collect();
        Ok(Self { instance, setting, contenders, memos, seed, redraw: None, tally })
    }

    /// Theorem 7, which is about a distribution: every trial draws new weights.
    pub fn on_lower_bound(
        grid: Grid,
        contenders: Vec<Contender>,
        seed: u64,
    ) -> Result<Self, Error> {
        let instance = grid.instance(&mut Random::new(seed, Purpose::Instance, 0))?;
        let redraw = Some(Redraw::new(grid));
        let mut trials = Self {
            redraw,
            ..Self::with_optimum(instance.into(), contenders, seed, 0.0)?.without_details()
        };
        trials.tally.unit = grid.q().next_power_of_two() as f64;
        trials.tally.heaviest = 0.0;
        trials.memos.fill(None);
        Ok(trials)
    }

    /// Keeps nothing about single steps and bids.
    pub fn without_details(mut self) -> Self {
        for sums in &mut self.tally.contenders {
            sums.steps = Vec::new();
            sums.acceptance = Vec::new();
            sums.factors = Vec::new();
        }
        self
    }

    /// Runs the trials with these numbers. Trial t has the order and the draws of a single run
    /// with the same seed and that trial number.
    pub fn run(&mut self, trials: Range<u64>) -> Result<(), Error> {
        self.run_each(trials, |_, _, _| ())
    }

    /// The same, and hands `each` the number of every trial, the value of each contender in it, and
    /// the optimum: the fractional one, or under Theorem 7 the trial's own integral one.
    pub fn run_each(
        &mut self,
        trials: Range<u64>,
        mut each: impl FnMut(u64, &[f64], f64),
    ) -> Result<(), Error> {
        if self.tally.trials().saturating_add(trials.end.saturating_sub(trials.start)) > MOST_TRIALS
        {
            refuse!(Limit: "the limit is {} trials", grouped(MOST_TRIALS as usize));
        }
        let mut order = vec![BidderId(0); self.setting.bidders];
        let mut values = vec![0.0; self.contenders.len()];
        for trial in trials {
            let mut best = self.tally.fractional;
            if let Some(redraw) = &self.redraw {
                best = redraw.apply(
                    Arc::make_mut(&mut self.instance),
                    &mut Random::new(self.seed, Purpose::Instance, trial),
                );
                self.tally.optimum.add(self.tally.units(best), 1);
            }
            crate::plan::shuffle_into(&mut order, self.seed, trial);
            for (index, value) in values.iter_mut().enumerate() {
                let draws = || Random::new(self.seed, Purpose::Choices, trial);
                let outcome = match &mut self.memos[index] {
                    Some(memo) => memo.run(&self.instance, &order, draws),
                    None => self.run_in_full(index, &order, draws()),
                };
                *value = match outcome {
                    Err(error) if error.kind() == ErrorKind::Code => Err(error.in_trial(trial)),
                    other => other,
                }?;
            }
            self.tally.record_trial(trial, &values);
            each(trial, &values, best);
        }
        for (index, memo) in self.memos.iter_mut().enumerate() {
            if let Some(memo) = memo {
                memo.flush(&self.instance, index, &mut self.tally);
            }
        }
        Ok(())
    }

    /// The online value of a contender on one order, without tables.
    fn run_in_full(
        &mut self,
        index: usize,
        order: &[BidderId],
        mut draws: Random,
    ) -> Result<f64, Error> {
        let algorithm = self.contenders[index].start(&self.instance, &mut draws)?;
        let mut run = Run::new(&self.setting, algorithm, draws);
        let mut value = 0.0;
        for (step, &bidder) in order.iter().enumerate() {
            let decision = run.arrive(&self.instance, bidder)?;
            if let Some(drawn) = decision.drawn {
                let newcomer = Arrival::of(&self.instance, bidder);
                self.tally.record_step(
                    index,
                    step,
                    newcomer,
                    &decision.proposals[drawn],
                    decision.granted.as_ref(),
                    1,
                );
                value += decision.gain();
            }
        }
        Ok(value)
    }

    /// The sums of all trials so far.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// The sums of the trials since this was last called.
    pub fn take_tally(&mut self) -> Tally {
        let taken = self.tally.clone();
        self.tally.clear();
        taken
    }
}
