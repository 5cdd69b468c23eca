//! The inverse of the working basis. It has a row for each basis position and a column for each
//! tight item.

#[cfg(feature = "microlp")]
mod dense_lu;
mod explicit;
#[cfg(feature = "microlp")]
mod factored;
#[cfg(feature = "microlp")]
mod lu;
#[cfg(feature = "microlp")]
mod markowitz;
mod vector;

use self::explicit::Explicit;
#[cfg(feature = "microlp")]
use self::factored::Factored;
pub(super) use self::vector::dot;

/// An index with a value.
pub(super) type Entry = (u32, f64);

/// Up to this size, an update of all entries costs less than a few solves with factors.
const MOST_EXPLICIT: usize = 128;

#[derive(Clone, Debug)]
pub(super) enum Inverse {
    Explicit(Explicit),
    /// The small engine leaves a program of this size to the full one.
    #[cfg(feature = "microlp")]
    Factored(Factored),
}

macro_rules! either {
    ($inverse:expr, $own:ident => $body:expr) => {
        match $inverse {
            Inverse::Explicit($own) => $body,
            #[cfg(feature = "microlp")]
            Inverse::Factored($own) => $body,
        }
    };
}

impl Inverse {
    /// Of no items.
    pub fn empty() -> Self {
        Self::Explicit(Explicit::default())
    }

    /// Of the matrix with these sparse columns. `None` if it is singular.
    pub fn of(columns: Vec<Vec<Entry>>) -> Option<Self> {
        match columns.len() <= MOST_EXPLICIT {
            true => Explicit::of(columns).map(Self::Explicit),
            #[cfg(feature = "microlp")]
            false => Factored::of(columns).map(Self::Factored),
            #[cfg(not(feature = "microlp"))]
            false => None,
        }
    }

    pub fn is_explicit(&self) -> bool {
        matches!(self, Self::Explicit(_))
    }

    /// Whether it is time to make it afresh.
    pub fn is_due(&self) -> bool {
        either!(self, own => own.is_due())
    }

    /// Writes the inverse times a column, whose entries are by tight item, into `image`.
    pub fn times(&self, column: impl Iterator<Item = (usize, f64)>, image: &mut Vec<f64>) {
        either!(self, own => own.times(column, image));
    }

    /// Writes a row, whose entries are by position, times the inverse into `product`.
    pub fn combine(&self, row: &[(usize, f64)], product: &mut Vec<f64>) {
        either!(self, own => own.combine(row, product));
    }

    /// Puts at `position` the column whose product with the inverse is `image`.
    pub fn replace(&mut self, position: usize, image: &[f64]) {
        either!(self, own => own.replace(position, image));
    }

    /// Adds an item, with these entries under the present positions, and a position for its slack.
    pub fn grow(&mut self, entries: &[(usize, f64)]) {
        either!(self, own => own.grow(entries));
    }

    /// Removes an item and the position of its slack. The last of each takes the vacant place.
    pub fn shrink(&mut self, item: usize, position: usize) {
        either!(self, own => own.shrink(item, position));
    }

    /// Negates the basic column at the first of these positions, and adds it to those at the others.
    pub fn change_lead(&mut self, siblings: &[(usize, f64)]) {
        either!(self, own => own.change_lead(siblings));
    }
}
