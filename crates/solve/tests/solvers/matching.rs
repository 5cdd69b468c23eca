use arrivals_solve::matching::Matching;
use arrivals_solve::{BidId, BidderId, ItemId};
use fastrand::Rng;

use crate::case::{Case, assert_close, bid};

pub fn solved(case: &Case, order: &[BidderId]) -> Matching {
    let mut matching = Matching::new(case.items, case.capacity);
    for &bidder in order {
        matching.add(bidder, case.bids(bidder).into());
    }
    matching
}

pub fn winners(case: &Case, matching: &Matching) -> Vec<Option<BidId>> {
    (0..case.bidders.len()).map(|bidder| matching.held(BidderId::at(bidder))).collect()
}

#[test]
fn every_prefix_has_the_value_of_kuhn_munkres_after_one_search_each() {
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 24, 16, 1);
        let order = case.order(rng);
        let mut matching = Matching::new(case.items, case.capacity);
        for (step, &bidder) in order.iter().enumerate() {
            let before = winners(&case, &matching);
            matching.add(bidder, case.bids(bidder).into());
            assert_eq!(matching.value(), case.kuhn_munkres(&order[..=step]), "seed {seed}");
            assert_eq!(matching.searches(), step as u64 + 1);

            let (mut total, mut load) = (0.0, vec![0; case.items]);
            for (index, held) in winners(&case, &matching).into_iter().enumerate() {
                assert!(held == before[index] || matching.moved().contains(&BidderId::at(index)));
                if let Some(held) = held {
                    let bid = &case.bidders[index][held.index()];
                    assert!(bid.weight.is_positive());
                    total += bid.weight.get();
                    load[bid.items[0].index()] += 1;
                }
            }
            assert_close(total, matching.value(), seed);
            assert!(load.iter().all(|&load| load <= case.capacity), "seed {seed}");
        }
        assert_close(case.dual_bound(|item| matching.price(item)), matching.value(), seed);
    }
}

#[test]
fn neither_the_order_nor_the_unit_changes_the_matching() {
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng, 16, 8, 1);
        let expected = winners(&case, &solved(&case, &case.order(rng)));
        for factor in [1.0, 1e-9, 1e9] {
            let scaled = case.scaled(factor);
            assert_eq!(
                winners(&scaled, &solved(&scaled, &case.order(rng))),
                expected,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_key_never_outweighs_a_difference_in_the_last_digit() {
    for best in 0..8 {
        let weight = |bidder| if bidder == best { 1.000_000_000_000_01e-9 } else { 1e-9 };
        let mut bidders: Vec<_> = (0..8).map(|bidder| vec![bid(&[0], weight(bidder))]).collect();
        bidders.push(vec![bid(&[1], 1e8)]);
        let case = Case { items: 2, capacity: 1, bidders };
        let matching = solved(&case, &case.order(&mut Rng::with_seed(best as u64)));
        assert_eq!(matching.holders(ItemId(0)), [BidderId::at(best)]);
    }
}

#[test]
fn weights_hundreds_of_digits_apart_still_give_one_matching() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let mut case = Case::random(rng, 10, 5, 1);
        for old in case.bidders.iter_mut().flatten() {
            *old =
                bid(&[old.items[0].0], [5e-324, 1e-300, 2e-300, 1e-20, 0.3, 1e15][rng.usize(0..6)]);
        }
        let [first, second] = [(); 2].map(|()| solved(&case, &case.order(rng)));
        assert_eq!(winners(&case, &first), winners(&case, &second), "seed {seed}");
        assert_eq!(first.value(), second.value());
    }
}

#[test]
fn sparse_and_dense_searches_agree_with_kuhn_munkres_at_a_larger_size() {
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let degree = [3, 120][seed as usize % 2];
        let top = [1, 3, 9999][seed as usize % 3];
        let mut edges = |_| {
            rng.choose_multiple(0..120, degree)
                .iter()
                .map(|&item| bid(&[item], f64::from(rng.u32(1..=top))))
                .collect()
        };
        let case = Case {
            items: 120,
            capacity: 1 + u32::from(seed % 5 == 0),
            bidders: (0..150).map(&mut edges).collect(),
        };
        let order = case.order(rng);
        let first = solved(&case, &order);
        let second = solved(&case, &case.order(rng));
        assert_eq!(first.value(), case.kuhn_munkres(&order), "seed {seed}");
        assert_eq!(winners(&case, &first), winners(&case, &second), "seed {seed}");
    }
}

/// These are large enough for all items to be repriced, many times over.
#[test]
fn a_large_sparse_matching_meets_its_dual_bound_in_any_order() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let capacity = 1 + seed as u32 % 2;
        let top = [1, 3, 999_999][seed as usize % 3];
        let items = 2000 / capacity;
        let mut edges =
            |_| (0..8).map(|_| bid(&[rng.u32(0..items)], f64::from(rng.u32(1..=top)))).collect();
        let case =
            Case { items: items as usize, capacity, bidders: (0..2000).map(&mut edges).collect() };
        let [first, second] = [(); 2].map(|()| solved(&case, &case.order(rng)));
        assert_eq!(first.value(), case.dual_bound(|item| first.price(item)), "seed {seed}");
        assert_eq!(winners(&case, &first), winners(&case, &second), "seed {seed}");
    }
}

#[test]
fn with_many_copies_every_prefix_has_the_value_of_kuhn_munkres_and_one_matching() {
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case { capacity: rng.u32(16..20), ..Case::random(rng, 120, 4, 1) };
        let order = case.order(rng);
        let mut matching = Matching::new(case.items, case.capacity);
        let mut prices = vec![0.0; case.items];
        for (step, &bidder) in order.iter().enumerate() {
            matching.add(bidder, case.bids(bidder).into());
            for &item in matching.repriced() {
                prices[item.index()] = matching.price(item);
            }
            if step % 10 == 9 {
                assert_eq!(matching.value(), case.kuhn_munkres(&order[..=step]), "seed {seed}");
            }
        }
        assert_close(case.dual_bound(|item| prices[item.index()]), matching.value(), seed);
        assert_eq!(winners(&case, &matching), winners(&case, &solved(&case, &case.order(rng))));
    }
}
