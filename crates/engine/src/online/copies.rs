//! Which copy of an item a bidder holds in a local optimum.
//!
//! For b > 1 the paper replaces each item by b items of one copy. The solvers work with a
//! capacity instead, and the holders are then seated on the copies by a rule that looks only at
//! who they are. That is an optimum of the copied instance and a function of the set seen, which
//! is all that Lemma 1 needs.

use std::collections::BTreeMap;

use arrivals_solve::BidderId;

const ROUNDING: f64 = 1e-12;

/// A bidder's part of one copy of an item.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Part {
    pub bidder: BidderId,
    pub copy: u32,
    pub amount: f64,
}

/// How the share of `newcomer` is spread over the copies.
pub(crate) fn seat(
    mut holders: Vec<(BidderId, f64)>,
    newcomer: BidderId,
    capacity: u32,
) -> Vec<Part> {
    holders.retain(|&(holder, _)| holder <= newcomer);
    let mut parts = seat_all(holders, capacity);
    parts.retain(|part| part.bidder == newcomer);
    parts
}

/// The same where each holder has a whole copy, with no need to seat the others one by one: which
/// copies they fill depends only on how many start at each.
pub(crate) fn seat_whole(holders: &[BidderId], newcomer: BidderId, capacity: u32) -> u32 {
    if newcomer.0 < capacity {
        return newcomer.0;
    }
    let mut starting = vec![0_u32; capacity as usize];
    for &holder in holders {
        starting[(holder.0 % capacity) as usize] += u32::from(holder < newcomer);
    }
    let first = newcomer.0 % capacity;
    let (before, after) = starting.split_at(first as usize);
    let lap = || after.iter().chain(before);
    // Some copy stays free, so one lap tells how many holders spill over into the first copy.
    let mut waiting: u32 = 0;
    for starters in lap() {
        waiting = (waiting + starters).saturating_sub(1);
    }
    for (offset, starters) in (0..).zip(lap()) {
        if waiting + starters == 0 {
            return (first + offset) % capacity;
        }
        waiting = waiting + starters - 1;
    }
    first
}

/// Each holder's part of each copy. In the order of their ids, holders start at copy (id mod b)
/// and spill over into the next ones. So with b ≥ n nobody shares a copy.
pub(crate) fn seat_all(mut holders: Vec<(BidderId, f64)>, capacity: u32) -> Vec<Part> {
    holders.sort_unstable_by_key(|&(holder, _)| holder);
    let mut filled = BTreeMap::new();
    let mut parts = Vec::new();
    for (bidder, mut share) in holders {
        for copy in (0..capacity).map(|offset| (bidder.0 + offset) % capacity) {
            let filled: &mut f64 = filled.entry(copy).or_default();
            let amount = share.min(1.0 - *filled);
            if amount > ROUNDING {
                *filled += amount;
                share -= amount;
                parts.push(Part { bidder, copy, amount });
            }
            if share <= ROUNDING {
                break;
            }
        }
    }
    parts
}

/// Given a bidder's parts of each item of a bundle, a lottery over one copy for every item, in
/// which each copy has a chance in proportion to its part. Proposition 8 needs no independence, so
/// one random number chooses for all items, and the lottery stays short.
pub(crate) fn together(mut by_item: Vec<Vec<Part>>) -> Vec<(Vec<u32>, f64)> {
    for parts in &mut by_item {
        let total: f64 = parts.iter().map(|part| part.amount).sum();
        for part in parts {
            part.amount /= total;
        }
    }
    let mut lottery = Vec::new();
    // Each round pairs the last part of every item, and uses up the smallest of them.
    loop {
        let lasts: Option<Vec<Part>> = by_item.iter().map(|parts| parts.last().copied()).collect();
        let Some(lasts) = lasts else { break };
        let Some(chance) = lasts.iter().map(|part| part.amount).reduce(f64::min) else { break };
        lottery.push((lasts.iter().map(|part| part.copy).collect(), chance));
        for (parts, last) in by_item.iter_mut().zip(lasts) {
            parts.pop();
            let amount = last.amount - chance;
            if amount > ROUNDING {
                parts.push(Part { amount, ..last });
            }
        }
    }
    lottery
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_holders_sit_where_seating_them_one_by_one_puts_them() {
        for seed in 0..3000 {
            let rng = &mut fastrand::Rng::with_seed(seed);
            let capacity = rng.u32(2..12);
            let count = rng.usize(1..=capacity as usize);
            let holders = rng.choose_multiple((0..40).map(BidderId), count);
            let newcomer = holders[rng.usize(0..count)];
            let whole_shares = holders.iter().map(|&holder| (holder, 1.0)).collect();
            let copy = seat_whole(&holders, newcomer, capacity);
            assert_eq!(
                seat(whole_shares, newcomer, capacity),
                [Part { bidder: newcomer, copy, amount: 1.0 }],
                "seed {seed}"
            );
        }
    }
}
