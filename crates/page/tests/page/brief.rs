//! The short sentences of a slide.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::{BidderId, ItemId};
use arrivals_formats::gallery;
use arrivals_page::run::ToldRun;

/// The opening, and then the sentence of each beat.
fn briefs(scene: &Scene, side: usize) -> Vec<String> {
    let mut run = ToldRun::new(scene, side).unwrap();
    let mut all = vec![run.head().brief_opening.clone()];
    while let Some(told) = run.step().unwrap() {
        assert_eq!(told.briefs.len(), told.beats.len());
        all.extend(told.briefs);
    }
    all
}

#[test]
fn the_first_example_is_told_as_it_was_worked_out() {
    let scene = gallery::open("jobs").unwrap().with_rival(Some(Algorithm::GREEDY));
    let told = briefs(&scene, 0);
    assert_eq!(
        told[..3],
        [
            "7 bidders will arrive, one at a time.",
            "Ben arrives with 2 bids.",
            "Ben is in the sample, and is only observed."
        ]
    );
    assert_eq!(
        told[13..],
        [
            "Gus arrives with 2 bids.",
            "The local optimum has no use for Gus.",
            "Nothing is proposed for Gus.",
            "Cy arrives with 1 bid.",
            "The local optimum adds Cy, and drops Ada.",
            "The proposal is Design for Cy.",
            "Cy gets Design for good.",
            "Fay arrives with 2 bids.",
            "The local optimum adds Fay, and drops Cy.",
            "The proposal is Design for Fay.",
            "Fay is blocked: Design went to Cy."
        ]
    );
    assert_eq!(briefs(&scene, 1).last().unwrap(), "Nothing is left for Fay.");
}

#[test]
fn every_example_is_told_in_single_short_sentences() {
    for example in gallery::EXAMPLES {
        let scene = gallery::open(example.id).unwrap().with_rival(Some(Algorithm::GREEDY));
        for brief in [briefs(&scene, 0), briefs(&scene, 1)].concat() {
            assert!(brief.chars().count() <= 64, "{}: {brief}", example.id);
            assert_eq!(brief.matches(". ").count(), 0, "{brief}");
            assert!(brief.ends_with('.') && !brief.starts_with(char::is_lowercase), "{brief}");
        }
    }
}

#[test]
fn one_who_joins_with_the_newcomer_is_not_said_to_move() {
    // Alto and Brio each get a half, and Cello gives up one.
    let told = briefs(&gallery::open("spectrum").unwrap(), 0);
    assert_eq!(told[13], "The local optimum adds Alto, and reshuffles 2 others.");
}

#[test]
fn long_names_lose_their_middles() {
    let mut scene = gallery::open("jobs").unwrap();
    for index in 0..7 {
        let name = format!("{}{index}", "é".repeat(80));
        scene = scene.apply(Edit::RenameBidder { bidder: BidderId(index), name }).unwrap();
    }
    scene = scene.apply(Edit::RenameItem { item: ItemId(0), name: "ß".repeat(80) }).unwrap();
    let told = briefs(&scene, 0);
    assert!(told.iter().all(|brief| brief.chars().count() <= 150));
    // Ben is listed second, and arrives first.
    assert_eq!(told[1], format!("{}…{}1 arrives with 2 bids.", "é".repeat(16), "é".repeat(14)));
}
