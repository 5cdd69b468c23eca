//! From what a user asks for to a run that is fully determined.

use arrivals_solve::BidderId;

use crate::catalog::Algorithm;
use crate::online::{Coin, Setting};
use crate::own::Program;
use crate::random::{Purpose, Random};
use crate::words::{quoted, short_list};
use crate::{Error, Guarantee, Instance, Rule, Sample, refuse};

/// What a user may choose about a run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RunOptions {
    /// By default, the paper's algorithm for the kind of instance.
    pub algorithm: Option<Algorithm>,
    /// How many bidders are only observed.
    pub sample: Sample,
    /// Fixes the order and every random choice.
    pub seed: u64,
    /// Which of the seed's trials this is. A single run is trial 0.
    pub trial: u64,
    /// An order to use instead of the seed's.
    pub order: Option<Vec<BidderId>>,
    /// For Corollary 5, a side of the coin to use instead of the seed's.
    pub coin: Option<Coin>,
    /// What runs the user's code, if that is the algorithm.
    pub(crate) program: Option<Program>,
}

impl Default for RunOptions {
    fn default() -> Self {
        Self {
            algorithm: None,
            sample: Sample::Theorem,
            seed: 1,
            trial: 0,
            order: None,
            coin: None,
            program: None,
        }
    }
}

/// Options that fit an instance, with every default filled in.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The algorithm.
    pub algorithm: Algorithm,
    /// How many bidders are only observed.
    pub sample: Sample,
    /// Fixes every random choice.
    pub seed: u64,
    /// Which of the seed's trials this is.
    pub trial: u64,
    /// Every bidder, once.
    pub order: Vec<BidderId>,
    /// The coin, if it is set by hand. Only a single run heeds it: `exact` and trials flip it.
    pub coin: Option<Coin>,
    /// What runs the user's code, if that is the algorithm.
    pub(crate) program: Option<Program>,
}

impl Plan {
    /// Checks `options` against `instance`.
    pub fn new(instance: &Instance, options: &RunOptions) -> Result<Self, Error> {
        let algorithm =
            options.algorithm.unwrap_or_else(|| Algorithm::default_for(instance.kind()));
        algorithm.check(&Setting::of(instance), options.sample)?;
        let order = match &options.order {
            Some(order) => {
                check_order(instance, order)?;
                order.clone()
            }
            None => random_order(instance.bidders().len(), options.seed, options.trial),
        };
        Ok(Self {
            algorithm,
            sample: options.sample,
            seed: options.seed,
            trial: options.trial,
            order,
            coin: options.coin,
            program: options.program.clone(),
        })
    }

    /// The run in which the bidders arrive as `instance` lists them, and the first `k` are the sample.
    pub fn in_listed_order(
        instance: &Instance,
        algorithm: Algorithm,
        k: usize,
    ) -> Result<Self, Error> {
        let options = RunOptions {
            algorithm: Some(algorithm),
            sample: Sample::Exactly(k),
            order: Some(instance.each_bidder().map(|(id, _)| id).collect()),
            ..RunOptions::default()
        };
        Self::new(instance, &options)
    }

    /// What is proved about this algorithm and sample on `instance`.
    pub fn guarantee(&self, instance: &Instance) -> Result<Guarantee, Error> {
        let k = self.sample_size(instance, self.sample)?;
        Ok(Guarantee::with_sample(self.algorithm, &Setting::of(instance), self.sample, k))
    }

    /// The k that this run would have with `sample`.
    pub fn sample_size(&self, instance: &Instance, sample: Sample) -> Result<usize, Error> {
        let setting = Setting::of(instance);
        if self.algorithm.is_code() {
            self.algorithm.check(&setting, sample)?;
            return Ok(0);
        }
        let random = &mut self.choices();
        Ok(self.algorithm.start_with_coin(&setting, sample, random, self.coin)?.sample())
    }

    /// Whether the algorithm has a coin, and that is set by hand.
    pub fn sets_coin(&self) -> bool {
        self.coin.is_some() && self.algorithm.has_coin()
    }

    /// What decides in this run.
    #[doc(hidden)]
    pub fn rule(&self) -> Result<Rule, Error> {
        Rule::new(self.algorithm, self.sample, self.program.as_ref())
    }

    /// The stream of the algorithm's own choices, and then of its draws.
    pub(crate) fn choices(&self) -> Random {
        Random::new(self.seed, Purpose::Choices, self.trial)
    }
}

pub(crate) fn random_order(n: usize, seed: u64, trial: u64) -> Vec<BidderId> {
    let mut order = vec![BidderId(0); n];
    shuffle_into(&mut order, seed, trial);
    order
}

pub(crate) fn shuffle_into(order: &mut [BidderId], seed: u64, trial: u64) {
    for (index, bidder) in order.iter_mut().enumerate() {
        *bidder = BidderId::at(index);
    }
    Random::new(seed, Purpose::Order, trial).shuffle(order);
}

pub(crate) fn check_order(instance: &Instance, order: &[BidderId]) -> Result<(), Error> {
    let mut listed = vec![false; instance.bidders().len()];
    for &bidder in order {
        match listed.get_mut(bidder.index()) {
            None => refuse!(Option: "the order names bidder number {}, who does not exist",
                u64::from(bidder.0) + 1
            ),
            Some(true) => {
                refuse!(Option: "the order names {} twice", quoted(&instance.bidder(bidder).name))
            }
            Some(listed) => *listed = true,
        }
    }
    if order.len() < listed.len() {
        let missing = instance.each_bidder().filter(|(id, _)| !listed[id.index()]);
        refuse!(Option: "the order leaves out {}",
            short_list(missing.map(|(_, bidder)| quoted(&bidder.name)), 4)
        );
    }
    Ok(())
}
