//! Branch and bound, depth first. With valuations it is branch and price: each branch generates the
//! columns that it needs, and branching bans items or clauses, which a demand oracle can respect.
//!
//! The textbook closes a branch by the LP's value, within a tolerance. Here only
//! [a bound in integers](bound) closes one, so a finished search is a proof. Only the weight counts:
//! of several best allocations, the first that is found is kept.

use std::collections::BTreeMap;

use super::anneal::Packing;
use super::bound::{self, PROHIBITIVE};
use super::column_generation::new_demand;
use super::program::{ColumnKind, Program};
use super::simplex::Simplex;
use super::status::Status;
use crate::scale::WEIGHT;
use crate::sort::sort_by;
use crate::valuation::demand::DemandQuery;

/// A share that is this near to 0 or 1 counts as whole.
const INTEGRALITY_TOLERANCE: f64 = 1e-7;
/// The open branches may hold this many columns and items in all, some 300 MB.
const MOST_KEPT: usize = 5_000_000;

#[derive(Clone)]
struct Branch {
    simplex: Simplex,
    /// The columns that must be taken.
    taken: Vec<usize>,
    bans_of_group: BTreeMap<usize, Bans>,
}

/// What a group may not use.
#[derive(Clone, Default)]
struct Bans {
    items: Vec<usize>,
    clauses: Vec<usize>,
}

impl Bans {
    fn forbid(&self, program: &Program, column: usize) -> bool {
        self.items.iter().any(|&item| program.uses(column, item))
            || clause_of(program, column).is_some_and(|clause| self.clauses.contains(&clause))
    }
}

/// How the solve of a branch's LP ended.
#[derive(PartialEq)]
enum Relaxation {
    Solved,
    /// The simplex was stopped or broke down, so the branch has no bound.
    Abandoned,
}

/// How much of a clause a group holds, and what that is worth.
#[derive(Default)]
struct ClauseUse {
    share: f64,
    worth: f64,
}

/// A group that holds a share of an item.
#[derive(Clone)]
struct Holder {
    group: usize,
    share: f64,
}

pub(super) struct Tree {
    open: Vec<Branch>,
    /// The value of every allocation is a multiple of this.
    granularity: i128,
    /// Whether a branch was dropped that no bound has closed.
    is_incomplete: bool,
}

impl Tree {
    pub fn new(simplex: Simplex, granularity: i128) -> Self {
        let root = Branch { simplex, taken: Vec::new(), bans_of_group: BTreeMap::new() };
        Self { open: vec![root], granularity, is_incomplete: false }
    }

    pub fn is_finished(&self) -> bool {
        self.open.is_empty()
    }

    pub fn is_proof(&self) -> bool {
        self.is_finished() && !self.is_incomplete
    }

    /// Solves the next branch, and closes or splits it. It may improve `incumbent`. `known_value` is
    /// that of some other allocation. Returns the count of pivots.
    pub fn visit(
        &mut self,
        program: &mut Program,
        incumbent: &mut Packing,
        known_value: i128,
        is_late: &mut dyn FnMut() -> bool,
    ) -> u64 {
        // 1. Solve the branch's LP, from the basis of its parent.
        let Some(mut branch) = self.open.pop() else { return 0 };
        let pivots_before = branch.simplex.pivots;
        let relaxation = branch.solve(program, is_late);
        let pivots = branch.simplex.pivots - pivots_before;
        let kept = self.open.len() * (program.columns.len() + program.items);
        if relaxation == Relaxation::Abandoned || kept > MOST_KEPT {
            self.is_incomplete = true;
            return pivots;
        }

        // 2. Bound it. An oracle takes a gain within the noise for a tie, so each may hide that much.
        let simplex = &branch.simplex;
        let is_allowed = |column| !simplex.is_excluded(column);
        let (listed_bound, gaps) = bound::with_gaps(program, &simplex.prices()[WEIGHT], is_allowed);
        let oracles = program.groups.iter().filter(|group| group.oracle().is_some()).count();
        let bound = listed_bound + program.noise() * oracles as i128;
        // The branch is closed if the bound is below the next value that an allocation could have.
        let room_above =
            |incumbent: &Packing| bound - incumbent.value.max(known_value) - self.granularity;

        // 3. Round its solution greedily, by weight and then by share, for a better incumbent.
        let mut held = Vec::from_iter(gaps.iter().map(|gap| gap.column).filter(|&column| {
            simplex.share(column) > INTEGRALITY_TOLERANCE && !program.entries(column).is_empty()
        }));
        let priorities: [&dyn Fn(usize) -> f64; 2] =
            [&|column| program.float_cost(column, WEIGHT), &|column| simplex.share(column)];
        for priority in priorities {
            if room_above(incumbent) < 0 {
                return pivots;
            }
            sort_by(&mut held, |&a, &b| priority(b).total_cmp(&priority(a)));
            let rounded = Packing::greedy(program, held.iter().copied());
            if rounded.value > incumbent.value {
                *incumbent = rounded;
            }
        }
        let room = room_above(incumbent);
        if room < 0 {
            return pivots;
        }

        // 4. Reduced-cost fixing: a bid that loses more than the room is in no better allocation.
        for gap in gaps {
            if gap.loss > room && is_bid(program, gap.column) {
                branch.simplex.exclude(gap.column);
            }
        }

        // 5. Branch, by the first rule that applies. The last of the children is visited first.
        let rules = [Branch::split_by_bid, Branch::split_by_clause, Branch::split_by_item];
        match rules.iter().find_map(|split| split(&branch, program, &held)) {
            Some(children) => self.open.extend(children),
            None => self.is_incomplete = true,
        }
        pivots
    }
}

