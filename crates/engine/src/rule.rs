//! What decides in a run. Traces, trials, exact values and the search for hard weights all take a
//! [`Rule`], so none of them has a second way in for a user's code.

use crate::catalog::{Algorithm, runs_elsewhere};
use crate::online::{Coin, OnlineAlgorithm, Setting};
use crate::own::Program;
use crate::random::Random;
use crate::{Error, Instance, Sample};

/// An algorithm that is ready to start on any instance that it fits.
#[derive(Clone, Debug)]
pub enum Rule {
    /// A built-in algorithm with its sample.
    BuiltIn(Algorithm, Sample),
    /// A user's code, which keeps its own sample.
    Code(Program),
}

impl Rule {
    /// The rule of an algorithm that a user has chosen. If that is their code, it needs a `program`.
    pub fn new(
        algorithm: Algorithm,
        sample: Sample,
        program: Option<&Program>,
    ) -> Result<Self, Error> {
        if !algorithm.is_code() {
            return Ok(Self::BuiltIn(algorithm, sample));
        }
        program.cloned().map(Self::Code).ok_or_else(runs_elsewhere)
    }

    /// The catalog's entry for it.
    pub fn algorithm(&self) -> Algorithm {
        match self {
            Self::BuiltIn(algorithm, _) => *algorithm,
            Self::Code(_) => Algorithm::OWN,
        }
    }

    /// The algorithm before its first arrival. Of the instance it is shown only the [`Setting`] and
    /// the names of the items.
    pub(crate) fn start(
        &self,
        instance: &Instance,
        random: &mut Random,
        coin: Option<Coin>,
    ) -> Result<Box<dyn OnlineAlgorithm>, Error> {
        let setting = Setting::of(instance);
        match self {
            Self::BuiltIn(algorithm, sample) => {
                algorithm.start_with_coin(&setting, *sample, random, coin)
            }
            Self::Code(program) => Ok(Box::new(program.start(&setting, instance.items(), random))),
        }
    }
}
