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

/// Adds up the gains of one order over every outcome of its draws, with a stock of its own.
fn expand(
    instance: &Instance,
    trace: &Trace,
    step: usize,
    taken: &[(ItemId, Option<u32>)],
    winners: u32,
    chance: f64,
    gains: &mut [f64],
) {
    let Some(arrival) = trace.steps.get(step) else { return };
    let mut nothing = 1.0;
    for lot in &arrival.proposal {
        let is_free = |&(item, copy): &(ItemId, Option<u32>)| match copy {
            Some(_) => !taken.contains(&(item, copy)),
            None => {
                taken.iter().filter(|(other, _)| *other == item).count()
                    < instance.capacity() as usize
            }
        };
        let wanted =
            lot.items.iter().enumerate().map(|(at, &item)| (item, lot.copies.get(at).copied()));
        let free: Vec<_> = wanted.filter(is_free).collect();
        let has_room = trace.preamble != Preamble::Tails || winners < instance.capacity();
        let gain = match &instance.bidder(arrival.bidder).valuation {
            Some(valuation) => {
                valuation.value(&free.iter().map(|&(item, _)| item).collect::<Vec<_>>()).get()
            }
            None => lot.weight * f64::from(has_room && free.len() == lot.items.len()),
        };
        if gain > 0.0 {
            gains[step] += chance * lot.amount * gain;
            expand(
                instance,
                trace,
                step + 1,
                &[taken, &free].concat(),
                winners + 1,
                chance * lot.amount,
                gains,
            );
            nothing -= lot.amount;
        }
    }
    if nothing > 1e-12 {
        expand(instance, trace, step + 1, taken, winners, chance * nothing, gains);
    }
}

/// Those whose random choices all show in a preamble, each preamble being as likely as any other.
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
    let is_new = |&seed: &u64| {
        let tracer = Tracer::new(instance, &plan(instance, algorithm, k, seed, &order)).unwrap();
        preambles.insert(format!("{:?}", tracer.preamble()))
    };
    let seeds: Vec<u64> = (0..300).filter(is_new).collect();
    let chance = 1.0 / ((1..=order.len()).product::<usize>() * seeds.len()) as f64;
    let mut gains = vec![0.0; order.len()];
    each_order(&mut order, 0, &mut |order| {
        for &seed in &seeds {
            expand(
                instance,
                &run(instance, algorithm, k, seed, order),
                0,
                &[],
                0,
                chance,
                &mut gains,
            );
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
        mixture.iter_mut().zip(fixed).for_each(|(sum, gain)| *sum += gain * ways / 32.0);
    }
    assert_all_close(
        &exact_gains(&graph, Algorithm::SAMPLE_AND_PRICE, Sample::Theorem),
        &mixture,
        "binomial",
    );
}
