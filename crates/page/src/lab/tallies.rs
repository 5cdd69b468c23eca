//! Putting together what the workers have found, and deciding when that is precise enough.

use arrivals_engine::lab::{MOST_TRIALS, Summary, Tally};
use arrivals_engine::{Error, refuse};

/// It aims this far past the count that the spread so far calls for, so as not to end just short.
const HEADROOM: f64 = 1.05;
/// Between two checks the count grows by a factor in this range. An early estimate of the spread
/// is rough, so it is not trusted for more.
const LEAST_GROWTH: f64 = 1.1;
const MOST_GROWTH: f64 = 8.0;

/// The sum of some tallies of one lane. It also counts the differences between `outcomes` of that
/// lane and `of_first`, which are those of the first contender in the same trials.
pub fn add_up(
    tallies: &[Tally],
    outcomes: &[[f64; 2]],
    of_first: &[[f64; 2]],
) -> Result<Tally, Error> {
    let [first, later @ ..] = tallies else { refuse!("there is no tally to add up") };
    let mut sum = first.clone();
    for tally in later {
        sum.merge(tally);
    }
    let values = |outcomes: &[[f64; 2]]| Vec::from_iter(outcomes.iter().map(|&[value, _]| value));
    sum.pair(&values(outcomes), &values(of_first));
    Ok(sum)
}

/// The stopping rule: how many trials a lane should have for its interval to reach no further than
/// `precision` percent of the optimum. That is the count that it has if it may stop.
pub fn trials_for(summary: &Summary, precision: f64) -> u64 {
    let optimum = summary.optimum.map_or(summary.fractional, |optimum| optimum.mean);
    let allowed = precision / 100.0 * optimum;
    let Some(contender) = summary.contenders.first() else { return summary.trials };
    let trials = summary.trials as f64;
    // A margin shrinks with the square root of the count.
    let needed = (contender.value.margin / allowed).powi(2);
    // An outcome with a chance of up to 3 / trials may have gone unseen, and be worth the optimum.
    let unseen = 3.0 * optimum / trials;
    let growth = if allowed == 0.0 {
        1.0
    } else if needed > 1.0 {
        (HEADROOM * needed).clamp(LEAST_GROWTH, MOST_GROWTH)
    } else if contender.caveat.is_some() && unseen > allowed {
        2.0
    } else {
        1.0
    };
    ((trials * growth).ceil() as u64).min(MOST_TRIALS)
}
