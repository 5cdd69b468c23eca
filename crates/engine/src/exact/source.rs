//! Where the dynamic program gets a newcomer's lottery from. Each is asked of the algorithm once.

use std::collections::BTreeMap;

use super::sets::{Set, members};
use super::{Calculation, Fresh};
use crate::Error;
use crate::online::OnlineAlgorithm;
use crate::online::ledger::Ledger;

/// Proposals by their numbers in the ledger, with their probabilities.
type Lottery = Vec<(u32, f64)>;

pub(super) trait Source {
    /// For the bidder `bit`, who completes `set` and finds this stock.
    fn lottery(
        &mut self,
        calculation: &mut Calculation,
        stocks: &mut Ledger,
        set: Set,
        bit: usize,
        stock: u32,
    ) -> Result<&Lottery, Error>;
}

pub(super) struct BySet<'a> {
    start: Fresh<'a>,
    /// For each set that has been solved, where its lotteries begin.
    known: BTreeMap<Set, usize>,
    /// For each set that is known, the lottery of each member in turn.
    lotteries: Vec<Lottery>,
    /// The set last asked for, and where its lotteries begin.
    latest: Set,
    latest_begins: usize,
}

impl<'a> BySet<'a> {
    pub fn new(start: Fresh<'a>) -> Self {
        Self { start, known: BTreeMap::new(), lotteries: Vec::new(), latest: 0, latest_begins: 0 }
    }
}

impl Source for BySet<'_> {
    fn lottery(
        &mut self,
        calculation: &mut Calculation,
        stocks: &mut Ledger,
        set: Set,
        bit: usize,
        _: u32,
    ) -> Result<&Lottery, Error> {
        if self.latest != set {
            let first = *self.known.entry(set).or_insert(self.lotteries.len());
            self.latest = set;
            self.latest_begins = first;
            if first == self.lotteries.len() {
                let mut algorithm = (self.start)(&calculation.setting)?;
                // Solving a large set counts as many states, so that the limit also bounds the time.
                let size = members(set)
                    .map(|bit| calculation.sums.acceptance[calculation.active[bit].index()].len());
                calculation.spend((calculation.setting.items + size.sum::<usize>()) / 8)?;
                for bit in members(set) {
                    algorithm.observe(calculation.arrival(bit))?;
                }
                for newcomer in members(set).map(|bit| calculation.arrival(bit)) {
                    // Any stock will do, since the proposals do not depend on it.
                    let proposals = algorithm.propose(newcomer, stocks.get(0))?;
                    self.lotteries.push(stocks.lottery(newcomer.id, proposals));
                }
            }
        }
        Ok(&self.lotteries[self.latest_begins + (set & ((1 << bit) - 1)).count_ones() as usize])
    }
}

pub(super) struct ByStock {
    algorithm: Box<dyn OnlineAlgorithm>,
    /// By stock and then by bidder.
    lotteries: Vec<Option<Lottery>>,
}

impl ByStock {
    pub fn new(algorithm: Box<dyn OnlineAlgorithm>) -> Self {
        Self { algorithm, lotteries: Vec::new() }
    }
}

impl Source for ByStock {
    fn lottery(
        &mut self,
        calculation: &mut Calculation,
        stocks: &mut Ledger,
        _: Set,
        bit: usize,
        stock: u32,
    ) -> Result<&Lottery, Error> {
        let place = stock as usize * calculation.active.len() + bit;
        if self.lotteries.len() <= place {
            self.lotteries.resize(place + 1, None);
        }
        Ok(match &mut self.lotteries[place] {
            Some(known) => known,
            unknown => {
                let newcomer = calculation.arrival(bit);
                let proposals = self.algorithm.propose(newcomer, stocks.get(stock))?;
                unknown.insert(stocks.lottery(newcomer.id, proposals))
            }
        })
    }
}
