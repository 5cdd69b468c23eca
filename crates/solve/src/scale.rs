//! Weights and prices as fixed-point integers, in which the LP and the demand oracles agree
//! exactly on what is a tie.

use std::cmp::Ordering;

use crate::weight::from_units;
use crate::{Weight, round_sum};

/// Decimal places kept below the first digit of the heaviest weight.
const PLACES: i32 = 22;
/// Bits below the last of those places. Rounding noise lives here, far from any real difference.
const GUARD_BITS: u32 = 24;

/// The objectives, in order of priority: the weight, then the tie key.
pub(crate) const WEIGHT: usize = 0;
pub(crate) const KEY: usize = 1;

/// A cost, price or surplus under both objectives.
pub(crate) type Pair = [i128; 2];

/// A unit in which the heaviest weight is about 2^96.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Scale {
    magnitude: i32,
}

impl Scale {
    /// Finer than the scale of any weight.
    pub const FINEST: Self = Self { magnitude: -400 };

    /// The finest scale that holds this weight.
    pub fn fitting(heaviest: Weight) -> Self {
        if heaviest.is_positive() { Self { magnitude: heaviest.magnitude() } } else { Self::FINEST }
    }

    /// A weight in this unit. It must not be much heavier than the scale was made for.
    pub fn units(self, weight: Weight) -> i128 {
        weight.units(self.magnitude - PLACES) << GUARD_BITS
    }

    /// The most that a sum of weights can be if it is at most `units`.
    pub fn rounded_down(units: i128) -> i128 {
        units >> GUARD_BITS << GUARD_BITS
    }

    /// The nearest weight, without the guard bits. A negative number gives 0.
    pub fn to_weight(self, units: i128) -> f64 {
        let whole = (units.max(0) + (1 << (GUARD_BITS - 1))) >> GUARD_BITS;
        round_sum(from_units(whole, self.magnitude - PLACES))
    }
}

/// Lifts a 40-bit tie key to the size of the heaviest weight.
pub(crate) fn key_units(key: i64) -> i128 {
    i128::from(key) << 56
}

/// Compares lexicographically, where a difference of at most `noise` is a tie.
pub(crate) fn compare(a: Pair, b: Pair, noise: i128) -> Ordering {
    let by = |objective: usize| {
        let difference = a[objective] - b[objective];
        if difference.abs() <= noise { Ordering::Equal } else { difference.cmp(&0) }
    };
    by(WEIGHT).then_with(|| by(KEY))
}

/// Converts to within a unit in the last place. In WebAssembly, `as` is a slow call to a library.
pub(crate) fn to_float(units: i128) -> f64 {
    let high = (units >> 64) as i64;
    let low = units as i64;
    high.wrapping_add(i64::from(low < 0)) as f64 * 18_446_744_073_709_551_616.0 + low as f64
}
