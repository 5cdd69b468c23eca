//! Bundles of any size.

use arrivals_engine::algorithms::{Algorithm, largest_small_bundle};
use arrivals_engine::online::{Coin, Outcome, Preamble};
use arrivals_engine::*;

use crate::common::*;

#[test]
fn the_small_bundles_of_corollary_5_are_found_in_integers() {
    for m in 0..600_u32 {
        for b in 1..=12 {
            let d = u128::from(largest_small_bundle(m, b));
            let bound = u128::from(m).pow(b);
            assert!(d.pow(b + 1) <= bound && (d + 1).pow(b + 1) > bound, "m = {m}, b = {b}");
        }
    }
    assert_eq!(largest_small_bundle(1 << 17, 16), 1 << 16);
    assert_eq!(largest_small_bundle(200_000, 1_000_000_000), 199_999);
}

#[test]
fn the_coin_is_fair_and_decides_which_bids_count() {
    let bids = [vec![bid(&[0, 1, 2], 9.0), bid(&[0], 2.0)], vec![bid(&[3], 10.0)]];
    let instance = instance(4, 1, bids);
    let mut heads = 0;
    for seed in 0..400 {
        let trace = run(&instance, Algorithm::BUNDLES, 0, seed, &in_file_order(&instance));
        if trace.preamble == (Preamble::Heads { largest: 2 }) {
            heads += 1;
            assert_eq!(gains(&trace), [2.0, 10.0]);
            assert_eq!(trace.preamble.set_aside_in(&instance), [vec![BidId(0)], vec![]]);
        } else {
            assert_eq!((gains(&trace), trace.steps[1].outcome), (vec![9.0, 0.0], Outcome::Blocked));
            assert_eq!(trace.preamble.set_aside_in(&instance), [vec![BidId(1)], vec![]]);
            assert!(
                told(&instance, Algorithm::BUNDLES, 0, seed)[1][3]
                    .contains("the stand-in item went to Ada")
            );
        }
    }
    assert!((160..240).contains(&heads), "{heads}");
}

#[test]
fn a_coin_set_by_hand_changes_nothing_but_the_side() {
    for seed in 0..100 {
        let instance = random_instance(&mut fastrand::Rng::with_seed(seed), 8, 3, seed);
        let mut plan = plan(&instance, Algorithm::BUNDLES, 0, seed, &in_file_order(&instance));
        let flipped = Trace::record(&instance, &plan).unwrap();
        for side in [Coin::Heads, Coin::Tails] {
            plan.coin = Some(side);
            let set = Trace::record(&instance, &plan).unwrap();
            assert_eq!(set.preamble == Preamble::Tails, side == Coin::Tails);
            assert_eq!(set == flipped, set.preamble == flipped.preamble);
            assert!(set.steps.iter().zip(&flipped.steps).all(|(a, b)| a.draw == b.draw));
        }
    }
}
