//! Simulated annealing over whole columns. It proves nothing, but finds good allocations long before
//! branch and bound does.

use super::program::Program;
use crate::bid::scramble;
use crate::scale::WEIGHT;

/// At the start and the end of a round: the loss that is typically accepted, as a share of what an
/// average winner is worth.
const HOT: f64 = 0.12;
const COLD: f64 = 0.02;

/// Some columns that fit together.
#[derive(Clone)]
pub(super) struct Packing {
    /// By group.
    held: Vec<Option<usize>>,
    /// By item.
    holders: Vec<Vec<usize>>,
    pub value: i128,
}

impl Packing {
    /// Takes each of the columns that still fits.
    pub fn greedy(program: &Program, columns: impl IntoIterator<Item = usize>) -> Self {
        let held = vec![None; program.groups.len()];
        let mut packing = Self { held, holders: vec![Vec::new(); program.items], value: 0 };
        for column in columns {
            let has_copy = |item: usize| packing.holders[item].len() < program.capacity as usize;
            if packing.held[program.group_of(column)].is_none()
                && program.bundle(column).all(has_copy)
            {
                packing.add(program, column);
            }
        }
        packing
    }

    pub fn columns(&self) -> impl Iterator<Item = usize> {
        self.held.iter().flatten().copied()
    }

    fn add(&mut self, program: &Program, column: usize) {
        self.held[program.group_of(column)] = Some(column);
        program.bundle(column).for_each(|item| self.holders[item].push(column));
        self.value += program.columns[column].cost[WEIGHT];
    }

    fn remove(&mut self, program: &Program, column: usize) {
        self.held[program.group_of(column)] = None;
        program.bundle(column).for_each(|item| self.holders[item].retain(|&own| own != column));
        self.value -= program.columns[column].cost[WEIGHT];
    }

    /// Puts a column in, and throws out what is in its way, if that weighs at most `allowance`.
    fn force(
        &mut self,
        program: &Program,
        column: usize,
        mut allowance: f64,
        pick: usize,
        out: &mut Vec<usize>,
    ) {
        out.clear();
        if let Some(old) = self.held[program.group_of(column)] {
            allowance -= program.rough_cost(old, WEIGHT);
            if old == column || allowance < 0.0 {
                return;
            }
            out.push(old);
        }
        for item in program.bundle(column) {
            let holders = &self.holders[item];
            if holders.len() == program.capacity as usize
                && !out.iter().any(|&own| program.uses(own, item))
            {
                let two =
                    [pick, pick >> 12].map(|at| holders[((at & 0xfff) * holders.len()) >> 12]);
                let [a, b] = two.map(|own| program.rough_cost(own, WEIGHT));
                allowance -= a.min(b);
                if allowance < 0.0 {
                    return;
                }
                out.push(two[usize::from(b < a)]);
            }
        }
        out.iter().for_each(|&own| self.remove(program, own));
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
    let mut now = start.clone();
    let mut best = (start.value, Vec::from_iter(start.columns()));
    let average = start.value as f64 / best.1.len().max(1) as f64;
    let mut out = Vec::new();
    let mut noted = 0;
    for turn in 0..if promising.is_empty() { 0 } else { moves } {
        if turn % 4096 == 0 && is_late() {
            break;
        }
        let bits = scramble(moves << 20 ^ turn);
        let fraction = (bits >> 40) as f64 / f64::from(1 << 24);
        let column = promising[(fraction * fraction * promising.len() as f64) as usize];
        // Nearly exponential, without a logarithm, which is not the same on every platform.
        let luck = f64::from((bits as u16 | 1).leading_zeros()) + f64::from(bits as u8 & 15) / 16.0;
        let heat = HOT + (COLD - HOT) * turn as f64 / moves as f64;
        let allowance = program.rough_cost(column, WEIGHT) + luck * heat * average;
        now.force(program, column, allowance, (bits >> 16) as usize, &mut out);
        // Noting a record takes a pass over all groups, so a large auction cannot note each one.
        if now.value > best.0 && turn >= noted + program.groups.len() as u64 / 64 {
            best = (now.value, Vec::from_iter(now.columns()));
            noted = turn;
        }
    }
    if now.value > best.0 { now } else { Packing::greedy(program, best.1) }
}
