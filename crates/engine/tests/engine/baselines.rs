//! The baselines, on a graph whose runs can be followed by hand.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::online::{Outcome, Preamble};
use arrivals_engine::*;

use crate::common::*;

#[test]
fn the_baselines_follow_their_rules() {
    let graph = instance(
        2,
        1,
        [
            vec![bid(&[0], 6.0), bid(&[1], 1.0)],
            vec![bid(&[0], 5.0), bid(&[1], 2.0)],
            vec![bid(&[0], 6.0)],
            vec![bid(&[0], 9.0), bid(&[1], 3.0)],
        ],
    );
    let order = in_file_order(&graph);
    assert_eq!(gains(&run(&graph, Algorithm::GREEDY, 0, 1, &order)), [6.0, 2.0, 0.0, 0.0]);
    assert!(told(&graph, Algorithm::GREEDY, 0, 1)[1][1].starts_with("As A is no longer available"));

    // Ada prices A at 6. Ben falls back on B, Cy meets the price, and Dee gets no second choice.
    let priced = run(&graph, Algorithm::OLD_SAMPLE_AND_PRICE, 1, 1, &order);
    assert_eq!(
        (gains(&priced), priced.steps[3].outcome),
        (vec![0.0, 2.0, 6.0, 0.0], Outcome::Blocked)
    );
    assert!(told(&graph, Algorithm::SAMPLE_AND_PRICE, 1, 1)[0][1].ends_with("prices A at 6."));

    for seed in 0..8 {
        let ranked = run(&graph, Algorithm::RANKING, 0, seed, &order);
        let prefers_a = ranked.preamble == Preamble::Ranking { items: vec![ItemId(0), ItemId(1)] };
        assert_eq!(gains(&ranked)[..2], if prefers_a { [6.0, 2.0] } else { [1.0, 5.0] });
        assert!(told(&graph, Algorithm::RANKING, 0, seed)[0][1].contains("is ranked first"));
    }
}

#[test]
fn a_bid_of_0_on_a_free_item_makes_no_sentence_false() {
    let graph = instance(2, 1, [vec![bid(&[0], 5.0)], vec![bid(&[0], 4.0), bid(&[1], 0.0)]]);
    assert!(
        told(&graph, Algorithm::RANKING, 0, 1)[1][1]
            .starts_with("Every item that Ben wants is taken")
    );
    assert!(
        told(&graph, Algorithm::SAMPLE_AND_PRICE, 1, 1)[1][1]
            .starts_with("Every item that Ben wants is priced above")
    );
}

#[test]
fn of_two_equal_bids_exactly_one_beats_the_others_price() {
    let graph = instance(1, 1, [vec![bid(&[0], 6.0)], vec![bid(&[0], 6.0)]]);
    let value = |order: [u32; 2]| {
        run(&graph, Algorithm::SAMPLE_AND_PRICE, 1, 1, &order.map(BidderId)).value()
    };
    assert_eq!(value([0, 1]) + value([1, 0]), 6.0);
    let verdict = if value([0, 1]) > 0.0 { "wins the tie" } else { "loses the tie" };
    assert!(told(&graph, Algorithm::SAMPLE_AND_PRICE, 1, 1)[1][1].contains(verdict));
}