/// Whether a column is not empty, and no oracle could bring it back once it is excluded.
fn is_bid(program: &Program, column: usize) -> bool {
    !program.entries(column).is_empty()
        && program.groups[program.group_of(column)].oracle().is_none()
}

fn clause_of(program: &Program, column: usize) -> Option<usize> {
    match &program.columns[column].kind {
        ColumnKind::Choice(choice) => choice.clause,
        _ => None,
    }
}

/// Whether a group has a column with this item, or could generate one.
fn could_hold(program: &Program, group: usize, item: usize) -> bool {
    let group = &program.groups[group];
    let named_items = group.oracle().map_or(&[][..], |valuation| valuation.items());
    named_items.iter().any(|named| named.index() == item)
        || group.columns.iter().any(|&column| program.uses(column, item))
}

impl Branch {
    /// Solves the LP of this branch by column generation. All branches share the program's columns.
    fn solve(&mut self, program: &mut Program, is_late: &mut dyn FnMut() -> bool) -> Relaxation {
        loop {
            // 1. Take in the new columns, except those that this branch bans.
            self.simplex.add_new_columns(program);
            for (&group, bans) in &self.bans_of_group {
                for &column in &program.groups[group].columns {
                    if bans.forbid(program, column) {
                        self.simplex.exclude(column);
                    }
                }
            }

            // 2. Solve the LP of the listed columns.
            let last_pivot = self.simplex.pivots + program.pivot_limit();
            let mut should_stop = |pivots| pivots >= last_pivot || is_late();
            if self.simplex.optimise(program, &mut should_stop) != Ok(Status::Optimal) {
                return Relaxation::Abandoned;
            }

            // 3. Add what the oracles demand.
            let columns_before = program.columns.len();
            for group in 0..program.groups.len() {
                if program.groups[group].oracle().is_none() {
                    continue;
                }
                // A group's shares add up to 1, so only broken arithmetic leaves it without any.
                let is_held =
                    |&&column: &&usize| self.simplex.share(column) > INTEGRALITY_TOLERANCE;
                let Some(&held) = program.groups[group].columns.iter().find(is_held) else {
                    return Relaxation::Abandoned;
                };
                self.generate_column(program, group, held);
            }
            if program.columns.len() == columns_before {
                return Relaxation::Solved;
            }
        }
    }

    /// Adds the bundle that a group likes best among those that it may have, if that beats the
    /// column `held`.
    fn generate_column(&self, program: &mut Program, group: usize, held: usize) {
        let mut prices = self.simplex.prices().clone();
        let held_surplus = program.surpluses(held, &prices);
        let bans = self.bans_of_group.get(&group).cloned().unwrap_or_default();
        for &item in &bans.items {
            prices[WEIGHT][item] = PROHIBITIVE;
        }
        let query = DemandQuery {
            scale: program.scale,
            prices: &prices,
            noise: program.noise(),
            banned_clauses: &bans.clauses,
        };
        if let Some(choice) = new_demand(program, &program.groups[group], &query, held_surplus) {
            program.add_column(group, ColumnKind::Choice(choice));
        }
    }

