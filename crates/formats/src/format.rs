//! The formats that can be read.

use std::str::FromStr;

use arrivals_engine::Error;
use arrivals_engine::names::by_id;
use serde::{Deserialize, Serialize};

/// A file format. docs/formats.md describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "`names` says what each is")]
pub enum Format {
    Json,
    Csv,
    Matrix,
    Edges,
    Bundles,
    Cats,
    Orlib,
    Mtx,
    Konect,
    Dimacs,
    Link,
    Choices,
    Preflib,
}

impl Format {
    /// All of them.
    pub const ALL: &[Self] = &[
        Self::Json,
        Self::Csv,
        Self::Matrix,
        Self::Edges,
        Self::Bundles,
        Self::Cats,
        Self::Orlib,
        Self::Mtx,
        Self::Konect,
        Self::Dimacs,
        Self::Link,
        Self::Choices,
        Self::Preflib,
    ];

    /// Its name in options, and in a sentence.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Json => ("json", "Arrivals JSON"),
            Self::Csv => ("csv", "CSV or TSV"),
            Self::Matrix => ("matrix", "a weight matrix"),
            Self::Edges => ("edges", "an edge list"),
            Self::Bundles => ("bundles", "a list of bundle bids"),
            Self::Cats => ("cats", "CATS"),
            Self::Orlib => ("orlib", "OR-Library assignment"),
            Self::Mtx => ("mtx", "Matrix Market"),
            Self::Konect => ("konect", "KONECT"),
            Self::Dimacs => ("dimacs", "DIMACS assignment"),
            Self::Link => ("link", "a share link"),
            Self::Choices => ("choices", "ranked choices"),
            Self::Preflib => ("preflib", "PrefLib orders"),
        }
    }

    /// Its name in options.
    pub(crate) fn id(self) -> &'static str {
        let (id, _) = self.names();
        id
    }

    /// Its name in a sentence.
    pub(crate) fn phrase(self) -> &'static str {
        let (_, phrase) = self.names();
        phrase
    }

    pub(crate) fn is_table(self) -> bool {
        matches!(self, Self::Csv | Self::Matrix | Self::Edges | Self::Bundles | Self::Choices)
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self, Error> {
        let id = if typed == "tsv" { "csv" } else { typed };
        by_id(Self::ALL, Self::id, id, "there is no format")
    }
}
