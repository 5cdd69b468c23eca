use std::collections::BTreeMap;
use std::time::Duration;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::online::Outcome;
use arrivals_engine::*;
use fastrand::Rng;

use crate::common::*;

/// Seeded instances, each with an algorithm of the paper, a sample size and an order.
fn cases(count: u64) -> impl Iterator<Item = (u64, Instance, Algorithm, usize, Vec<BidderId>)> {
    (0..count).map(|seed| {
        let rng = &mut Rng::with_seed(seed);
        let (algorithm, d) =
            if rng.bool() { (Algorithm::MATCHING, 1) } else { (Algorithm::HYPERMATCHING, 3) };
        let instance = random_instance(rng, 14, d, seed);
        let mut order = in_file_order(&instance);
        rng.shuffle(&mut order);
        (seed, instance, algorithm, rng.usize(0..order.len().div_ceil(2)), order)
    })
}

fn mean_over_all_orders(
    instance: &Instance,
    algorithm: Algorithm,
    k: usize,
    score: impl Fn(f64) -> f64,
) -> f64 {
    let mut total = 0.0;
    let mut orders = 0.0;
    each_order(&mut in_file_order(instance), 0, &mut |order| {
        total += score(run(instance, algorithm, k, 1, order).value());
        orders += 1.0;
    });
    total / orders
}

#[test]
fn permuting_the_bidders_already_seen_leaves_the_proposal_unchanged() {
    for (seed, instance, algorithm, k, mut order) in cases(1500) {
        let rng = &mut Rng::with_seed(seed);
        let step = rng.usize(k..order.len());
        let mut first = run(&instance, algorithm, k, seed, &order).steps;
        rng.shuffle(&mut order[..step]);
        let mut second = run(&instance, algorithm, k, seed + 1, &order).steps;
        let first = first.swap_remove(step);
        let second = second.swap_remove(step);
        assert_eq!(first.proposal, second.proposal, "seed {seed}");
        assert_eq!(first.local.unwrap().value, second.local.unwrap().value, "seed {seed}");
    }
}

#[test]
fn bidders_still_to_come_change_no_earlier_step() {
    for (seed, before, algorithm, k, order) in cases(800) {
        let rng = &mut Rng::with_seed(seed);
        let seen = rng.usize(0..order.len());
        let m = before.items().len();
        let mut bids: Vec<_> = before.bidders().iter().map(|bidder| bidder.bids.to_vec()).collect();
        for late in &order[seen..] {
            bids[late.index()] = random_bids(rng, m, before.largest_bundle(), 3);
            bids[late.index()].push(bid(&[0], [1e15, 1e-200][rng.usize(0..2)]));
        }
        let after = instance(m, before.capacity(), bids);
        let [before, after] =
            [before, after].map(|instance| run(&instance, algorithm, k, seed, &order));
        assert_eq!(before.steps[..seen], after.steps[..seen], "seed {seed}");
    }
}

