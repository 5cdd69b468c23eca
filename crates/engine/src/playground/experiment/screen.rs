//! Makes the search for hard weights affordable for a user's own code, whose exact value takes n!
//! runs: a move is judged on a few orders, and only now and then is the result calculated exactly.

use crate::exact::over_orders;
use crate::own::Program;
use crate::plan::random_order;
use crate::{BidderId, Error, Instance, Rule};

/// How many orders a move is judged on.
const ORDERS: u64 = 60;

pub(super) struct Screen {
    program: Program,
    orders: Vec<Vec<BidderId>>,
    /// How many moves lie between two exact calculations. They take about as long as the moves.
    interval: u64,
}

impl Screen {
    /// `None` for a built-in rule, whose exact value is cheap, and for so few bidders that going
    /// through all orders costs no more. Each `round` has other orders, so that the weights do not
    /// come to fit just these.
    pub fn new(rule: &Rule, bidders: usize, seed: u64, round: u64) -> Option<Self> {
        let Rule::Code(program) = rule else { return None };
        let interval = match bidders {
            ..=4 => return None,
            5 | 6 => 25,
            7 => 100,
            _ => 250,
        };
        let trials = round * ORDERS..(round + 1) * ORDERS;
        Some(Self {
            program: program.clone(),
            orders: trials.map(|trial| random_order(bidders, seed, trial)).collect(),
            interval,
        })
    }

    pub fn estimate(&self, instance: &Instance) -> Result<f64, Error> {
        Ok(over_orders(instance, &self.program, &self.orders)?.expected)
    }

    /// Whether the exact value is to be calculated after so many moves.
    pub fn is_due(&self, moves: u64) -> bool {
        moves.is_multiple_of(self.interval)
    }
}
