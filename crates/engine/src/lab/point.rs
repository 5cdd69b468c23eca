//! One point of an experiment. The page, the command and the library all get their trials from here.

use std::sync::Arc;
use std::time::Duration;

use super::contender::Contender;
use super::trials::Trials;
use crate::generators::lower_bound::Grid;
use crate::{Error, Instance, Rule, optimum};

/// What the trials at one point of an experiment run on.
#[derive(Clone, Debug)]
pub enum Point {
    /// The same instance in every trial.
    Instance(Arc<Instance>),
    /// Proposition 6, with the weights of Theorem 7 drawn anew in every trial.
    LowerBound(Grid),
}

impl Point {
    /// The instance, unless every trial has another.
    pub fn instance(&self) -> Option<&Arc<Instance>> {
        match self {
            Self::Instance(instance) => Some(instance),
            Self::LowerBound(_) => None,
        }
    }

    /// The fractional optimum, which the ratios are against. It is 0 if every trial has its own.
    pub fn fractional(&self) -> Result<f64, Error> {
        match self {
            Self::Instance(instance) => Ok(optimum(instance, Duration::ZERO)?.fractional),
            Self::LowerBound(_) => Ok(0.0),
        }
    }

    /// The trials of some rules, before the first. Solving an LP can take long, so the caller finds
    /// the [`fractional`](Self::fractional) optimum once for all who share the point.
    pub fn trials(&self, rules: &[Rule], seed: u64, fractional: f64) -> Result<Trials, Error> {
        let contenders = rules.iter().cloned().map(Contender::from).collect();
        match self {
            Self::Instance(instance) => {
                Trials::with_optimum(instance.clone(), contenders, seed, fractional)
            }
            Self::LowerBound(grid) => Trials::on_lower_bound(*grid, contenders, seed),
        }
    }

    /// The value that the mean of a rule's trials tends to, if that is within reach.
    pub fn exact(&self, rule: &Rule) -> Option<f64> {
        match self {
            Self::Instance(instance) => Some(rule.expectation(instance).ok()?.expected),
            Self::LowerBound(grid) => Some(rule.algorithm().on_lower_bound?(*grid)),
        }
    }
}
