use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::exact::expectation;
use arrivals_engine::generators::{Family, Parameter, Recipe, Weights};
use arrivals_engine::lab::*;
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::*;
use fastrand::Rng;

use crate::common::*;

fn lab(scene: &Scene, study: Study, largest: u32) -> Lab {
    Lab::new(scene, &Experiment { study, trials: 1, parameter: Parameter::Bidders, largest })
        .unwrap()
}

/// The sums of some trials of all contenders at the first point.
fn tally(lab: &Lab, numbers: Range<u64>) -> Tally {
    let fractional = lab.point(0).unwrap().fractional().unwrap();
    let mut trials = lab.trials(0, 0..lab.outline().contenders.len(), fractional).unwrap();
    trials.run(numbers).unwrap();
    trials.take_tally()
}

fn scenes() -> impl Iterator<Item = Scene> {
    [Family::Graph, Family::Hypergraph, Family::Auction]
        .into_iter()
        .map(|family| Scene::generated(Recipe::new(family)).unwrap())
}

#[test]
fn any_split_of_the_trials_gives_the_same_tally() {
    for scene in scenes() {
        let lab = lab(&scene, Study::Trials, 0);
        let mut parts = tally(&lab, 170..300);
        parts.merge(&tally(&lab, 0..33));
        parts.merge(&tally(&lab, 33..170));
        assert_eq!(parts, tally(&lab, 0..300));
    }
}

#[test]
fn a_lab_that_runs_its_own_trials_adds_them_up_to_the_same() {
    let mut lab = lab(&scenes().next().unwrap(), Study::Trials, 0);
    let whole = tally(&lab, 0..50);
    lab.run(0, 0..20).unwrap();
    assert_eq!(*lab.run(0, 20..50).unwrap(), whole);
    assert!(lab.run(1, 0..1).is_err());
}

#[test]
fn an_experiment_on_some_of_the_algorithms_gives_them_the_same_numbers() {
    let scene = scenes().next().unwrap();
    let whole = tally(&lab(&scene, Study::Trials, 0), 0..200).summary().contenders;
    let ids = ["matching", "ranking"].map(String::from);
    let narrowed = lab(&scene, Study::Trials, 0).only(&ids);
    assert!(narrowed.outline().contenders.iter().map(|&(id, _)| id).eq(&ids));
    let kept: Vec<_> =
        whole.into_iter().filter(|contender| ids.contains(&contender.name)).collect();
    assert_eq!(tally(&narrowed, 0..200).summary().contenders, kept);
}

#[test]
fn the_tables_of_a_small_instance_change_no_number() {
    for seed in 0..90 {
        let rng = &mut Rng::with_seed(seed);
        let (instance, algorithm) = match seed % 3 {
            0 => (random_instance(rng, 9, 1, seed), Algorithm::MATCHING),
            1 => (random_instance(rng, 9, 3, seed), Algorithm::HYPERMATCHING),
            _ => (random_auction(rng, 7, seed / 3), Algorithm::SUBMODULAR),
        };
        let sample = Sample::Exactly(rng.usize(0..instance.bidders().len()));
        let in_full = Contender::own("in full", move |setting, random| {
            algorithm.start(setting, sample, random).unwrap()
        });
        let mut trials = Trials::new(
            Arc::new(instance),
            vec![Contender::built_in(algorithm, sample), in_full],
            seed,
        )
        .unwrap();
        trials.run(0..100).unwrap();
        let [tabled, full] = &trials.tally().summary().contenders[..] else { unreachable!() };
        assert_eq!(
            (&tabled.convergence, &tabled.acceptance, full.difference),
            (&full.convergence, &full.acceptance, Estimate::default())
        );
        assert!(
            tabled
                .steps
                .iter()
                .zip(&full.steps)
                .all(|(a, b)| (a.gain, a.offer, a.free) == (b.gain, b.offer, b.free))
        );
    }
}

