//! Numbers as a person types them.

use std::ops::RangeInclusive;

use crate::words::quoted;
use crate::{Error, Weight, refuse};

/// With a point or a comma before its decimals.
pub fn weight(typed: &str) -> Result<Weight, Error> {
    let typed = typed.trim().replace('−', "-");
    if typed.is_empty() {
        refuse!("it needs a weight, such as 3 or 4.5");
    }
    if let Some((whole, decimals)) = typed.split_once(',')
        && could_be_thousands(whole, decimals)
    {
        refuse!(
            "{} could be {whole}{decimals} or {whole}.{decimals}; write the one that you mean, or {typed}0",
            quoted(&typed)
        );
    }
    // Many phones offer only a comma. `parse` also takes "inf" and "NaN", which have no digit.
    if let Ok(value) = typed.replace(',', ".").parse()
        && typed.contains(|c: char| c.is_ascii_digit())
    {
        return Ok(Weight::new(value)?);
    }
    if typed.contains(',') && typed.replace(',', "").parse::<f64>().is_ok() {
        refuse!("write {} with no mark between its thousands", quoted(&typed));
    }
    refuse!("a weight must be a number, such as 3 or 4.5, not {}", quoted(&typed))
}

/// Whether the comma between these digits could also stand between thousands, as in 1,250.
fn could_be_thousands(before: &str, after: &str) -> bool {
    let are_digits = before.chars().chain(after.chars()).all(|c| c.is_ascii_digit());
    are_digits && (1..=3).contains(&before.len()) && !before.starts_with('0') && after.len() == 3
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
