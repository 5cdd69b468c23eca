//! The formats that can be read, and the options for reading them.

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
}

/// How to read a file.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadOptions {
    /// By default it is told from the content.
    pub format: Option<Format>,
    /// The other side arrives: bidders and items change places.
    #[cfg_attr(feature = "typescript", ts(as = "Option<bool>", optional))]
    pub transpose: bool,
    /// The columns of bidder, item and weight, each by name or by position from 1. Without the
    /// third, every weight is 1.
    pub columns: Option<Vec<String>>,
    /// The numbers are costs: weight = largest cost + 1 − cost.
    #[cfg_attr(feature = "typescript", ts(as = "Option<bool>", optional))]
    pub costs: bool,
    /// The decimal mark of a table, `.` or `,`. By default it is told from the numbers.
    pub decimal: Option<char>,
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
        }
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self, Error> {
        let id = if typed == "tsv" { "csv" } else { typed };
        by_id(Self::ALL, |format| format.names().0, id, "there is no format")
    }
}
