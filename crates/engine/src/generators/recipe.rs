//! A generator with its sizes and its seed.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Family, Parameter, Weights};
use crate::random::{Purpose, Random};
use crate::valuations::ValuationKind;
use crate::words::list;
use crate::{Error, Instance, limits, refuse};

/// All that it takes to make an instance again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Recipe {
    /// What to make.
    pub family: Family,
    /// A parameter that is left out has its default.
    #[serde(default)]
    pub values: BTreeMap<Parameter, u32>,
    /// How weights are drawn, for the families that leave the choice.
    #[serde(default)]
    pub weights: Weights,
    /// For an auction, the kind of all valuations. By default they are of every kind in turn.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub valuation: Option<ValuationKind>,
    /// Fixes every random choice.
    pub seed: u64,
}

impl Recipe {
    /// The family with all its defaults, and seed 1.
    pub fn new(family: Family) -> Self {
        Self {
            family,
            values: BTreeMap::new(),
            weights: Weights::default(),
            valuation: None,
            seed: 1,
        }
    }

    /// The recipe with one parameter set.
    pub fn with(mut self, parameter: Parameter, value: u32) -> Self {
        self.values.insert(parameter, value);
        self
    }

    /// The value of a parameter, or 1 if the family does not take it.
    pub fn get(&self, parameter: Parameter) -> usize {
        if let Some(&value) = self.values.get(&parameter) {
            return value as usize;
        }
        let defaults = self.family.generator().parameters;
        defaults
            .iter()
            .find(|(known, _)| *known == parameter)
            .map_or(1, |&(_, value)| value as usize)
    }

    /// Makes the instance. Sizes are checked before anything is allocated.
    pub fn generate(&self) -> Result<Instance, Error> {
        let generator = self.family.generator();
        let taken = || generator.parameters.iter().map(|&(parameter, _)| parameter);
        if let Some(stray) = self.values.keys().find(|&&given| !taken().any(|known| known == given))
        {
            refuse!(Option: "{} takes {}, not {}",
                generator.id,
                list(taken().map(Parameter::id)),
                stray.id()
            );
        }
        if !generator.weighted && self.weights != Weights::default() {
            refuse!(Option: "{} chooses its own weights", generator.id);
        }
        if self.valuation.is_some() && self.family != Family::Auction {
            refuse!(Option: "{} has bids, not valuations", generator.id);
        }
        limits::BIDDERS.check(self.get(Parameter::Bidders))?;
        limits::ITEMS.check(self.get(Parameter::Items))?;
        (generator.make)(self, &mut Random::new(self.seed, Purpose::Instance, 0))
    }
}
