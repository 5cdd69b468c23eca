//! Column generation: asking each valuation what it demands at the prices of the LP.

use super::PackingLp;
use super::program::{Group, Meaning, Program};
use crate::scale::{KEY, Pair, WEIGHT};
use crate::valuation::demand::{Choice, DemandQuery};

/// The bundle that a group likes better than a surplus of `held`, unless it has that column already.
pub(super) fn demanded(
    program: &Program,
    group: &Group,
    query: &DemandQuery,
    held: Pair,
) -> Option<Choice> {
    let choice = group.oracle()?.demand(group.bidder, query, held)?;
    let is_listed = |&column: &usize| matches!(&program.columns[column].meaning, Meaning::Choice(old) if *old == choice);
    (!group.columns.iter().any(is_listed)).then_some(choice)
}

impl PackingLp {
    /// Adds each bundle that its bidder likes better than what it has. False if there is none,
    /// which proves the optimum of the listed columns optimal among all bundles.
    pub(super) fn generate(&mut self) -> bool {
        let program = &self.program;
        let prices = &self.solution.prices;
        let noise = if self.simplex.is_some() { program.noise() } else { program.fallback_noise() };
        let query = DemandQuery { scale: program.scale, prices, noise, barred: &[] };
        let wanted = |(index, content_at): &mut (usize, Vec<Pair>)| {
            let group = &program.groups[*index];
            let items = group.oracle()?.items().iter();
            let faced = items.map(|item| [WEIGHT, KEY].map(|part| prices[part][item.index()]));
            if faced.clone().eq(content_at.iter().copied()) {
                return None;
            }
            let &held = group.columns.iter().find(|&&column| self.solution.shares[column] > 0)?;
            let mut held = [WEIGHT, KEY].map(|part| program.surplus(held, part, &prices[part]));
            if self.simplex.is_none() {
                // microlp has no prices for keys, so only a gain in weight counts.
                held[KEY] = i128::MAX / 2;
            }
            let choice = demanded(program, group, &query, held);
            *content_at = if choice.is_none() { faced.collect() } else { Vec::new() };
            Some((*index, choice?))
        };
        let choices: Vec<_> = self.oracles.iter_mut().filter_map(wanted).collect();
        self.effort.generated += choices.len() as u64;
        if choices.is_empty() {
            return false;
        }
        choices
            .into_iter()
            .for_each(|(group, choice)| self.program.add_column(group, Meaning::Choice(choice)));
        true
    }
}
