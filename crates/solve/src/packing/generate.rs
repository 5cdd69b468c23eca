//! Column generation: asking each valuation what it demands at the prices of the LP.

use super::PackingLp;
use super::program::Meaning;
use crate::scale::{KEY, Pair, WEIGHT};
use crate::valuation::demand::DemandQuery;

impl PackingLp {
    /// Adds each bundle that its bidder likes better than what it has. False if there is none,
    /// which proves the optimum of the listed columns optimal among all bundles.
    pub(super) fn generate(&mut self) -> bool {
        let program = &self.program;
        let prices = &self.solution.prices;
        let noise = if self.simplex.is_some() { program.noise() } else { program.fallback_noise() };
        let query = DemandQuery { scale: program.scale, prices, noise };
        let wanted = |(index, content_at): &mut (usize, Vec<Pair>)| {
            let (index, group) = (*index, &program.groups[*index]);
            let valuation = group.valuation.as_ref()?;
            let faced = || {
                valuation
                    .items()
                    .iter()
                    .map(|item| [WEIGHT, KEY].map(|part| prices[part][item.index()]))
            };
            if faced().eq(content_at.iter().copied()) {
                return None;
            }
            let &held = group.columns.iter().find(|&&column| self.solution.shares[column] > 0)?;
            let mut held = [WEIGHT, KEY].map(|part| program.surplus(held, part, &prices[part]));
            if self.simplex.is_none() {
                // microlp has no prices for keys, so only a gain in weight counts.
                held[KEY] = i128::MAX / 2;
            }
            let choice = valuation.demand(group.bidder, &query, held);
            *content_at = if choice.is_none() { faced().collect() } else { Vec::new() };
            let choice = choice?;
            let is_listed = |&column: &usize| matches!(&program.columns[column].meaning, Meaning::Choice(old) if *old == choice);
            (!group.columns.iter().any(is_listed)).then_some((index, choice))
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
