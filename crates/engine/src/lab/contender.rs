//! An algorithm as it takes part in trials, whether built in or your own.

use std::sync::Arc;

use super::memo::Memo;
use super::tally::{BINS, StepSums, Sums};
use crate::catalog::Algorithm;
use crate::online::{OnlineAlgorithm, Setting};
use crate::random::Random;
use crate::{Error, Guarantee, Instance, Rule, Sample};

type Start = dyn Fn(&Setting, &mut Random) -> Box<dyn OnlineAlgorithm> + Send + Sync;

#[derive(Clone)]
enum Origin {
    Rule(Rule),
    /// An algorithm that a caller has written in Rust.
    Custom {
        name: String,
        start: Arc<Start>,
    },
}

/// An algorithm to be put through trials.
#[derive(Clone)]
pub struct Contender(Origin);

impl From<Rule> for Contender {
    fn from(rule: Rule) -> Self {
        Self(Origin::Rule(rule))
    }
}

impl Contender {
    /// A built-in algorithm.
    pub fn built_in(algorithm: Algorithm, sample: Sample) -> Self {
        Rule::BuiltIn(algorithm, sample).into()
    }

    /// An algorithm of your own. `start` is called for each trial, and takes all its randomness from the
    /// stream that it is given.
    pub fn own(
        name: &str,
        start: impl Fn(&Setting, &mut Random) -> Box<dyn OnlineAlgorithm> + Send + Sync + 'static,
    ) -> Self {
        Self(Origin::Custom { name: name.into(), start: Arc::new(start) })
    }

    pub(super) fn start(
        &self,
        instance: &Instance,
        random: &mut Random,
    ) -> Result<Box<dyn OnlineAlgorithm>, Error> {
        match &self.0 {
            Origin::Rule(rule) => rule.start(instance, random, None),
            Origin::Custom { start, .. } => Ok(start(&Setting::of(instance), random)),
        }
    }

    /// Look-up tables that replace running it, if it is built in and the instance is small.
    pub(super) fn memo(&self, setting: &Setting) -> Option<Memo> {
        let Origin::Rule(Rule::BuiltIn(algorithm, sample)) = self.0 else { return None };
        Memo::new(setting, algorithm, sample)
    }

    /// Its sums before any trial, with what is known of it in advance.
    pub(super) fn empty_sums(&self, instance: &Instance) -> Result<Sums, Error> {
        let setting = Setting::of(instance);
        let k = self.start(instance, &mut Random::unseeded())?.sample();
        let bidders = instance.bidders();
        let mut sums = Sums {
            name: match &self.0 {
                Origin::Rule(rule) => rule.algorithm().id.into(),
                Origin::Custom { name, .. } => name.clone(),
            },
            bins: vec![(0, None); BINS],
            steps: vec![StepSums::default(); bidders.len()],
            acceptance: bidders.iter().map(|bidder| vec![0; bidder.edge_count()]).collect(),
            ..Sums::default()
        };
        if let Origin::Rule(Rule::BuiltIn(algorithm, sample)) = self.0 {
            let guarantee = Guarantee::with_sample(algorithm, &setting, sample, k);
            sums.guarantee = guarantee.share;
            sums.factors = guarantee.factors;
            if !algorithm.random_sample || matches!(sample, Sample::Exactly(_)) {
                sums.sample = Some(k);
            }
        }
        Ok(sums)
    }
}
