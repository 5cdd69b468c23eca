//! Branch and bound, depth first. A branch is closed only by [a bound in integers](bound::at), so a
//! finished search is a proof.

use std::collections::BTreeMap;

use super::anneal::Packing;
use super::bound::{self, PROHIBITIVE};
use super::generate::demanded;
use super::program::{Meaning, Program};
use super::simplex::Simplex;
use crate::scale::{KEY, WEIGHT};
use crate::sort::sort_by;
use crate::valuation::demand::DemandQuery;

/// Shares below this are 0.
const TRACE: f64 = 1e-7;
/// The open branches may hold this many columns and items in all, some 300 MB.
const MOST_KEPT: usize = 5_000_000;

#[derive(Clone)]
struct Branch {
    simplex: Simplex,
    /// The columns that must be taken.
    taken: Vec<usize>,
    /// By group.
    banned: BTreeMap<usize, Bans>,
}

/// What a group may not use.
#[derive(Clone, Default)]
struct Bans {
    items: Vec<usize>,
    clauses: Vec<usize>,
}

fn clause_of(program: &Program, column: usize) -> Option<usize> {
    match &program.columns[column].meaning {
        Meaning::Choice(choice) => choice.clause,
        _ => None,
    }
}

pub(super) struct Tree {
    open: Vec<Branch>,
    /// The value of every allocation is a multiple of this.
    step: i128,
    /// Whether a branch was dropped that no bound has closed.
    has_hole: bool,
}

impl Tree {
    pub fn new(simplex: Simplex, step: i128) -> Self {
        let root = Branch { simplex, taken: Vec::new(), banned: BTreeMap::new() };
        Self { open: vec![root], step, has_hole: false }
    }

    pub fn is_finished(&self) -> bool {
        self.open.is_empty()
    }

    pub fn is_proof(&self) -> bool {
        self.is_finished() && !self.has_hole
    }

    /// Solves the next branch, and closes or splits it. It may improve `best`. `known` is a value
    /// that some allocation has. Returns the count of pivots.
    pub fn visit(
        &mut self,
        program: &mut Program,
        best: &mut Packing,
        known: i128,
        is_late: &mut dyn FnMut() -> bool,
    ) -> u64 {
        let Some(mut branch) = self.open.pop() else { return 0 };
        let before = branch.simplex.pivots;
        let is_solved = branch.solve(program, is_late).is_some();
        let pivots = branch.simplex.pivots - before;
        if !is_solved || self.open.len() * (program.columns.len() + program.items) > MOST_KEPT {
            self.has_hole = true;
            return pivots;
        }

        let simplex = &branch.simplex;
        let mut gaps = Vec::new();
        let is_open = |column| !simplex.is_excluded(column);
        let bound = bound::at(program, &simplex.prices()[WEIGHT], is_open, |column, gap| {
            gaps.push((column, gap))
        });
        // An oracle takes a gain within the noise for a tie.
        let bound = bound
            + program.noise()
                * program.groups.iter().filter_map(|group| group.oracle()).count() as i128;
        let room = |best: &Packing| bound - best.value.max(known) - self.step;
        let mut held = Vec::from_iter(gaps.iter().map(|own| own.0).filter(|&column| {
            simplex.share(column) > TRACE && !program.entries(column).is_empty()
        }));
        let orders: [&dyn Fn(usize) -> f64; 2] =
            [&|own| program.rough_cost(own, WEIGHT), &|own| simplex.share(own)];
        for order in orders {
            if room(best) < 0 {
                return pivots;
            }
            sort_by(&mut held, |&a, &b| order(b).total_cmp(&order(a)));
            let rounded = Packing::greedy(program, held.iter().copied());
            if rounded.value > best.value {
                *best = rounded;
            }
        }
        let room = room(best);
        if room < 0 {
            return pivots;
        }
        for (column, gap) in gaps {
            if gap > room && is_bid(program, column) {
                branch.simplex.exclude(column);
            }
        }
        let splits = [Branch::split_by_bid, Branch::split_by_clause, Branch::split_by_item];
        match splits.iter().find_map(|split| split(&branch, program, &held)) {
            Some(parts) => self.open.extend(parts),
            None => self.has_hole = true,
        }
        pivots
    }
}

/// A column that no oracle could bring back, and no slack.
fn is_bid(program: &Program, column: usize) -> bool {
    !program.entries(column).is_empty()
        && program.groups[program.group_of(column)].oracle().is_none()
}

impl Branch {
    fn solve(&mut self, program: &mut Program, is_late: &mut dyn FnMut() -> bool) -> Option<()> {
        loop {
            self.simplex.catch_up(program);
            for (&group, bans) in &self.banned {
                let columns = program.groups[group].columns.iter();
                let is_banned = |&&column: &&usize| {
                    bans.items.iter().any(|&item| program.uses(column, item))
                        || clause_of(program, column).is_some_and(|own| bans.clauses.contains(&own))
                };
                columns.filter(is_banned).for_each(|&column| self.simplex.exclude(column));
            }
            let last = self.simplex.pivots + program.pivot_limit();
            self.simplex.optimise(program, &mut |pivots| pivots >= last || is_late())?;
            if !self.generate(program)? {
                return Some(());
            }
        }
    }

