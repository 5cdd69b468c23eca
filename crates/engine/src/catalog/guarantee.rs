//! What is proved about an algorithm for the actual n, k, d and b.
//!
//! Every bound of the paper has the form `E[A_ℓ] ≥ f(ℓ) · OPT_LP / n`. The proposal of step ℓ is worth at least
//! OPT_LP / n in expectation, and f(ℓ) bounds the chance that it is still free.

use std::f64::consts::E;

use serde::Serialize;

use crate::catalog::Algorithm;
use crate::online::Setting;
use crate::{Kind, Sample, round_sum};

/// Which proof covers an algorithm.
#[derive(Clone, Copy)]
pub(crate) enum Bound {
    /// Lemma 1, as used by the theorem named.
    Matching(&'static str),
    /// Lemma 3.
    Hypermatching,
    /// 1/8, as long as k is left to the coins.
    KorulaPal,
    /// None with a constant, for the reason given.
    None(&'static str),
    /// A user's code, of which nothing is known.
    Unclaimed,
}

impl Bound {
    pub fn lemma(self) -> Option<&'static str> {
        match self {
            Self::Matching(_) => Some("Lemma 1"),
            Self::Hypermatching => Some("Lemma 3"),
            Self::KorulaPal | Self::None(_) | Self::Unclaimed => None,
        }
    }
}

/// The guarantee for one setting and sample size.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Guarantee {
    /// E\[ALG\] is at least this share of the fractional optimum.
    pub share: Option<f64>,
    /// f(ℓ) for each step, which is 0 in the sample. Empty if there is no bound on single steps.
    #[serde(skip)]
    pub factors: Vec<f64>,
    /// What it promises, and against which optimum.
    pub statement: String,
    /// The same in a few words.
    pub brief: String,
    /// Where it comes from.
    pub source: String,
}

impl Guarantee {
    /// The same as [`new`](Self::new), for a k that has come from `sample`. Some bounds hold only
    /// if k was left to chance.
    pub fn with_sample(algorithm: Algorithm, setting: &Setting, sample: Sample, k: usize) -> Self {
        let is_flipped = !matches!(sample, Sample::Exactly(_)) && setting.bidders > 0;
        if !(is_flipped && matches!(algorithm.bound, Bound::KorulaPal)) {
            return Self::new(algorithm, setting, k);
        }
        Self {
            share: Some(1.0 / 8.0),
            factors: Vec::new(),
            statement: "On average over random orders and sample sizes, the online value is at least 1/8 of OPT, or 12.5%. A single run may fall below that.".into(),
            brief: "It averages at least 12.5% of OPT.".into(),
            source: "Korula and Pál prove this for every n, with k the count of heads in n coin flips.".into(),
        }
    }

    /// The guarantee of `algorithm` with a sample of `k`.
    pub fn new(algorithm: Algorithm, setting: &Setting, k: usize) -> Self {
        let n = setting.bidders;
        let d = setting.largest_bundle;
        let b = setting.capacity;
        let none = |reason: &str| Self {
            share: None,
            factors: Vec::new(),
            statement: reason.into(),
            brief: "No constant is guaranteed.".into(),
            source: String::new(),
        };
        let (factors, source) = match algorithm.bound {
            Bound::Unclaimed => {
                let reason = "No guarantee is claimed for your own algorithm.";
                return Self { brief: "No guarantee is claimed.".into(), ..none(reason) };
            }
            Bound::None(reason) => return none(reason),
            Bound::KorulaPal => {
                return none(
                    "Korula and Pál prove 1/8 for a k that counts heads in n coin flips. For a chosen k, nothing is promised.",
                );
            }
            _ if n == 0 => return none("With no bidders there is nothing to promise."),
            Bound::Matching(theorem) => (
                survival(n, k, 1),
                format!(
                    "{theorem} for n = {n}, k = {k}. With k = ⌊n/e⌋ it tends to 1/e, about 36.8%."
                ),
            ),
            Bound::Hypermatching if b == 1 => {
                let (formula, limit) = match d as f64 {
                    d if d > 1.0 => ("d^(−d/(d−1))", libm::pow(d, -d / (d - 1.0))),
                    _ => ("1/e", 1.0 / E),
                };
                let limit = percent(limit);
                (
                    survival(n, k, d),
                    format!(
                        "Lemma 3, sharpened for b = 1, with n = {n}, k = {k}, d = {d}. With the tight sample it tends to {formula}, here {limit}. Marinkovic, Soto and Verdugo prove that ratio too."
                    ),
                )
            }
            Bound::Hypermatching => {
                let headline =
                    percent(1.0 / (2.0 + 4.0 * E * libm::pow(d as f64, 1.0 / f64::from(b))));
                (
                    union_bound(n, k, d, b),
                    format!(
                        "Lemma 3 for n = {n}, k = {k}, d = {d}, b = {b}. For large n Theorem 4's sample gives at least {headline}."
                    ),
                )
            }
        };
        let share = round_sum(factors.iter().sum::<f64>() / n as f64);
        let optimum = if setting.kind == Kind::Graph { "OPT" } else { "the LP optimum" };
        let statement = format!(
            "On average over random orders, the online value is at least {} of {optimum}. A single run may fall below that.",
            percent(share)
        );
        let brief = format!("With k = {k} it averages at least {} of {optimum}.", percent(share));
        Self { share: Some(share), factors, statement, brief, source }
    }
}

/// Rounded down, so that it stays a lower bound.
fn percent(share: f64) -> String {
    let scale = libm::pow(10.0, (2.0 - libm::log10(share * 100.0).floor()).clamp(1.0, 9.0));
    format!("{}%", (share * 100.0 * scale + 1e-9).floor() / scale)
}

/// The product of 1 − d/j over the earlier deciding steps j: each takes one of d given items with
/// probability at most d/j.
fn survival(n: usize, k: usize, d: usize) -> Vec<f64> {
    let mut factors = vec![0.0; n];
    let mut product = 1.0;
    for step in k.saturating_add(1)..=n {
        factors[step - 1] = product;
        product *= (1.0 - d as f64 / step as f64).max(0.0);
    }
    factors
}

/// 1 − d · C(t, b) · (b/(k+1))^b after t deciding steps: some b of them must all hit one item.
fn union_bound(n: usize, k: usize, d: usize, b: u32) -> Vec<f64> {
    let b = f64::from(b);
    let factor = |step: usize| match step.checked_sub(k + 1).map(|earlier| earlier as f64) {
        None => 0.0,
        Some(earlier) if earlier < b => 1.0,
        Some(earlier) => {
            let ways = libm::lgamma(earlier + 1.0)
                - libm::lgamma(b + 1.0)
                - libm::lgamma(earlier - b + 1.0);
            (1.0 - d as f64 * libm::exp(ways + b * libm::log(b / (k as f64 + 1.0)))).max(0.0)
        }
    };
    (1..=n).map(factor).collect()
}
