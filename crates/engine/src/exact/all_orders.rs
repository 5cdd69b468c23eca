//! The expectation of a user's own code, of which nothing is known: it is run on every order.
//!
//! The code hears of a draw only through the stock. As long as it never reads that, one run serves
//! for all outcomes of an order. Once it does, each stock that can arise gets a run of its own.

use super::{Expectation, check_states, out_of_reach};
use crate::online::ledger::Ledger;
use crate::online::{Arrival, OnlineAlgorithm, Setting, Stock};
use crate::own::Program;
use crate::random::Random;
use crate::words::list;
use crate::{BidderId, Error, Instance, refuse};

/// The most bidders whose orders are all gone through.
const MOST_ORDERED: usize = 8;

/// Stocks or proposals by their numbers in the ledger, with their probabilities.
type Chances = Vec<(u32, f64)>;

/// The expectation over all orders, and all outcomes of the code's lotteries.
pub(super) fn over_all_orders(
    instance: &Instance,
    program: &Program,
) -> Result<Expectation, Error> {
    if instance.bidders().len() > MOST_ORDERED {
        return Err(out_of_reach(format!(
            "the exact value of your own algorithm takes every order, so the limit is {MOST_ORDERED} bidders"
        )));
    }
    let mut orders = vec![Vec::new()];
    for _ in instance.bidders() {
        let mut longer = Vec::new();
        for order in &orders {
            for (id, _) in instance.each_bidder() {
                if !order.contains(&id) {
                    longer.push([&order[..], &[id]].concat());
                }
            }
        }
        orders = longer;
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
    walk.ledger.number(Stock::new(&setting));
    if walk.go_through(orders)? == Walked::CodeReadsStock {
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
    /// Whether the code is known to read the stock, so that each stock needs a run of its own.
    reads_stock: bool,
    runs: usize,
    last_run: Vec<Exchange>,
    sums: Expectation,
}

/// How some runs ended.
#[derive(PartialEq)]
enum Walked {
    Done,
    /// The code has turned out to read the stock, which was not allowed for. The sums are void.
    CodeReadsStock,
}

/// One arrival of a run: who came, the stock that the code was shown, and what it answered.
struct Exchange {
    bidder: BidderId,
    stock: u32,
    lottery: Chances,
}

/// A run that is still to be made.
struct Branch {
    /// The stock before each of its first arrivals. An earlier run has counted all but the last.
    shown: Vec<u32>,
    /// The chance of its order together with those stocks.
    chance: f64,
}

impl Walk<'_> {
    fn go_through(&mut self, orders: &[Vec<BidderId>]) -> Result<Walked, Error> {
        for order in orders {
            let mut branches = vec![Branch { shown: vec![0], chance: 1.0 / orders.len() as f64 }];
            while let Some(branch) = branches.pop() {
                self.runs += 1;
                check_states(self.runs)?;
                if self.run(order, branch, &mut branches)? == Walked::CodeReadsStock {
                    return Ok(Walked::CodeReadsStock);
                }
            }
        }
        Ok(Walked::Done)
    }

    /// Runs the code on one branch, and adds to `branches` those that split off from it.
    fn run(
        &mut self,
        order: &[BidderId],
        Branch { mut shown, chance }: Branch,
        branches: &mut Vec<Branch>,
    ) -> Result<Walked, Error> {
        let items = self.instance.items();
        let mut code = self.program.start(&self.setting, items, &Random::unseeded());
        let replayed = shown.len() - 1;
        let mut stocks = vec![(shown[replayed], chance)];
        for (step, &bidder) in order.iter().enumerate() {
            let newcomer = Arrival::of(self.instance, bidder);
            let proposals = code.propose(newcomer, self.ledger.get(shown[step]));
            if code.has_drawn() {
                return Err(out_of_reach("there is no exact value for code that calls random"));
            }
            if code.has_read_stock() && !self.reads_stock {
                return Ok(Walked::CodeReadsStock);
            }
            let proposals = proposals.map_err(|error| {
                let names = order[..=step].iter().map(|&id| &self.instance.bidder(id).name);
                error.at(format!("in an order that begins with {}", list(names))).in_order(order)
            })?;
            let lottery = self.ledger.lottery(bidder, proposals);
            let exchange = Exchange { bidder, stock: shown[step], lottery: lottery.clone() };
            self.compare_with_last_run(step, exchange)?;
            if step < replayed {
                continue;
            }
            stocks = self.settle(step, newcomer, &lottery, &stocks);
            if self.reads_stock && step + 1 < order.len() {
                for (stock, chance) in stocks.drain(1..) {
                    branches.push(Branch { shown: [&shown[..], &[stock]].concat(), chance });
                }
            }
            let (next_stock, _) = stocks[0];
            shown.push(next_stock);
        }
        Ok(Walked::Done)
    }

    /// Refuses code that answers the same arrivals in two ways. A run mostly begins with the same
    /// arrivals as the one before it, so that is the one to compare with. The page's sandbox makes
    /// code repeatable, but in the library this is the only check.
    fn compare_with_last_run(&mut self, step: usize, exchange: Exchange) -> Result<(), Error> {
        match self.last_run.get(step) {
            Some(last) if last.bidder == exchange.bidder && last.stock == exchange.stock => {
                if last.lottery != exchange.lottery {
                    refuse!(Code: "the code has answered the same arrivals in two ways, so it has no exact value; it may use Math.random, or keep something from one run to the next");
                }
            }
            _ => {
                self.last_run.truncate(step);
                self.last_run.push(exchange);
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
