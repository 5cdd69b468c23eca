//! For graphs with one copy of each item, where the sample fixes the one item that each later bidder
//! proposes, whatever the stock. `sample-and-price` is such an algorithm.

use std::ops::RangeInclusive;

use super::Calculation;
use super::sets::{self, members, ways};
use crate::online::{Arrival, OnlineAlgorithm, Stock};
use crate::{BidderId, Error};

impl Calculation<'_> {
    /// Every set with one of `sizes` is equally likely to be the sample. After it each bidder
    /// proposes one fixed item, and gets it if it is the first of those who propose that item.
    pub fn by_fixed_items<A: OnlineAlgorithm>(
        &mut self,
        sizes: RangeInclusive<usize>,
        start: impl Fn(usize) -> A,
    ) -> Result<(), Error> {
        let n = self.setting.bidders;
        let instance = self.instance;
        sets::check_count(n, sizes.clone())?;
        let chance = 1.0 / sizes.clone().map(|k| ways(n, k)).sum::<f64>();
        let empty = Stock::new(&self.setting);
        let arrival = |bit| Arrival::of(instance, BidderId::at(bit));
        let bids: usize = instance.bidders().iter().map(|bidder| bidder.bids.len()).sum();
        for sample in sizes.flat_map(|k| sets::of_size(n, k)) {
            self.spend(1 + bids / 8)?;
            let k = sample.count_ones() as usize;
            let mut algorithm = start(k);
            for bit in members(sample) {
                algorithm.observe(arrival(bit))?;
            }
            let mut proposals = Vec::new();
            for newcomer in members(!sample & ((1 << n) - 1)).map(arrival) {
                if let Some(proposal) = algorithm.propose(newcomer, &empty)?.pop() {
                    proposals.push((newcomer, proposal));
                }
            }
            let later = n - k;
            for (newcomer, proposal) in &proposals {
                let rivals = proposals
                    .iter()
                    .filter(|(_, other)| other.bid.items == proposal.bid.items)
                    .count()
                    - 1;
                // The chance of this sample with the newcomer at any one later place.
                let here = chance / later as f64;
                for place in 0..later {
                    // It comes first of its rivals if all of them are at the places after it.
                    let first = here * ways(later - 1 - place, rivals) / ways(later - 1, rivals);
                    self.sums.record(k + place, *newcomer, proposal, Some(proposal), first);
                    self.sums.record(k + place, *newcomer, proposal, None, here - first);
                }
            }
        }
        Ok(())
    }
}