    /// Adds what the oracles demand of the items that they may have, and says whether there was any.
    fn generate(&self, program: &mut Program) -> Option<bool> {
        let before = program.columns.len();
        for index in 0..program.groups.len() {
            let group = &program.groups[index];
            if group.oracle().is_none() {
                continue;
            }
            let mut prices = self.simplex.prices().clone();
            let &held = group.columns.iter().find(|&&column| self.simplex.share(column) > TRACE)?;
            let held = [WEIGHT, KEY].map(|part| program.surplus(held, part, &prices[part]));
            let bans = self.banned.get(&index).cloned().unwrap_or_default();
            bans.items.iter().for_each(|&item| prices[WEIGHT][item] = PROHIBITIVE);
            let query = DemandQuery {
                scale: program.scale,
                prices: &prices,
                noise: program.noise(),
                barred: &bans.clauses,
            };
            if let Some(choice) = demanded(program, group, &query, held) {
                program.add_column(index, Meaning::Choice(choice));
            }
        }
        Some(program.columns.len() > before)
    }

    /// A bid that is held in part is either left out or taken.
    fn split_by_bid(&self, program: &Program, held: &[usize]) -> Option<Vec<Self>> {
        let doubt = |column: usize| {
            let share = self.simplex.share(column);
            share
                * (1.0 - share)
                * program.rough_cost(column, WEIGHT)
                * program.entries(column).len() as f64
        };
        let parts = held
            .iter()
            .copied()
            .filter(|&own| is_bid(program, own) && self.simplex.share(own) < 1.0 - TRACE);
        let column = parts.max_by(|&a, &b| doubt(a).total_cmp(&doubt(b)))?;
        let mut without = self.clone();
        without.simplex.exclude(column);
        let mut with = self.clone();
        with.taken.push(column);
        let others = program.groups[program.group_of(column)].columns.iter();
        others.filter(|&&other| other != column).for_each(|&other| with.simplex.exclude(other));
        Some(vec![without, with])
    }

    /// A bidder who holds bundles of several clauses either keeps to one of them, or does without it.
    fn split_by_clause(&self, program: &Program, held: &[usize]) -> Option<Vec<Self>> {
        let mut clauses = BTreeMap::<(usize, usize), [f64; 2]>::new();
        for &column in held {
            let Some(clause) = clause_of(program, column) else { continue };
            let [share, worth] = clauses.entry((program.group_of(column), clause)).or_default();
            *share += self.simplex.share(column);
            *worth += self.simplex.share(column) * program.rough_cost(column, WEIGHT);
        }
        let has_rival = |group: usize| clauses.range((group, 0)..(group + 1, 0)).count() > 1;
        let mixed = clauses.iter().filter(|((group, _), _)| has_rival(*group));
        let doubt = |[share, worth]: &[f64; 2]| (1.0 - share) * worth;
        let (&(group, clause), _) = mixed.max_by(|a, b| doubt(a.1).total_cmp(&doubt(b.1)))?;
        let all = 0..program.groups[group].oracle()?.clause_count();
        let part = |keeps: bool| {
            let mut part = self.clone();
            part.banned
                .entry(group)
                .or_default()
                .clauses
                .extend(all.clone().filter(|&own| (own == clause) != keeps));
            part
        };
        Some(vec![part(false), part(true)])
    }

    /// An item with over b holders: the groups are dealt into b + 1 classes, each with a holder. In
    /// any allocation, one class goes without it.
    fn split_by_item(&self, program: &Program, held: &[usize]) -> Option<Vec<Self>> {
        let mut holders = vec![Vec::<(usize, f64)>::new(); program.items];
        for &column in held {
            let group = program.group_of(column);
            for item in program.bundle(column) {
                match holders[item].iter_mut().find(|own| own.0 == group) {
                    Some(own) => own.1 += self.simplex.share(column),
                    None => holders[item].push((group, self.simplex.share(column))),
                }
            }
        }
        let copies = program.capacity as usize;
        let doubt = |item: usize| {
            let spread: f64 = holders[item].iter().map(|own| own.1 * (1.0 - own.1)).sum();
            spread * (1.0 + self.simplex.prices()[WEIGHT][item].max(0) as f64)
        };
        let contested = (0..program.items).filter(|&item| holders[item].len() > copies);
        let item = contested.max_by(|&a, &b| doubt(a).total_cmp(&doubt(b)))?;
        let mut groups = std::mem::take(&mut holders[item]);
        sort_by(&mut groups, |a, b| b.1.total_cmp(&a.1));
        let could_hold = |&index: &usize| {
            let group = &program.groups[index];
            let names =
                group.oracle().is_some_and(|own| own.items().iter().any(|own| own.index() == item));
            names || group.columns.iter().any(|&column| program.uses(column, item))
        };
        let others = (0..program.groups.len())
            .filter(could_hold)
            .filter(|&index| groups.iter().all(|own| own.0 != index));
        let groups = Vec::from_iter(groups.iter().map(|own| own.0).chain(others));
        let part = |class: usize| {
            let mut part = self.clone();
            for &group in groups.iter().skip(class).step_by(copies + 1) {
                if self
                    .taken
                    .iter()
                    .any(|&own| program.group_of(own) == group && program.uses(own, item))
                {
                    return None;
                }
                part.banned.entry(group).or_default().items.push(item);
            }
            Some(part)
        };
        Some((0..=copies).filter_map(part).collect())
    }
}
