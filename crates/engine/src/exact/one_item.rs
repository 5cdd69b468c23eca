//! One item with one copy: the classical secretary problem, which needs ranks and no sets.

use super::{Calculation, Fresh};
use crate::Error;
use crate::online::{Arrival, Preamble, Stock};

impl Calculation<'_> {
    /// The bidder of a given rank proposes if nobody better has come. The item is then still free
    /// if nobody active has come, or else if the best of those was in the sample.
    pub(super) fn one_item(&mut self, chance: f64, k: usize, start: Fresh) -> Result<(), Error> {
        let n = self.setting.bidders;
        let active = self.active.len();
        self.spend(n.saturating_mul(active) / 8)?;
        let empty = Stock::new(&self.setting, &Preamble::None);
        let mut ranked = Vec::new();
        for newcomer in (0..active).map(|bit| self.arrival(bit)) {
            let mut alone = start(&self.setting)?;
            alone.observe(newcomer)?;
            // Ties are the algorithm's to break, so it is asked how it ranks each pair.
            let is_better = |rival: &(Arrival, _)| {
                let mut duel = start(&self.setting)?;
                duel.observe(rival.0).and_then(|()| duel.observe(newcomer))?;
                Ok::<_, Error>(duel.propose(newcomer, &empty)?.is_empty())
            };
            if let Some(proposal) = alone.propose(newcomer, &empty)?.pop() {
                let mut failure = Ok(());
                let rank = ranked.partition_point(|rival| {
                    is_better(rival).map_err(|error| failure = Err(error)).unwrap_or(false)
                });
                failure?;
                ranked.insert(rank, (newcomer, proposal));
            }
        }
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
