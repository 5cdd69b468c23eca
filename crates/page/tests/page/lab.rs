//! The Lab as the page runs it: lane by lane, in batches, on several workers.

use std::cell::RefCell;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Parameter, Recipe, Weights};
use arrivals_engine::lab::{Experiment, Study, Summary};
use arrivals_engine::scene::Scene;
use arrivals_formats::facade::OpenFile;
use arrivals_formats::request::{RunRequest, SimulateRequest};
use arrivals_formats::{ReadOptions, link, per_trial};
use arrivals_page::lab::*;
use arrivals_page::view::FIRST_CHECK;

use crate::common::{graph, scene};

fn experiment(study: Study, largest: u32) -> Experiment {
    Experiment { study, trials: 1, parameter: Parameter::Bidders, largest }
}

fn worker(scene: &Scene, study: Study, largest: u32) -> LabWorker {
    LabWorker::new(scene, &experiment(study, largest), Vec::new(), true).unwrap()
}

fn run(
    worker: &mut LabWorker,
    point: usize,
    contender: usize,
    numbers: std::ops::Range<u64>,
) -> Batch {
    let fractional = worker.fractional(point).unwrap();
    worker.run(Lane { point, contender }, fractional, numbers).unwrap()
}

#[test]
fn lanes_on_two_workers_give_the_numbers_and_the_rows_of_the_command() {
    for family in [Family::Graph, Family::Hypergraph, Family::Auction] {
        let scene = Scene::generated(Recipe::new(family)).unwrap();
        let mut workers = [(); 2].map(|()| worker(&scene, Study::Trials, 0));
        let contenders = workers[0].outline().contenders.iter();
        let algorithms: Vec<Algorithm> = contenders.map(|(id, _)| id.parse().unwrap()).collect();

        let shared = format!("#{}", link::write(&scene, &link::View::default()));
        let reading = arrivals_formats::read(shared.as_bytes(), &ReadOptions::default());
        let request = SimulateRequest::new(&RunRequest::default(), 300, 0);
        let simulation = OpenFile::from(reading.unwrap()).simulation(&request, &algorithms, None);
        let csv = RefCell::new(String::new());
        let write = |piece: &str| {
            csv.borrow_mut().push_str(piece);
            Ok(())
        };
        let together = simulation.unwrap().run(Some(&write)).unwrap().summary();

        let mut outcomes = Vec::new();
        let mut lanes = Vec::new();
        for (contender, &algorithm) in algorithms.iter().enumerate() {
            let late = run(&mut workers[0], 0, contender, 170..300);
            let middle = run(&mut workers[1], 0, contender, 33..170);
            let early = run(&mut workers[0], 0, contender, 0..33);
            let of_lane = [early.outcomes, middle.outcomes, late.outcomes].concat();
            let tallies = [late.tally, early.tally, middle.tally];
            let sum = add_up(&tallies, &of_lane, &outcomes).unwrap().summary();
            assert_eq!(sum.contenders[0], together.contenders[contender], "{algorithm}");
            outcomes.extend(of_lane);
            lanes.push(LaneRows { algorithm, varied_value: None, count: 300 });
        }
        assert_eq!(
            per_trial::headings(None) + &per_trial_rows(&lanes, 0, &outcomes),
            *csv.borrow()
        );
    }
}

