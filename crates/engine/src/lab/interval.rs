//! How wide a 95% interval is, and when it cannot be trusted.

use super::summary::Estimate;
use crate::words::count;

/// The 97.5% quantile of Student's t, for 1 to 10 degrees of freedom.
const FEW: [f64; 10] = [
    12.706_204_736,
    4.302_652_730,
    3.182_446_305,
    2.776_445_105,
    2.570_581_836,
    2.446_911_851,
    2.364_624_252,
    2.306_004_135,
    2.262_157_163,
    2.228_138_852,
];

/// How many standard errors a 95% interval reaches to either side of a mean of two or more trials.
pub(super) fn student(trials: u64) -> f64 {
    let freedom = trials.max(2) - 1;
    if freedom <= FEW.len() as u64 {
        return FEW[freedom as usize - 1];
    }
    // The Cornish–Fisher series about the normal quantile, which is then within 1e-5.
    let z = 1.959_963_984_540_054_f64;
    let series = [
        (4.0, &[1.0, 1.0][..]),
        (96.0, &[5.0, 16.0, 3.0]),
        (384.0, &[3.0, 19.0, 17.0, -15.0]),
        (92_160.0, &[79.0, 776.0, 1482.0, -1920.0, -945.0]),
    ];
    let term = |(divisor, factors): &(f64, &[f64])| {
        z * factors.iter().fold(0.0, |sum, factor| sum * z * z + factor) / divisor
    };
    z + series.iter().rev().fold(0.0, |sum, order| (sum + term(order)) / freedom as f64)
}

/// Fewer trials than this are too few to show that the mean is about normal.
const FEWEST: u64 = 10;

/// Why the interval of `value` may miss the true mean far more often than one time in twenty.
/// `range` has the lowest and the highest value seen, and `heaviest` is the heaviest bid.
pub(super) fn caveat(
    value: Estimate,
    trials: u64,
    range: [f64; 2],
    heaviest: f64,
    optimum: f64,
) -> Option<String> {
    let n = trials as f64;
    if trials < FEWEST {
        return Some(format!("it rests on only {}", count(trials as usize, "trial")));
    }
    // What has a chance of up to 3/n goes unseen in one of twenty experiments.
    let unseen = 3.0 / n * (heaviest - value.mean);
    let is_nothing = range[1] == 0.0 && unseen < 1e-3 * optimum;
    if range[1] < heaviest * (1.0 - 1e-9) && unseen > value.margin && !is_nothing {
        return Some(
            "no trial has won the heaviest bid, and a rare one that did would move the mean".into(),
        );
    }
    // Five outcomes like the farthest would make up all of the variance.
    let variance = value.stderr * value.stderr * n;
    let farthest = (range[1] - value.mean).max(value.mean - range[0]);
    let is_lopsided = variance > 0.0 && farthest * farthest > variance * (n / 5.0).max(3.5 * 3.5);
    is_lopsided.then(|| "a few rare trials, far from all others, sway the mean".into())
}

#[cfg(test)]
mod tests {
    use super::student;

    /// Simpson's rule on the density, between the quantiles.
    #[test]
    fn the_interval_covers_95_percent_of_students_t() {
        for trials in (2..40).chain([100, 10_000, 1_000_000]) {
            let v = trials as f64 - 1.0;
            let scale = libm::exp(libm::lgamma((v + 1.0) / 2.0) - libm::lgamma(v / 2.0))
                / (v * std::f64::consts::PI).sqrt();
            let width = student(trials) / 2000.0;
            let density = |at: u32| {
                scale * libm::pow(1.0 + (f64::from(at) * width).powi(2) / v, -(v + 1.0) / 2.0)
            };
            let thirds = (0..1000)
                .map(|at| density(2 * at) + 4.0 * density(2 * at + 1) + density(2 * at + 2));
            let covered = 2.0 * width / 3.0 * thirds.sum::<f64>();
            assert!((covered - 0.95).abs() < 1e-6, "{trials} trials: {covered}");
        }
    }
}
