//! The dynamic program. A layer holds, for each set of active bidders that can have arrived by
//! some step, the probability of that set together with each stock.

use std::collections::BTreeMap;

use super::sets::{self, Set, members};
use super::source::{BySet, ByStock, Source};
use super::{Calculation, Fresh};
use crate::Error;
use crate::online::ledger::Ledger;
use crate::online::{OnlineAlgorithm, Stock};

type Layer = BTreeMap<Set, Vec<(u32, f64)>>;

/// Adds up probabilities by the number of a stock or a settlement, in the order in which they come.
#[derive(Default)]
struct Chances {
    sums: Vec<f64>,
    numbers: Vec<u32>,
}

impl Chances {
    fn add(&mut self, number: u32, chance: f64) {
        if self.sums.len() <= number as usize {
            self.sums.resize(number as usize + 1, 0.0);
        }
        if self.sums[number as usize] == 0.0 && chance > 0.0 {
            self.numbers.push(number);
        }
        self.sums[number as usize] += chance;
    }

    fn take(&mut self) -> Vec<(u32, f64)> {
        let mut taken = Vec::with_capacity(self.numbers.len());
        for number in self.numbers.drain(..) {
            taken.push((number, std::mem::take(&mut self.sums[number as usize])));
        }
        taken
    }
}

impl Calculation<'_> {
    /// For an algorithm whose proposals depend only on the set of bidders seen.
    pub fn by_set(&mut self, chance: f64, start: Fresh) -> Result<(), Error> {
        let algorithm = start(&self.setting)?;
        let k = algorithm.sample();
        if self.setting.items == 1 && self.setting.capacity == 1 {
            return self.one_item(chance, k, start);
        }
        self.fill_layers(chance, k, BySet::new(start))
    }

    /// For an algorithm whose proposals depend only on the stock.
    pub fn by_stock(
        &mut self,
        chance: f64,
        algorithm: Box<dyn OnlineAlgorithm>,
    ) -> Result<(), Error> {
        let k = algorithm.sample();
        self.fill_layers(chance, k, ByStock::new(algorithm))
    }

    /// Goes from the end of the sample to the last step, one layer at a time. The bidders who want
    /// nothing are idle: a set leaves them out, and its size tells how many of them have arrived.
    fn fill_layers(&mut self, chance: f64, k: usize, mut source: impl Source) -> Result<(), Error> {
        let n = self.setting.bidders;
        let active = self.active.len();
        let idle = n - active;
        let sizes = |arrived: usize| arrived.saturating_sub(idle)..=arrived.min(active);
        sets::check_count(active, *sizes(k).start()..=active)?;
        let mut stocks = Ledger::default();
        let empty = stocks.number(Stock::new(&self.setting));

        // The first layer: after the sample, nothing is taken.
        let mut layer = Layer::new();
        for size in sizes(k) {
            // The chance that just these active bidders are among the first k.
            let inside: f64 = (0..size).map(|nth| (k - nth) as f64 / (n - nth) as f64).product();
            let outside: f64 = (0..active - size)
                .map(|nth| (n - k - nth) as f64 / (n - size - nth) as f64)
                .product();
            layer.extend(
                sets::of_size(active, size)
                    .map(|set| (set, vec![(empty, chance * inside * outside)])),
            );
        }
        let mut after = Chances::default();
        let mut events = Chances::default();
        for step in k..n {
            // The chance that a given bidder, of those still to come, is the next.
            let each = 1.0 / (n - step) as f64;
            let mut next = Layer::new();
            for set in sizes(step + 1).flat_map(|size| sets::of_size(active, size)) {
                let stocks_before = stocks.count();
                let settled_before = stocks.settlements.len();
                // Either an idle bidder arrives, and the set stays as it was.
                for &(stock, chance) in layer.get(&set).into_iter().flatten() {
                    let idle_left = idle - (step - set.count_ones() as usize);
                    after.add(stock, chance * each * idle_left as f64);
                }
                // Or one of its members arrives, completes it, and draws from its lottery.
                for bit in members(set) {
                    let newcomer = self.arrival(bit);
                    for &(stock, chance) in layer.get(&(set & !(1 << bit))).into_iter().flatten() {
                        let mut nothing = 1.0;
                        for &(proposal, probability) in
                            source.lottery(self, &mut stocks, set, bit, stock)?
                        {
                            let place = stocks.settle(bit, || newcomer, proposal, stock);
                            events.add(place as u32, chance * each * probability);
                            after.add(stocks.settlements[place].after, chance * each * probability);
                            nothing -= probability;
                        }
                        if nothing > 1e-12 {
                            after.add(stock, chance * each * nothing);
                        }
                    }
                }
                let states = after.take();
                // A new stock or settlement takes more memory than a state, so it counts as several.
                let stored = (stocks.count() - stocks_before) * (1 + self.setting.items / 8)
                    + 2 * (stocks.settlements.len() - settled_before);
                self.spend(states.len() + stored)?;
                next.insert(set, states);
            }
            for (place, chance) in events.take() {
                let settled = &stocks.settlements[place as usize];
                self.sums.record(
                    step,
                    self.arrival(settled.bit),
                    &settled.drawn,
                    settled.granted.as_ref(),
                    chance,
                );
            }
            layer = next;
        }
        Ok(())
    }
}
