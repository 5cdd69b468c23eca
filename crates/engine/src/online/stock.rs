//! The copies that have been given away.

use std::collections::BTreeSet;

use arrivals_solve::{Bid, ItemId};

use super::{Arrival, Proposal, Setting};
use crate::valuations::Valuation;

/// What is left of the items. Nothing that is taken ever comes back.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Stock {
    left: Vec<u32>,
    /// The taken copies that were asked for by number.
    numbered: BTreeSet<(ItemId, u32)>,
    /// How many proposals with a quota were granted.
    quota_used: u32,
}

impl Stock {
    pub(crate) fn new(setting: &Setting) -> Self {
        Self {
            left: vec![setting.capacity; setting.items],
            numbered: BTreeSet::new(),
            quota_used: 0,
        }
    }

    /// How many copies of `item` are still free.
    pub fn left(&self, item: ItemId) -> u32 {
        self.left.get(item.index()).copied().unwrap_or(0)
    }

    /// Whether each of `items` has a copy left.
    pub fn has_all(&self, items: &[ItemId]) -> bool {
        items.iter().all(|&item| self.left(item) > 0)
    }

    /// The items of `proposal` that cannot be had, each with the copy that it asks for.
    pub(crate) fn missing(&self, proposal: &Proposal) -> Vec<(ItemId, Option<u32>)> {
        (proposal.bid.items.iter().enumerate())
            .map(|(index, &item)| (item, proposal.copies.get(index).copied()))
            .filter(|&(item, copy)| {
                self.left(item) == 0
                    || copy.is_some_and(|copy| self.numbered.contains(&(item, copy)))
            })
            .collect()
    }

    /// Whether `proposal` has a quota that is used up.
    pub(crate) fn is_over_quota(&self, proposal: &Proposal) -> bool {
        proposal.quota.is_some_and(|quota| self.quota_used >= quota)
    }

    /// Takes and returns what the newcomer gets of a proposal: a bid whole or not at all, and
    /// under a valuation the part of the bundle that is still free.
    pub(crate) fn settle(&mut self, newcomer: Arrival, proposal: &Proposal) -> Option<Proposal> {
        if self.is_over_quota(proposal) {
            return None;
        }
        let missing = self.missing(proposal);
        let granted = if missing.is_empty() {
            proposal.clone()
        } else {
            trimmed(proposal, &missing, newcomer.valuation?)?
        };
        self.quota_used += u32::from(granted.quota.is_some());
        for item in granted.bid.items.iter() {
            self.left[item.index()] -= 1;
        }
        self.numbered.extend(granted.bid.items.iter().copied().zip(granted.copies.iter().copied()));
        Some(granted)
    }
}

/// The proposal without its `missing` items, unless what remains is worth nothing.
fn trimmed(
    proposal: &Proposal,
    missing: &[(ItemId, Option<u32>)],
    valuation: &Valuation,
) -> Option<Proposal> {
    let mut items = Vec::new();
    let mut copies = Vec::new();
    for (index, &item) in proposal.bid.items.iter().enumerate() {
        if missing.binary_search_by_key(&item, |&(gone, _)| gone).is_err() {
            items.push(item);
            copies.extend(proposal.copies.get(index));
        }
    }
    let weight = valuation.value(&items);
    weight.is_positive().then(|| Proposal { bid: Bid::new(items, weight), copies, ..*proposal })
}
