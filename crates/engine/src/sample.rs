//! How many bidders are only observed.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::words::{count, quoted};
use crate::{Error, ErrorKind, refuse};

/// A choice of the sample size k.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Sample {
    /// The size for which the paper proves its ratio, or a baseline's own.
    #[default]
    Theorem,
    /// The size that is best for the sharper bound of b = 1.
    Tight,
    /// Any k from 0 to n − 1.
    #[serde(untagged)]
    Exactly(usize),
}

impl Sample {
    /// k for `n` bidders, for an algorithm whose presets both sample this share of them.
    pub(crate) fn size(self, n: usize, share: f64) -> Result<usize, Error> {
        self.size_by_preset(n, share, Ok(share))
    }

    /// k for `n` bidders, given the share of them that each preset samples. Where there is no tight
    /// size, `tight` is the error for whoever asks for it.
    pub(crate) fn size_by_preset(
        self,
        n: usize,
        theorem: f64,
        tight: Result<f64, Error>,
    ) -> Result<usize, Error> {
        let most = n.saturating_sub(1);
        match self {
            Self::Theorem => Ok(((theorem * n as f64) as usize).min(most)),
            Self::Tight => Ok(((tight? * n as f64) as usize).min(most)),
            Self::Exactly(k) if k <= most => Ok(k),
            Self::Exactly(k) => {
                refuse!(Option: "with {} the sample can be 0 to {most}, not {k}", count(n, "bidder"))
            }
        }
    }
}

impl FromStr for Sample {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.trim() {
            "theorem" => Ok(Self::Theorem),
            "tight" => Ok(Self::Tight),
            typed => typed.parse().map(Self::Exactly).map_err(|_| {
                Error::new(format!(
                    "the sample must be a whole number, “theorem” or “tight”, not {}",
                    quoted(typed)
                ))
                .of_kind(ErrorKind::Option)
            }),
        }
    }
}

impl<'de> Deserialize<'de> for Sample {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;
        impl serde::de::Visitor<'_> for Visitor {
            type Value = Sample;
            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str("a whole number, \"theorem\" or \"tight\"")
            }
            fn visit_u64<E: serde::de::Error>(self, k: u64) -> Result<Sample, E> {
                k.try_into().map(Sample::Exactly).map_err(E::custom)
            }
            fn visit_i64<E: serde::de::Error>(self, k: i64) -> Result<Sample, E> {
                let negative = |_| E::invalid_value(serde::de::Unexpected::Signed(k), &self);
                k.try_into().map(Sample::Exactly).map_err(negative)
            }
            fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<Sample, E> {
                text.parse().map_err(E::custom)
            }
        }
        deserializer.deserialize_any(Visitor)
    }
}
