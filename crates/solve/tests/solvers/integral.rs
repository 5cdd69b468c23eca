use std::time::Duration;

use arrivals_solve::Bid;
use arrivals_solve::integral::{Allocation, Preferences, best_allocation};
use fastrand::Rng;

#[cfg(feature = "full")]
use crate::case::assert_close;
use crate::case::{Case, bid};
use crate::packing::solved;

pub fn brute_force(bidders: &[Vec<Bid>], left: &mut [u32]) -> f64 {
    let Some((bids, rest)) = bidders.split_first() else { return 0.0 };
    let mut best = brute_force(rest, left);
    for bid in bids {
        if bid.items.iter().all(|item| left[item.index()] > 0) {
            for item in bid.items.iter() {
                left[item.index()] -= 1;
            }
            best = best.max(bid.weight.get() + brute_force(rest, left));
            for item in bid.items.iter() {
                left[item.index()] += 1;
            }
        }
    }
    best
}

fn allocate(case: &Case, seconds: u64) -> Allocation {
    let lp = solved(case, &case.order(&mut Rng::with_seed(0)));
    let bidders: Vec<Preferences> =
        case.bidders.iter().map(|bids| Preferences::Bids(bids)).collect();
    best_allocation(&bidders, &lp, Duration::from_secs(seconds)).unwrap()
}

#[cfg(feature = "full")]
#[test]
fn agrees_with_brute_force_at_any_scale() {
    for seed in 0..600 {
        let factor = [1.0, 1e-9, 1e9][seed as usize % 3];
        let case = Case::random(&mut Rng::with_seed(seed), 8, 7, 3).scaled(factor);
        let allocation = allocate(&case, 600);
        let mut left = vec![case.capacity; case.items];
        assert!(allocation.proven);
        assert_close(
            allocation.value / factor,
            brute_force(&case.bidders, &mut left) / factor,
            seed,
        );

        let won = allocation
            .winners
            .iter()
            .map(|won| vec![case.bids(won.bidder)[won.id.unwrap().index()].clone()]);
        let all_fit = brute_force(&won.collect::<Vec<_>>(), &mut left);
        assert_close(all_fit / factor, allocation.value / factor, seed);
        assert!(allocation.winners.windows(2).all(|pair| pair[0].bidder < pair[1].bidder));
    }
}

#[cfg(feature = "full")]
#[test]
fn one_huge_weight_drowns_no_small_difference() {
    for seed in 0..300 {
        let mut case = Case::random(&mut Rng::with_seed(seed), 8, 6, 3);
        case.bidders.push(vec![bid(&[0], 1e11)]);
        let best = brute_force(&case.bidders, &mut vec![case.capacity; case.items]);
        assert!((allocate(&case, 600).value - best).abs() < 0.005, "seed {seed}");
    }
}

#[test]
fn without_time_it_says_that_nothing_is_proven() {
    let bidders = (0..3).map(|v| vec![bid(&[v, (v + 1) % 3], 1.0)]).collect();
    let allocation = allocate(&Case { items: 3, capacity: 1, bidders }, 0);
    assert_eq!((allocation.value, allocation.proven), (1.0, false));
}

#[cfg(feature = "full")]
#[test]
fn what_is_proven_is_the_best_to_the_last_digit_of_huge_weights() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let mut case = Case::random(rng, 9, 6, 3);
        for bid in case.bidders.iter_mut().flatten() {
            let base = [0.0, 1e9, 1e13][rng.usize(0..=seed as usize % 3)] * bid.items.len() as f64;
            bid.weight = arrivals_solve::Weight::new(base + f64::from(rng.u8(1..10))).unwrap();
        }
        let allocation = allocate(&case, 600);
        let best = brute_force(&case.bidders, &mut vec![case.capacity; case.items]);
        assert_eq!((allocation.value, allocation.proven), (best, true), "seed {seed}");
    }
}

#[cfg(feature = "full")]
#[test]
fn past_brute_force_it_has_the_value_of_microlp() {
    for seed in 0..60 {
        let case = Case::random(&mut Rng::with_seed(seed), 45, 20, 4);
        let allocation = allocate(&case, 600);
        assert!(allocation.proven);
        assert_close(allocation.value, case.microlp_integral(), seed);
    }
}