#[test]
#[cfg(feature = "full")]
fn results_respect_capacities_and_the_changes_add_up_to_each_local_optimum() {
    let mut outcomes = BTreeMap::new();
    for (seed, instance, algorithm, k, order) in cases(1000) {
        let trace = run(&instance, algorithm, k, seed, &order);
        let (mut load, mut local) = (vec![0; instance.items().len()], BTreeMap::new());
        for (index, step) in trace.steps.iter().enumerate() {
            *outcomes.entry(format!("{:?}", step.outcome)).or_insert(0) += 1;
            assert_eq!(step.outcome == Outcome::Sampled, index < k);
            assert_eq!(step.outcome == Outcome::Blocked, !step.blockers.is_empty());
            for blocker in &step.blockers {
                let earlier = &trace.steps[blocker.step - 1];
                assert_eq!(earlier.bidder, blocker.bidder);
                assert!(earlier.granted.as_ref().unwrap().items.contains(&blocker.item.unwrap()));
                assert!(
                    blocker.copy.is_some()
                        || load[blocker.item.unwrap().index()] == instance.capacity()
                );
            }
            if let Some(lot) = &step.granted {
                let bid = &instance.bidder(step.bidder).bids[lot.bid.unwrap().index()];
                assert!(
                    lot.weight > 0.0 && lot.weight == bid.weight.get() && *lot.items == *bid.items
                );
                for item in &lot.items {
                    load[item.index()] += 1;
                }
            }
            let reported = step.local.as_ref().unwrap();
            local.extend(
                reported.changes.iter().map(|holding| (holding.bidder, holding.lots.clone())),
            );
            let sum: f64 = local.values().flatten().map(|lot| lot.amount * lot.weight).sum();
            assert!((sum - reported.value).abs() < 1e-9, "seed {seed}");
        }
        assert!(load.iter().all(|&load| load <= instance.capacity()), "seed {seed}");
        let best = optimum(&instance, Duration::MAX).unwrap();
        assert!((trace.value() - trace.steps.iter().map(Step::gain).sum::<f64>()).abs() < 1e-9);
        assert!(trace.value() <= best.integral + 1e-9 && best.integral <= best.fractional);
        assert!(
            (trace.steps.last().unwrap().local.as_ref().unwrap().value - best.fractional).abs()
                < 1e-9
        );
    }
    assert!(outcomes.len() == 4 && outcomes.values().all(|&count| count > 300), "{outcomes:?}");
}

#[test]
fn one_item_gives_the_closed_forms_of_the_secretary_problem() {
    let n = 7;
    let k = 2;
    let best_wins = k as f64 / n as f64 * (k..n).map(|j| 1.0 / j as f64).sum::<f64>();
    let distinct =
        Recipe::new(Family::Secretary).with(Parameter::Bidders, n as u32).generate().unwrap();
    let tied = instance(1, 1, (0..n).map(|_| vec![bid(&[0], 1.0)]));
    for algorithm in [Algorithm::MATCHING, Algorithm::HYPERMATCHING] {
        let chance =
            mean_over_all_orders(&distinct, algorithm, k, |value| f64::from(value == n as f64));
        assert!((chance - best_wins).abs() < 1e-12);
        assert!(
            (mean_over_all_orders(&tied, algorithm, k, |value| value) - 5.0 / 7.0).abs() < 1e-12
        );
    }
}

#[test]
fn with_a_copy_for_everyone_nobody_is_blocked() {
    let roomy = instance(1, 6, (1..=6).map(|weight| vec![bid(&[0], f64::from(weight))]));
    assert!(
        (mean_over_all_orders(&roomy, Algorithm::MATCHING, 2, |value| value) - 14.0).abs() < 1e-12
    );
}

#[test]
fn a_share_of_a_half_is_drawn_half_the_time() {
    let triangle = instance(3, 1, (0..3).map(|v| vec![bid(&[v, (v + 1) % 3], 1.0)]));
    let order = in_file_order(&triangle);
    let wins: f64 = (0..2000)
        .map(|seed| run(&triangle, Algorithm::HYPERMATCHING, 2, seed, &order).value())
        .sum();
    assert!((wins - 1000.0).abs() < 4.0 * 500_f64.sqrt(), "{wins} of 2000");
}

#[test]
fn seeded_orders_are_uniform() {
    let three = instance(0, 1, [vec![], vec![], vec![]]);
    let mut counts = BTreeMap::new();
    let mut options = RunOptions::default();
    for seed in 0..6000 {
        options.seed = seed;
        *counts.entry(Plan::new(&three, &options).unwrap().order).or_insert(0) += 1;
    }
    assert!(
        counts.len() == 6 && counts.values().all(|count| (880..1120).contains(count)),
        "{counts:?}"
    );
}

