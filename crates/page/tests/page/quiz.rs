use std::collections::BTreeSet;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::Parameter::*;
use arrivals_engine::generators::{Family, Weights};
use arrivals_engine::scene::Scene;
use arrivals_engine::story::Guess;
use arrivals_engine::{BidId, Share, Trace};
use arrivals_formats::gallery;
use arrivals_page::quiz::{Prediction, predictions};

use crate::common::{best_allocations, graph, recipe, scene};

fn quiz(scene: &Scene) -> (Trace, Vec<Prediction>) {
    let plan = scene.plan().unwrap();
    let trace = Trace::record(scene.instance(), &plan).unwrap();
    let questions = predictions(scene).unwrap();
    (trace, questions)
}

fn right_labels(question: &Prediction) -> Vec<&str> {
    question.options.iter().filter(|option| option.is_right).map(|option| &*option.label).collect()
}

#[test]
fn a_tie_is_told_exactly_when_two_optima_treat_the_newcomer_differently() {
    let mut counts = [0, 0];
    for seed in 0..150 {
        let scene = scene(graph(7, 4, Weights::Ties, seed), Algorithm::MATCHING, 1);
        let order = scene.plan().unwrap().order;
        let (trace, questions) = quiz(&scene);
        for step in 1..order.len() {
            let optima = best_allocations(scene.instance(), &order[..=step]);
            let is_tied = BTreeSet::from_iter(optima.iter().map(|bids| bids[step])).len() > 1;
            counts[usize::from(is_tied)] += 1;
            match questions.iter().find(|question| question.step == step) {
                Some(asked) => {
                    assert_eq!([asked.given.is_some(), asked.is_after_solving], [is_tied; 2]);
                }
                None => assert!(is_tied && trace.steps[step].proposal.is_empty(), "seed {seed}"),
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 200), "{counts:?}");
}

#[test]
fn a_draw_is_shown_with_the_shares_and_the_answer_follows_from_them() {
    let mut draws = 0;
    for seed in 0..300 {
        let sizes = [(Bidders, 8), (Items, 5), (Bids, 2), (Size, 2)];
        let recipe = recipe(Family::Hypergraph, &sizes, Weights::Uniform, seed);
        let (trace, questions) = quiz(&scene(recipe, Algorithm::HYPERMATCHING, 2));
        for (at, step) in trace.steps.iter().enumerate() {
            if step.proposal.iter().all(|share| share.amount == 1.0) {
                continue;
            }
            let question = questions.iter().find(|question| question.step == at).unwrap();
            let (_, shown) = question.given.as_ref().unwrap().split_once("The draw is ").unwrap();
            let mut rest: f64 = shown.trim_end_matches('.').parse().unwrap();
            let picked = step.proposal.iter().position(|share| {
                rest -= share.amount;
                rest < 0.0
            });
            assert_eq!(picked, step.drawn, "seed {seed}");
            assert_eq!(right_labels(question) == ["Proposes nothing"], picked.is_none());
            draws += 1;
        }
    }
    assert!(draws > 100, "only {draws} draws");
}

#[test]
fn greedy_may_take_any_of_its_heaviest_free_bids() {
    let mut ties = 0;
    for seed in 0..100 {
        let scene = scene(graph(6, 5, Weights::Ties, seed), Algorithm::GREEDY, 0);
        let (trace, questions) = quiz(&scene);
        for question in questions {
            let sold = trace.steps[..question.step].iter().filter_map(|step| step.granted.as_ref());
            let sold = Vec::from_iter(sold.map(|share| share.items[0]));
            let step = &trace.steps[question.step];
            let bids = scene.instance().bidder(step.bidder).bids.iter().enumerate();
            let best = bids.filter(|(_, bid)| {
                !sold.contains(&bid.items[0]) && bid.weight.get() == step.gain()
            });
            let mut possible = Vec::from_iter(best.map(|(place, _)| Guess::Bid(BidId::at(place))));
            if possible.is_empty() {
                possible.push(Guess::Nothing);
            }
            let right = question.options.iter().filter(|option| option.is_right);
            assert_eq!(Vec::from_iter(right.map(|option| option.guess)), possible, "seed {seed}");
            ties += possible.len() - 1;
        }
    }
    assert!(ties > 50, "only {ties} ties");
}

#[test]
fn a_bid_that_equals_its_price_may_go_either_way() {
    let scene = scene(graph(8, 1, Weights::Equal, 1), Algorithm::SAMPLE_AND_PRICE, 3);
    let (_, questions) = quiz(&scene);
    assert_eq!(questions.len(), 5);
    for question in &questions {
        let accepted = right_labels(question);
        assert!(accepted.len() == 2 && accepted.contains(&"Proposes nothing"), "{accepted:?}");
    }
}

#[test]
fn each_option_has_its_verdict() {
    let scene = scene(graph(8, 1, Weights::Equal, 1), Algorithm::SAMPLE_AND_PRICE, 3);
    let (trace, questions) = quiz(&scene);
    let passed = questions.iter().find(|asked| trace.steps[asked.step].proposal.is_empty());
    let mut verdicts = Vec::from_iter(passed.unwrap().options.iter().map(|option| &option.verdict));
    verdicts.sort();
    let [right, tied, wrong] = verdicts[..] else { panic!("{verdicts:?}") };
    assert!(tied.ends_with("” was possible. A tie went the other way, to “Proposes nothing”."));
    assert_eq!(right, "Right.");
    assert!(
        wrong.starts_with("You said “") && wrong.ends_with("the answer is “Proposes nothing”.")
    );
}

#[test]
fn a_copy_is_named_where_it_matters_and_every_example_has_questions() {
    let recipe = graph(8, 2, Weights::Uniform, 1).with(Capacity, 2);
    let (trace, questions) = quiz(&scene(recipe, Algorithm::MATCHING, 1));
    for question in &questions {
        let item = |shares: &[Share]| shares.first().map(|share| share.items[0]);
        let wanted = item(&trace.steps[question.step].proposal);
        let earlier = trace.steps[..question.step].iter().map(|step| item(step.granted.as_slice()));
        let matters = wanted.is_some() && earlier.filter(|&sold| sold == wanted).count() == 1;
        assert_eq!(question.given.as_ref().is_some_and(|given| given.contains("copy")), matters);
        assert_eq!(question.options.len(), if matters { 2 } else { 4 });
    }
    assert!(questions.iter().any(|question| question.given.is_some()));
    for example in gallery::EXAMPLES {
        assert!(!quiz(&gallery::open(example.id).unwrap()).1.is_empty(), "{}", example.id);
    }
}

#[test]
fn there_are_questions_up_to_200_bidders() {
    let asked =
        |n| quiz(&scene(graph(n, 50, Weights::Uniform, 1), Algorithm::MATCHING, 100)).1.len();
    assert!(asked(200) > 90);
    assert_eq!(asked(201), 0);
}
