//! The questions and the game, on the gallery's first example.

use arrivals_engine::story::Narrator;
use arrivals_engine::{BidId, Trace, game};
use arrivals_formats::gallery;

#[test]
fn a_question_has_what_happens_for_its_answer() {
    let scene = gallery::open("jobs").unwrap();
    let plan = scene.plan().unwrap();
    let trace = Trace::record(scene.instance(), &plan).unwrap();
    let narrator = Narrator::new(plan.algorithm, trace.sample, &trace.preamble);
    let questions = trace.steps.iter().filter_map(|step| narrator.question(scene.instance(), step));
    let answers: Vec<String> =
        questions.map(|question| question.options[question.answer].clone()).collect();
    assert_eq!(
        answers,
        [
            "Gets Research",
            "Gets Support",
            "Proposes nothing",
            "Gets Design",
            "Proposes, but is blocked"
        ]
    );
}

#[test]
fn a_game_shows_nobody_early_and_sells_nothing_twice() {
    // Ben bids for Sales and Research, and then Ada for Design and Sales.
    let scene = gallery::open("jobs").unwrap();
    let after_ben = game::play(&scene, &[Some(BidId(0))]).unwrap();
    assert_eq!((after_ben.steps.len(), after_ben.choices), (2, Some(vec![true, false])));
    assert!(
        game::play(&scene, &[Some(BidId(0)), Some(BidId(1))])
            .unwrap_err()
            .to_string()
            .contains("cannot be had")
    );
    let over = game::play(&scene, &[Some(BidId(0)), Some(BidId(0)), None, None, None, None, None])
        .unwrap();
    let (last_step, _) = &over.steps[6];
    assert_eq!((last_step.value, over.choices), (11.0, None));
}
