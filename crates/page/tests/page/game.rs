use std::collections::BTreeSet;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::generators::{Parameter, Weights};
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::{BidId, Instance, Sample};
use arrivals_formats::gallery;
use arrivals_page::game::{GameMove, deal, play, round};

use crate::common::{graph, scene};

fn weights(scene: &Scene) -> Vec<u64> {
    let bids = scene.instance().bidders().iter().flat_map(|bidder| bidder.bids.iter());
    bids.map(|bid| bid.weight.get() as u64).collect()
}

#[test]
fn each_deal_has_the_same_bids_with_other_weights_on_another_scale() {
    let scene = gallery::open("spectrum").unwrap();
    let bundles = |scene: &Scene| {
        let bidders = scene.instance().bidders().iter();
        Vec::from_iter(bidders.map(|bidder| {
            (bidder.name.clone(), Vec::from_iter(bidder.bids.iter().map(|bid| bid.items.clone())))
        }))
    };
    let deals = Vec::from_iter((0..100).map(|seed| deal(&scene, seed).unwrap()));
    assert!(deals.iter().all(|dealt| bundles(dealt) == bundles(&scene)));
    assert_eq!(BTreeSet::from_iter(deals.iter().chain([&scene]).map(weights)).len(), 101);
    let tops =
        BTreeSet::from_iter(deals.iter().filter_map(|dealt| weights(dealt).into_iter().max()));
    assert!(*tops.last().unwrap() > 20 * tops.first().unwrap(), "{tops:?}");
}

#[test]
fn proposition_6_keeps_the_weights_of_theorem_7() {
    let scene = gallery::open("lower-bound").unwrap();
    let deals = Vec::from_iter((0..300).map(|seed| deal(&scene, seed).unwrap()));
    assert!(deals.iter().all(|dealt| Grid::of(dealt.instance()).is_some()));
    let all = Vec::from_iter(deals.iter().flat_map(weights));
    assert!(all.iter().all(|&weight| weight <= 1));
    assert!((all.iter().sum::<u64>() as f64 / all.len() as f64 - 1.0 / 3.0).abs() < 0.03);
}

#[test]
fn a_deal_on_proposition_6_keeps_its_copies_and_its_title() {
    let mut scene = gallery::open("lower-bound").unwrap();
    for edit in [Edit::SetCapacity("2".into()), Edit::SetTitle("Mine".into())] {
        scene = scene.apply(edit).unwrap();
    }
    let dealt = deal(&scene, 5).unwrap();
    assert_ne!(weights(&dealt), weights(&scene));
    assert_eq!((dealt.instance().capacity(), dealt.instance().title()), (2, Some("Mine")));
}

#[test]
fn a_round_has_a_new_order_and_keeps_the_algorithm_and_its_sample() {
    let generated = scene(graph(9, 4, Weights::Uniform, 1), Algorithm::GREEDY, 5);
    let drawn = generated.apply(Edit::AddItem).unwrap();
    for (base, is_generated) in [(generated, true), (drawn, false)] {
        for deals in [false, true] {
            let next = round(&base, 77, deals).unwrap();
            let plan = next.plan().unwrap();
            assert_eq!((plan.algorithm, plan.sample), (Algorithm::GREEDY, Sample::Exactly(5)));
            assert_ne!(plan.order, base.plan().unwrap().order);
            assert_eq!(weights(&next) != weights(&base), deals || is_generated);
        }
    }
}

/// The bidders arrive as they are listed.
fn listed(bids: &[(&str, &[&str], f64)]) -> Scene {
    let scene = Scene::new(Instance::from_bids(bids).unwrap());
    let mut options = scene.options().clone();
    options.order = Some(scene.instance().each_bidder().map(|(id, _)| id).collect());
    scene.with_options(options).unwrap()
}

#[test]
fn passing_until_there_is_a_choice_stops_at_the_first_bid_that_can_be_had() {
    let scene = listed(&[
        ("Ada", &["A"], 1.0),
        ("Ben", &["A"], 9.0),
        ("Cy", &["B"], 0.0),
        ("Di", &["A"], 7.0),
        ("Di", &["B"], 2.0),
        ("Ed", &["A"], 3.0),
    ]);
    let taken = play(&scene, Vec::new(), Some(GameMove::Accept(BidId(0)))).unwrap();
    assert!(play(&scene, taken.choices.clone(), Some(GameMove::Accept(BidId(0)))).is_err());
    let waited = play(&scene, taken.choices, Some(GameMove::PassUntilChoice)).unwrap();
    assert_eq!(waited.choices, [Some(BidId(0)), None, None]);
    let offers = waited.offers.unwrap().into_iter().map(|offer| (offer.weight, offer.is_open));
    assert_eq!(Vec::from_iter(offers), [(7.0, false), (2.0, true)]);
    let over = play(&scene, waited.choices, Some(GameMove::PassUntilChoice)).unwrap();
    assert!(over.choices.len() == 5 && over.offers.is_none());
}

#[test]
fn of_many_bids_the_nine_heaviest_that_can_be_had_are_offered() {
    let recipe = graph(3, 12, Weights::Uniform, 1).with(Parameter::Bids, 12);
    let scene = scene(recipe, Algorithm::GREEDY, 0);
    let game = play(&scene, vec![Some(BidId(3))], None).unwrap();
    let sold = &game.steps[0].step.granted.as_ref().unwrap().items;
    let bids = scene.instance().bidder(game.steps[1].step.bidder).bids.iter();
    let mut open =
        Vec::from_iter(bids.filter(|bid| *bid.items != **sold).map(|bid| bid.weight.get()));
    open.sort_by(|a, b| b.total_cmp(a));
    assert_eq!(Vec::from_iter(game.offers.unwrap().iter().map(|offer| offer.weight)), open[..9]);
}
