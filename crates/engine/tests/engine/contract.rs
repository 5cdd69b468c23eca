//! What every entry of `Algorithm::ALL` must keep to. A new algorithm is tested here unasked.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::exact::expectation;
use arrivals_engine::generators::{Family, Recipe};
use arrivals_engine::lab::{Contender, Trials};
use arrivals_engine::*;
use fastrand::Rng;

use crate::common::*;

/// Each algorithm on seeded instances of every kind that it fits, with a sample size.
fn cases(count: u64) -> impl Iterator<Item = (u64, Instance, Algorithm, usize)> {
    (0..count).flat_map(|seed| {
        let rng = &mut Rng::with_seed(seed);
        let instance = any_instance(rng, 7, seed);
        let k = rng.usize(0..instance.bidders().len().div_ceil(2));
        let case = |algorithm| (seed, instance.clone(), algorithm, k);
        fitting(&instance).map(case).collect::<Vec<_>>()
    })
}

#[test]
fn a_new_algorithm_has_an_id_of_its_own_and_goes_at_the_end() {
    let ids: Vec<&str> = Algorithm::ALL.iter().map(|algorithm| algorithm.id).collect();
    assert_eq!(BTreeSet::from_iter(&ids).len(), ids.len(), "two have the same id: {ids:?}");
    let in_links = "matching hypermatching bundles submodular greedy old-sample-and-price ranking first-come sample-and-price";
    assert!(
        ids.join(" ").starts_with(in_links),
        "links store places in this list, so move yours to the end: {ids:?}"
    );
    let sources = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/catalog")).unwrap();
    let sources = sources.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    let entries = sources.filter(|source| source.contains("const ENTRY")).count();
    // `Algorithm::OWN` is the one entry that has no place there.
    assert_eq!(entries - 1, ids.len(), "an entry is missing from `Algorithm::ALL`: {ids:?}");
}

#[test]
fn it_wins_something_on_every_kind_of_instance_that_it_claims_to_fit() {
    let mut has_won = BTreeMap::new();
    for (seed, instance, algorithm, k) in cases(300) {
        let value = run(&instance, algorithm, k, seed, &in_file_order(&instance)).value();
        *has_won.entry((algorithm.id, format!("{:?}", instance.kind()))).or_insert(false) |=
            value > 0.0;
    }
    for algorithm in Algorithm::ALL {
        let kinds: Vec<_> = has_won.iter().filter(|((id, _), _)| *id == algorithm.id).collect();
        assert!(
            !kinds.is_empty() && kinds.iter().all(|(_, won)| **won),
            "check `why_unfit` of {algorithm}: {kinds:?}"
        );
    }
}

#[test]
fn a_seed_fixes_the_run_and_every_proposal_is_a_lottery() {
    for (seed, instance, algorithm, k) in cases(300) {
        let [trace, again] =
            [(); 2].map(|()| run(&instance, algorithm, k, seed, &in_file_order(&instance)));
        assert_eq!(trace, again, "{algorithm} has randomness of its own, seed {seed}");
        assert_eq!(trace.sample, k, "{algorithm} ignores the sample size that was chosen");
        for step in &trace.steps {
            let chances = || step.proposal.iter().map(|lot| lot.amount);
            assert!(
                chances().all(|chance| chance > 0.0) && chances().sum::<f64>() < 1.0 + 1e-9,
                "{algorithm} proposes {:?}, seed {seed}",
                step.proposal
            );
        }
    }
}

#[test]
fn the_story_lights_a_line_for_each_beat_and_invents_no_local_optimum() {
    for (seed, instance, algorithm, k) in cases(300) {
        let trace = run(&instance, algorithm, k, seed, &in_file_order(&instance));
        for (step, sentences) in trace.steps.iter().zip(told(&instance, algorithm, k, seed)) {
            let story = sentences.join(" ");
            assert!(
                step.local.is_some() || !algorithm.rounds,
                "{algorithm} reports no LP solution, so `rounds` must be false"
            );
            assert!(
                step.local.is_some() || !(story.contains("local optimum") || story.contains("LP")),
                "{algorithm} reports no local optimum, so its entry needs an `explain`: {story}"
            );
        }
    }
}

#[test]
fn the_lab_names_a_sample_size_only_if_every_seed_has_it() {
    let families = [Family::Graph, Family::Hypergraph, Family::Auction];
    for instance in families.map(|family| Arc::new(Recipe::new(family).generate().unwrap())) {
        for algorithm in fitting(&instance) {
            let size = |seed| {
                let plan = plan(&instance, algorithm, 0, seed, &in_file_order(&instance));
                plan.sample_size(&instance, Sample::Theorem).unwrap()
            };
            let sizes: BTreeSet<usize> = (0..30).map(size).collect();
            let contenders = vec![Contender::built_in(algorithm, Sample::Theorem)];
            let summary = Trials::new(instance.clone(), contenders, 1).unwrap().tally().summary();
            let fixed = if sizes.len() == 1 { sizes.first().copied() } else { None };
            assert_eq!(summary.contenders[0].sample, fixed, "check `random_sample` of {algorithm}");
        }
    }
}

/// Plain runs trust nothing in an entry, while `exact` and the Lab's tables trust `depends_on`.
#[test]
fn plain_runs_bear_out_the_exact_value_the_lab_and_the_guarantee() {
    const TRIALS: u64 = 1500;
    for (seed, instance, algorithm, k) in cases(60) {
        let instance = Arc::new(instance);
        let sample = Sample::Exactly(k);
        let plain = Contender::own("plain", move |setting, random| {
            algorithm.start(setting, sample, random).unwrap()
        });
        let contenders = vec![plain, Contender::built_in(algorithm, sample)];
        let mut trials = Trials::new(instance.clone(), contenders, seed).unwrap();
        trials.run(0..TRIALS).unwrap();
        let summary = trials.tally().summary();
        let [plain, lab] = &summary.contenders[..] else { unreachable!() };
        let advice = format!("check `depends_on` of {algorithm}, seed {seed}");
        assert_eq!(plain.value, lab.value, "{advice}");

        // The second term covers an outcome so rare that no trial had it.
        let best = summary.fractional;
        let mean = plain.value.mean;
        let margin = 4.5 * plain.value.stderr + 10.0 * best / TRIALS as f64;
        match expectation(&instance, algorithm, sample) {
            Ok(exact) => assert!(
                (exact.expected - mean).abs() <= margin,
                "{advice}: exact gives {}, and runs {mean}",
                exact.expected
            ),
            Err(refusal) => assert!(refusal.to_string().ends_with("use simulate"), "{refusal}"),
        }
        let promised = lab.guarantee.unwrap_or(0.0) * best;
        assert!(mean + margin >= promised, "{algorithm} breaks its `bound`, seed {seed}");
    }
}
