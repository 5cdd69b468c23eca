//! What can go wrong, in words for the person who can mend it.

use std::fmt::Display;

use arrivals_solve::{SolveError, WeightError};
use serde::Serialize;

/// The input that an error is about, so that a form can show the message beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Field {
    /// The items of a bid.
    Items,
    /// The weight of a bid.
    Weight,
}

/// Bad input, or a solver that failed.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Refusal"))]
#[error("{message}")]
pub struct Error {
    message: String,
    field: Option<Field>,
}

impl Error {
    /// An error whose message names the cause.
    pub fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), field: None }
    }

    /// Says where in a larger input the error is.
    pub fn at(self, place: impl Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Says which field of a form the error is about.
    pub fn about(self, field: Field) -> Self {
        Self { field: Some(field), ..self }
    }

    /// The field of a form that the error is about, if the form has several.
    pub fn field(&self) -> Option<Field> {
        self.field
    }
}

impl From<SolveError> for Error {
    fn from(error: SolveError) -> Self {
        Self::new(error)
    }
}

impl From<WeightError> for Error {
    fn from(error: WeightError) -> Self {
        Self::new(error)
    }
}

/// Returns early with a formatted [`Error`].
#[macro_export]
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)))
    };
}
