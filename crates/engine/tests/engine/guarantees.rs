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
        let setting = Setting::of(&instance);
        let best = optimum(&instance, Duration::ZERO).unwrap().fractional;
        let k = rng.usize(0..setting.bidders);
        for algorithm in [Algorithm::MATCHING, Algorithm::HYPERMATCHING, Algorithm::SUBMODULAR] {
            if algorithm.why_unfit(&setting).is_some() {
                continue;
            }
            let factors = Guarantee::new(algorithm, &setting, k).factors;
            let steps = expectation(&instance, algorithm, Sample::Exactly(k)).unwrap().steps;
            let fair_share = best / setting.bidders as f64;
            for (step, &factor) in steps.iter().zip(&factors).skip(k) {
                let bound = factor * fair_share;
                assert!(step.offer >= fair_share - 1e-9, "seed {seed}, {algorithm}");
                assert!(step.free >= factor * step.proposed - 1e-9, "seed {seed}, {algorithm}");
                assert!(step.gain >= bound - 1e-9, "seed {seed}, {algorithm}");
                let is_nontrivial = best > 0.0 && factor < 1.0 && step.gain > 0.0;
                if is_nontrivial && step.gain < bound + 1e-9 {
                    tight_steps += 1;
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

#[test]
fn sample_and_price_earns_an_eighth_also_with_ties() {
    let mut old_rule_fails = 0;
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let n = rng.usize(1..=10);
        let m = rng.u32(1..4);
        let heavy = [1.0, 2.0, 1e4][seed as usize % 3];
        let bids = |bidder| {
            let weight = if bidder == 0 { heavy } else { 1.0 };
            Vec::from_iter(
                (0..m).filter(|&item| item == 0 || rng.bool()).map(|item| bid(&[item], weight)),
            )
        };
        let graph = instance(m as usize, 1, (0..if seed % 50 == 2 { 16 } else { n }).map(bids));
        let best = optimum(&graph, Duration::ZERO).unwrap().integral;
        let share =
            |algorithm| expectation(&graph, algorithm, Sample::Theorem).unwrap().expected / best;
        assert!(share(Algorithm::SAMPLE_AND_PRICE) >= 0.125, "seed {seed}");
        old_rule_fails += usize::from(share(Algorithm::OLD_SAMPLE_AND_PRICE) < 0.125);
    }
    assert!(old_rule_fails > 0, "no instance here tells the two rules apart");
}

#[test]
fn an_eighth_is_promised_only_while_the_coins_choose_k() {
    let setting = Setting::of(&instance(1, 1, (0..6).map(|_| vec![bid(&[0], 1.0)])));
    let share = |algorithm, sample| Guarantee::with_sample(algorithm, &setting, sample, 3).share;
    assert_eq!(share(Algorithm::SAMPLE_AND_PRICE, Sample::Theorem), Some(0.125));
    assert_eq!(share(Algorithm::SAMPLE_AND_PRICE, Sample::Exactly(3)), None);
    assert_eq!(share(Algorithm::OLD_SAMPLE_AND_PRICE, Sample::Theorem), None);
}

#[test]
fn the_tight_sample_tends_to_the_limit_that_is_stated() {
    for (d, limit) in [(1, "36.7%"), (2, "25%"), (3, "19.2%")] {
        let bundle = Vec::from_iter(0..d);
        let large = instance(3, 1, (0..100_000).map(|_| vec![bid(&bundle, 1.0)]));
        let mut options = RunOptions::default();
        options.algorithm = Some(Algorithm::HYPERMATCHING);
        options.sample = Sample::Tight;
        let guarantee = Plan::new(&large, &options).unwrap().guarantee(&large).unwrap();
        assert!(guarantee.statement.contains(&format!("at least {limit}")), "{guarantee:?}");
        assert!(guarantee.source.contains(&format!("here {limit}. Marinkovic")), "{guarantee:?}");
    }
}
