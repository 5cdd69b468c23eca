//! Column generation (Dantzig–Wolfe), in which the pricing problem is a demand query: each valuation
//! is asked for the bundle that it likes best at the LP's prices.
//!
//! The query has prices for the tie key too, so the optimum among all bundles is unique. A valuation
//! whose items have kept their prices since it last wanted nothing new is not asked again.

use super::PackingLp;
use super::program::{ColumnKind, Group, Program};
use crate::scale::{KEY, Pair, WEIGHT};
use crate::valuation::demand::{Choice, DemandQuery};

/// A surplus in the key that no bundle beats, and from which any can be subtracted without overflow.
const UNBEATABLE_KEY: i128 = i128::MAX / 2;

/// A group whose columns are generated.
#[derive(Clone, Debug)]
pub(super) struct Oracle {
    group: usize,
    /// The prices of its items when it was last asked, if it then wanted nothing new. Else empty.
    content_at: Vec<Pair>,
}

impl Oracle {
    pub fn new(group: usize) -> Self {
        Self { group, content_at: Vec::new() }
    }

    /// Has the group asked in the next round, whatever the prices are then.
    pub fn forget_prices(&mut self) {
        self.content_at.clear();
    }
}

/// The bundle that a group likes best, if it beats `held_surplus` and is not a column already.
pub(super) fn new_demand(
    program: &Program,
    group: &Group,
    query: &DemandQuery,
    held_surplus: Pair,
) -> Option<Choice> {
    let choice = group.oracle()?.demand(group.bidder, query, held_surplus)?;
    let is_listed = group.columns.iter().any(|&column| match &program.columns[column].kind {
        ColumnKind::Choice(listed) => *listed == choice,
        _ => false,
    });
    if is_listed { None } else { Some(choice) }
}

impl PackingLp {
    /// Adds each bundle that its bidder likes better than what it has, and returns their count. If
    /// that is 0, the optimum of the listed columns is optimal among all bundles.
    pub(super) fn generate_columns(&mut self) -> usize {
        let program = &self.program;
        let prices = &self.solution.prices;
        let is_from_fallback = self.simplex.is_none();
        let noise = if is_from_fallback { program.fallback_noise() } else { program.noise() };
        let query = DemandQuery { scale: program.scale, prices, noise, banned_clauses: &[] };
        let mut demands = Vec::new();
        for oracle in &mut self.oracles {
            let group = &program.groups[oracle.group];
            let Some(valuation) = group.oracle() else { continue };
            let item_prices = (valuation.items().iter())
                .map(|item| [prices[WEIGHT][item.index()], prices[KEY][item.index()]]);
            if item_prices.clone().eq(oracle.content_at.iter().copied()) {
                continue;
            }
            // At an optimum, all columns that a group holds have the same surplus.
            let is_held = |&&column: &&usize| self.solution.shares[column] > 0;
            let Some(&held) = group.columns.iter().find(is_held) else { continue };
            let mut held_surplus = program.surpluses(held, prices);
            if is_from_fallback {
                // microlp has no prices for keys, so only a gain in weight counts.
                held_surplus[KEY] = UNBEATABLE_KEY;
            }
            oracle.forget_prices();
            match new_demand(program, group, &query, held_surplus) {
                Some(choice) => demands.push((oracle.group, choice)),
                None => oracle.content_at.extend(item_prices),
            }
        }
        let count = demands.len();
        self.effort.generated += count as u64;
        for (group, choice) in demands {
            self.program.add_column(group, ColumnKind::Choice(choice));
        }
        count
    }
}
