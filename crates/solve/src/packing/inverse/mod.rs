//! The inverse of the working basis: FTRAN, BTRAN, and the updates that a pivot makes.
//!
//! *Rows* and *positions* are those of the working basis, which has a row for each tight item and a
//! column at each position. Besides the textbook's exchange of a column, the matrix can gain or lose
//! a row together with a position, and a group can change its lead.

#[cfg(feature = "full")]
mod dense_lu;
mod explicit;
#[cfg(feature = "full")]
mod factored;
#[cfg(feature = "full")]
mod lu;
#[cfg(feature = "full")]
mod markowitz;
mod vector;

use self::explicit::Explicit;
#[cfg(feature = "full")]
use self::factored::Factored;
pub(super) use self::vector::dot;
use super::status::Breakdown;

/// An index with a value.
pub(super) type Entry = (u32, f64);

/// Up to this size, an update of all entries costs less than a few solves with factors.
const MOST_EXPLICIT: usize = 128;

#[derive(Clone, Debug)]
pub(super) enum Inverse {
    Explicit(Explicit),
    /// The small engine leaves a program of this size to the full one.
    #[cfg(feature = "full")]
    Factored(Factored),
}

/// Runs the same code on either form of the inverse.
macro_rules! either {
    ($inverse:expr, $form:ident => $body:expr) => {
        match $inverse {
            Inverse::Explicit($form) => $body,
            #[cfg(feature = "full")]
            Inverse::Factored($form) => $body,
        }
    };
}

impl Inverse {
    /// The inverse of a matrix with no rows.
    pub fn empty() -> Self {
        Self::Explicit(Explicit::default())
    }

    /// The inverse of the matrix with these sparse columns, in the form that suits its size.
    pub fn factorise(columns: Vec<Vec<Entry>>) -> Result<Self, Breakdown> {
        if columns.len() <= MOST_EXPLICIT {
            return Explicit::invert(&columns).map(Self::Explicit);
        }
        #[cfg(feature = "full")]
        return Factored::factorise(columns).map(Self::Factored);
        #[cfg(not(feature = "full"))]
        return Err(Breakdown::TooLarge);
    }

    pub fn is_explicit(&self) -> bool {
        matches!(self, Self::Explicit(_))
    }

    /// Whether its updates have made it so slow or inexact that it should be computed afresh.
    pub fn needs_refactorisation(&self) -> bool {
        either!(self, inverse => inverse.needs_refactorisation())
    }

    /// Writes the inverse times a column into `result`. The column is by row, and the result by
    /// position.
    pub fn ftran(&self, column: impl Iterator<Item = (usize, f64)>, result: &mut Vec<f64>) {
        either!(self, inverse => inverse.ftran(column, result));
    }

    /// Writes a row vector times the inverse into `result`. The vector is by position, and the result
    /// by row.
    pub fn btran(&self, vector: &[(usize, f64)], result: &mut Vec<f64>) {
        either!(self, inverse => inverse.btran(vector, result));
    }

    /// Puts at `position` the column whose FTRAN is `pivot_column`.
    pub fn replace_column(&mut self, position: usize, pivot_column: &[f64]) {
        either!(self, inverse => inverse.replace_column(position, pivot_column));
    }

    /// Adds a row with these entries at the present positions, and a position for its slack.
    pub fn add_row(&mut self, entries: &[(usize, f64)]) {
        either!(self, inverse => inverse.add_row(entries));
    }

    /// Removes a row and the position of its slack. The last of each takes the vacant place.
    pub fn remove_row(&mut self, row: usize, position: usize) {
        either!(self, inverse => inverse.remove_row(row, position));
    }

    /// Makes the first of a group's positions change places with its lead. That negates the column
    /// at that position, and adds the result to the columns at the others. Only the indices are read.
    pub fn change_lead(&mut self, siblings: &[(usize, f64)]) {
        either!(self, inverse => inverse.change_lead(siblings));
    }
}
