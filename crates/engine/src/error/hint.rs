//! What a user can do about an error or a doubt. It is data, because each front end has its own
//! name for a remedy: a flag, an option, or a control on the page.

use std::fmt::{self, Display};

use serde::Serialize;

/// A feature of Arrivals that may help.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "option", content = "value", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Remedy {
    /// Estimate by trials.
    Simulate,
    /// Read the file in the format with this id.
    Format(&'static str),
    /// Say which columns hold the bids.
    Columns,
    /// Read the numbers as costs.
    Costs,
    /// Read the numbers with this decimal mark.
    Decimal(char),
}

/// In the words of the `arrivals` command.
impl Display for Remedy {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Simulate => write!(formatter, "simulate"),
            Self::Format(id) => write!(formatter, "--format {id}"),
            Self::Columns => write!(formatter, "--columns BIDDER,ITEM,WEIGHT"),
            Self::Costs => write!(formatter, "--costs"),
            Self::Decimal(mark) => write!(formatter, "--decimal {mark}"),
        }
    }
}

/// A remedy, and when it applies.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Hint {
    /// A phrase such as "if each row is an edge", which names no flag or control.
    pub when: &'static str,
    /// What to use then.
    pub remedy: Remedy,
}

/// Something that a user should know, with what can be done about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Note {
    /// What is the case. It names no flag or control.
    pub text: String,
    /// What may help.
    pub hints: Vec<Hint>,
}

impl Note {
    /// A note with no hints.
    pub fn new(text: impl Display) -> Self {
        Self { text: text.to_string(), hints: Vec::new() }
    }

    /// Adds a hint.
    pub fn hint(mut self, when: &'static str, remedy: Remedy) -> Self {
        self.hints.push(Hint { when, remedy });
        self
    }

    /// The text and then its hints, with each remedy called what `name` calls it.
    pub fn worded(&self, name: impl Fn(Remedy) -> String) -> String {
        let hints =
            self.hints.iter().map(|hint| format!("; {}, use {}", hint.when, name(hint.remedy)));
        hints.fold(self.text.clone(), |text, hint| text + &hint)
    }
}

/// In the words of the `arrivals` command.
impl Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.worded(|remedy| remedy.to_string()))
    }
}
