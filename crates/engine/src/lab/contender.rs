//! An algorithm as it takes part in trials, whether built in or your own.

use std::sync::Arc;

use super::memo::Memo;
use super::tally::{BINS, StepSums, Sums};
use crate::catalog::Algorithm;
use crate::online::{OnlineAlgorithm, Setting};
use crate::own::Program;
use crate::random::Random;
use crate::{Error, Guarantee, Instance, Sample};

type Start = dyn Fn(&Setting, &mut Random) -> Box<dyn OnlineAlgorithm> + Send + Sync;

#[derive(Clone)]
enum Origin {
    BuiltIn(Algorithm, Sample),
    Own(String, Arc<Start>),
}

/// An algorithm to be put through trials.
#[derive(Clone)]
pub struct Contender(Origin);

impl Contender {
    /// A built-in algorithm.
    pub fn built_in(algorithm: Algorithm, sample: Sample) -> Self {
        Self(Origin::BuiltIn(algorithm, sample))
    }

    /// An algorithm of your own. `start` is called for each trial, and takes all its randomness from the
    /// stream that it is given.
    pub fn own(
        name: &str,
        start: impl Fn(&Setting, &mut Random) -> Box<dyn OnlineAlgorithm> + Send + Sync + 'static,
    ) -> Self {
        Self(Origin::Own(name.into(), Arc::new(start)))
    }

    /// A user's own code.
    #[doc(hidden)]
    pub fn of_program(program: Program) -> Self {
        Self::own(Algorithm::OWN.id, move |setting, draws| Box::new(program.start(setting, draws)))
    }

    pub(super) fn start(
        &self,
        setting: &Setting,
        random: &mut Random,
    ) -> Result<Box<dyn OnlineAlgorithm>, Error> {
        match &self.0 {
            Origin::BuiltIn(algorithm, sample) => algorithm.start(setting, *sample, random),
            Origin::Own(_, start) => Ok(start(setting, random)),
        }
    }

    /// Look-up tables that replace running it, if it is built in and the instance is small.
    pub(super) fn memo(&self, setting: &Setting) -> Option<Memo> {
        let &Origin::BuiltIn(algorithm, sample) = &self.0 else { return None };
        Memo::new(setting, algorithm, sample)
    }

    pub(super) fn empty_sums(&self, instance: &Instance) -> Result<Sums, Error> {
        let setting = Setting::of(instance);
        let k = self.start(&setting, &mut Random::unseeded())?.sample();
        let (name, sample, guarantee) = match &self.0 {
            Origin::Own(name, _) => (name.clone(), None, None),
            &Origin::BuiltIn(algorithm, sample) => {
                let is_fixed = !algorithm.random_sample || matches!(sample, Sample::Exactly(_));
                (
                    algorithm.id.into(),
                    is_fixed.then_some(k),
                    Some(Guarantee::with_sample(algorithm, &setting, sample, k)),
                )
            }
        };
        let (guarantee, factors) =
            guarantee.map_or((None, Vec::new()), |proved| (proved.share, proved.factors));
        let steps = vec![StepSums::default(); setting.bidders];
        let acceptance =
            instance.bidders().iter().map(|bidder| vec![0; bidder.edge_count()]).collect();
        Ok(Sums {
            name,
            sample,
            guarantee,
            factors,
            bins: vec![(0, None); BINS],
            steps,
            acceptance,
            ..Sums::default()
        })
    }
}
