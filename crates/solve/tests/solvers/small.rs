//! The engine without its `full` feature. It must give the right answer or ask for the full engine.

use std::time::Duration;

use arrivals_solve::SolveError;
use arrivals_solve::integral::{Preferences, best_allocation};
use arrivals_solve::packing::PackingLp;
use fastrand::Rng;

use crate::case::{Case, assert_close, bid};
use crate::integral::brute_force;
use crate::packing::{solved, unsolved};
use crate::valuations::auction;

/// Searches for whole bundles, and returns whether that was refused. An answer must be the best.
fn is_search_refused(case: &Case, bidders: &[Preferences], lp: &PackingLp, seed: u64) -> bool {
    let rounded = best_allocation(bidders, lp, Duration::ZERO).unwrap();
    match best_allocation(bidders, lp, Duration::MAX) {
        Ok(allocation) => {
            let best = brute_force(&case.bidders, &mut vec![case.capacity; case.items]);
            assert!(allocation.proven, "seed {seed}");
            assert_close(allocation.value, best, seed);
            false
        }
        Err(error) => {
            assert!(matches!(error, SolveError::NeedsMicrolp), "seed {seed}");
            assert!(!rounded.proven, "seed {seed}");
            true
        }
    }
}

#[test]
fn whole_bids_are_proven_by_rounding_or_refused() {
    let mut refusals = 0;
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 8, 7, 3);
        let lp = solved(&case, &case.order(rng));
        let bidders = Vec::from_iter(case.bidders.iter().map(|bids| Preferences::Bids(bids)));
        refusals += u32::from(is_search_refused(&case, &bidders, &lp, seed));
    }
    assert!((10..300).contains(&refusals), "{refusals} were refused");
}

#[test]
fn whole_bundles_of_valuations_are_proven_by_rounding_or_refused() {
    let mut refusals = 0;
    for seed in 0..2000 {
        let (valuations, case) = auction(seed, 4, 6, 5);
        let mut lp = PackingLp::new(case.items, case.capacity);
        for bidder in case.order(&mut Rng::with_seed(seed)) {
            lp.add_valuation(bidder, valuations[bidder.index()].clone());
        }
        lp.solve().unwrap();
        let bidders =
            Vec::from_iter(valuations.iter().map(|valuation| Preferences::Valuation(valuation)));
        refusals += u32::from(is_search_refused(&case, &bidders, &lp, seed));
    }
    assert!((1..1000).contains(&refusals), "{refusals} were refused");
}

#[test]
fn a_solve_that_needs_the_fallback_is_refused() {
    let bidders = (0..3).map(|item| vec![bid(&[item, (item + 1) % 3], 1.0)]).collect();
    let case = Case { items: 3, capacity: 1, bidders };
    let mut lp = unsolved(&case, &case.order(&mut Rng::with_seed(0))).with_pivot_limit(0);
    assert!(matches!(lp.solve(), Err(SolveError::NeedsMicrolp)));
}

#[test]
fn up_to_128_tight_items_are_solved_and_more_are_refused() {
    // Each pair of items has two bidders to itself, and one of its items becomes tight.
    let solve = |pairs: u32| {
        let rival = |index: u32| vec![bid(&[index / 2, pairs + index / 2], 1.0)];
        let bidders = (0..2 * pairs).map(rival).collect();
        let case = Case { items: 2 * pairs as usize, capacity: 1, bidders };
        let mut lp = unsolved(&case, &case.order(&mut Rng::with_seed(0)));
        lp.solve().map(|()| lp.value())
    };
    assert_eq!(solve(128).unwrap(), 128.0);
    assert!(matches!(solve(129), Err(SolveError::NeedsMicrolp)));
}

/// The full engine would take this many new bidders by the dual method.
#[test]
fn many_bidders_at_once_are_solved_by_the_primal_method() {
    let rng = &mut Rng::with_seed(0);
    let mut bids = |_| vec![bid(&rng.choose_multiple(0..30, 3), f64::from(rng.u32(1..100)))];
    let case = Case { items: 30, capacity: 2, bidders: (0..500).map(&mut bids).collect() };
    let order = case.order(rng);
    let mut lp = unsolved(&case, &order);
    lp.solve().unwrap();
    assert_close(lp.value(), case.microlp(&order), 0);
}
