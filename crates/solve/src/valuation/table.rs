//! Checks that a table is complete, monotone and submodular.

use super::{Flaw, Mask, bits, bundle_of, mask_of};
use crate::{Bid, ItemId, Weight, round_sum};

/// A table that a program computed has rounding errors. This share of its largest weight is let
/// pass; the table's demand oracle tries every row, so it stays exact.
const TOLERANCE: f64 = 1e-12;

/// Checks the rows, and returns the weight of each bundle at the index of its mask.
pub(super) fn checked(items: &[ItemId], rows: &[Bid]) -> Result<Vec<Weight>, Flaw> {
    let mut table = vec![None; 1 << items.len()];
    for row in rows {
        if row.items.is_empty() && row.weight.is_positive() {
            return Err(Flaw::EmptyRow);
        }
        let mask = mask_of(items, &row.items) as usize;
        if table[mask].is_some() {
            return Err(Flaw::RepeatedRow(row.items.to_vec()));
        }
        table[mask] = Some(row.weight);
    }
    table[0] = Some(Weight::ZERO);
    let weights = (table.into_iter().zip(0..))
        .map(|(weight, mask)| weight.ok_or_else(|| Flaw::MissingRow(bundle_of(items, mask))))
        .collect::<Result<Vec<_>, _>>()?;

    let tolerance = TOLERANCE * weights.iter().map(|weight| weight.get()).fold(0.0, f64::max);
    let row = |mask: Mask| Bid::new(bundle_of(items, mask), weights[mask as usize]);
    let gain = |mask: Mask, bit: usize| {
        weights[(mask | 1 << bit) as usize].get() - weights[mask as usize].get()
    };
    let all = weights.len() as Mask - 1;
    let extensions = || (0..=all).flat_map(|mask| bits(all & !mask).map(move |bit| (mask, bit)));
    if let Some((mask, bit)) = extensions().find(|&(mask, bit)| gain(mask, bit) < -tolerance) {
        return Err(Flaw::NotMonotone(row(mask), row(mask | 1 << bit)));
    }
    // Diminishing returns for bundles that differ in one item imply them for all.
    for (mask, bit) in extensions() {
        let mut larger = bits(all & !mask & !(1 << bit)).map(|added| mask | 1 << added);
        if let Some(larger) = larger.find(|&larger| gain(larger, bit) > gain(mask, bit) + tolerance)
        {
            return Err(Flaw::NotSubmodular(
                items[bit],
                [mask, larger].map(|mask| (row(mask), round_sum(gain(mask, bit)))),
            ));
        }
    }
    Ok(weights)
}
