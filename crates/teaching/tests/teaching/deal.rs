use std::collections::BTreeSet;

use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::scene::Scene;
use arrivals_formats::gallery;
use arrivals_teaching::deal;

fn weights(scene: &Scene) -> Vec<u64> {
    let bids = scene.instance().bidders().iter().flat_map(|bidder| bidder.bids.iter());
    bids.map(|bid| bid.weight.get() as u64).collect()
}

#[test]
fn each_deal_has_the_same_bids_with_other_weights_on_another_scale() {
    let scene = gallery::open("spectrum").unwrap();
    let bundles = |scene: &Scene| {
        let bidders = scene.instance().bidders().iter();
        Vec::from_iter(bidders.map(|own| {
            (own.name.clone(), Vec::from_iter(own.bids.iter().map(|bid| bid.items.clone())))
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
