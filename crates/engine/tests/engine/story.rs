use arrivals_engine::catalog::Algorithm;

use crate::common::*;

#[test]
fn algorithm_1_names_the_bidder_the_item_and_the_reason() {
    let graph = instance(
        2,
        1,
        [
            vec![bid(&[0], 5.0), bid(&[1], 4.0)],
            vec![bid(&[0], 3.0)],
            vec![bid(&[0], 9.0)],
            vec![bid(&[1], 1.0)],
        ],
    );
    let steps = told(&graph, Algorithm::MATCHING, 1, 1);
    assert_eq!(steps[0][0], "Ada arrives and bids 5 for A and 4 for B.");
    assert!(steps[0][1].starts_with("Ada is in the sample (1 of 1)"));
    assert_eq!(
        steps[1][1],
        "The local optimum rises from 5 to 7: Ben would take A and Ada would move to B."
    );
    assert!(steps[1][3].ends_with("Ben gets it for good and the online value rises by 3 to 3."));
    assert!(steps[2][1].ends_with("Cy would take A, and Ben would drop out."));
    assert!(steps[2][3].starts_with("Blocked: A went to Ben at step 2"));
    assert!(steps[3][2].starts_with("The local optimum would rather give B to Ada"));
}

#[test]
fn algorithm_2_tells_the_shares_and_both_ends_of_the_draw() {
    let triangle = instance(3, 1, [[0, 1], [1, 2], [0, 2]].map(|pair| vec![bid(&pair, 2.0)]));
    let endings: Vec<_> =
        (0..8).map(|seed| told(&triangle, Algorithm::HYPERMATCHING, 2, seed).remove(2)).collect();
    assert!(
        endings.iter().all(|beats| beats[1].contains("from 2 to 3: Cy would take 1/2 of {A, C}"))
    );
    assert!(endings.iter().any(|beats| beats[2].starts_with("The draw picks {A, C} for Cy")));
    assert!(
        endings
            .iter()
            .any(|beats| beats[2].starts_with("The draw picks nothing, which had a chance of 1/2"))
    );
}