#[test]
fn theorem_7_climbs_while_every_algorithm_stays_under_2() {
    let scene = Scene::generated(Recipe::new(Family::Graph)).unwrap();
    let mut worker = worker(&scene, Study::LowerBound, 101);
    let outline = worker.outline().clone();
    let ids = Vec::from_iter(outline.contenders.iter().map(|&(id, _)| id));
    assert_eq!(ids, ["hypermatching", "bundles", "greedy"]);
    for (q, trials, known) in
        [(3, 4000, 1.6746), (7, 2000, 2.3344), (31, 200, 3.4313), (101, 25, 4.2005)]
    {
        let point = outline.points.iter().position(|&prime| prime == q).unwrap();
        assert!((outline.optima[point] - known).abs() < 5e-5, "q = {q}");
        for (contender, &id) in ids.iter().enumerate() {
            let summary = run(&mut worker, point, contender, 0..trials).tally.summary();
            let optimum = summary.optimum.unwrap();
            let value = summary.contenders[0].value;
            assert!((optimum.mean - known).abs() < 4.0 * optimum.stderr, "q = {q}");
            assert!(value.mean < 2.0 + 2.0 * value.stderr, "{id}, q = {q}");
            let exact = worker.exact(Lane { point, contender });
            assert_eq!(exact.is_some(), id == "greedy");
            if let Some(exact) = exact {
                assert!(exact < 2.0 && (value.mean - exact).abs() < 4.0 * value.stderr, "q = {q}");
            }
        }
    }
}

#[test]
fn each_rule_takes_part_once_unless_it_is_asked_for() {
    let single = scene(graph(8, 4, Weights::Uniform, 1), Algorithm::MATCHING, 2);
    let double = scene(
        single.recipe().unwrap().clone().with(Parameter::Capacity, 2),
        Algorithm::MATCHING,
        2,
    );
    let twins = |scene: &Scene| {
        let lineup = lineup(scene, &experiment(Study::Trials, 0)).unwrap().into_iter();
        Vec::from_iter(lineup.filter_map(|(algorithm, twin)| Some((algorithm.id, twin?.id))))
    };
    assert_eq!(twins(&single), [("hypermatching", "matching"), ("submodular", "matching")]);
    assert_eq!(twins(&double), [("submodular", "matching")]);

    let ids = |asked: &[&str]| {
        let asked = asked.iter().map(|&id| id.into()).collect();
        let worker = LabWorker::new(&double, &experiment(Study::Trials, 0), asked, false).unwrap();
        Vec::from_iter(worker.outline().contenders.iter().map(|&(id, _)| id))
    };
    assert_eq!(ids(&["submodular", "ranking"]), ["submodular"]);
    assert_eq!(ids(&["ranking"]), ["matching", "hypermatching", "bundles", "greedy"]);
}

/// Runs the first contender as the page does, until the stopping rule is met.
fn run_to_precision(scene: &Scene, precision: f64) -> Summary {
    let mut worker = worker(scene, Study::Trials, 0);
    let mut sum = run(&mut worker, 0, 0, 0..FIRST_CHECK).tally;
    loop {
        let needed = trials_for(&sum.summary(), precision);
        if needed == sum.trials() {
            return sum.summary();
        }
        assert!(sum.trials() < needed && needed <= 8 * sum.trials());
        sum.merge(&run(&mut worker, 0, 0, sum.trials()..needed).tally);
    }
}

#[test]
fn the_stopping_rule_reaches_its_precision_with_few_trials_to_spare() {
    // Algorithm 1 earns 1 or 0 here, with the known mean of 0.7, and so a variance of 0.21.
    let ties = scene(graph(10, 1, Weights::Equal, 1), Algorithm::MATCHING, 3);
    for precision in [3.0, 1.0, 0.3] {
        let summary = run_to_precision(&ties, precision);
        let allowed = precision / 100.0;
        let enough = 0.21 * (1.96 / allowed).powi(2);
        assert!(summary.contenders[0].value.margin <= allowed);
        assert!((0.9..1.25).contains(&(summary.trials as f64 / enough)), "{}", summary.trials);
    }
}

#[test]
fn the_stopping_rule_does_not_trust_a_narrow_interval_that_may_have_missed_a_rare_win() {
    let trap = Recipe::new(Family::GreedyTrap).with(Parameter::Bidders, 2000);
    let scene = scene(trap, Algorithm::GREEDY, 0);
    let early = run(&mut worker(&scene, Study::Trials, 0), 0, 0, 0..FIRST_CHECK).tally.summary();
    assert_eq!(early.contenders[0].value.margin, 0.0);
    assert!(run_to_precision(&scene, 1.0).trials >= 300);
}
