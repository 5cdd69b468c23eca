use std::time::Duration;

use arrivals_solve::packing::PackingLp;
use arrivals_solve::{BidId, BidderId, Weight};
use fastrand::Rng;

use crate::case::{Case, assert_close, bid};
use crate::matching;

/// Solves after each bidder.
pub fn solved(case: &Case, order: &[BidderId]) -> PackingLp {
    let mut lp = PackingLp::new(case.items, case.capacity);
    for &bidder in order {
        lp.add(bidder, case.bids(bidder));
        lp.solve().unwrap();
    }
    assert_eq!(lp.effort().fallbacks, 0);
    lp
}

/// Adds these bidders, and solves nothing.
pub fn unsolved(case: &Case, bidders: &[BidderId]) -> PackingLp {
    let mut lp = PackingLp::new(case.items, case.capacity);
    for &bidder in bidders {
        lp.add(bidder, case.bids(bidder));
    }
    lp
}

fn shares(case: &Case, lp: &PackingLp) -> Vec<Vec<(BidId, f64)>> {
    let shares_of = |bidder| {
        lp.shares(BidderId::at(bidder))
            .iter()
            .map(|share| (share.id.unwrap(), share.amount))
            .collect()
    };
    (0..case.bidders.len()).map(shares_of).collect()
}

#[test]
fn every_prefix_is_feasible_and_has_the_value_of_microlp() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 24, 14, 4);
        let order = case.order(rng);
        let mut lp = PackingLp::new(case.items, case.capacity);
        for (step, &bidder) in order.iter().enumerate() {
            let before = shares(&case, &lp);
            lp.add(bidder, case.bids(bidder));
            lp.solve().unwrap();
            assert_close(lp.value(), case.microlp(&order[..=step]), seed);

            let (mut total, mut load) = (0.0, vec![0.0; case.items]);
            for (index, held) in shares(&case, &lp).into_iter().enumerate() {
                assert_eq!(held != before[index], lp.moved().contains(&BidderId::at(index)));
                assert!(held.iter().map(|(_, amount)| amount).sum::<f64>() < 1.0 + 1e-12);
                for (id, amount) in held {
                    let bid = &case.bidders[index][id.index()];
                    assert!(bid.weight.is_positive() && amount > 0.0);
                    total += amount * bid.weight.get();
                    for item in bid.items.iter() {
                        load[item.index()] += amount;
                    }
                }
            }
            assert_close(total, lp.value(), seed);
            assert!(load.iter().all(|&load| load < f64::from(case.capacity) + 1e-12));
        }
        assert_close(case.dual_bound(|item| lp.price(item)), lp.value(), seed);
        assert_eq!(lp.effort().fallbacks, 0, "seed {seed}");
    }
}

#[test]
fn neither_the_order_nor_the_unit_changes_a_single_bit_of_the_shares() {
    for seed in 0..1000 {
        let rng = &mut Rng::with_seed(seed);
        let (bidders, items) = if seed % 50 == 0 { (120, 60) } else { (20, 10) };
        let case = Case::random(rng, bidders, items, 4);
        let mut cold = unsolved(&case, &case.order(rng));
        cold.solve().unwrap();
        for factor in [1.0, 1e-9, 1e9] {
            let warm = solved(&case.scaled(factor), &case.order(rng));
            assert_eq!(shares(&case, &warm), shares(&case, &cold), "seed {seed}");
            assert!(factor != 1.0 || warm.value() == cold.value(), "seed {seed}");
        }
    }
}

#[test]
fn on_a_graph_the_optimum_is_the_matching() {
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 14, 8, 1);
        let winners = matching::winners(&case, &matching::solved(&case, &case.order(rng)));
        let whole = |winner: Option<BidId>| winner.map(|id| (id, 1.0)).into_iter().collect();
        let expected: Vec<Vec<_>> = winners.into_iter().map(whole).collect();
        assert_eq!(shares(&case, &solved(&case, &case.order(rng))), expected, "seed {seed}");
    }
}

#[cfg(feature = "full")]
#[test]
fn the_fallback_finds_the_same_shares_and_optimal_prices() {
    let mut fallbacks = 0;
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 14, 8, 3);
        let mut lp = PackingLp::new(case.items, case.capacity).with_pivot_limit(seed % 4);
        for bidder in case.order(rng) {
            lp.add(bidder, case.bids(bidder));
            lp.solve().unwrap();
        }
        fallbacks += lp.effort().fallbacks;
        let expected = shares(&case, &solved(&case, &case.order(rng)));
        for (ours, theirs) in shares(&case, &lp).into_iter().zip(expected) {
            assert_eq!(ours.len(), theirs.len(), "seed {seed}");
            for ((our_id, our_amount), (their_id, their_amount)) in ours.into_iter().zip(theirs) {
                assert_eq!(our_id, their_id, "seed {seed}");
                assert_close(our_amount, their_amount, seed);
            }
        }
        assert_close(case.dual_bound(|item| lp.price(item)), lp.value(), seed);
    }
    assert!(fallbacks > 500, "only {fallbacks} solves reached microlp");
}

