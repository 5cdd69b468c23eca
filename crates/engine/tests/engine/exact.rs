use arrivals_engine::catalog::Algorithm;
use arrivals_engine::exact::expectation;
use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::online::Outcome;
use arrivals_engine::*;

use crate::common::*;

#[test]
fn the_known_values_hold() {
    for (n, k, chance) in [(10, 3, 0.398_690_476), (100, 36, 0.371_014_596)] {
        let distinct = instance(1, 1, (1..=n).map(|weight| vec![bid(&[0], f64::from(weight))]));
        let exact = expectation(&distinct, Algorithm::MATCHING, Sample::Exactly(k)).unwrap();
        assert!((exact.acceptance[n as usize - 1][0] - chance).abs() < 1e-9);
    }
    let expected = |instance: &Instance, k| {
        expectation(instance, Algorithm::MATCHING, Sample::Exactly(k)).unwrap().expected
    };
    // A second item takes the calculation off the short cut for one.
    for items in [1, 2] {
        assert!(
            (expected(&instance(items, 1, (0..10).map(|_| vec![bid(&[0], 1.0)])), 3) - 0.7).abs()
                < 1e-12
        );
    }
    let private = instance(9, 1, (0..9).map(|v| vec![bid(&[v], f64::from(v + 1))]));
    assert!((expected(&private, 3) - 30.0).abs() < 1e-9);
    for (q, known) in [(3, 1.6746), (7, 2.3344), (31, 3.4313), (101, 4.2005)] {
        assert!((Grid::new(q).unwrap().expected_optimum() - known).abs() < 5e-5);
    }
}

#[test]
fn past_its_limits_exact_points_to_simulation() {
    let graph = |n, m| {
        Recipe::new(Family::Graph)
            .with(Parameter::Bidders, n)
            .with(Parameter::Items, m)
            .generate()
            .unwrap()
    };
    for (instance, algorithm) in [
        (graph(40, 8), Algorithm::MATCHING),
        (graph(500, 8), Algorithm::GREEDY),
        (graph(12, 8), Algorithm::RANKING),
    ] {
        let message = expectation(&instance, algorithm, Sample::Theorem).unwrap_err().to_string();
        assert!(message.contains("limit") && message.contains("simulate"), "{message}");
    }
}

#[test]
fn bidders_who_want_nothing_cost_no_sets() {
    let grid = Recipe::new(Family::LowerBound).with(Parameter::Q, 7).generate().unwrap();
    let exact = expectation(&grid, Algorithm::GREEDY, Sample::Theorem).unwrap();
    // Greedy takes the first heavy edge, and then all heavy edges of its class.
    let heavy =
        |class: &[Bidder]| class.iter().map(|bidder| bidder.bids[0].weight.get()).sum::<f64>();
    let classes: Vec<f64> = grid.bidders().chunks(7).map(heavy).collect();
    assert!(
        (exact.expected - classes.iter().map(|c| c * c).sum::<f64>() / classes.iter().sum::<f64>())
            .abs()
            < 1e-9
    );
    assert!(
        run(&grid, Algorithm::GREEDY, 0, 1, &in_file_order(&grid))
            .steps
            .iter()
            .all(|step| step.outcome != Outcome::Blocked)
    );
}

#[test]
fn an_algorithm_that_depends_on_the_order_has_no_exact_value() {
    let graph = Recipe::new(Family::Graph).generate().unwrap();
    let refusal = expectation(&graph, Algorithm::FIRST_COME, Sample::Theorem).unwrap_err();
    assert!(
        refusal.to_string().ends_with("depend on the run so far; for an estimate, use simulate")
    );
}
