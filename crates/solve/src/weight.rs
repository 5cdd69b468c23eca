//! Weights as exact decimals.

/// A number from 0 to 10^15, which the solvers read as a decimal of 15 significant digits.
///
/// So 0.1 + 0.2 ties with 0.3, as the person who typed them expects, and scaling all weights by
/// a power of ten keeps every tie and every difference.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weight {
    value: f64,
    /// `value` is `digits · 10^exponent`, and `digits` does not end in 0 unless it is 0.
    digits: u64,
    exponent: i32,
    /// The least `p` for which it is below `10^p`.
    magnitude: i32,
}

/// Why a number is not a weight.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum WeightError {
    /// Below 0.
    #[error("a weight cannot be negative")]
    Negative(f64),
    /// Above [`Weight::MAX`].
    #[error("a weight can be at most 1e15, a thousand million million")]
    TooLarge(f64),
    /// NaN.
    #[error("a weight must be a number")]
    NotANumber,
}

/// An `i64` holds any number of this many digits.
const I64_DIGITS: i32 = 18;
/// A weight with up to this many decimals is read without printing it.
const FEW_DECIMALS: usize = 6;

/// The powers of ten that an `f64` holds exactly.
const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// The powers of ten that an `i128` holds.
const WHOLE_POWERS: [i128; 39] = {
    let mut powers = [1; 39];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};

impl Weight {
    /// The largest weight.
    pub const MAX: f64 = 1e15;
    /// The weight of a bid that is shown but never proposed.
    pub const ZERO: Self = Self { value: 0.0, digits: 0, exponent: 0, magnitude: 0 };
    /// The weight 1.
    pub const ONE: Self = Self { value: 1.0, digits: 1, exponent: 0, magnitude: 1 };

    /// Checks that `value` is in range.
    pub fn new(value: f64) -> Result<Self, WeightError> {
        if value.is_nan() {
            Err(WeightError::NotANumber)
        } else if value < 0.0 {
            Err(WeightError::Negative(value))
        } else if value > Self::MAX {
            Err(WeightError::TooLarge(value))
        } else {
            Ok(Self::total(value))
        }
    }

    /// A sum of weights, which may be above [`Weight::MAX`].
    pub(crate) fn total(sum: f64) -> Self {
        if sum > 0.0 {
            let (digits, exponent) = decimal(sum);
            Self {
                value: sum,
                digits,
                exponent,
                magnitude: exponent + digits.checked_ilog10().map_or(0, |log| log as i32 + 1),
            }
        } else {
            Self::ZERO
        }
    }

    /// The number as it was given.
    pub fn get(self) -> f64 {
        self.value
    }

    /// Compares the decimals, so that weights that the solvers take for equal are equal.
    pub fn compare(self, other: Self) -> std::cmp::Ordering {
        let order = |weight: Self| {
            (weight.is_positive(), weight.magnitude(), weight.units(weight.magnitude() - 16))
        };
        order(self).cmp(&order(other))
    }

    /// Whether a bid of this weight can be proposed.
    pub fn is_positive(self) -> bool {
        self.digits > 0
    }

    /// The place of the last digit: the weight is a whole multiple of `10^last_place`.
    pub(crate) fn last_place(self) -> i32 {
        self.exponent
    }

    /// The least `p` for which the weight is below `10^p`.
    pub(crate) fn magnitude(self) -> i32 {
        self.magnitude
    }

    /// The weight in units of `10^place`, rounded, but never from positive to 0.
    /// `place` must be at least `magnitude() - 38`.
    #[inline]
    pub(crate) fn units(self, place: i32) -> i128 {
        let digits = i128::from(self.digits);
        let shift = self.exponent - place;
        if digits == 0 {
            0
        } else if shift >= 0 && self.magnitude - place <= I64_DIGITS {
            // In WebAssembly a 128-bit product is a call to a library.
            (self.digits * WHOLE_POWERS[shift as usize] as u64).into()
        } else if shift >= 0 {
            digits * WHOLE_POWERS[shift as usize]
        } else {
            // Any unit from 10^20 up rounds the digits to 0, and a much larger one would overflow.
            let unit = 10_i128.pow(shift.unsigned_abs().min(20));
            ((digits + unit / 2) / unit).max(1)
        }
    }
}

/// A positive number as `digits · 10^exponent`, to 15 significant digits.
fn decimal(value: f64) -> (u64, i32) {
    // Most weights have few decimals, and trying those is much quicker than printing.
    let short = POWERS[..=FEW_DECIMALS].iter().zip(0..).find_map(|(power, places)| {
        let scaled = (value * power).round();
        (scaled < 1e15 && scaled / power == value).then_some((scaled as u64, -places))
    });
    let (mut digits, mut exponent) = short.unwrap_or_else(|| {
        let printed = format!("{value:.14e}").replace('.', "");
        let (digits, exponent) = printed.split_once('e').unwrap_or_default();
        (digits.parse().unwrap_or(0), exponent.parse().unwrap_or(0) - 14)
    });
    while digits > 0 && digits % 10 == 0 {
        digits /= 10;
        exponent += 1;
    }
    (digits, exponent)
}

/// The `f64` nearest to `units · 10^place`.
pub(crate) fn from_units(units: i128, place: i32) -> f64 {
    match POWERS.get(place.unsigned_abs() as usize) {
        Some(power) if units < 1 << 53 && place < 0 => units as f64 / power,
        Some(power) if units < 1 << 53 => units as f64 * power,
        _ => format!("{units}e{place}").parse().unwrap_or(f64::NAN),
    }
}

/// Rounds a sum of weights to 15 significant digits, so that 0.1 + 0.2 is reported as 0.3.
pub fn round_sum(sum: f64) -> f64 {
    if sum > 0.0 && sum.is_finite() {
        let (digits, exponent) = decimal(sum);
        from_units(digits.into(), exponent)
    } else {
        // An empty sum is −0, and adding 0 makes that +0.
        sum + 0.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_fifteen_digits() {
        assert_eq!(decimal(47.75), (4775, -2));
        assert_eq!(decimal(1e15), (1, 15));
        assert_eq!(decimal(999_999_999_999_999.0), (999_999_999_999_999, 0));
        assert_eq!(decimal(3.0 * 1e-9), (3, -9));
        assert_eq!(decimal(1.0 / 3.0), (333_333_333_333_333, -15));
        assert_eq!(decimal(5e-324), (494_065_645_841_247, -338));
        assert_eq!(round_sum(0.1 + 0.2), 0.3);
        assert!(round_sum(-0.0).is_sign_positive());
    }

    #[test]
    fn a_positive_weight_never_rounds_to_nothing() {
        assert_eq!(Weight::new(1e-300).unwrap().units(0), 1);
        assert_eq!(Weight::new(2.5).unwrap().units(0), 3);
        assert_eq!(Weight::new(2.5).unwrap().units(-3), 2500);
        assert_eq!(Weight::ZERO.units(-300), 0);
    }

    #[test]
    fn refuses_what_is_out_of_range() {
        assert_eq!(Weight::new(-1.0), Err(WeightError::Negative(-1.0)));
        assert_eq!(Weight::new(f64::INFINITY), Err(WeightError::TooLarge(f64::INFINITY)));
        assert_eq!(Weight::new(f64::NAN), Err(WeightError::NotANumber));
    }
}
