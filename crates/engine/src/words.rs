//! Numbers and lists as they read in a sentence.
//!
//! Every number that a person reads is rounded by [`significant`] or [`fixed`]. The page writes its
//! labels itself, in web/ui/format.ts, and tests/numbers.spec.ts holds the two to the same results.

use std::fmt::Display;

/// So many digits tell a value that is exactly halfway from one that is only close to it.
const EXACT_DIGITS: usize = 30;

/// `value`, moved just away from 0 if it lies exactly halfway between two roundings, whose digits
/// `written` has in full. Rust would round such a half to the even digit, where people and
/// JavaScript round it away from 0.
fn off_the_half(value: f64, written: &str, decimals_kept: usize) -> f64 {
    let digits = written.split('e').next().unwrap_or_default();
    let decimals = digits.split_once('.').map_or("", |(_, decimals)| decimals);
    if decimals.trim_end_matches('0').get(decimals_kept..) == Some("5") {
        value.abs().next_up().copysign(value)
    } else {
        value
    }
}

/// Rounded to so many significant digits.
#[doc(hidden)]
pub fn significant(value: f64, digits: usize) -> f64 {
    let decimals = digits - 1;
    let value = off_the_half(value, &format!("{value:.EXACT_DIGITS$e}"), decimals);
    format!("{value:.decimals$e}").parse().unwrap_or(value)
}

/// Written with so many decimals.
#[doc(hidden)]
pub fn fixed(value: f64, decimals: usize) -> String {
    let value = off_the_half(value, &format!("{value:.EXACT_DIGITS$}"), decimals);
    format!("{value:.decimals$}")
}

/// A weight to six significant digits, but with all of its whole part.
pub fn number(value: f64) -> String {
    if value.abs() >= 1e5 {
        return fixed(value, 0);
    }
    let rounded = significant(value, 6);
    if rounded != 0.0 && rounded.abs() < 1e-6 {
        format!("{rounded:e}")
    } else {
        rounded.to_string()
    }
}

/// A share as a small fraction, or else to three significant digits.
pub fn share(amount: f64) -> String {
    let fraction = (1..=12).map(f64::from).find_map(|below| {
        let above = (amount * below).round();
        ((amount * below - above).abs() < 1e-9).then_some((above, below))
    });
    match fraction {
        Some((above, 1.0)) => above.to_string(),
        Some((above, below)) => format!("{above}/{below}"),
        None => number(significant(amount, 3)),
    }
}

/// A count with commas between its thousands.
pub fn grouped(count: usize) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// "1 bid" or "3 bids".
pub fn count(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// "A", "A and B", or "A, B and C".
pub fn list<T: Display>(parts: impl IntoIterator<Item = T>) -> String {
    join(parts, "and")
}

/// "A", "A or B", or "A, B or C".
pub fn choices<T: Display>(parts: impl IntoIterator<Item = T>) -> String {
    join(parts, "or")
}

/// A [`list`] that stops after about `most` parts: "A, B and 7 more".
pub fn short_list<T: Display>(parts: impl IntoIterator<Item = T>, most: usize) -> String {
    let mut parts = parts.into_iter();
    let mut shown: Vec<String> =
        parts.by_ref().take(most + 1).map(|part| part.to_string()).collect();
    if let more @ 1.. = parts.count() {
        shown[most] = format!("{} more", grouped(more + 1));
    }
    list(shown)
}

fn join<T: Display>(parts: impl IntoIterator<Item = T>, word: &str) -> String {
    let mut parts: Vec<String> = parts.into_iter().map(|part| part.to_string()).collect();
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} {word} {last}", parts.join(", ")) }
}

/// A user's text in quotation marks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_but_keep_their_whole_part() {
        let written = [0.0, 0.1 + 0.2, 313.15, 1.0 / 3.0, 1_234_567.8, 1e15, 2.5e-9].map(number);
        assert_eq!(
            written,
            ["0", "0.3", "313.15", "0.333333", "1234568", "1000000000000000", "2.5e-9"]
        );
        assert_eq!([1.0, 0.5, 2.0 / 3.0, 0.123_456].map(share), ["1", "1/2", "2/3", "0.123"]);
        assert_eq!(grouped(5_000_020), "5,000,020");
    }

    #[test]
    fn an_exact_half_is_rounded_away_from_0() {
        let written = [12_345.25, -12_345.25, 100_000.5, 1.015_625, 12_345.249].map(number);
        assert_eq!(written, ["12345.3", "-12345.3", "100001", "1.01563", "12345.2"]);
        assert_eq!([share(0.3125), fixed(12.125, 2), fixed(1.005, 2)], ["0.313", "12.13", "1.00"]);
    }

    #[test]
    fn long_lists_are_cut() {
        assert_eq!(short_list(1..=3, 2), "1, 2 and 3");
        assert_eq!(short_list(1..=9, 2), "1, 2 and 7 more");
        assert_eq!(choices(["a"]), "a");
    }
}
