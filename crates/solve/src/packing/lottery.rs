//! A bidder's part of a solution, in a form that depends on nothing but the optimum.

use std::collections::BTreeMap;

use super::Share;
use super::program::{Group, Meaning, Program, to_fraction};
use super::refine::SHARE_NOISE;
use crate::ItemId;

pub(super) fn of(program: &Program, groups: &[Group], shares: &[i128]) -> Vec<Share> {
    let mut bids = Vec::new();
    let mut bundles = Vec::new();
    let mut clauses: BTreeMap<usize, BTreeMap<ItemId, i128>> = BTreeMap::new();
    for &column in groups.iter().flat_map(|group| &group.columns) {
        let Some(&share) = shares.get(column).filter(|&&share| share > 0) else { continue };
        match &program.columns[column].meaning {
            Meaning::Nothing => {}
            Meaning::Bid(id, bid) => {
                bids.push(Share { id: Some(*id), bid: bid.clone(), amount: to_fraction(share) })
            }
            Meaning::Choice(choice) => match choice.clause {
                None => bundles.push((choice.items.clone(), share)),
                Some(clause) => {
                    let parts = clauses.entry(clause).or_default();
                    choice.items.iter().for_each(|&item| *parts.entry(item).or_default() += share);
                }
            },
        }
    }
    let Some(valuation) = groups.first().and_then(|group| group.valuation.as_ref()) else {
        return bids;
    };
    bundles.extend(clauses.values().flat_map(nested));
    let mut merged: BTreeMap<_, (_, i128)> = BTreeMap::new();
    for (items, share) in bundles {
        let bid = valuation.essential(&items);
        merged.entry(bid.items.clone()).or_insert((bid, 0)).1 += share;
    }
    merged
        .into_values()
        .map(|(bid, share)| Share { id: None, bid, amount: to_fraction(share) })
        .collect()
}

/// The one chain of nested bundles that gives each item its share. Under an additive clause it
/// is worth the same as whichever bundles the solver happened to use.
fn nested(parts: &BTreeMap<ItemId, i128>) -> Vec<(Vec<ItemId>, i128)> {
    let mut levels: Vec<i128> = parts.values().copied().collect();
    levels.sort_unstable();
    levels.dedup_by(|next, kept| *next - *kept < SHARE_NOISE);
    let mut below = 0;
    let layer = |level: i128| {
        let items = parts.iter().filter(|&(_, &share)| share >= level).map(|(&item, _)| item);
        (items.collect(), level - std::mem::replace(&mut below, level))
    };
    levels.into_iter().map(layer).collect()
}
