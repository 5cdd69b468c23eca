//! How to read a file, where its content does not tell.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, Remedy, refuse};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize};

use crate::Format;

/// How to read a file. A column is given by its heading, or by its position from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReadOptions {
    /// By default it is told from the content.
    pub format: Option<Format>,
    /// The other side arrives: bidders and items change places.
    #[cfg_attr(feature = "typescript", ts(as = "Option<bool>", optional))]
    pub transpose: bool,
    /// The columns of bidder, item and weight. Without the third, every weight is 1.
    #[serde(deserialize_with = "words")]
    #[cfg_attr(feature = "typescript", ts(type = "(string | number)[]", optional))]
    pub columns: Option<Vec<String>>,
    /// The numbers are costs: weight = largest cost + 1 − cost.
    #[cfg_attr(feature = "typescript", ts(as = "Option<bool>", optional))]
    pub costs: bool,
    /// With `costs`: shift them so far that the optimum serves as many bidders as it can.
    #[cfg_attr(feature = "typescript", ts(as = "Option<bool>", optional))]
    pub serve_all: bool,
    /// The number, or in a table the word, that stands for "no bid", or `none`. By default, a cost that dwarfs all others.
    #[serde(deserialize_with = "word")]
    #[cfg_attr(feature = "typescript", ts(type = "string | number", optional))]
    pub forbidden: Option<String>,
    /// The decimal mark of a table, `.` or `,`. By default it is told from the numbers.
    pub decimal: Option<char>,
    /// Whether the first row of a table is headings.
    #[serde(deserialize_with = "yes_or_no")]
    #[cfg_attr(feature = "typescript", ts(type = "boolean | \"yes\" | \"no\"", optional))]
    pub header: Option<bool>,
    /// The column that names the bidders of a matrix or of choices, or `none`.
    #[serde(deserialize_with = "word")]
    #[cfg_attr(feature = "typescript", ts(type = "string | number", optional))]
    pub names: Option<String>,
    /// The columns to leave out. With this, no other column of numbers is left out.
    #[serde(deserialize_with = "words")]
    #[cfg_attr(feature = "typescript", ts(type = "(string | number)[]", optional))]
    pub ignore: Option<Vec<String>>,
    /// How many rows stand above the table, not counting empty ones.
    pub skip: Option<usize>,
    /// Rows to leave out within the table, by position from 1, not counting empty ones.
    pub omit: Option<Vec<usize>>,
    /// The sheet of a workbook, by name or by position from 1. By default, the first with cells.
    #[serde(deserialize_with = "word")]
    #[cfg_attr(feature = "typescript", ts(type = "string | number", optional))]
    pub sheet: Option<String>,
    /// The encoding of a text file, such as `windows-1251`. By default it is told from the bytes.
    pub encoding: Option<String>,
}

/// The value of an option that JSON may give as a string or as a number, such as a column.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a string or a number")]
enum Word {
    Text(String),
    Number(f64),
}

impl From<Word> for String {
    fn from(word: Word) -> Self {
        match word {
            Word::Text(text) => text,
            Word::Number(number) => number.to_string(),
        }
    }
}

fn word<'de, D: Deserializer<'de>>(input: D) -> Result<Option<String>, D::Error> {
    Ok(Option::<Word>::deserialize(input)?.map(String::from))
}

fn words<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Vec<String>>, D::Error> {
    let list = Option::<Vec<Word>>::deserialize(input)?;
    Ok(list.map(|words| words.into_iter().map(String::from).collect()))
}

fn yes_or_no<'de, D: Deserializer<'de>>(input: D) -> Result<Option<bool>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected true, false, yes or no")]
    enum Answer {
        Flag(bool),
        Word(String),
    }
    match Option::<Answer>::deserialize(input)? {
        None => Ok(None),
        Some(Answer::Flag(flag)) => Ok(Some(flag)),
        Some(Answer::Word(word)) if word == "yes" || word == "no" => Ok(Some(word == "yes")),
        Some(Answer::Word(_)) => Err(D::Error::custom("expected true, false, yes or no")),
    }
}

impl ReadOptions {
    /// These options, and one that a hint suggests.
    pub fn with(mut self, remedy: &Remedy) -> Self {
        let typed = |columns: &[usize]| Some(columns.iter().map(usize::to_string).collect());
        let or_none = |given: Option<String>| given.or(Some("none".into()));
        match remedy {
            Remedy::Format(id) => self.format = id.parse().ok(),
            Remedy::Columns(columns) => self.columns = typed(columns),
            Remedy::Costs => self.costs = true,
            Remedy::Decimal(mark) => self.decimal = Some(*mark),
            Remedy::Header(is_there) => self.header = Some(*is_there),
            Remedy::Names(column) => self.names = or_none(column.map(|column| column.to_string())),
            Remedy::Ignore(columns) => self.ignore = typed(columns),
            Remedy::Omit(rows) => self.omit = Some(rows.clone()),
            Remedy::Skip(rows) => self.skip = Some(*rows),
            Remedy::Sheet(name) => self.sheet = Some(name.clone()),
            Remedy::Encoding(name) => self.encoding = Some((*name).into()),
            Remedy::Forbidden(cost) => self.forbidden = or_none(cost.clone()),
            Remedy::ServeAll => self.serve_all = true,
            _ => {}
        }
        self
    }

    /// Refuses options that would have no effect on a file of this format, or that clash.
    pub(crate) fn check(&self, format: Format) -> Result<(), Error> {
        let kind = format.phrase();
        let has_rows_of_bids =
            format.is_table() && !matches!(format, Format::Matrix | Format::Choices);
        if self.columns.is_some() && !has_rows_of_bids {
            refuse!(Option: "columns are chosen in a table with a row for each bid, and this is {kind}");
        }
        let is_list = self.columns.is_some() || matches!(format, Format::Edges | Format::Bundles);
        if self.names.is_some() && is_list {
            refuse!(Option: "a column of names belongs to a matrix or to choices; in a list of bids, choose the columns");
        }
        let has_layout = self.header.is_some() || self.skip.is_some() || self.omit.is_some();
        if (has_layout || self.names.is_some() || self.ignore.is_some()) && !format.is_table() {
            refuse!(Option: "headings, names, and rows or columns to leave out belong to a table, and this is {kind}");
        }
        if let Some(word) = self.forbidden.as_deref()
            && word != "none"
            && word.parse::<f64>().is_err()
            && !format.is_table()
        {
            refuse!(Option: "in {kind}, only a number can stand for a forbidden pair, and not {}", quoted(word));
        }
        if self.costs && matches!(format, Format::Choices | Format::Preflib) {
            refuse!(Option: "{kind} have no numbers to read as costs; the first choice weighs most");
        }
        if self.serve_all && !self.costs {
            refuse!(Option: "serving all bidders is a way of shifting costs, so the numbers must be read as costs");
        }
        Ok(())
    }
}
