//! What a user can do about an error or a doubt. It is data, because each front end has its own
//! name for a remedy: a flag, an option, or a control on the page.

use std::fmt::{self, Display};

use serde::{Serialize, Serializer};

/// A feature of Arrivals that may help.
///
/// But for `Simulate`, each is an option for reading a file. Rows and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "option", content = "value", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Remedy {
    /// Estimate by trials.
    Simulate,
    /// Read the file in the format with this id.
    Format(&'static str),
    /// These columns hold the bidder, the item and perhaps the weight.
    Columns(Vec<usize>),
    /// Read the numbers as costs.
    Costs,
    /// Read the numbers with this decimal mark.
    Decimal(char),
    /// Whether the first row is headings.
    Header(bool),
    /// This column names the bidders, or none does.
    #[serde(serialize_with = "or_none")]
    Names(#[cfg_attr(feature = "typescript", ts(type = "number | \"none\""))] Option<usize>),
    /// Leave out these columns.
    Ignore(Vec<usize>),
    /// Leave out these rows.
    Omit(Vec<usize>),
    /// So many rows stand above the table.
    Skip(usize),
    /// Read the sheet of this name.
    Sheet(String),
    /// Read the text in this encoding.
    Encoding(&'static str),
    /// This number or word stands for "no bid", or none does.
    #[serde(serialize_with = "or_none")]
    Forbidden(#[cfg_attr(feature = "typescript", ts(type = "string"))] Option<String>),
    /// Shift the costs so that the optimum serves as many bidders as it can.
    ServeAll,
}

/// Writes `None` as `"none"`, which is how the option is given. Null would mean "not set".
fn or_none<S: Serializer>(value: &Option<impl Serialize>, out: S) -> Result<S::Ok, S::Error> {
    match value {
        Some(value) => value.serialize(out),
        None => out.serialize_str("none"),
    }
}

/// The word, in quotes if a shell could misread it.
fn for_shell(word: &str) -> String {
    if word.chars().all(char::is_alphanumeric) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

/// In the words of the `arrivals` command.
impl Display for Remedy {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let joined =
            |columns: &[usize]| Vec::from_iter(columns.iter().map(usize::to_string)).join(",");
        match self {
            Self::Simulate => write!(formatter, "simulate"),
            Self::Format(id) => write!(formatter, "--format {id}"),
            Self::Columns(columns) => write!(formatter, "--columns {}", joined(columns)),
            Self::Costs => write!(formatter, "--costs"),
            Self::Decimal(mark) => write!(formatter, "--decimal {mark}"),
            Self::Header(true) => write!(formatter, "--header yes"),
            Self::Header(false) => write!(formatter, "--header no"),
            Self::Names(Some(column)) => write!(formatter, "--names {column}"),
            Self::Names(None) => write!(formatter, "--names none"),
            Self::Ignore(columns) => write!(formatter, "--ignore {}", joined(columns)),
            Self::Omit(rows) => write!(formatter, "--omit {}", joined(rows)),
            Self::Skip(rows) => write!(formatter, "--skip {rows}"),
            Self::Sheet(name) => write!(formatter, "--sheet {}", for_shell(name)),
            Self::Encoding(name) => write!(formatter, "--encoding {name}"),
            Self::Forbidden(Some(word)) => write!(formatter, "--forbidden {}", for_shell(word)),
            Self::Forbidden(None) => write!(formatter, "--forbidden none"),
            Self::ServeAll => write!(formatter, "--serve-all"),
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
    pub fn worded(&self, name: impl Fn(&Remedy) -> String) -> String {
        let mut text = self.text.clone();
        for hint in &self.hints {
            text += &format!("; {}, use {}", hint.when, name(&hint.remedy));
        }
        text
    }
}

/// In the words of the `arrivals` command.
impl Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.worded(Remedy::to_string))
    }
}