#[test]
fn a_key_never_outweighs_a_difference_twenty_digits_below_the_heaviest_bid() {
    for best in 0..8 {
        let weight = |bidder| if bidder == best { 1.000_01 } else { 1.0 };
        let mut bidders: Vec<_> = (0..8).map(|bidder| vec![bid(&[0, 1], weight(bidder))]).collect();
        bidders.push(vec![bid(&[2, 3], 1e15)]);
        let case = Case { items: 4, capacity: 1, bidders };
        let lp = solved(&case, &case.order(&mut Rng::with_seed(best as u64)));
        assert_eq!(shares(&case, &lp)[best], [(BidId(0), 1.0)]);
    }
}

#[test]
fn badly_scaled_weights_still_give_one_optimum() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let mut case = Case::random(rng, 20, 10, 3);
        for bid in case.bidders.iter_mut().flatten() {
            let scale = [1e-300, 1e-9, 1e-6, 1.0, 1e6, 1e14][rng.usize(0..6)];
            bid.weight = Weight::new(scale * f64::from(rng.u8(1..4))).unwrap();
        }
        let [first, second] = [(); 2].map(|()| solved(&case, &case.order(rng)));
        assert_eq!(shares(&case, &first), shares(&case, &second), "seed {seed}");
    }
}

#[test]
fn carrying_on_from_the_last_basis_takes_far_fewer_pivots_than_starting_again() {
    let rng = &mut Rng::with_seed(1);
    let mut bids = |_| vec![bid(&rng.choose_multiple(0..40, 3), f64::from(rng.u32(1..1000)))];
    let case = Case { items: 40, capacity: 1, bidders: (0..100).map(&mut bids).collect() };
    let order = case.order(rng);
    let cold = |seen: usize| {
        let mut lp = unsolved(&case, &order[..seen]);
        lp.solve().unwrap();
        lp.effort().pivots
    };
    let warm = solved(&case, &order).effort().pivots;
    let again = (1..=100).map(cold).sum::<u64>();
    assert!(0 < warm && 5 * warm < again, "{warm} against {again}");
}

/// Large enough for a dense core, for many factorisations, and for shortlists that leave columns out.
#[cfg(feature = "full")]
#[test]
fn a_large_program_has_one_optimum_warm_and_cold_and_its_prices_prove_it() {
    for (seed, heaviest) in [(0, 1), (1, 3), (2, 100), (3, 1_000_000)] {
        let rng = &mut Rng::with_seed(seed);
        let mut random_bid =
            |_| bid(&rng.choose_multiple(0..150, 3), f64::from(rng.u32(1..=heaviest)));
        let bidders = (0..300).map(|_| (0..3).map(&mut random_bid).collect()).collect();
        let case = Case { items: 150, capacity: 1 + seed as u32 % 2, bidders };
        let warm = solved(&case, &case.order(rng));
        let mut cold = unsolved(&case, &case.order(rng));
        cold.solve().unwrap();
        assert_eq!(shares(&case, &warm), shares(&case, &cold), "seed {seed}");
        assert_close(case.dual_bound(|item| warm.price(item)), warm.value(), seed);
    }
}

#[test]
fn a_solve_that_is_stopped_gives_an_upper_bound_and_can_be_finished() {
    let mut stopped = 0;
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 40, 14, 4);
        let order = case.order(rng);
        let mut lp = unsolved(&case, &order);
        let mut checks = 0..rng.u32(0..12);
        lp.solve_until(&mut || checks.next().map_or(Duration::ZERO, |_| Duration::MAX)).unwrap();
        stopped += u32::from(!lp.is_solved());
        let best = case.microlp(&order);
        assert!(lp.value() >= best * (1.0 - 1e-9), "seed {seed}");
        assert_close(case.dual_bound(|item| lp.price(item)), lp.value(), seed);
        lp.solve().unwrap();
        assert_close(lp.value(), best, seed);
    }
    assert!(stopped > 100, "only {stopped} were stopped");
}

#[cfg(feature = "full")]
#[test]
fn microlp_too_stops_when_time_is_up() {
    let mut stopped = 0;
    for seed in 0..50 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 40, 14, 4);
        let order = case.order(rng);
        let mut lp = unsolved(&case, &order).with_pivot_limit(0);
        // There is time when it is called upon, and none when it starts.
        let mut time = Duration::MAX;
        lp.solve_until(&mut || std::mem::take(&mut time)).unwrap();
        stopped += u32::from(lp.effort().fallbacks == 1 && !lp.is_solved());
        assert!(lp.value() >= case.microlp(&order) * (1.0 - 1e-9), "seed {seed}");
    }
    assert!(stopped > 25, "only {stopped} were stopped");
}
