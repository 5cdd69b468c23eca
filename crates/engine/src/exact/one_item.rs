//! One item with one copy: the classical secretary problem, which needs ranks and no sets.

use super::{Calculation, Fresh};
use crate::Error;
use crate::online::{Arrival, Proposal, Stock};

impl<'a> Calculation<'a> {
    /// The bidders who would propose the item if they came alone, the best first. Ties are the
    /// algorithm's to break, so it is asked how it ranks each pair that a binary search compares.
    fn ranked(&self, start: Fresh) -> Result<Vec<(Arrival<'a>, Proposal)>, Error> {
        let empty = Stock::new(&self.setting);
        let mut ranked: Vec<(Arrival, Proposal)> = Vec::new();
        for newcomer in (0..self.active.len()).map(|bit| self.arrival(bit)) {
            let mut alone = start(&self.setting)?;
            alone.observe(newcomer)?;
            let Some(proposal) = alone.propose(newcomer, &empty)?.pop() else { continue };
            let mut low = 0;
            let mut high = ranked.len();
            while low < high {
                let middle = low.midpoint(high);
                let (rival, _) = ranked[middle];
                let mut duel = start(&self.setting)?;
                duel.observe(rival)?;
                duel.observe(newcomer)?;
                if duel.propose(newcomer, &empty)?.is_empty() {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            ranked.insert(low, (newcomer, proposal));
        }
        Ok(ranked)
    }

    /// The bidder of a given rank proposes if nobody better has come. The item is then still free
    /// if nobody active has come, or else if the best of those was in the sample.
    pub(super) fn one_item(&mut self, chance: f64, k: usize, start: Fresh) -> Result<(), Error> {
        let n = self.setting.bidders;
        self.spend(n.saturating_mul(self.active.len()) / 8)?;
        let ranked = self.ranked(start)?;
        for (better, (newcomer, proposal)) in ranked.iter().enumerate() {
            // The chances of arriving at this step after only worse bidders, and after only idle ones.
            let mut leads = chance / n as f64;
            let mut first = chance / n as f64;
            for step in 0..n - better {
                if step >= k {
                    let free = first + (leads - first) * k as f64 / step.max(1) as f64;
                    self.sums.record(step, *newcomer, proposal, Some(proposal), free);
                    self.sums.record(step, *newcomer, proposal, None, leads - free);
                }
                let others = (n - 1 - step).max(1) as f64;
                leads *= (n - 1 - better - step) as f64 / others;
                first *= (n - ranked.len()).saturating_sub(step) as f64 / others;
            }
        }
        Ok(())
    }
}
