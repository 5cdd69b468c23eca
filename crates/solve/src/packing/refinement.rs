//! Iterative refinement: the shares and prices of a basis, right to the last integer unit.
//!
//! The textbook computes the residual in higher precision. Here the matrix holds only 0 and 1, so it
//! is exact in integers. The floating-point inverse turns it into a correction that gains some 40
//! bits a round. That is what lets the simplex tell a true tie from a tiny difference, and what makes
//! shares equal to the bit whichever pivots led to them.

use super::basis::Basis;
use super::program::{Program, WHOLE};
use super::status::Breakdown;
use crate::scale::to_float;

/// A sound inverse needs about three rounds, so one that needs more than this is spoilt.
const MOST_ROUNDS: usize = 8;
/// Refinement can stop at a correction this small, whose own error is below one unit.
const CONVERGED: f64 = 1e4;
/// A correction is cut down to this, so that it can be added to a price without overflow.
const LARGEST_CORRECTION: f64 = 1e35;
/// No share of a sound basis is corrected by this much, and sums of such shares cannot overflow.
const LARGEST_SHARE_CORRECTION: i128 = 4 * WHOLE;
/// Shares this close are equal. It is 2^-60 of a whole.
pub(super) const SHARE_NOISE: i128 = 1 << 20;

/// The nearest integer, up to [`LARGEST_CORRECTION`].
pub(super) fn to_integer(number: f64) -> i128 {
    // It is converted in two halves, as a conversion to 128 bits is a slow call in WebAssembly.
    const SPLIT: f64 = (1_u64 << 60) as f64;
    let number = number.clamp(-LARGEST_CORRECTION, LARGEST_CORRECTION);
    let high = (number / SPLIT).trunc();
    (i128::from(high as i64) << 60) + i128::from((number - high * SPLIT).round_ties_even() as i64)
}

/// The reduced cost of a column, in integers.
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

/// Corrects `prices` until every basic column has reduced cost 0.
pub(super) fn prices(
    program: &Program,
    basis: &Basis,
    objective: usize,
    prices: &mut [i128],
) -> Result<(), Breakdown> {
    let mut corrections = Vec::new();
    for _ in 0..MOST_ROUNDS {
        let residual =
            |&column: &usize| to_float(reduced_cost(program, basis, column, objective, prices));
        let residuals = Vec::from_iter(basis.nonleads.iter().map(residual).enumerate());
        basis.inverse.btran(&residuals, &mut corrections);
        for (&item, &correction) in basis.tight_items.iter().zip(&corrections) {
            prices[item] = prices[item].wrapping_add(to_integer(correction));
        }
        if has_converged(&corrections) {
            return Ok(());
        }
    }
    Err(Breakdown::NotConverged)
}

/// The share of every column, corrected from `estimate` until the tight items are exactly used up.
pub(super) fn shares(
    program: &Program,
    basis: &Basis,
    estimate: impl Fn(usize) -> f64,
) -> Result<Vec<i128>, Breakdown> {
    let mut shares = vec![0; program.columns.len()];
    for &lead in &basis.leads {
        shares[lead] = WHOLE;
    }
    // The estimate is applied as the first correction.
    let mut corrections: Vec<f64> =
        basis.nonleads.iter().map(|&column| estimate(column) * WHOLE as f64).collect();
    for round in 0..MOST_ROUNDS {
        for (&column, &correction) in basis.nonleads.iter().zip(&corrections) {
            let correction =
                to_integer(correction).clamp(-LARGEST_SHARE_CORRECTION, LARGEST_SHARE_CORRECTION);
            shares[column] += correction;
            shares[basis.lead_of(program, column)] -= correction;
        }
        if round > 0 && has_converged(&corrections) {
            return Ok(shares.into_iter().map(snap_to_bound).collect());
        }
        let unused = program.unused(&shares);
        let residuals = basis.tight_items.iter().map(|&item| to_float(unused[item])).enumerate();
        basis.inverse.ftran(residuals.filter(|&(_, residual)| residual != 0.0), &mut corrections);
    }
    Err(Breakdown::NotConverged)
}

fn has_converged(corrections: &[f64]) -> bool {
    corrections.iter().all(|correction| correction.abs() < CONVERGED)
}

/// A share within the noise of 0 or of 1 is exactly that.
fn snap_to_bound(share: i128) -> i128 {
    [0, WHOLE].into_iter().find(|bound| (share - bound).abs() < SHARE_NOISE).unwrap_or(share)
}
