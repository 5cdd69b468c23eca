//! Valuations: Theorem 9 on them, and editing them.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::online::Outcome;
use arrivals_engine::scene::{Edit, Scene, Sheet};
use arrivals_engine::valuations::{Form, Valuation, ValuationKind};
use arrivals_engine::*;
use fastrand::Rng;

use crate::common::*;

fn additive(name: &str, values: &[(u32, f64)]) -> Bidder {
    let values = values.iter().map(|&(item, value)| (ItemId(item), Weight::new(value).unwrap()));
    Bidder::with_valuation(name, Valuation::new(Form::Additive(values.collect())).unwrap())
}

fn two_additive() -> Instance {
    let bidders = vec![additive("Ada", &[(0, 1.0)]), additive("Ben", &[(0, 5.0), (1, 2.0)])];
    Instance::new(vec!["A".into(), "B".into()], 1, bidders).unwrap()
}

#[test]
fn theorem_9_hands_over_the_free_part() {
    let auction = two_additive();
    let trace = run(&auction, Algorithm::SUBMODULAR, 0, 1, &in_file_order(&auction));
    assert_eq!((gains(&trace), trace.steps[1].outcome), (vec![1.0, 2.0], Outcome::Trimmed));
    let beats = &told(&auction, Algorithm::SUBMODULAR, 0, 1)[1];
    assert!(beats[2].starts_with("The LP gives Ben the whole of {A, B}, worth 7"), "{}", beats[2]);
    assert!(beats[3].starts_with("Trimmed: A went to Ada at step 1, so Ben gets only B"));
}

#[test]
fn theorem_9_ignores_the_order_of_the_prefix_and_respects_capacities() {
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let auction = random_auction(rng, 9, seed);
        let mut order = in_file_order(&auction);
        let first = run(&auction, Algorithm::SUBMODULAR, 0, seed, &order);
        let last = order.len() - 1;
        rng.shuffle(&mut order[..last]);
        let second = run(&auction, Algorithm::SUBMODULAR, 0, seed, &order);
        assert_eq!(first.steps[last].proposal, second.steps[last].proposal, "seed {seed}");
        for item in (0..auction.items().len()).map(ItemId::at) {
            let holders = first
                .steps
                .iter()
                .flat_map(|step| &step.granted)
                .filter(|share| share.items.contains(&item));
            assert!(holders.count() <= auction.capacity() as usize);
        }
        told(&auction, Algorithm::SUBMODULAR, 0, seed);
    }
}

#[test]
fn on_a_graph_theorem_9_is_algorithm_1() {
    for seed in 0..300 {
        let graph = random_instance(&mut Rng::with_seed(seed), 10, 1, seed);
        let [first, second] = [Algorithm::MATCHING, Algorithm::SUBMODULAR]
            .map(|algorithm| run(&graph, algorithm, 0, seed, &in_file_order(&graph)));
        assert_eq!(gains(&first), gains(&second), "seed {seed}");
    }
}

#[test]
fn a_sheet_keeps_its_valuation_and_converts_to_every_kind() {
    for seed in 0..120 {
        let auction = random_auction(&mut Rng::with_seed(seed), 1, seed);
        let bidder = &auction.bidders()[0];
        let names = auction.items();
        let sheet = Sheet::of(bidder);
        let valuation = bidder.valuation.as_deref().unwrap();
        assert_eq!(&sheet.valuation(names).unwrap(), valuation);
        for &kind in ValuationKind::ALL {
            let converted =
                sheet.reshaped(kind, sheet.items.clone(), names).unwrap().valuation(names).unwrap();
            for &item in valuation.items() {
                assert_eq!(converted.value(&[item]), valuation.value(&[item]), "seed {seed}");
            }
        }
    }
}

#[test]
fn deleting_an_item_takes_it_out_of_valuations() {
    let scene = Scene::new(two_additive()).apply(Edit::DeleteItem(ItemId(0))).unwrap();
    assert_eq!(scene.instance().bidders()[1], additive("Ben", &[(0, 2.0)]));
}
