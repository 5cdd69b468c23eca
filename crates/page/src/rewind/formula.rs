//! The line of arithmetic under the picture.

use crate::phrases::{equals, rounded};

/// A longer row shows only its two ends.
const MOST_SHOWN: usize = 7;

for_page! {
    /// A word, a sign or a fraction.
    #[derive(PartialEq)]
    pub struct Term {
        pub above: String,
        /// The denominator.
        pub below: Option<String>,
        /// Whether it is what this stop has added.
        pub is_new: bool,
    }
}

pub fn word(text: impl ToString) -> Term {
    Term { above: text.to_string(), below: None, is_new: false }
}

pub fn fraction(above: impl ToString, below: impl ToString) -> Term {
    Term { below: Some(below.to_string()), ..word(above) }
}

pub fn stressed(term: Term) -> Term {
    Term { is_new: true, ..term }
}

/// "= 4" or "≈ 4.333".
pub fn result(value: f64) -> [Term; 2] {
    [word(equals(value)), stressed(word(rounded(value)))]
}

/// The terms with `sign` between them.
pub fn joined(mut terms: Vec<Term>, sign: &str) -> Vec<Term> {
    if terms.len() > MOST_SHOWN {
        terms.splice(2..terms.len() - 2, [word("…")]);
    }
    terms.into_iter().flat_map(|term| [word(sign), term]).skip(1).collect()
}