#[test]
fn the_presets_follow_their_formulas() {
    let k = |algorithm, d: u32, b, sample| {
        let bundle: Vec<u32> = (0..d).collect();
        let instance = instance(3, b, (0..100).map(|_| vec![bid(&bundle, 1.0)]));
        let mut options = RunOptions::default();
        options.algorithm = Some(algorithm);
        options.sample = sample;
        Plan::new(&instance, &options).map(|plan| Tracer::new(&instance, &plan).unwrap().sample())
    };
    assert_eq!(k(Algorithm::MATCHING, 1, 1, Sample::Theorem), Ok(36));
    assert_eq!(k(Algorithm::HYPERMATCHING, 3, 1, Sample::Theorem), Ok(94));
    assert_eq!(k(Algorithm::HYPERMATCHING, 2, 2, Sample::Theorem), Ok(84));
    assert_eq!(
        [1, 2, 3].map(|d| k(Algorithm::HYPERMATCHING, d, 1, Sample::Tight).unwrap()),
        [36, 50, 57]
    );
    assert_eq!(k(Algorithm::HYPERMATCHING, 3, 1, Sample::Exactly(99)), Ok(99));
    let refusal = |result: Result<usize, Error>| result.unwrap_err().to_string();
    assert!(refusal(k(Algorithm::HYPERMATCHING, 2, 2, Sample::Tight)).contains("b = 2"));
    assert!(
        refusal(k(Algorithm::MATCHING, 1, 1, Sample::Exactly(100))).contains("0 to 99, not 100")
    );
    assert!(refusal(k(Algorithm::MATCHING, 2, 1, Sample::Theorem)).contains("use hypermatching"));
}

#[test]
fn the_smallest_instances_run() {
    let edge = |weight| vec![bid(&[0], weight)];
    for (instance, best) in [
        (instance(0, 1, []), 0.0),
        (instance(2, 1, []), 0.0),
        (instance(0, 1, [vec![], vec![]]), 0.0),
        (instance(2, 1, [vec![], edge(0.0)]), 0.0),
        (instance(1, 1, [edge(3.0)]), 3.0),
        (instance(1, 1, [edge(3.0), edge(4.0)]), 4.0),
    ] {
        assert_eq!(optimum(&instance, Duration::ZERO).unwrap().integral, best);
        for algorithm in fitting(&instance) {
            let mut options = RunOptions::default();
            options.algorithm = Some(algorithm);
            let trace = Trace::record(&instance, &Plan::new(&instance, &options).unwrap()).unwrap();
            assert_eq!(trace.steps.len(), instance.bidders().len());
            assert!(trace.value() <= best);
        }
    }
    assert_eq!(
        mean_over_all_orders(&instance(1, 1, [edge(3.0)]), Algorithm::MATCHING, 0, |v| v),
        3.0
    );
}

#[test]
fn a_brief_trace_has_the_same_decisions_and_values() {
    for seed in 0..150 {
        let instance = any_instance(&mut Rng::with_seed(seed), 12, seed);
        for algorithm in fitting(&instance) {
            let k = instance.bidders().len() / 2;
            let plan = Plan::in_listed_order(&instance, algorithm, k);
            let Ok(plan) = plan else { continue };
            let mut whole = Trace::record(&instance, &plan).unwrap();
            let tracer = Tracer::new(&instance, &plan).unwrap().brief();
            let brief = Trace::finish(tracer, &instance, |_| ()).unwrap();
            for (step, other) in whole.steps.iter_mut().zip(&brief.steps) {
                step.local.take_if(|_| step.outcome == Outcome::Sampled);
                if let Some(local) = &mut step.local {
                    local.changes.clear();
                }
                // Prices need not be unique, so they can depend on the solves before.
                step.prices.clone_from(&other.prices);
            }
            assert_eq!(brief, whole, "{algorithm}, seed {seed}");
        }
    }
}

/// The page fetches the full engine when it meets this kind of error.
#[test]
#[cfg(not(feature = "full"))]
fn the_small_engine_runs_bundles_and_asks_for_the_full_one_to_search_among_them() {
    let triangle = instance(3, 1, [[0, 1], [1, 2], [0, 2]].map(|pair| vec![bid(&pair, 2.0)]));
    let trace = run(&triangle, Algorithm::HYPERMATCHING, 2, 1, &in_file_order(&triangle));
    assert_eq!(trace.steps[2].local.as_ref().unwrap().value, 3.0);
    assert_eq!(optimum(&triangle, Duration::MAX).unwrap_err().kind(), ErrorKind::NeedsMicrolp);
}
