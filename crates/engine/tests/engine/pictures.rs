//! What the story hands to the pictures: chains, seats and breakdowns, and the words on the grid.

use std::collections::{BTreeMap, BTreeSet};

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::online::Outcome;
use arrivals_engine::story::Narrator;
use arrivals_engine::valuations::{Element, Form, Valuation, ValuationKind};
use arrivals_engine::*;
use fastrand::Rng;
use serde_json::Value;

use crate::common::*;

/// Each step with its beats, as the page gets them, in a random order.
fn beats(
    instance: &Instance,
    algorithm: Algorithm,
    k: usize,
    seed: u64,
) -> Vec<(Step, Vec<Value>)> {
    let mut order = in_file_order(instance);
    Rng::with_seed(seed).shuffle(&mut order);
    let trace = run(instance, algorithm, k, seed, &order);
    let mut narrator = Narrator::new(algorithm, trace.sample, &trace.preamble);
    let told = |step: Step| {
        let beats = narrator.tell(instance, &step);
        (step, beats.iter().map(|beat| serde_json::to_value(beat).unwrap()).collect())
    };
    trace.steps.into_iter().map(told).collect()
}

fn each(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

#[test]
fn the_chain_leads_from_one_matching_to_the_next() {
    let mut longest = 0;
    for seed in 0..300 {
        let graph = random_instance(&mut Rng::with_seed(seed), 14, 1, seed);
        let mut by_chains = BTreeMap::new();
        let mut by_changes = BTreeMap::new();
        for (step, beats) in beats(&graph, Algorithm::MATCHING, 0, seed) {
            for holding in step.local.unwrap().changes {
                let item = holding.lots.first().map(|lot| u64::from(lot.items[0].0));
                by_changes.insert(u64::from(holding.bidder.0), item);
            }
            let mut entered = None;
            for link in each(&beats[1]["chain"]) {
                let old = by_chains.insert(link["bidder"].as_u64().unwrap(), link["to"].as_u64());
                assert_eq!([link["from"].as_u64(), old.flatten()], [entered; 2], "seed {seed}");
                entered = link["to"].as_u64();
            }
            by_chains.retain(|_, item| item.is_some());
            by_changes.retain(|_, item| item.is_some());
            assert_eq!(by_chains, by_changes, "seed {seed}");
            longest = longest.max(each(&beats[1]["chain"]).count());
        }
    }
    assert!(longest >= 4, "{longest}");
}

#[test]
fn a_reseated_winner_and_the_free_copy_are_told() {
    // Ada and Cy both start at copy 1, and Ada has the lower id.
    let graph = instance(1, 2, [vec![bid(&[0], 5.0)], vec![], vec![bid(&[0], 3.0)]]);
    let order = [2, 1, 0].map(BidderId);
    let trace = run(&graph, Algorithm::MATCHING, 0, 1, &order);
    let mut narrator = Narrator::new(Algorithm::MATCHING, 0, &trace.preamble);
    let last =
        trace.steps.iter().map(|step| narrator.tell(&graph, step)).collect::<Vec<_>>().remove(2);
    assert_eq!(
        last[1].text,
        "The local optimum rises from 3 to 8: Ada would take copy 1 of A. It reseats Cy from copy 1 to copy 2 of A."
    );
    assert!(last[3].text.ends_with(
        "Copy 2 is free, but the local optimum seats Cy there, and there is no second choice."
    ));
}

#[test]
fn seats_agree_with_proposals_and_a_copy_called_free_is_free() {
    let mut explained = 0;
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let (instance, algorithm) = match seed % 2 {
            0 => (random_instance(rng, 12, 1, seed / 2), Algorithm::MATCHING),
            _ => (random_auction(rng, 7, seed), Algorithm::SUBMODULAR),
        };
        let mut taken = BTreeSet::new();
        for (step, beats) in beats(&instance, algorithm, 0, seed) {
            for share in &step.proposal {
                for (item, copy) in share.items.iter().zip(&share.copies) {
                    let seat =
                        serde_json::json!({ "bidder": step.bidder, "item": item, "copy": copy });
                    assert!(each(&beats[1]["seats"]).any(|shown| *shown == seat), "seed {seed}");
                }
            }
            let is_free = |item, copy| !taken.contains(&(item, copy));
            let with_free_copy =
                (step.blockers.iter().filter_map(|blocker| blocker.item)).find(|&item| {
                    instance.capacity() > 1
                        && (0..instance.capacity()).any(|copy| is_free(item, copy))
                });
            let text = beats.last().unwrap()["text"].as_str().unwrap();
            let named =
                text.split_once(". Copy ").map(|(_, rest)| rest[..1].parse::<u32>().unwrap());
            assert_eq!(named.is_some(), with_free_copy.is_some(), "seed {seed}: {text}");
            if let Some((item, copy)) = with_free_copy.zip(named) {
                assert!(is_free(item, copy - 1), "seed {seed}: {text}");
                explained += 1;
            }
            let copies = |share: &Share| share.items.clone().into_iter().zip(share.copies.clone());
            taken.extend(step.granted.iter().flat_map(copies));
        }
    }
    assert!(explained > 20, "{explained}");
}

