//! Sets of bidders as bit masks.

use std::ops::RangeInclusive;

use super::{MOST_SETS, out_of_reach};
use crate::Error;
use crate::words::grouped;

pub(super) type Set = u128;

/// C(n, k).
pub(super) fn ways(n: usize, k: usize) -> f64 {
    if k > n {
        return 0.0;
    }
    (0..k.min(n - k)).fold(1.0, |ways, taken| ways * (n - taken) as f64 / (taken + 1) as f64)
}

/// Refuses to go through the subsets of `n` bidders with these sizes if they are too many.
pub(super) fn check_count(n: usize, sizes: RangeInclusive<usize>) -> Result<(), Error> {
    if n >= Set::BITS as usize
        || sizes.map(|size| ways(n, size)).sum::<f64>() > MOST_SETS as f64 + 0.5
    {
        return Err(out_of_reach(format!(
            "the exact value needs more than {} sets of bidders, which is the limit (about 16 bidders)",
            grouped(MOST_SETS)
        )));
    }
    Ok(())
}

/// The subsets of `0..n` with `size` members, in increasing order, by Gosper's method.
pub(super) fn of_size(n: usize, size: usize) -> impl Iterator<Item = Set> {
    let next = |&set: &Set| {
        if set == 0 {
            return None;
        }
        let carried = set + (set & set.wrapping_neg());
        Some(carried | (set ^ carried) >> 2 >> set.trailing_zeros())
    };
    std::iter::successors(Some((1 << size) - 1), next).take_while(move |&set| set < 1 << n)
}

/// The bits of a set, in increasing order.
pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    let rest = std::iter::successors(Some(set), |&rest| Some(rest & rest.wrapping_sub(1)));
    rest.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}
