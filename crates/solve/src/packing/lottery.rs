//! A bidder's part of a solution, in a form that depends on nothing but the optimum.
//!
//! Under an additive clause, the tie keys fix only each item's share of the clause. Which bundles
//! carry those shares depends on the pivots, so they are rebuilt here as a chain of nested bundles.

use std::collections::BTreeMap;

use super::Share;
use super::program::{ColumnKind, Group, Program, to_fraction};
use super::refinement::SHARE_NOISE;
use crate::{Bid, ItemId};

/// The positive shares of the bidder with these groups.
pub(super) fn shares_of(program: &Program, groups: &[Group], shares: &[i128]) -> Vec<Share> {
    let mut bids = Vec::new();
    let mut bundles = Vec::new();
    let mut clauses: BTreeMap<usize, BTreeMap<ItemId, i128>> = BTreeMap::new();
    for &column in groups.iter().flat_map(|group| &group.columns) {
        let Some(&share) = shares.get(column).filter(|&&share| share > 0) else { continue };
        match &program.columns[column].kind {
            ColumnKind::Empty => {}
            ColumnKind::Bid(id, bid) => {
                bids.push(Share { id: Some(*id), bid: bid.clone(), amount: to_fraction(share) });
            }
            ColumnKind::Choice(choice) => match choice.clause {
                None => bundles.push((choice.items.clone(), share)),
                Some(clause) => {
                    let item_shares = clauses.entry(clause).or_default();
                    for &item in &choice.items {
                        *item_shares.entry(item).or_default() += share;
                    }
                }
            },
        }
    }
    let Some(valuation) = groups.first().and_then(|group| group.valuation.as_ref()) else {
        return bids;
    };
    bundles.extend(clauses.values().flat_map(nested));
    // Two bundles may be the same once the items that add nothing are dropped.
    let mut merged: BTreeMap<_, (Bid, i128)> = BTreeMap::new();
    for (items, share) in bundles {
        let bid = valuation.essential(&items);
        let (_, total) = merged.entry(bid.items.clone()).or_insert((bid, 0));
        *total += share;
    }
    merged
        .into_values()
        .map(|(bid, share)| Share { id: None, bid, amount: to_fraction(share) })
        .collect()
}

/// The one chain of nested bundles that gives each item its share. Under an additive clause it
/// is worth the same as whichever bundles the solver happened to use.
fn nested(item_shares: &BTreeMap<ItemId, i128>) -> Vec<(Vec<ItemId>, i128)> {
    let mut thresholds: Vec<i128> = item_shares.values().copied().collect();
    thresholds.sort_unstable();
    thresholds.dedup_by(|next, kept| *next - *kept < SHARE_NOISE);
    let mut chain = Vec::new();
    let mut below = 0;
    for threshold in thresholds {
        let items =
            item_shares.iter().filter(|&(_, &share)| share >= threshold).map(|(&item, _)| item);
        chain.push((items.collect(), threshold - below));
        below = threshold;
    }
    chain
}
