//! Numbers as a person types them.

use std::ops::RangeInclusive;

use crate::words::quoted;
use crate::{Error, Weight, refuse};

pub fn weight(typed: &str) -> Result<Weight, Error> {
    let typed = typed.trim().replace('−', "-");
    if typed.is_empty() {
        refuse!("it needs a weight, such as 3 or 4.5");
    }
    // `parse` also takes "inf" and "NaN", which have no digit.
    if let Ok(value) = typed.parse()
        && typed.contains(|c: char| c.is_ascii_digit())
    {
        return Ok(Weight::new(value)?);
    }
    if typed.contains(',') && typed.replace(',', "").parse::<f64>().is_ok() {
        refuse!("write {} with a point for decimals and no commas", quoted(&typed));
    }
    refuse!("a weight must be a number, such as 3 or 4.5, not {}", quoted(&typed))
}

/// A whole number in `range`. An error calls it `what`.
pub fn whole(what: &str, typed: &str, range: RangeInclusive<u64>) -> Result<u64, Error> {
    let typed = typed.trim();
    if let Ok(value) = typed.parse()
        && range.contains(&value)
    {
        return Ok(value);
    }
    let (least, most) = range.into_inner();
    refuse!("{what} must be a whole number from {least} to {most}, not {}", quoted(typed))
}
