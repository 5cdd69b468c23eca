//! Putting together what the Lab's workers have found. A tally crosses the boundary as text that
//! JavaScript only carries, because its integers are too long for JavaScript's numbers. Outcomes are
//! the value and the optimum of one trial after another.

use arrivals_engine::Error;
use arrivals_engine::catalog::Algorithm;
use arrivals_engine::lab::{MOST_TRIALS, Summary, Tally};
use arrivals_formats::json;
use arrivals_formats::per_trial::{self, Rows};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;

/// Adds up the tallies of one contender, and pairs some of its outcomes with the first contender's.
/// Returns the sum, its `Summary`, and how many trials it should have for intervals within
/// `precision` percent of the optimum.
#[wasm_bindgen(js_name = addUp)]
pub fn add_up(
    tallies: &str,
    own: &[f64],
    first: &[f64],
    precision: f64,
) -> Result<String, Refusal> {
    let merged =
        json::parse_message::<Vec<Tally>>(tallies)?.into_iter().reduce(|mut sum, tally| {
            sum.merge(&tally);
            sum
        });
    let mut sum = merged.ok_or_else(|| Error::new("there is no tally to add up"))?;
    let values = |outcomes: &[f64]| Vec::from_iter(outcomes.iter().copied().step_by(2));
    sum.pair(&values(own), &values(first));
    let summary = sum.summary();
    Ok(json::print(&(json::print(&sum), &summary, trials_for(&summary, precision))))
}

/// It grows by steps, since an early estimate of the spread is rough.
fn trials_for(summary: &Summary, precision: f64) -> u64 {
    let optimum = summary.optimum.map_or(summary.fractional, |own| own.mean);
    let allowed = precision / 100.0 * optimum;
    let own = &summary.contenders[0];
    let factor = match (own.value.margin / allowed).powi(2) {
        _ if allowed == 0.0 => 1.0,
        factor if factor > 1.0 => (1.05 * factor).clamp(1.1, 8.0),
        // An interval in doubt is not precise, unless even a missed outcome could not matter.
        _ if own.caveat.is_some() && 3.0 * optimum / summary.trials as f64 > allowed => 2.0,
        _ => 1.0,
    };
    ((summary.trials as f64 * factor).ceil() as u64).min(MOST_TRIALS)
}

/// The headings of the per-trial CSV.
#[wasm_bindgen(js_name = perTrialHeadings)]
pub fn per_trial_headings(varied: Option<String>) -> String {
    per_trial::headings(varied.as_deref())
}

/// Its rows from trial `first` on. `lanes` has an algorithm, its place in a sweep and a count of
/// trials for each of the lists that `outcomes` holds in turn.
#[wasm_bindgen(js_name = perTrialRows)]
pub fn per_trial_rows(lanes: &str, first: f64, mut outcomes: &[f64]) -> Result<String, Refusal> {
    let mut lists = Vec::new();
    for (algorithm, at, count) in
        json::parse_message::<Vec<(Algorithm, Option<u32>, usize)>>(lanes)?
    {
        lists.push((Rows::new(algorithm, at), outcomes.split_off(..2 * count).unwrap_or_default()));
    }
    let mut text = String::new();
    for at in 0..lists.iter().map(|(_, own)| own.len() / 2).max().unwrap_or(0) {
        for (rows, own) in lists.iter().filter(|(_, own)| 2 * at < own.len()) {
            rows.write(&mut text, first as u64 + at as u64, own[2 * at], own[2 * at + 1]);
        }
    }
    Ok(text)
}
