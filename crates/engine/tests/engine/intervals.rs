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

/// Of many experiments with so many trials: those that miss, that are flagged, and that miss unflagged.
fn outcomes(instance: Instance, algorithm: Algorithm, count: u64, exact: Option<f64>) -> [u64; 3] {
    let instance = Arc::new(instance);
    let exact = exact
        .unwrap_or_else(|| expectation(&instance, algorithm, Sample::Theorem).unwrap().expected);
    let mut trials = alone(&instance, algorithm);
    (0..EXPERIMENTS).fold([0; 3], |[missed, flagged, silent], at| {
        trials.run(at * count..(at + 1) * count).unwrap();
        let own = trials.take_tally().summary().contenders.remove(0);
        let misses = u64::from((own.value.mean - exact).abs() > own.value.margin);
        let flags = u64::from(own.caveat.is_some());
        [missed + misses, flagged + flags, silent + misses * (1 - flags)]
    })
}

#[test]
fn intervals_of_few_trials_miss_one_time_in_twenty() {
    // With 1.96 in the place of Student's t, four trials would miss one time in seven.
    for count in [4, 30] {
        let [missed, flagged, _] = outcomes(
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
    let trap =
        instance(1, 1, (0..100).map(|at| vec![bid(&[0], if at == 0 { 1000.0 } else { 1.0 })]));
    let [missed, _, silent] = outcomes(trap, Algorithm::GREEDY, 100, Some(10.99));
    assert!(missed > 250 && silent < 10, "{missed} missed, {silent} of them in silence");
}

#[test]
fn contenders_that_run_apart_pair_up_to_the_same_difference() {
    let instance = Arc::new(Recipe::new(Family::Graph).generate().unwrap());
    let both = [Algorithm::MATCHING, Algorithm::RANKING];
    let contenders = both.map(|algorithm| Contender::built_in(algorithm, Sample::Theorem));
    let mut together = Trials::new(instance.clone(), contenders.into(), 1).unwrap();
    together.run(0..500).unwrap();
    let [(_, first), (mut tally, own)] = both.map(|algorithm| {
        let mut trials = alone(&instance, algorithm);
        let mut values = Vec::new();
        trials.run_each(0..500, |_, own, _| values.push(own[0])).unwrap();
        (trials.take_tally(), values)
    });
    tally.pair(&own, &first);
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
        for algorithm in Algorithm::offered().filter(|&own| own.rule_in(&setting) != own) {
            let difference = value(algorithm) - value(algorithm.rule_in(&setting));
            assert!(difference.abs() < 1e-9, "seed {seed}, {algorithm}, b = {}", setting.capacity);
            compared += 1;
        }
    }
    assert!(compared > 150, "{compared}");
}
