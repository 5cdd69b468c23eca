//! Which copy of an item a bidder holds in a local optimum.
//!
//! For b > 1 the paper replaces each item by b items of one copy. The solvers work with a
//! capacity instead, and the holders are then seated on the copies by a rule that looks only at
//! who they are. That is an optimum of the copied instance and a function of the set seen, which
//! is all that Lemma 1 needs.

use std::collections::BTreeMap;

use arrivals_solve::BidderId;

const ROUNDING: f64 = 1e-12;

/// How the share of `newcomer` is spread over the copies.
pub(crate) fn seat(
    mut holders: Vec<(BidderId, f64)>,
    newcomer: BidderId,
    capacity: u32,
) -> Vec<(u32, f64)> {
    holders.retain(|&(holder, _)| holder <= newcomer);
    let mut seats = Vec::new();
    seat_all(holders, capacity, |holder, copy, part| {
        seats.extend((holder == newcomer).then_some((copy, part)));
    });
    seats
}

/// The same where each holder has a whole copy, with no need to seat the others one by one: which
/// copies they fill depends only on how many start at each.
pub(crate) fn seat_whole(holders: &[BidderId], newcomer: BidderId, capacity: u32) -> u32 {
    if newcomer.0 < capacity {
        return newcomer.0;
    }
    let mut starting = vec![0_u32; capacity as usize];
    holders.iter().for_each(|&holder| {
        starting[(holder.0 % capacity) as usize] += u32::from(holder < newcomer)
    });
    let first = newcomer.0 % capacity;
    let (before, after) = starting.split_at(first as usize);
    // Some copy stays free, so one lap tells how many spill over into the first.
    let mut waiting =
        after.iter().chain(before).fold(0, |waiting: u32, own| (waiting + own).saturating_sub(1));
    let free = after.iter().chain(before).position(|own| {
        let wanting = waiting + own;
        waiting = wanting.saturating_sub(1);
        wanting == 0
    });
    (first + free.unwrap_or(0) as u32) % capacity
}

/// Tells `seated` each holder's part of each copy. In the order of their ids, holders start at
/// copy (id mod b) and spill over into the next ones. So with b ≥ n nobody shares a copy.
pub(crate) fn seat_all(
    mut holders: Vec<(BidderId, f64)>,
    capacity: u32,
    mut seated: impl FnMut(BidderId, u32, f64),
) {
    holders.sort_unstable_by_key(|&(holder, _)| holder);
    let mut filled = BTreeMap::new();
    for (holder, mut share) in holders {
        for copy in (0..capacity).map(|offset| (holder.0 + offset) % capacity) {
            let filled: &mut f64 = filled.entry(copy).or_default();
            let part = share.min(1.0 - *filled);
            if part > ROUNDING {
                *filled += part;
                share -= part;
                seated(holder, copy, part);
            }
            if share <= ROUNDING {
                break;
            }
        }
    }
}

/// Given each item's seats, a lottery over one copy for every item in which each copy has a
/// chance in proportion to its seat. Proposition 8 needs no independence, so one random number
/// chooses for all items, and the lottery stays short.
pub(crate) fn together(mut seats: Vec<Vec<(u32, f64)>>) -> Vec<(Vec<u32>, f64)> {
    for own in &mut seats {
        let total: f64 = own.iter().map(|&(_, part)| part).sum();
        own.iter_mut().for_each(|(_, part)| *part /= total);
    }
    let mut lottery = Vec::new();
    while let Some(tops) = seats.iter().map(|own| own.last().copied()).collect::<Option<Vec<_>>>() {
        let Some(chance) = tops.iter().map(|&(_, part)| part).reduce(f64::min) else { break };
        lottery.push((tops.iter().map(|&(copy, _)| copy).collect(), chance));
        for own in &mut seats {
            own.pop_if(|(_, part)| {
                *part -= chance;
                *part <= ROUNDING
            });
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
            let one_by_one =
                seat(holders.iter().map(|&own| (own, 1.0)).collect(), newcomer, capacity);
            assert_eq!(
                [(seat_whole(&holders, newcomer, capacity), 1.0)],
                *one_by_one,
                "seed {seed}"
            );
        }
    }
}
