//! `exact` against every order, every preamble and every draw.

use std::collections::BTreeSet;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::exact::expectation;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::online::Preamble;
use arrivals_engine::*;
use fastrand::Rng;

use crate::common::*;

fn exact_gains(instance: &Instance, algorithm: Algorithm, sample: Sample) -> Vec<f64> {
    expectation(instance, algorithm, sample).unwrap().steps.iter().map(|step| step.gain).collect()
}

/// One way in which the draws of a run can have gone so far.
#[derive(Clone)]
struct Branch {
    /// The step that comes next.
    step: usize,
    /// The items that were granted, each with its copy if the proposal named one.
    taken: Vec<(ItemId, Option<u32>)>,
    winners: u32,
    chance: f64,
}

/// Adds to `gains` what one order earns from `branch` on, over every outcome of its draws. It keeps
/// the stock itself, and takes only the proposals from the trace.
fn expand(instance: &Instance, trace: &Trace, branch: &Branch, gains: &mut [f64]) {
    let Branch { step, ref taken, winners, chance } = *branch;
    let Some(arrival) = trace.steps.get(step) else { return };
    let mut chance_of_nothing = 1.0;
    for share in &arrival.proposal {
        let is_free = |&(item, copy): &(ItemId, Option<u32>)| match copy {
            Some(_) => !taken.contains(&(item, copy)),
            None => {
                taken.iter().filter(|(sold, _)| *sold == item).count()
                    < instance.capacity() as usize
            }
        };
        let wanted = share
            .items
            .iter()
            .enumerate()
            .map(|(index, &item)| (item, share.copies.get(index).copied()));
        let free: Vec<_> = wanted.filter(is_free).collect();
        let has_room = trace.preamble != Preamble::Tails || winners < instance.capacity();
        let gain = match &instance.bidder(arrival.bidder).valuation {
            Some(valuation) => {
                valuation.value(&free.iter().map(|&(item, _)| item).collect::<Vec<_>>()).get()
            }
            None if has_room && free.len() == share.items.len() => share.weight,
            None => 0.0,
        };
        if gain > 0.0 {
            let granted = Branch {
                step: step + 1,
                taken: [&taken[..], &free].concat(),
                winners: winners + 1,
                chance: chance * share.amount,
            };
            gains[step] += granted.chance * gain;
            expand(instance, trace, &granted, gains);
            chance_of_nothing -= share.amount;
        }
    }
    if chance_of_nothing > 1e-12 {
        let empty_handed =
            Branch { step: step + 1, chance: chance * chance_of_nothing, ..branch.clone() };
        expand(instance, trace, &empty_handed, gains);
    }
}

/// The algorithms whose random choices all show in a preamble, each preamble being as likely as
/// any other.
const ENUMERABLE: [Algorithm; 7] = [
    Algorithm::MATCHING,
    Algorithm::HYPERMATCHING,
    Algorithm::BUNDLES,
    Algorithm::SUBMODULAR,
    Algorithm::GREEDY,
    Algorithm::SAMPLE_AND_PRICE,
    Algorithm::RANKING,
];

/// The expected gains over every order, every preamble and every draw.
fn enumerated(instance: &Instance, algorithm: Algorithm, k: usize) -> Vec<f64> {
    let mut order = in_file_order(instance);
    let mut preambles = BTreeSet::new();
    // One seed is kept for each preamble that turns up.
    let mut seeds = Vec::new();
    for seed in 0..300 {
        let tracer = Tracer::new(instance, &plan(instance, algorithm, k, seed, &order)).unwrap();
        if preambles.insert(format!("{:?}", tracer.preamble())) {
            seeds.push(seed);
        }
    }
    let chance = 1.0 / ((1..=order.len()).product::<usize>() * seeds.len()) as f64;
    let mut gains = vec![0.0; order.len()];
    let start = Branch { step: 0, taken: Vec::new(), winners: 0, chance };
    each_order(&mut order, 0, &mut |order| {
        for &seed in &seeds {
            expand(instance, &run(instance, algorithm, k, seed, order), &start, &mut gains);
        }
    });
    gains
}

#[track_caller]
fn assert_all_close(ours: &[f64], theirs: &[f64], context: impl std::fmt::Debug) {
    let agree =
        ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| (a - b).abs() < 1e-9);
    assert!(agree, "{context:?}: {ours:?} ≠ {theirs:?}");
}

#[test]
fn exact_agrees_with_the_enumeration_of_all_orders() {
    let mut checked = BTreeSet::new();
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let instance = any_instance(rng, if seed % 3 == 0 { 6 } else { 5 }, seed / 3);
        let k = rng.usize(0..instance.bidders().len());
        for algorithm in fitting(&instance).filter(|algorithm| ENUMERABLE.contains(algorithm)) {
            if algorithm != Algorithm::RANKING || instance.items().len() <= 4 {
                let ours = exact_gains(&instance, algorithm, Sample::Exactly(k));
                assert_all_close(&ours, &enumerated(&instance, algorithm, k), (seed, algorithm));
                checked.insert((algorithm.id, instance.bidders().len()));
            }
        }
    }
    assert!(ENUMERABLE.iter().all(|algorithm| checked.contains(&(algorithm.id, 6))), "{checked:?}");
}

#[test]
fn a_binomial_sample_is_the_mixture_of_the_fixed_ones() {
    let graph = Recipe::new(Family::Graph).with(Parameter::Bidders, 5).generate().unwrap();
    let mut mixture = vec![0.0; 5];
    for (k, ways) in [1.0, 5.0, 10.0, 10.0, 5.0].into_iter().enumerate() {
        let fixed = enumerated(&graph, Algorithm::SAMPLE_AND_PRICE, k);
        for (sum, gain) in mixture.iter_mut().zip(fixed) {
            *sum += gain * ways / 32.0;
        }
    }
    assert_all_close(
        &exact_gains(&graph, Algorithm::SAMPLE_AND_PRICE, Sample::Theorem),
        &mixture,
        "binomial",
    );
}
