//! What can go wrong, in words for the person who can mend it.

mod hint;

use std::fmt::Display;

use arrivals_solve::{BidderId, SolveError, WeightError};
use serde::Serialize;

pub use self::hint::{Hint, Note, Remedy};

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

/// What sort of thing went wrong. Programs should test this, as the wording may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file, a link or an edit is malformed.
    Input,
    /// A file can be read in several ways. The hints say how to choose.
    Ambiguous,
    /// An option is unknown, has a bad value, or does not fit the instance.
    Option,
    /// The input or the work is past a limit.
    Limit,
    /// The input may be from a later release.
    Version,
    /// A solver failed.
    Solver,
    /// The work needs the feature `full`, which this build lacks.
    NeedsMicrolp,
    /// An algorithm that a user wrote in JavaScript has failed.
    Code,
}

/// Bad input, or a solver that failed. It prints its hints as flags of the `arrivals` command.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "EngineError"))]
#[error("{message}")]
pub struct Error {
    message: String,
    field: Option<Field>,
    kind: ErrorKind,
    note: Note,
    /// The trial in which a user's own code failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    trial: Option<u64>,
    /// The order in which it failed, where it was run on many.
    #[serde(skip)]
    order: Option<Box<[BidderId]>>,
}

impl Error {
    /// An error of the kind [`Input`](ErrorKind::Input), whose message names the cause.
    pub fn new(message: impl Display) -> Self {
        let note = Note::new(message);
        Self {
            message: note.text.clone(),
            field: None,
            kind: ErrorKind::Input,
            note,
            trial: None,
            order: None,
        }
    }

    /// The same error, of another kind.
    pub fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    /// Adds a hint.
    pub fn hint(self, when: &'static str, remedy: Remedy) -> Self {
        let note = self.note.hint(when, remedy);
        Self { message: note.to_string(), note, ..self }
    }

    /// Drops the hints that fail a test.
    pub fn keeping_hints(mut self, test: impl FnMut(&Hint) -> bool) -> Self {
        self.note.hints.retain(test);
        Self { message: self.note.to_string(), ..self }
    }

    /// Says where in a larger input the error is.
    pub fn at(mut self, place: impl Display) -> Self {
        self.note.text = format!("{place}: {}", self.note.text);
        Self { message: self.note.to_string(), ..self }
    }

    pub(crate) fn in_trial(self, trial: u64) -> Self {
        Self { trial: Some(trial), ..self.at(format!("in trial {trial}")) }
    }

    pub(crate) fn in_order(self, order: &[BidderId]) -> Self {
        Self { order: Some(order.into()), ..self }
    }

    /// The order in which a user's own code failed, where it was run on many.
    #[doc(hidden)]
    pub fn order(&self) -> Option<&[BidderId]> {
        self.order.as_deref()
    }

    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause and the hints apart, for a front end that has its own words for the remedies.
    pub fn note(&self) -> &Note {
        &self.note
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
        let kind = match error {
            SolveError::NeedsMicrolp => ErrorKind::NeedsMicrolp,
            _ => ErrorKind::Solver,
        };
        Self::new(error).of_kind(kind)
    }
}

impl From<WeightError> for Error {
    fn from(error: WeightError) -> Self {
        Self::new(error)
    }
}

/// Returns early with a formatted [`Error`]. Its [`ErrorKind`] may come first, as in
/// `refuse!(Limit: "…")`.
#[macro_export]
macro_rules! refuse {
    ($kind:ident: $($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)).of_kind($crate::ErrorKind::$kind))
    };
    ($($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)))
    };
}
