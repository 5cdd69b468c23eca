//! The bounds of Lemmas 1 and 3.

use std::time::Duration;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::exact::expectation;
use arrivals_engine::online::Setting;
use arrivals_engine::*;
use fastrand::Rng;

use crate::common::*;

#[test]
fn every_step_earns_at_least_its_bound() {
    let mut tight_steps = 0;
    for seed in 0..900 {
        let rng = &mut Rng::with_seed(seed);
        let instance = any_instance(rng, 8, seed);
        let (setting, best) =
            (Setting::of(&instance), optimum(&instance, Duration::ZERO).unwrap().fractional);
        let k = rng.usize(0..setting.bidders);
        for algorithm in [Algorithm::MATCHING, Algorithm::HYPERMATCHING, Algorithm::SUBMODULAR] {
            if algorithm.why_unfit(&setting).is_none() {
                let factors = Guarantee::new(algorithm, &setting, k).factors;
                let steps = expectation(&instance, algorithm, Sample::Exactly(k)).unwrap().steps;
                for (step, factor) in steps.iter().zip(&factors).skip(k) {
                    let fair_share = best / setting.bidders as f64;
                    assert!(step.offer >= fair_share - 1e-9, "seed {seed}, {algorithm}");
                    assert!(step.free >= factor * step.proposed - 1e-9, "seed {seed}, {algorithm}");
                    assert!(step.gain >= factor * fair_share - 1e-9, "seed {seed}, {algorithm}");
                    tight_steps += usize::from(
                        best > 0.0
                            && *factor < 1.0
                            && step.gain > 0.0
                            && step.gain < factor * fair_share + 1e-9,
                    );
                }
            }
        }
    }
    assert!(tight_steps > 50, "the bounds were met with equality at only {tight_steps} steps");
}

#[test]
fn the_guarantees_follow_their_formulas() {
    let share = |algorithm, d: u32, b, n: usize, k| {
        let instance = instance(3, b, (0..n).map(|_| vec![bid(&(0..d).collect::<Vec<_>>(), 1.0)]));
        Guarantee::new(algorithm, &Setting::of(&instance), k).share
    };
    assert!((share(Algorithm::MATCHING, 1, 1, 10, 3).unwrap() - 0.398_690_476).abs() < 1e-9);
    // (1 + 1/2 + 1/2 · 3/5) / 6, and (1 + 1 + (1 − 2 · 1 · 4/36) + (1 − 2 · 3 · 4/36)) / 9.
    assert!((share(Algorithm::HYPERMATCHING, 2, 1, 6, 3).unwrap() - 0.3).abs() < 1e-12);
    assert!((share(Algorithm::HYPERMATCHING, 2, 2, 9, 5).unwrap() - 28.0 / 81.0).abs() < 1e-12);
    assert_eq!(share(Algorithm::BUNDLES, 2, 1, 6, 3), None);
}
