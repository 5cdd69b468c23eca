//! How often the intervals hold the exact value, and whether those that fail are flagged.

use std::sync::Arc;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::exact::expectation;
use arrivals_engine::generators::{Family, Recipe};
use arrivals_engine::lab::{Contender, Trials};
use arrivals_engine::online::Setting;
use arrivals_engine::{Instance, Sample};
use fastrand::Rng;

use crate::common::{bid, instance, random_instance};

const EXPERIMENTS: u64 = 1000;

fn alone(instance: &Arc<Instance>, algorithm: Algorithm) -> Trials {
    Trials::new(instance.clone(), vec![Contender::built_in(algorithm, Sample::Theorem)], 1).unwrap()
}

/// Counts of experiments, by what became of their interval.
#[derive(Default)]
struct Outcomes {
    missed: u64,
    flagged: u64,
    missed_unflagged: u64,
}

/// Runs many experiments of `count` trials each, and compares them with the exact value.
fn outcomes(instance: Instance, algorithm: Algorithm, count: u64, exact: Option<f64>) -> Outcomes {
    let instance = Arc::new(instance);
    let exact = exact
        .unwrap_or_else(|| expectation(&instance, algorithm, Sample::Theorem).unwrap().expected);
    let mut trials = alone(&instance, algorithm);
    let mut outcomes = Outcomes::default();
    for experiment in 0..EXPERIMENTS {
        trials.run(experiment * count..(experiment + 1) * count).unwrap();
        let summary = trials.take_tally().summary().contenders.remove(0);
        let misses = (summary.value.mean - exact).abs() > summary.value.margin;
        let is_flagged = summary.caveat.is_some();
        outcomes.missed += u64::from(misses);
        outcomes.flagged += u64::from(is_flagged);
        outcomes.missed_unflagged += u64::from(misses && !is_flagged);
    }
    outcomes
}

#[test]
fn intervals_of_few_trials_miss_one_time_in_twenty() {
    // With 1.96 in the place of Student's t, four trials would miss one time in seven.
    for count in [4, 30] {
        let Outcomes { missed, flagged, .. } = outcomes(
            Recipe::new(Family::Graph).generate().unwrap(),
            Algorithm::MATCHING,
            count,
            None,
        );
        assert!((25..80).contains(&missed), "{count} trials: {missed}");
        assert!(count < 10 || flagged < 50, "{count} trials: {flagged}");
    }
}

#[test]
fn an_interval_that_hangs_on_a_rare_heavy_outcome_is_flagged() {
    // Greedy gives the one item to whoever comes first.
    let trap = instance(
        1,
        1,
        (0..100).map(|bidder| vec![bid(&[0], if bidder == 0 { 1000.0 } else { 1.0 })]),
    );
    let Outcomes { missed, missed_unflagged, .. } =
        outcomes(trap, Algorithm::GREEDY, 100, Some(10.99));
    assert!(
        missed > 250 && missed_unflagged < 10,
        "{missed} missed, {missed_unflagged} of them unflagged"
    );
}

#[test]
fn contenders_that_run_apart_pair_up_to_the_same_difference() {
    let instance = Arc::new(Recipe::new(Family::Graph).generate().unwrap());
    let both = [Algorithm::MATCHING, Algorithm::RANKING];
    let contenders = both.map(|algorithm| Contender::built_in(algorithm, Sample::Theorem));
    let mut together = Trials::new(instance.clone(), contenders.into(), 1).unwrap();
    together.run(0..500).unwrap();
    let [(_, first_values), (mut tally, second_values)] = both.map(|algorithm| {
        let mut trials = alone(&instance, algorithm);
        let mut values = Vec::new();
        trials.run_each(0..500, |_, by_contender, _| values.push(by_contender[0])).unwrap();
        (trials.take_tally(), values)
    });
    tally.pair(&second_values, &first_values);
    assert_eq!(tally.summary().contenders[0], together.tally().summary().contenders[1]);
}

#[test]
fn algorithms_that_are_called_one_rule_have_one_expectation() {
    let mut compared = 0;
    for seed in 0..200 {
        let instance =
            random_instance(&mut Rng::with_seed(seed), 7, 1 + seed as usize % 4 / 3, seed);
        let setting = Setting::of(&instance);
        let value = |algorithm| {
            let sample = Sample::Exactly(setting.bidders / 3);
            expectation(&instance, algorithm, sample).unwrap().expected
        };
        for algorithm in
            Algorithm::offered().filter(|&offered| offered.rule_in(&setting) != offered)
        {
            let difference = value(algorithm) - value(algorithm.rule_in(&setting));
            assert!(difference.abs() < 1e-9, "seed {seed}, {algorithm}, b = {}", setting.capacity);
            compared += 1;
        }
    }
    assert!(compared > 150, "{compared}");
}
