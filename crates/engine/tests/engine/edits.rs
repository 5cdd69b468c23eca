use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Recipe};
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::*;

use crate::common::*;

fn scene() -> Scene {
    Scene::new(instance(
        3,
        1,
        [vec![bid(&[0], 3.0), bid(&[2], 1.0)], vec![bid(&[1], 2.0)], vec![], vec![]],
    ))
}

fn new_bid(typed: &str, weight: &str) -> Edit {
    Edit::SetBid {
        bidder: BidderId(0),
        bid: None,
        items: vec![],
        typed: typed.into(),
        weight: weight.into(),
    }
}

fn arrivals(scene: &Scene) -> Vec<String> {
    scene.plan().unwrap().order.iter().map(|&id| scene.instance().bidder(id).name.clone()).collect()
}

#[test]
fn a_refusal_names_the_cause_and_the_field() {
    for (edit, field, cause) in [
        (new_bid("B", "-2"), Some(Field::Weight), "cannot be negative"),
        (new_bid("B", "−2"), Some(Field::Weight), "cannot be negative"),
        (new_bid("B", "lots"), Some(Field::Weight), "not “lots”"),
        (new_bid("B", "NaN"), Some(Field::Weight), "must be a number"),
        (new_bid("B", "inf"), Some(Field::Weight), "must be a number"),
        (new_bid("B", "1e16"), Some(Field::Weight), "at most 1e15"),
        (new_bid("B", "1,500"), Some(Field::Weight), "could be 1500 or 1.500"),
        (new_bid("B", "1,500.5"), Some(Field::Weight), "no mark between its thousands"),
        (new_bid("B", " "), Some(Field::Weight), "needs a weight"),
        (new_bid("B, Z", "1"), Some(Field::Items), "no item named “Z”"),
        (new_bid("", "1"), Some(Field::Items), "at least one item"),
        (new_bid("A", "1"), Some(Field::Items), "already a bid of 3"),
        (
            Edit::RenameBidder { bidder: BidderId(0), name: " Ben ".into() },
            None,
            "two bidders are named “Ben”",
        ),
        (Edit::RenameItem { item: ItemId(0), name: "x".repeat(201) }, None, "200 characters"),
        (Edit::RenameItem { item: ItemId(0), name: " ".into() }, None, "cannot be empty"),
        (Edit::DeleteBidder(BidderId(9)), None, "no longer exists"),
        (Edit::SetCapacity("0".into()), None, "from 1 to"),
        (Edit::SetSample("4".into()), None, "0 to 3, not 4"),
    ] {
        let error = scene().apply(edit).unwrap_err();
        assert!(error.to_string().contains(cause) && error.field() == field, "{error:?}");
    }
}

#[test]
fn deleting_an_item_deletes_its_bids_and_keeps_the_others_on_their_items() {
    let scene =
        scene().apply(new_bid("B, C", "4.5")).unwrap().apply(Edit::DeleteItem(ItemId(0))).unwrap();
    assert_eq!(scene.instance().items(), ["B", "C"]);
    assert_eq!(*scene.instance().bidders()[0].bids, [bid(&[1], 1.0), bid(&[0, 1], 4.5)]);
}

#[test]
fn adding_and_deleting_bidders_moves_nobody_else() {
    let mut expected = arrivals(&scene());
    let scene =
        scene().apply(Edit::AddBidder).unwrap().apply(Edit::DeleteBidder(BidderId(1))).unwrap();
    expected.retain(|name| name != "Ben");
    expected.push("Eli".into());
    assert_eq!(arrivals(&scene), expected);
    let moved = scene.apply(Edit::MoveBidder { bidder: BidderId(3), position: 0 }).unwrap();
    expected.rotate_right(1);
    assert_eq!(arrivals(&moved), expected);
    assert_eq!(moved.apply(Edit::SetSeed("5".into())).unwrap().options().order, None);
}

#[test]
fn a_choice_that_stops_fitting_comes_back_when_it_fits_again() {
    let graph = scene().apply(Edit::SetAlgorithm(Algorithm::MATCHING)).unwrap();
    let bundled = graph.apply(new_bid("A, B", "9")).unwrap();
    assert_eq!(bundled.plan().unwrap().algorithm, Algorithm::HYPERMATCHING);
    assert_eq!(
        bundled.apply(Edit::SetCapacity("2".into())).unwrap().plan().unwrap().sample,
        Sample::Theorem
    );
    assert_eq!(
        bundled.apply(Edit::DeleteBid { bidder: BidderId(0), bid: BidId(2) }).unwrap(),
        graph
    );
}

#[test]
fn a_recipe_lasts_until_the_instance_changes() {
    let scene = Scene::generated(Recipe::new(Family::Graph)).unwrap();
    assert!(scene.apply(Edit::SetSeed("9".into())).unwrap().recipe().is_some());
    assert!(scene.apply(Edit::SetCapacity("1".into())).unwrap().recipe().is_some());
    assert!(scene.apply(Edit::AddItem).unwrap().recipe().is_none());
}

#[test]
fn a_weight_may_have_a_decimal_comma_that_cannot_be_one_of_thousands() {
    let scene = Scene::new(instance(1, 1, [vec![]]));
    for (typed, weight) in
        [("2,5", 2.5), ("0,125", 0.125), ("1,2500", 1.25), ("1234,567", 1234.567)]
    {
        let edit = Edit::SetBid {
            bidder: BidderId(0),
            bid: None,
            items: vec![ItemId(0)],
            typed: String::new(),
            weight: typed.into(),
        };
        let edited = scene.apply(edit).unwrap();
        assert_eq!(edited.instance().bidders()[0].bids[0].weight.get(), weight, "{typed}");
    }
}

#[test]
fn another_b_changes_no_bid_and_keeps_a_recipe_that_has_a_b() {
    use arrivals_engine::generators::{Family, Parameter, Recipe};

    for &family in Family::ALL {
        let scene = Scene::generated(Recipe::new(family)).unwrap();
        let doubled = scene.apply(Edit::SetCapacity("2".into())).unwrap();
        assert_eq!(doubled.instance().capacity(), 2);
        assert_eq!(doubled.instance().bidders(), scene.instance().bidders(), "{family:?}");
        assert_eq!(doubled.instance().title(), scene.instance().title(), "{family:?}");
        let has_b = family.generator().parameters.iter().any(|&(id, _)| id == Parameter::Capacity);
        assert_eq!(doubled.recipe().is_some(), has_b, "{family:?}");
    }
}
