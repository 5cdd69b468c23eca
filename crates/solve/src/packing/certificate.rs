//! The optimality check: primal feasibility, dual feasibility and complementary slackness, in
//! integers, with the weight compared first and then the tie key. It reads the program and the
//! solution, and nothing of the basis, so it does not rely on the simplex.

use super::program::{Program, Solution, WHOLE};
use super::refinement::SHARE_NOISE;
use crate::scale::{KEY, WEIGHT, compare};

/// Prices below this cannot overflow when a bundle's are added up.
const HIGHEST_PRICE: u128 = 1 << 108;

/// Whether `solution` is feasible, and its prices prove it lexicographically optimal: no price is
/// negative, only sold-out items have a price, and every bidder holds only what it likes best.
pub(super) fn holds(program: &Program, solution: &Solution) -> bool {
    let Solution { shares, prices } = solution;
    if shares.iter().any(|share| !(0..=WHOLE).contains(share))
        || prices.iter().flatten().any(|price| price.unsigned_abs() > HIGHEST_PRICE)
    {
        return false;
    }
    let tolerance = SHARE_NOISE * program.columns.len() as i128;

    let items_clear = program.unused(shares).into_iter().enumerate().all(|(item, unused)| {
        let price = compare([prices[WEIGHT][item], prices[KEY][item]], [0; 2], program.noise());
        unused >= -tolerance && price.is_ge() && (price.is_eq() || unused <= tolerance)
    });
    let surplus = |column| program.surpluses(column, prices);
    let bidders_content = program.groups.iter().all(|group| {
        let total: i128 = group.columns.iter().map(|&column| shares[column]).sum();
        let Some(&held) = group.columns.iter().find(|&&column| shares[column] > 0) else {
            return false;
        };
        let held = surplus(held);
        (total - WHOLE).abs() <= tolerance
            && group.columns.iter().all(|&column| {
                // Most columns lose by their weight alone, and their key is never added up.
                let by_weight = [program.surplus(column, WEIGHT, &prices[WEIGHT]), held[KEY]];
                let envy = compare(by_weight, held, program.noise())
                    .then_with(|| compare(surplus(column), held, program.noise()));
                envy.is_eq() || (envy.is_lt() && shares[column] == 0)
            })
    });
    items_clear && bidders_content
}

#[cfg(test)]
mod tests {
    use super::super::program::ColumnKind;
    use super::*;
    use crate::scale::Scale;
    use crate::{Bid, BidId, BidderId, ItemId, Weight};

    /// Two bidders for one item. Columns 0 and 2 are their empty bundles; 1 and 3 are their bids.
    fn duel(weights: [f64; 2]) -> Program {
        let mut program = Program::new(1, 1);
        for (bidder, weight) in weights.into_iter().enumerate() {
            let bid = Bid::new([ItemId(0)], Weight::new(weight).unwrap());
            let group = program.add_group(BidderId::at(bidder), None);
            program.widen(Scale::fitting(bid.weight));
            program.add_column(group, ColumnKind::Bid(BidId(0), bid));
        }
        program
    }

    fn verdict(program: &Program, shares: [i128; 4], price: [i128; 2]) -> bool {
        let shares = shares.map(|share| share * WHOLE).to_vec();
        holds(program, &Solution { shares, prices: price.map(|price| vec![price]) })
    }

    #[test]
    fn accepts_the_optimum_and_refuses_each_kind_of_fault() {
        let program = duel([5.0, 3.0]);
        let high = program.columns[1].cost;
        let low = program.columns[3].cost;
        assert!(verdict(&program, [0, 1, 1, 0], low));
        assert!(!verdict(&program, [1, 0, 0, 1], low), "the wrong winner");
        assert!(!verdict(&program, [0, 1, 0, 1], low), "oversold");
        assert!(!verdict(&program, [1, 0, 1, 0], high), "a price on an unsold item");
        assert!(!verdict(&program, [0, 1, 1, 0], [0, 0]), "an envious loser");
        assert!(!verdict(&program, [0, 1, 0, 0], low), "shares that do not add up");
    }

    #[test]
    fn refuses_the_wrong_side_of_a_tie() {
        let program = duel([1.0, 1.0]);
        let first = program.columns[1].cost;
        let second = program.columns[3].cost;
        assert_eq!(verdict(&program, [0, 1, 1, 0], second), first > second);
        assert_eq!(verdict(&program, [1, 0, 0, 1], first), second > first);
    }
}
