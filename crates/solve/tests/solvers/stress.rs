//! The simplex on degenerate and badly scaled programs. With `--nocapture`, it prints how often
//! the fallback was taken.

use arrivals_solve::packing::PackingLp;
use arrivals_solve::{Bid, Weight};
use fastrand::Rng;

use crate::case::{Case, bid};

type Weigh = fn(&mut Rng, &Bid) -> f64;

const WEIGHTS: [(&str, Weigh); 5] = [
    ("all equal", |_, _| 1.0),
    ("additive in the items", |_, bid| {
        bid.items.iter().map(|item| f64::from(item.0 % 3 + 1)).sum()
    }),
    ("equal to 12 digits", |rng, _| 1.0 + f64::from(rng.u8(0..4)) * 1e-13),
    ("from 1e-12 to 1e15", |rng, _| 10_f64.powf(27.0 * rng.f64() - 12.0)),
    ("1e-9 or 1e9", |rng, _| [1e-9, 1e9][rng.usize(0..2)]),
];

/// Each line of the affine plane over 5 is wanted by two bidders, so every vertex is degenerate.
fn plane() -> Case {
    let line = |index: u32| (0..5).map(|x| 5 * x + (index / 5 * x + index) % 5).collect::<Vec<_>>();
    let bidders = (0..50).map(|index| vec![bid(&line(index % 25), 1.0)]).collect();
    Case { items: 25, capacity: 1, bidders }
}

#[test]
fn hard_programs_have_the_value_of_microlp_and_rarely_need_it() {
    for (name, weigh) in WEIGHTS {
        let mut solves = 0;
        let mut fallbacks = 0;
        for seed in 0..200 {
            let rng = &mut Rng::with_seed(seed);
            let mut case = if seed % 5 == 0 { plane() } else { Case::random(rng, 80, 30, 6) };
            let mut heaviest = f64::MIN_POSITIVE;
            for bid in case.bidders.iter_mut().flatten() {
                bid.weight = Weight::new(weigh(rng, bid)).unwrap();
                heaviest = heaviest.max(bid.weight.get());
            }
            let order = case.order(rng);
            let mut lp = PackingLp::new(case.items, case.capacity);
            for &bidder in &order {
                lp.add(bidder, case.bids(bidder));
                lp.solve().unwrap();
            }
            solves += order.len();
            fallbacks += lp.effort().fallbacks as usize;

            // microlp's tolerances are absolute, so it gets weights of at most 1.
            let theirs = case.scaled(1.0 / heaviest).microlp(&order) * heaviest;
            assert!((lp.value() - theirs).abs() <= 1e-7 * theirs, "{name}, seed {seed}");
            let bound = case.dual_bound(|item| lp.price(item));
            assert!((lp.value() - bound).abs() <= 1e-9 * bound, "{name}, seed {seed}");
        }
        println!("{name}: {fallbacks} fallbacks in {solves} solves");
        assert!(100 * fallbacks <= solves, "{name}");
    }
}
