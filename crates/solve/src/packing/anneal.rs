//! Simulated annealing over whole columns. It proves nothing, but finds good allocations long before
//! branch and bound does.
//!
//! A move puts one column in and evicts what is in its way. It is accepted if it loses less than a
//! random threshold, as in the Metropolis rule. The random bits are a hash of the move's number and
//! no logarithm is taken, so a round has the same result on every platform.

use super::program::Program;
use crate::bid::scramble;
use crate::scale::WEIGHT;

/// The temperature falls in a straight line from `HOT` to `COLD`. It is the loss that is typically
/// accepted, as a share of what an average winner is worth.
const HOT: f64 = 0.12;
const COLD: f64 = 0.02;
/// A move is so quick that the clock is read only once in this many.
const MOVES_BETWEEN_CLOCK_READINGS: u64 = 4096;
/// Saving the best allocation takes a pass over all groups. So after each save, one move must pass
/// for this many groups before the next.
const GROUPS_SAVED_PER_MOVE: u64 = 64;
/// The random bits that it takes to draw one holder of an item.
const DRAW_BITS: u32 = 12;

/// Some columns that fit together.
#[derive(Clone)]
pub(super) struct Packing {
    column_of_group: Vec<Option<usize>>,
    columns_of_item: Vec<Vec<usize>>,
    pub value: i128,
}

impl Packing {
    /// Takes each of the columns that still fits.
    pub fn greedy(program: &Program, columns: impl IntoIterator<Item = usize>) -> Self {
        let mut packing = Self {
            column_of_group: vec![None; program.groups.len()],
            columns_of_item: vec![Vec::new(); program.items],
            value: 0,
        };
        for column in columns {
            let has_copy =
                |item: usize| packing.columns_of_item[item].len() < program.capacity as usize;
            if packing.column_of_group[program.group_of(column)].is_none()
                && program.bundle(column).all(has_copy)
            {
                packing.add(program, column);
            }
        }
        packing
    }

    /// Its columns, in the order of their groups.
    pub fn columns(&self) -> impl Iterator<Item = usize> {
        self.column_of_group.iter().flatten().copied()
    }

    fn add(&mut self, program: &Program, column: usize) {
        self.column_of_group[program.group_of(column)] = Some(column);
        for item in program.bundle(column) {
            self.columns_of_item[item].push(column);
        }
        self.value += program.columns[column].cost[WEIGHT];
    }

    fn remove(&mut self, program: &Program, column: usize) {
        self.column_of_group[program.group_of(column)] = None;
        for item in program.bundle(column) {
            self.columns_of_item[item].retain(|&holder| holder != column);
        }
        self.value -= program.columns[column].cost[WEIGHT];
    }

    /// Puts a column in and evicts what is in its way, if that weighs at most `allowance`. `evicted`
    /// is only room to work in.
    fn try_move(
        &mut self,
        program: &Program,
        column: usize,
        mut allowance: f64,
        random_bits: usize,
        evicted: &mut Vec<usize>,
    ) {
        evicted.clear();
        if let Some(sibling) = self.column_of_group[program.group_of(column)] {
            allowance -= program.float_cost(sibling, WEIGHT);
            if sibling == column || allowance < 0.0 {
                return;
            }
            evicted.push(sibling);
        }
        for item in program.bundle(column) {
            let holders = &self.columns_of_item[item];
            if holders.len() == program.capacity as usize
                && !evicted.iter().any(|&gone| program.uses(gone, item))
            {
                // Of two holders that are drawn at random, the lighter is evicted.
                let draw = |bits: usize| ((bits % (1 << DRAW_BITS)) * holders.len()) >> DRAW_BITS;
                let drawn = [random_bits, random_bits >> DRAW_BITS].map(|bits| holders[draw(bits)]);
                let [first, second] = drawn.map(|holder| program.float_cost(holder, WEIGHT));
                allowance -= first.min(second);
                if allowance < 0.0 {
                    return;
                }
                evicted.push(drawn[usize::from(second < first)]);
            }
        }
        for &gone in evicted.iter() {
            self.remove(program, gone);
        }
        self.add(program, column);
    }
}

/// One round from `start`, which returns the best that it has seen. `promising` has the columns that
/// may be put in, and the earlier ones are tried more often. The same arguments give the same result.
pub(super) fn anneal(
    program: &Program,
    start: &Packing,
    promising: &[usize],
    moves: u64,
    is_late: &mut dyn FnMut() -> bool,
) -> Packing {
    let mut current = start.clone();
    let mut best_value = start.value;
    let mut best_columns = Vec::from_iter(start.columns());
    let average_winner = start.value as f64 / best_columns.len().max(1) as f64;
    let moves_between_saves = program.groups.len() as u64 / GROUPS_SAVED_PER_MOVE;
    let mut last_save = 0;
    let mut evicted = Vec::new();
    let moves = if promising.is_empty() { 0 } else { moves };
    for step in 0..moves {
        if step % MOVES_BETWEEN_CLOCK_READINGS == 0 && is_late() {
            break;
        }
        // The top 24 bits draw the column, the next 24 the evictions, and the last 16 the threshold.
        let bits = scramble(moves << 20 ^ step);
        let uniform = (bits >> 40) as f64 / f64::from(1 << 24);
        let column = promising[(uniform * uniform * promising.len() as f64) as usize];
        let temperature = HOT + (COLD - HOT) * step as f64 / moves as f64;
        let threshold = nearly_exponential(bits as u16) * temperature * average_winner;
        let allowance = program.float_cost(column, WEIGHT) + threshold;
        current.try_move(program, column, allowance, (bits >> 16) as usize, &mut evicted);
        if current.value > best_value && step >= last_save + moves_between_saves {
            best_value = current.value;
            best_columns = Vec::from_iter(current.columns());
            last_save = step;
        }
    }
    if current.value > best_value { current } else { Packing::greedy(program, best_columns) }
}

/// A geometric number from the leading zeros, plus a uniform fraction from the last four bits.
fn nearly_exponential(bits: u16) -> f64 {
    f64::from((bits | 1).leading_zeros()) + f64::from(bits & 15) / 16.0
}
