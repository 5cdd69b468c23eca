//! Numbers as a person types them.

use std::ops::RangeInclusive;

use crate::words::quoted;
use crate::{Error, Weight, refuse};

pub fn weight(typed: &str) -> Result<Weight, Error> {
    let typed = typed.trim().replace('−', "-");
    match typed.parse::<f64>() {
        Ok(value) if typed.contains(|c: char| c.is_ascii_digit()) => {
            Weight::new(value).map_err(Error::new)
        }
        _ if typed.is_empty() => refuse!("it needs a weight, such as 3 or 4.5"),
        _ if typed.replace(',', "").parse::<f64>().is_ok() && typed.contains(',') => {
            refuse!("write {} with a point for decimals and no commas", quoted(&typed))
        }
        _ => refuse!("a weight must be a number, such as 3 or 4.5, not {}", quoted(&typed)),
    }
}

pub fn whole(what: &str, typed: &str, range: RangeInclusive<u64>) -> Result<u64, Error> {
    typed.trim().parse().ok().filter(|value| range.contains(value)).ok_or_else(|| {
        let (least, most) = range.into_inner();
        Error::new(format!(
            "{what} must be a whole number from {least} to {most}, not {}",
            quoted(typed.trim())
        ))
    })
}