#[test]
fn every_trial_opens_as_the_run_that_was_counted() {
    for scene in scenes() {
        let lab = lab(&scene, Study::Trials, 0);
        let summary = tally(&lab, 0..60).summary();
        for (contender, &(id, sample)) in summary.contenders.iter().zip(&lab.outline().contenders) {
            let value = |trial| {
                let opened = scene
                    .apply(Edit::OpenTrial { algorithm: id.parse().unwrap(), sample, trial })
                    .unwrap();
                Trace::record(opened.instance(), &opened.plan().unwrap()).unwrap().value()
            };
            let values: Vec<f64> = (0..60).map(value).collect();
            let mean = values.iter().sum::<f64>() / 60.0;
            let stderr =
                (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / 59.0 / 60.0)
                    .sqrt();
            assert!(
                (contender.value.mean - mean).abs() < 1e-8
                    && (contender.value.stderr - stderr).abs() < 1e-8,
                "{id}"
            );
            assert_eq!(
                values[contender.worst.unwrap().1 as usize],
                values.iter().copied().fold(f64::MAX, f64::min)
            );
            for (bin, &(_, first)) in
                contender.histogram.iter().enumerate().filter(|(_, (count, _))| *count > 0)
            {
                let place = values[first.unwrap() as usize] / summary.fractional * 20.0;
                assert_eq!(((place + 1e-9) as usize).min(19), bin);
            }
        }
    }
}

#[test]
fn the_halves_of_the_lemma_and_the_acceptance_agree_with_exact() {
    for scene in scenes() {
        let plan = scene.plan().unwrap();
        let mut trials = Trials::new(
            scene.shared_instance(),
            vec![Contender::built_in(plan.algorithm, plan.sample)],
            1,
        )
        .unwrap();
        trials.run(0..20_000).unwrap();
        let measured = trials.tally().summary().contenders.remove(0);
        let exact = expectation(scene.instance(), plan.algorithm, plan.sample).unwrap();
        let agrees = |estimate: Estimate, exact: f64| {
            (estimate.mean - exact).abs() <= 4.0 * estimate.stderr + 1e-9
        };
        for (ours, exact) in measured.steps.iter().zip(&exact.steps) {
            assert!(agrees(ours.gain, exact.gain) && agrees(ours.offer, exact.offer));
            assert!(ours.free.is_none_or(|free| agrees(free, exact.free / exact.proposed)));
        }
        assert!(
            measured
                .acceptance
                .concat()
                .iter()
                .zip(exact.acceptance.concat())
                .all(|(ours, exact)| (ours - exact).abs() < 0.015)
        );
    }
}

#[test]
fn the_hard_families_tell_the_algorithms_apart() {
    let ratio = |recipe: &Recipe, algorithm| {
        let mut trials = Trials::new(
            recipe.generate().unwrap().into(),
            vec![Contender::built_in(algorithm, Sample::Theorem)],
            1,
        )
        .unwrap();
        trials.run(0..1500).unwrap();
        let summary = trials.tally().summary();
        summary.contenders[0].value.mean / summary.fractional
    };
    let trap = Recipe::new(Family::GreedyTrap).with(Parameter::Bidders, 200);
    assert!(ratio(&trap, Algorithm::GREEDY) < 0.03 && ratio(&trap, Algorithm::MATCHING) > 0.33);
    let trap = trap.with(Parameter::Bidders, 100);
    assert!(ratio(&trap, Algorithm::SAMPLE_AND_PRICE) > 0.2);
    assert!(ratio(&trap, Algorithm::OLD_SAMPLE_AND_PRICE) < 0.04);
    let uniform = Recipe::new(Family::Graph);
    assert!(ratio(&uniform, Algorithm::GREEDY) > ratio(&uniform, Algorithm::MATCHING));
    let mut heavy = Recipe::new(Family::Graph).with(Parameter::Bidders, 60);
    heavy.weights = Weights::HeavyTailed;
    assert!(ratio(&heavy, Algorithm::GREEDY) < ratio(&heavy, Algorithm::MATCHING));

    let star = Recipe::new(Family::OneStar).with(Parameter::Bidders, 1000).generate().unwrap();
    let exact = expectation(&star, Algorithm::MATCHING, Sample::Theorem).unwrap().expected;
    assert!(
        (exact / optimum(&star, Duration::ZERO).unwrap().integral - (-1_f64).exp()).abs() < 1e-3
    );
    assert_eq!(
        optimum(&Recipe::new(Family::UpperTriangular).generate().unwrap(), Duration::ZERO)
            .unwrap()
            .integral,
        6.0
    );
}

