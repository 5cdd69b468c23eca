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
