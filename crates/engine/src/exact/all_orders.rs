//! The expectation of a user's own code, of which nothing is known: it is run on every order.
//!
//! The code hears of a draw only through the stock. As long as it never reads that, one run serves
//! for all outcomes of an order. Once it does, each stock that can arise gets a run of its own.

use super::{Expectation, check_states, out_of_reach};
use crate::online::ledger::Ledger;
use crate::online::{Arrival, OnlineAlgorithm, Preamble, Setting, Stock};
use crate::own::Program;
use crate::random::Random;
use crate::words::list;
use crate::{BidderId, Error, Instance, refuse};

/// The most bidders whose orders are all gone through.
pub const MOST_ORDERED: usize = 8;

/// Stocks or proposals by their numbers in the ledger, with their probabilities.
type Chances = Vec<(u32, f64)>;

/// The expectation over all orders, and all outcomes of the code's lotteries.
pub fn of_program(instance: &Instance, program: &Program) -> Result<Expectation, Error> {
    if instance.bidders().len() > MOST_ORDERED {
        return Err(out_of_reach(format!(
            "the exact value of your own algorithm takes every order, so the limit is {MOST_ORDERED} bidders"
        )));
    }
    let mut orders = vec![Vec::new()];
    for _ in instance.bidders() {
        let longer = |order: Vec<BidderId>| {
            let ids = instance.each_bidder().map(|(id, _)| id);
            Vec::from_iter(
                ids.filter(|id| !order.contains(id)).map(|id| [&order[..], &[id]].concat()),
            )
        };
        orders = orders.into_iter().flat_map(longer).collect();
    }
    over_orders(instance, program, &orders)
}

/// The same over these orders alone.
pub(crate) fn over_orders(
    instance: &Instance,
    program: &Program,
    orders: &[Vec<BidderId>],
) -> Result<Expectation, Error> {
    let setting = Setting::of(instance);
    let mut walk = Walk {
        instance,
        setting,
        program,
        ledger: Ledger::default(),
        reads_stock: false,
        runs: 0,
        last_run: Vec::new(),
        sums: Expectation::zero(instance),
    };
    walk.ledger.number(Stock::new(&setting, &Preamble::None));
    if !walk.go_through(orders)? {
        walk.reads_stock = true;
        walk.last_run.clear();
        walk.sums = Expectation::zero(instance);
        walk.go_through(orders)?;
    }
    Ok(walk.sums.added_up())
}

struct Walk<'a> {
    instance: &'a Instance,
    setting: Setting,
    program: &'a Program,
    ledger: Ledger,
    reads_stock: bool,
    runs: usize,
    /// Each arrival of the last run: who came, the stock that the code was shown, and its lottery.
    last_run: Vec<(BidderId, u32, Chances)>,
    sums: Expectation,
}

/// A run that is still to be made: the stock before each of its first arrivals, and their chance.
type Branch = (Vec<u32>, f64);

impl Walk<'_> {
    /// False if the code has turned out to read the stock, which was not allowed for.
    fn go_through(&mut self, orders: &[Vec<BidderId>]) -> Result<bool, Error> {
        for order in orders {
            let mut branches = vec![(vec![0], 1.0 / orders.len() as f64)];
            while let Some(branch) = branches.pop() {
                self.runs += 1;
                check_states(self.runs)?;
                if !self.run(order, branch, &mut branches)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn run(
        &mut self,
        order: &[BidderId],
        (mut shown, chance): Branch,
        branches: &mut Vec<Branch>,
    ) -> Result<bool, Error> {
        let mut rule = self.program.start(&self.setting, &Random::unseeded());
        let replayed = shown.len() - 1;
        let mut stocks = vec![(shown[replayed], chance)];
        for (step, &bidder) in order.iter().enumerate() {
            let newcomer = Arrival::of(self.instance, bidder);
            let proposals = rule.propose(newcomer, self.ledger.get(shown[step]));
            if rule.has_drawn() {
                return Err(out_of_reach("there is no exact value for code that calls random"));
            }
            if rule.has_read_stock() && !self.reads_stock {
                return Ok(false);
            }
            let proposals = proposals.map_err(|error| {
                let names = order[..=step].iter().map(|&id| &self.instance.bidder(id).name);
                error.at(format!("in an order that begins with {}", list(names)))
            })?;
            let lottery = self.ledger.lottery(bidder, proposals);
            self.compare_with_last_run(step, (bidder, shown[step], lottery.clone()))?;
            if step < replayed {
                continue;
            }
            stocks = self.settle(step, newcomer, &lottery, &stocks);
            if self.reads_stock && step + 1 < order.len() {
                let others = stocks.drain(1..);
                branches.extend(
                    others.map(|(stock, chance)| ([&shown[..], &[stock]].concat(), chance)),
                );
            }
            shown.push(stocks[0].0);
        }
        Ok(true)
    }

    /// Runs in turn begin alike, and so must their answers. In the library nothing else sees to that.
    fn compare_with_last_run(
        &mut self,
        step: usize,
        arrival: (BidderId, u32, Chances),
    ) -> Result<(), Error> {
        match self.last_run.get(step) {
            Some(last) if *last == arrival => {}
            Some(last) if (last.0, last.1) == (arrival.0, arrival.1) => refuse!(Code:
                "the code has answered the same arrivals in two ways, so it has no exact value; it may use Math.random, or keep something from one run to the next"
            ),
            _ => {
                self.last_run.truncate(step);
                self.last_run.push(arrival);
            }
        }
        Ok(())
    }

    /// Records what the lottery gains on each of `stocks`, and returns the stocks after it.
    fn settle(
        &mut self,
        step: usize,
        newcomer: Arrival,
        lottery: &Chances,
        stocks: &Chances,
    ) -> Chances {
        let mut after = Chances::new();
        let mut add = |stock, chance| match after.iter_mut().find(|(known, _)| *known == stock) {
            Some((_, sum)) => *sum += chance,
            None => after.push((stock, chance)),
        };
        let nothing = 1.0 - lottery.iter().map(|&(_, probability)| probability).sum::<f64>();
        for &(stock, chance) in stocks {
            for &(proposal, probability) in lottery {
                let place = self.ledger.settle(newcomer.id.index(), || newcomer, proposal, stock);
                let settled = &self.ledger.settlements[place];
                let granted = settled.granted.as_ref();
                self.sums.record(step, newcomer, &settled.drawn, granted, chance * probability);
                add(settled.after, chance * probability);
            }
            if nothing > 1e-12 {
                add(stock, chance * nothing);
            }
        }
        after
    }
}
