//! What is known of each algorithm: its name, its pseudocode, its narration, its guarantee, and how
//! `exact` treats it. Each has one file with one [`Entry`], listed in [`Algorithm::ALL`].
//! docs/architecture.md says how to add one.

mod bundles;
mod entry;
mod first_come;
mod greedy;
pub(crate) mod guarantee;
mod hypermatching;
mod matching;
mod old_sample_and_price;
mod own;
pub(crate) mod pseudocode;
mod ranking;
mod sample_and_price;
mod submodular;
mod turn;

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

pub use self::entry::Entry;
#[doc(hidden)]
pub use self::entry::Method;
pub(crate) use self::entry::{Dependence, Start};
use self::guarantee::Bound;
#[doc(hidden)]
pub use self::own::runs_elsewhere;
pub(crate) use self::turn::Turn;
use crate::algorithms::bundles::flip;
use crate::online::{Coin, OnlineAlgorithm, Setting};
use crate::random::Random;
use crate::words::{choices, quoted};
use crate::{Error, ErrorKind, Kind, Sample, refuse};

/// One of the built-in algorithms.
#[derive(Clone, Copy)]
pub struct Algorithm(&'static Entry);

impl Algorithm {
    /// Algorithm 1.
    pub const MATCHING: Self = Self(&matching::ENTRY);
    /// Algorithm 2.
    pub const HYPERMATCHING: Self = Self(&hypermatching::ENTRY);
    /// Corollary 5.
    pub const BUNDLES: Self = Self(&bundles::ENTRY);
    /// Theorem 9.
    pub const SUBMODULAR: Self = Self(&submodular::ENTRY);
    /// The best that is still available.
    pub const GREEDY: Self = Self(&greedy::ENTRY);
    /// After Korula and Pál.
    pub const SAMPLE_AND_PRICE: Self = Self(&sample_and_price::ENTRY);
    /// After Karp, Vazirani and Vazirani.
    pub const RANKING: Self = Self(&ranking::ENTRY);
    /// Algorithm 1 with ties broken by the order of arrival, which voids its guarantee.
    pub const FIRST_COME: Self = Self(&first_come::ENTRY);
    /// Sample and price with an equal weight meeting the price, which voids its guarantee.
    pub const OLD_SAMPLE_AND_PRICE: Self = Self(&old_sample_and_price::ENTRY);
    /// Names the code of a scene wherever an algorithm is chosen. It is not among [`ALL`](Self::ALL).
    #[doc(hidden)]
    pub const OWN: Self = Self(&own::ENTRY);
    /// All of them. Links store an algorithm's place in this list, so new ones go at the end.
    pub const ALL: &[Self] = &[
        Self::MATCHING,
        Self::HYPERMATCHING,
        Self::BUNDLES,
        Self::SUBMODULAR,
        Self::GREEDY,
        Self::OLD_SAMPLE_AND_PRICE,
        Self::RANKING,
        Self::FIRST_COME,
        Self::SAMPLE_AND_PRICE,
    ];

    /// Those that a user can choose from.
    pub fn offered() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|algorithm| algorithm.is_offered)
    }

    /// The paper's algorithm for a kind of instance.
    pub fn default_for(kind: Kind) -> Self {
        match kind {
            Kind::Graph => Self::MATCHING,
            Kind::Hypergraph => Self::HYPERMATCHING,
            Kind::Auction => Self::SUBMODULAR,
        }
    }

    /// Why the algorithm cannot run in `setting`, if it cannot.
    pub fn why_unfit(self, setting: &Setting) -> Option<&'static str> {
        (self.0.why_unfit)(setting)
    }

    /// The algorithm whose rule this one comes down to in `setting`, which may be itself.
    pub fn rule_in(self, setting: &Setting) -> Self {
        (self.0.same_rule_as)(setting).unwrap_or(self)
    }

    /// Whether it stands for the user's code.
    #[doc(hidden)]
    pub fn is_code(self) -> bool {
        matches!(self.0.start, Start::Code)
    }

    /// Whether it starts by flipping a coin.
    pub(crate) fn has_coin(self) -> bool {
        matches!(self.0.start, Start::AfterCoin(_))
    }

    /// The same rule with ties to the earlier bidder, if there is such an algorithm.
    #[doc(hidden)]
    pub fn with_ties_by_arrival(self) -> Option<Self> {
        Self::ALL.iter().copied().find(|other| other.ties_by_arrival_in == Some(self))
    }

    /// The same as [`why_unfit`](Self::why_unfit).
    pub fn misfit(self, setting: &Setting) -> Option<&'static str> {
        self.why_unfit(setting)
    }

    /// The algorithm before its first arrival.
    pub fn start(
        self,
        setting: &Setting,
        sample: Sample,
        random: &mut Random,
    ) -> Result<Box<dyn OnlineAlgorithm>, Error> {
        self.start_with_coin(setting, sample, random, None)
    }

    /// The same, with a side of its coin set by hand. An algorithm without a coin ignores that.
    pub(crate) fn start_with_coin(
        self,
        setting: &Setting,
        sample: Sample,
        random: &mut Random,
        by_hand: Option<Coin>,
    ) -> Result<Box<dyn OnlineAlgorithm>, Error> {
        if let Some(reason) = self.why_unfit(setting) {
            let fitting = Self::offered().filter(|other| other.why_unfit(setting).is_none());
            refuse!(Option: "{self} {reason}; use {}", choices(fitting));
        }
        match self.0.start {
            Start::With(start) => start(setting, sample, random),
            Start::AfterCoin(start) => {
                // The coin is flipped in any case, so that the draws after it stay the seed's.
                let flipped = flip(random);
                start(setting, sample, by_hand.unwrap_or(flipped))
            }
            Start::Code => Err(runs_elsewhere()),
        }
    }

    /// `sample`, or the nearest choice that fits.
    pub(crate) fn fitting_sample(self, setting: &Setting, sample: Sample) -> Sample {
        match sample {
            Sample::Exactly(_) if self.is_code() => Sample::Theorem,
            Sample::Exactly(k) => Sample::Exactly(k.min(setting.bidders.saturating_sub(1))),
            preset if self.check(setting, preset).is_ok() => preset,
            _ => Sample::Theorem,
        }
    }

    /// Whether the algorithm can run in `setting` with this sample.
    pub fn check(self, setting: &Setting, sample: Sample) -> Result<(), Error> {
        if !self.is_code() {
            self.start_unseeded(setting, sample)?;
        } else if let Sample::Exactly(1..) = sample {
            refuse!(Option: "your own algorithm sets its sample in its code");
        }
        Ok(())
    }

    /// Starts it with a dummy seed, to read its sample size or proposals that need no randomness.
    pub(crate) fn start_unseeded(
        self,
        setting: &Setting,
        sample: Sample,
    ) -> Result<Box<dyn OnlineAlgorithm>, Error> {
        self.start(setting, sample, &mut Random::unseeded())
    }

    /// The lemma that bounds the gain of each of its steps, if one does.
    pub fn lemma(self) -> Option<&'static str> {
        self.bound.lemma()
    }

    /// Whether its lemma bounds the chance that a whole bundle is free, and not that of one item.
    #[doc(hidden)]
    pub fn has_lemma_on_bundles(self) -> bool {
        matches!(self.bound, Bound::Hypermatching)
    }
}

impl std::ops::Deref for Algorithm {
    type Target = Entry;

    fn deref(&self) -> &Entry {
        self.0
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.id)
    }
}

impl fmt::Debug for Algorithm {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.id)
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        Self::ALL
            .iter()
            .copied()
            .chain([Self::OWN])
            .find(|algorithm| algorithm.id == id)
            .ok_or_else(|| {
                Error::new(format!(
                    "there is no algorithm {}; use {}",
                    quoted(id),
                    choices(Self::offered())
                ))
                .of_kind(ErrorKind::Option)
            })
    }
}

impl Serialize for Algorithm {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id)
    }
}

impl<'de> Deserialize<'de> for Algorithm {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}