/// The number that "8 + 7 − 3", "max(4, 3)" or "min(6 + 5, 9)" stands for.
fn evaluate(sum: &str) -> f64 {
    let parts =
        |name| Some(sum.strip_prefix(name)?.trim_end_matches(')').split(", ").map(evaluate));
    let term = |term: &str| term.parse::<f64>().unwrap();
    (parts("max(").map(|parts| parts.fold(0.0, f64::max)))
        .or_else(|| parts("min(").map(|parts| parts.fold(f64::INFINITY, f64::min)))
        .unwrap_or_else(|| sum.replace("− ", "+ -").split(" + ").map(term).sum())
}

#[test]
fn a_breakdown_adds_up_to_the_value_for_every_kind() {
    for (&kind, seed) in ValuationKind::ALL.iter().cycle().zip(0..240) {
        let size = 1 + seed as u32 / 6 % 8;
        let mut recipe = (Recipe::new(Family::Auction).with(Parameter::Bidders, 4))
            .with(Parameter::Items, 8)
            .with(Parameter::Size, size);
        recipe.valuation = Some(kind);
        recipe.seed = seed;
        let auction = recipe.generate().unwrap();
        for (step, beats) in beats(&auction, Algorithm::SUBMODULAR, 0, seed) {
            let valuation = auction.bidder(step.bidder).valuation.as_ref().unwrap();
            let mut worths: Vec<&Value> =
                beats.iter().filter_map(|beat| beat.get("worth")).collect();
            assert_eq!(worths[0]["value"], valuation.value(valuation.items()).get());
            if step.granted.is_some() {
                assert_eq!(worths.last().unwrap()["value"], step.gain());
            }
            for worth in worths.drain(..) {
                let value = worth["value"].as_f64().unwrap();
                let is_near = |a: f64, b: f64| (a - b).abs() <= 1e-4 * value;
                let sum = worth["sum"].as_str().unwrap();
                assert!(sum.split(" = ").all(|side| is_near(evaluate(side), value)), "{worth}");
                let mut end = 0.0;
                for block in each(&worth["rows"]).flat_map(|row| each(&row["blocks"])) {
                    if block["counts"] == true {
                        assert!(is_near(block["start"].as_f64().unwrap(), end), "{worth}");
                        end += block["weight"].as_f64().unwrap();
                    }
                }
                assert!(is_near(end, value), "{worth}");
            }
        }
    }
}

