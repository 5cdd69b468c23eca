//! A weight with its tie key, in 64 bits while the weights allow it and else in 128.

use std::fmt::Debug;
use std::ops::{Add, Sub};

/// An integer that counts a matching's unit of weight.
pub(super) trait Units:
    Copy + Debug + Default + Ord + Add<Output = Self> + Sub<Output = Self> + Into<i128>
{
    /// More than any loss in a search, and safe to add a weight to.
    const FAR: Self;

    fn from_wide(units: i128) -> Self;
}

impl Units for i64 {
    const FAR: Self = 1 << 62;

    fn from_wide(units: i128) -> Self {
        units as Self
    }
}

impl Units for i128 {
    const FAR: Self = 1 << 126;

    fn from_wide(units: i128) -> Self {
        units
    }
}

/// The derived order is lexicographic, so the key is consulted only on a tie.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score<U> {
    pub units: U,
    pub key: i64,
}

impl<U: Units> Score<U> {
    pub const FAR: Self = Self { units: U::FAR, key: 0 };

    /// The same score in a unit that is `factor` times finer.
    pub fn rescaled<V: Units>(self, factor: i128) -> Score<V> {
        Score { units: V::from_wide(self.units.into() * factor), key: self.key }
    }
}

impl<U: Units> Add for Score<U> {
    type Output = Self;
    fn add(self, term: Self) -> Self {
        Self { units: self.units + term.units, key: self.key + term.key }
    }
}

impl<U: Units> Sub for Score<U> {
    type Output = Self;
    fn sub(self, term: Self) -> Self {
        Self { units: self.units - term.units, key: self.key - term.key }
    }
}
