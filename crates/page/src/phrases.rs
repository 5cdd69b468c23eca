//! Bundles, shares and numbers as they read in a sentence.

use arrivals_engine::words::{self, number, short_list, significant};
use arrivals_engine::{Instance, Kind, Share};

/// "A", "{A, B}", or "copy 2 of A". Past `most` items it stops listing them.
pub fn bundle(instance: &Instance, share: &Share, most: usize) -> String {
    let mut names = Vec::from_iter(share.items.iter().enumerate().map(|(place, &item)| {
        let name = instance.item(item);
        share.copies.get(place).map_or(name.into(), |copy| format!("copy {} of {name}", copy + 1))
    }));
    match names.len() {
        1 => names.remove(0),
        size if size > most => format!("a bundle of {size} items"),
        _ => format!("{{{}}}", names.join(", ")),
    }
}

/// "Nothing", "A", or "1/2 of {A, B} and 1/2 of C". It lists up to `most` shares, of up to as many items.
pub fn shares(instance: &Instance, shares: &[Share], most: usize) -> String {
    if shares.is_empty() {
        return "nothing".into();
    }
    let part = |share: &Share| match share.amount {
        1.0 => bundle(instance, share, most),
        amount => format!("{} of {}", words::share(amount), bundle(instance, share, most)),
    };
    short_list(shares.iter().map(part), most)
}

/// To four significant digits, but with all of the whole part.
pub fn rounded(value: f64) -> String {
    if value.abs() >= 1000.0 { words::fixed(value, 0) } else { number(significant(value, 4)) }
}

/// "=", or "≈" if [`rounded`] loses something.
pub fn equals(value: f64) -> &'static str {
    let shown: f64 = rounded(value).parse().unwrap_or(value);
    if (shown - value).abs() <= 1e-9 * value.abs() { "=" } else { "≈" }
}

/// What the guarantees are shares of.
pub fn optimum_name(instance: &Instance) -> &'static str {
    if instance.kind() == Kind::Graph { "OPT" } else { "the LP optimum" }
}
