//! Iterative refinement: the shares and prices of a basis, right to the last integer unit.
//!
//! The matrix holds only 0 and 1, so a residual is exact in integers. The floating-point inverse
//! turns it into a correction that gains some 40 bits a round. That is what lets the simplex tell
//! a true tie from a tiny difference, and what makes shares equal to the bit whichever pivots led
//! to them.

use super::basis::Basis;
use super::program::{Program, WHOLE};
use crate::scale::to_float;

const ROUNDS: usize = 8;
/// Shares this close are equal. It is 2^-60 of a whole.
pub(super) const SHARE_NOISE: i128 = 1 << 20;

/// Rounds a correction, and keeps a huge one small enough to be added without overflow.
pub(super) fn to_integer(correction: f64) -> i128 {
    // In two halves, as a conversion to 128 bits is a slow call to a library in WebAssembly.
    const SPLIT: f64 = (1_u64 << 60) as f64;
    let correction = correction.clamp(-1e35, 1e35);
    let high = (correction / SPLIT).trunc();
    (i128::from(high as i64) << 60)
        + i128::from((correction - high * SPLIT).round_ties_even() as i64)
}

/// The reduced cost of a column.
pub(super) fn reduced_cost(
    program: &Program,
    basis: &Basis,
    column: usize,
    objective: usize,
    prices: &[i128],
) -> i128 {
    let lead = basis.lead_of(program, column);
    (program.surplus(column, objective, prices))
        .wrapping_sub(program.surplus(lead, objective, prices))
}

/// Corrects `prices` until every basic column has reduced cost 0. `None` if they do not settle.
pub(super) fn prices(
    program: &Program,
    basis: &Basis,
    objective: usize,
    prices: &mut [i128],
) -> Option<()> {
    let mut corrections = Vec::new();
    for _ in 0..ROUNDS {
        let residual =
            |&extra: &usize| to_float(reduced_cost(program, basis, extra, objective, prices));
        basis.inverse.combine(
            &Vec::from_iter(basis.extras.iter().map(residual).enumerate()),
            &mut corrections,
        );
        for (&item, &correction) in basis.tight.iter().zip(&corrections) {
            prices[item] = prices[item].wrapping_add(to_integer(correction));
        }
        if is_settled(&corrections) {
            return Some(());
        }
    }
    None
}

/// The share of every column, starting from `estimate`. `None` if they do not settle.
pub(super) fn shares(
    program: &Program,
    basis: &Basis,
    estimate: impl Fn(usize) -> f64,
) -> Option<Vec<i128>> {
    let mut shares = vec![0; program.columns.len()];
    basis.leads.iter().for_each(|&lead| shares[lead] = WHOLE);
    let mut corrections: Vec<f64> =
        basis.extras.iter().map(|&extra| estimate(extra) * WHOLE as f64).collect();
    for round in 0..ROUNDS {
        for (&extra, &correction) in basis.extras.iter().zip(&corrections) {
            let correction = to_integer(correction).clamp(-4 * WHOLE, 4 * WHOLE);
            shares[extra] += correction;
            shares[basis.lead_of(program, extra)] -= correction;
        }
        if round > 0 && is_settled(&corrections) {
            return Some(shares.into_iter().map(snap).collect());
        }
        let unused = program.unused(&shares);
        let residual = basis.tight.iter().map(|&item| to_float(unused[item])).enumerate();
        basis.inverse.times(residual.filter(|&(_, residual)| residual != 0.0), &mut corrections);
    }
    None
}

/// Refinement can stop at a correction this small, whose own error is below one unit.
fn is_settled(corrections: &[f64]) -> bool {
    corrections.iter().all(|correction| correction.abs() < 1e4)
}

fn snap(share: i128) -> i128 {
    [0, WHOLE].into_iter().find(|end| (share - end).abs() < SHARE_NOISE).unwrap_or(share)
}
