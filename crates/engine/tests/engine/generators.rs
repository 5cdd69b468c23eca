#[cfg(feature = "full")]
use std::time::Duration;

use arrivals_engine::generators::Parameter::*;
use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::generators::{Family, Recipe};
use arrivals_engine::*;

fn lower_bound(q: u32, seed: u64) -> Result<Instance, Error> {
    let mut recipe = Recipe::new(Family::LowerBound).with(Q, q);
    recipe.seed = seed;
    recipe.generate()
}

#[test]
fn proposition_6_has_its_three_properties_for_every_prime_up_to_13() {
    for q in [2, 3, 5, 7, 11, 13] {
        let instance = lower_bound(q as u32, 1).unwrap();
        let edges: Vec<_> = instance.bidders().iter().map(|bidder| &bidder.bids[0].items).collect();
        assert_eq!((edges.len(), instance.items().len()), (q * q, q * q));
        for (picked, edge) in edges.iter().enumerate() {
            assert_eq!(edge.len(), q);
            let meetings = Grid::of(&instance).unwrap().meetings(BidderId::at(picked));
            for other in (0..q * q).filter(|&other| other != picked) {
                let shared: Vec<_> =
                    edge.iter().filter(|item| edges[other].contains(item)).copied().collect();
                assert_eq!(
                    shared.len(),
                    usize::from(picked / q != other / q),
                    "q = {q}: {picked}, {other}"
                );
                assert_eq!(meetings[other], shared.first().copied());
            }
        }
    }
}

#[test]
#[cfg(feature = "full")]
fn the_heaviest_class_is_what_branch_and_bound_finds() {
    for seed in 0..60 {
        let grid = lower_bound([2, 3, 5, 7][seed as usize % 4], seed).unwrap();
        // A spare item hides the structure, and forces the general search.
        let items = [grid.items(), &["spare".into()]].concat();
        let hidden = Instance::new(items, 1, grid.bidders().to_vec()).unwrap();
        assert_eq!(Grid::of(&hidden), None);
        let direct = optimum(&grid, Duration::ZERO).unwrap();
        assert!(direct.proven);
        assert_eq!(
            direct.integral,
            optimum(&hidden, Duration::MAX).unwrap().integral,
            "seed {seed}"
        );
    }
}

#[test]
fn one_edge_in_q_is_heavy() {
    let heavy = |seed| {
        let instance = lower_bound(7, seed).unwrap();
        instance.bidders().iter().map(|bidder| bidder.bids[0].weight.get()).sum::<f64>()
    };
    let total: f64 = (0..200).map(heavy).sum();
    // Of 200 · 49 edges each is heavy with chance 1/7: the mean is 1400, and the variance 1200.
    assert!((total - 1400.0).abs() < 4.0 * 1200_f64.sqrt(), "{total}");
}

#[test]
fn a_q_that_is_not_prime_is_told_the_nearest_primes() {
    let refusal = |q| lower_bound(q, 1).unwrap_err().to_string();
    assert_eq!(refusal(9), "q must be a prime, and 9 is not; the nearest primes are 7 and 11");
    assert!(refusal(100).ends_with("97 and 101"));
    assert!(refusal(0).ends_with("2 and 3") && refusal(1).ends_with("2 and 3"));
    assert!(refusal(103).contains("the limit is q = 101"));
}

#[test]
fn random_instances_have_the_sizes_asked_for() {
    let recipe = Recipe::new(Family::Hypergraph).with(Bidders, 30).with(Items, 9).with(Bids, 4);
    let instance = recipe.with(Size, 3).with(Capacity, 2).generate().unwrap();
    assert_eq!((instance.bidders().len(), instance.items().len(), instance.capacity()), (30, 9, 2));
    for bidder in instance.bidders() {
        assert_eq!(bidder.bids.len(), 4);
        assert!(bidder.bids.iter().all(|bid| bid.items.len() == 3));
    }
    let complete = Recipe::new(Family::Graph).with(Bids, 99).generate().unwrap();
    assert_eq!(complete.kind(), Kind::Graph);
    assert!(complete.bidders().iter().all(|bidder| bidder.bids.len() == 5));
}

#[test]
fn impossible_sizes_are_refused_before_anything_is_made() {
    let refusal = |recipe: Recipe| recipe.generate().unwrap_err().to_string();
    let graph = || Recipe::new(Family::Graph);
    assert_eq!(refusal(graph().with(Bidders, u32::MAX)), "the limit is 200,000 bidders");
    assert!(
        refusal(graph().with(Bidders, 200_000).with(Items, 999).with(Bids, 999))
            .contains("5,000,000")
    );
    assert!(refusal(graph().with(Q, 3)).ends_with("not q"));
    assert!(refusal(Recipe::new(Family::Hypergraph).with(Size, 7)).contains("1 to 6, not 7"));
}