#[test]
fn sweeps_cover_their_ranges() {
    let scene = scenes().next().unwrap();
    let samples = lab(&scene, Study::Sample, 0).outline().clone();
    assert!(samples.contenders.iter().map(|&(_, sample)| sample).eq((0..8).map(Sample::Exactly)));
    assert_eq!(samples.marks, [(2, "n/e"), (6, "Theorem 4"), (3, "best bound")]);
    let sweep = lab(&scene, Study::Sweep, 100);
    assert_eq!(
        (sweep.outline().points.first(), sweep.outline().points.last()),
        (Some(&2), Some(&100))
    );
    assert!(sweep.exact(0, 0).is_some() && sweep.exact(9, 0).is_none());
}

#[test]
fn the_search_falls_toward_the_guarantee_and_never_below() {
    let scene = Scene::generated(
        Recipe::new(Family::Graph).with(Parameter::Bidders, 6).with(Parameter::Items, 3),
    )
    .unwrap();
    let mut search = Search::new(&scene).unwrap();
    let ratios: Vec<f64> = (0..600).map(|_| search.step().unwrap().ratio).collect();
    let Progress { ratio, guarantee, .. } = search.progress();
    assert!(ratios.is_sorted_by(|a, b| a >= b) && ratios[0] > ratio + 0.1);
    assert!((0.0..0.02).contains(&(ratio - guarantee.unwrap() + 1e-12)), "{ratio}");
    let found = search.scene().unwrap();
    let exact =
        expectation(found.instance(), Algorithm::MATCHING, Sample::Theorem).unwrap().expected;
    assert_eq!(exact / optimum(found.instance(), Duration::ZERO).unwrap().fractional, ratio);
}

#[test]
fn with_nothing_to_win_every_number_is_finite() {
    for empty in [instance(0, 1, []), instance(1, 1, [vec![bid(&[0], 0.0)], vec![]])] {
        let summary = tally(&lab(&Scene::new(empty), Study::Trials, 0), 0..1).summary();
        assert!(!format!("{summary:?}").contains("NaN") && !format!("{summary:?}").contains("inf"));
    }
}

#[test]
fn every_parameter_of_every_generator_can_be_swept_from_its_least_value() {
    for &family in Family::ALL.iter().filter(|&&family| family != Family::LowerBound) {
        let recipe = Recipe::new(family);
        let scene = Scene::generated(recipe.clone()).unwrap();
        for &parameter in Parameter::ALL {
            let experiment = Experiment { study: Study::Sweep, trials: 1, parameter, largest: 4 };
            let has_it = family.generator().parameters.iter().any(|&(known, _)| known == parameter);
            let lab = match Lab::new(&scene, &experiment) {
                Ok(lab) => lab,
                Err(error) => {
                    assert!(!has_it && error.to_string().contains(parameter.label()), "{error}");
                    continue;
                }
            };
            let points = &lab.outline().points;
            if parameter == Parameter::Items {
                assert_eq!(points[0] as usize, recipe.get(Parameter::Size));
            }
            for point in 0..points.len() {
                let mut trials = lab.trials(point, 0..lab.outline().contenders.len(), 1e9).unwrap();
                trials.run(0..1).unwrap();
            }
        }
    }
}