    /// A bid that is held in part is either left out or taken. The rule prefers a bid that is heavy,
    /// large and far from whole.
    fn split_by_bid(&self, program: &Program, held: &[usize]) -> Option<Vec<Self>> {
        let score = |column: usize| {
            let share = self.simplex.share(column);
            share
                * (1.0 - share)
                * program.float_cost(column, WEIGHT)
                * program.entries(column).len() as f64
        };
        let fractional = held.iter().copied().filter(|&column| {
            is_bid(program, column) && self.simplex.share(column) < 1.0 - INTEGRALITY_TOLERANCE
        });
        let column = fractional.max_by(|&a, &b| score(a).total_cmp(&score(b)))?;
        let mut without = self.clone();
        without.simplex.exclude(column);
        let mut with = self.clone();
        with.taken.push(column);
        for &sibling in &program.groups[program.group_of(column)].columns {
            if sibling != column {
                with.simplex.exclude(sibling);
            }
        }
        Some(vec![without, with])
    }

    /// A bidder who holds bundles of several clauses either does without one of them, or keeps to it.
    fn split_by_clause(&self, program: &Program, held: &[usize]) -> Option<Vec<Self>> {
        // The keys are a group and one of its clauses.
        let mut uses = BTreeMap::<(usize, usize), ClauseUse>::new();
        for &column in held {
            let Some(clause) = clause_of(program, column) else { continue };
            let used = uses.entry((program.group_of(column), clause)).or_default();
            used.share += self.simplex.share(column);
            used.worth += self.simplex.share(column) * program.float_cost(column, WEIGHT);
        }
        let has_several = |group: usize| uses.range((group, 0)..(group + 1, 0)).count() > 1;
        let mixed = uses.iter().filter(|((group, _), _)| has_several(*group));
        let score = |used: &ClauseUse| (1.0 - used.share) * used.worth;
        let (&(group, clause), _) = mixed.max_by(|(_, a), (_, b)| score(a).total_cmp(&score(b)))?;
        let all_clauses = 0..program.groups[group].oracle()?.clause_count();

        let mut without = self.clone();
        without.bans_of_group.entry(group).or_default().clauses.push(clause);
        let mut with = self.clone();
        let other_clauses = all_clauses.filter(|&other_clause| other_clause != clause);
        with.bans_of_group.entry(group).or_default().clauses.extend(other_clauses);
        Some(vec![without, with])
    }

    /// For an item with over b holders, the groups are dealt into b + 1 classes, each with a holder.
    /// In any allocation one class goes without the item, so each child bans it for one class. The
    /// rule prefers an item that is dear and whose shares are far from whole.
    fn split_by_item(&self, program: &Program, held: &[usize]) -> Option<Vec<Self>> {
        let mut holders_of_item = vec![Vec::<Holder>::new(); program.items];
        for &column in held {
            let (group, share) = (program.group_of(column), self.simplex.share(column));
            for item in program.bundle(column) {
                match holders_of_item[item].iter_mut().find(|holder| holder.group == group) {
                    Some(holder) => holder.share += share,
                    None => holders_of_item[item].push(Holder { group, share }),
                }
            }
        }
        let copies = program.capacity as usize;
        let score = |item: usize| {
            let holders = holders_of_item[item].iter();
            let spread: f64 = holders.map(|holder| holder.share * (1.0 - holder.share)).sum();
            spread * (1.0 + self.simplex.prices()[WEIGHT][item].max(0) as f64)
        };
        let contested = (0..program.items).filter(|&item| holders_of_item[item].len() > copies);
        let item = contested.max_by(|&a, &b| score(a).total_cmp(&score(b)))?;

        // The holders are dealt first, by falling share, and then all others that could get the item.
        let holders = &mut holders_of_item[item];
        sort_by(holders, |a, b| b.share.total_cmp(&a.share));
        let others = (0..program.groups.len()).filter(|&group| {
            could_hold(program, group, item) && holders.iter().all(|holder| holder.group != group)
        });
        let groups = Vec::from_iter(holders.iter().map(|holder| holder.group).chain(others));
        let must_hold = |&group: &usize| {
            (self.taken.iter())
                .any(|&column| program.group_of(column) == group && program.uses(column, item))
        };
        let mut children = Vec::new();
        for first in 0..=copies {
            let class = groups.iter().skip(first).step_by(copies + 1);
            if class.clone().any(must_hold) {
                continue;
            }
            let mut child = self.clone();
            for &group in class {
                child.bans_of_group.entry(group).or_default().items.push(item);
            }
            children.push(child);
        }
        Some(children)
    }
}