#[test]
fn an_overlap_is_subtracted_by_name() {
    let element = |name: &str, weight, items: &[u32]| Element {
        name: name.into(),
        weight: Weight::new(weight).unwrap(),
        items: items.iter().copied().map(ItemId).collect(),
    };
    let covers = vec![
        element("parents", 4.0, &[1]),
        element("teens", 3.0, &[0, 1]),
        element("fans", 5.0, &[0]),
    ];
    let family = Bidder::with_valuation("Family", Valuation::new(Form::Coverage(covers)).unwrap());
    let auction = Instance::new(vec!["Football".into(), "Comedy".into()], 1, vec![family]).unwrap();
    let worth = &beats(&auction, Algorithm::SUBMODULAR, 0, 1)[0].1[0]["worth"];
    assert_eq!(worth["sum"], "8 + 7 − 3 = 12");
    let lost = each(&worth["rows"][1]["blocks"]).filter(|block| block["counts"] == false);
    assert_eq!(lost.map(|block| &block["name"]).collect::<Vec<_>>(), ["teens"]);
}

#[test]
fn the_grid_is_told_in_classes_lines_and_the_cell_that_two_share() {
    let mut blocked = 0;
    for (q, seed) in [2, 3, 5, 7].into_iter().cycle().zip(0..60) {
        let mut recipe = Recipe::new(Family::LowerBound).with(Parameter::Q, q);
        recipe.seed = seed;
        let grid = recipe.generate().unwrap();
        for algorithm in fitting(&grid) {
            for (step, beats) in beats(&grid, algorithm, 0, seed) {
                let texts: Vec<&str> =
                    beats.iter().map(|beat| beat["text"].as_str().unwrap()).collect();
                let names = grid.items().iter().chain(grid.bidders().iter().map(|line| &line.name));
                assert!(!names.into_iter().any(|name| texts.concat().contains(name)), "{texts:?}");
                let Some(other) = step.blockers.first().filter(|blocker| blocker.item.is_some())
                else {
                    continue;
                };
                assert_eq!(step.outcome, Outcome::Blocked);
                let row = |line: BidderId, column| (column * (line.0 / q) + line.0 % q) % q;
                let column =
                    (0..q).find(|&at| row(step.bidder, at) == row(other.bidder, at)).unwrap();
                let cell = format!("the cell in column {column}, row {}", row(step.bidder, column));
                let line = format!("line {} of class {}", other.bidder.0 % q, other.bidder.0 / q);
                assert!(texts[3].contains(&format!("{cell} with {line},")), "{texts:?}");
                blocked += 1;
            }
        }
    }
    assert!(blocked > 20, "{blocked}");
}

#[test]
fn a_budget_is_taken_off_the_values_as_they_were_written() {
    let weight = |weight| Weight::new(weight).unwrap();
    let values = vec![(ItemId(0), weight(72.0)), (ItemId(1), weight(41.0))];
    let valuation = Valuation::new(Form::BudgetAdditive(values, weight(10.0))).unwrap();
    let bidders = vec![Bidder::with_valuation("Dee", valuation)];
    let auction = Instance::new(vec!["A".into(), "B".into()], 1, bidders).unwrap();
    let beats = &beats(&auction, Algorithm::SUBMODULAR, 0, 1)[0].1;
    assert_eq!(beats[0]["worth"]["sum"], "min(72 + 41, 10) = 10");
}

#[test]
fn a_class_that_ties_with_the_best_is_not_told_as_a_loss() {
    let mut recipe = Recipe::new(Family::LowerBound);
    recipe.seed = 3;
    let grid = recipe.generate().unwrap();
    let order: Vec<BidderId> = in_file_order(&grid).into_iter().rev().collect();
    let trace = run(&grid, Algorithm::GREEDY, 0, 1, &order);
    let mut narrator = Narrator::new(Algorithm::GREEDY, 0, &trace.preamble);
    for step in &trace.steps {
        narrator.tell(&grid, step);
    }
    assert!(
        narrator.closing().ends_with("Class 4 was as good, and the lines taken from it earned 2.")
    );
}
