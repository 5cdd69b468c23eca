//! The same lexicographic optimum from microlp, for when our simplex gives up.
//!
//! microlp reports no prices, so it solves the dual for them. Complementary slackness then cuts
//! the primal down to the face of greatest weight, on which it maximises the key. Bidders enter
//! in the order of their ids, so that even its rounding errors depend only on the set.

use std::time::Duration;

use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, Variable};

use super::TimeLeft;
use super::program::{FALLBACK_TOLERANCE as TOLERANCE, Group, Program, Solution, WHOLE};
use super::refinement::to_integer;
use crate::SolveError;
use crate::scale::{KEY, WEIGHT};
use crate::sort::sort_by_key;

/// With its default of 1e-7, microlp can leave shares of 1e-9 on bids that should have none.
const STRICT_FEASIBILITY: f64 = 1e-10;

pub(super) fn solve(program: &Program, time_left: TimeLeft) -> Result<Solution, SolveError> {
    let mut groups: Vec<&Group> = program.groups.iter().collect();
    sort_by_key(&mut groups, |group| group.bidder);
    let prices = dual(program, &groups, time_left())?;
    let shares = primal(program, &groups, &prices, time_left())?;
    Ok(Solution { shares, prices: [prices, vec![0; program.items]] })
}

/// Solves with the strict tolerance, or with the usual one if that fails.
fn optimum(problem: &Problem, time_limit: Duration) -> Result<microlp::Solution, SolveError> {
    let mut usual = SolveOptions::default();
    usual.time_limit = Some(time_limit);
    let mut strict = usual.clone();
    strict.tolerances.feasibility = STRICT_FEASIBILITY;
    let outcome = problem.solve_with(strict).or_else(|_| problem.solve_with(usual));
    let outcome = outcome.map_err(|error| SolveError::IllConditioned(error.to_string()))?;
    outcome
        .into_solution()
        .map_err(|_| SolveError::IllConditioned("microlp was interrupted".into()))
}

/// Optimal prices for the weight.
fn dual(
    program: &Program,
    groups: &[&Group],
    time_limit: Duration,
) -> Result<Vec<i128>, SolveError> {
    let scale = program.largest_cost(WEIGHT);
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    // An item with more copies than there are bidders is free either way.
    let copies = f64::from(program.capacity).min(groups.len() as f64 + 1.0);
    let prices: Vec<Variable> =
        (0..program.items).map(|_| problem.add_var(copies, (0.0, f64::INFINITY))).collect();
    for group in groups {
        let utility = problem.add_var(1.0, (0.0, f64::INFINITY));
        for &column in &group.columns[1..] {
            let terms = program.bundle(column).map(|item| prices[item]).chain([utility]);
            let weight = program.columns[column].cost[WEIGHT] as f64 / scale;
            problem.add_constraint(terms.map(|term| (term, 1.0)), ComparisonOp::Ge, weight);
        }
    }
    let solution = optimum(&problem, time_limit)?;
    Ok(prices.iter().map(|&price| to_integer(solution.var_value(price).max(0.0) * scale)).collect())
}

/// The shares of the greatest key, among those that are complementary to `prices`.
fn primal(
    program: &Program,
    groups: &[&Group],
    prices: &[i128],
    time_limit: Duration,
) -> Result<Vec<i128>, SolveError> {
    let tolerance = program.fallback_noise();
    let key_scale = program.largest_cost(KEY);
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let mut variables = Vec::new();
    let mut item_rows = vec![Vec::new(); program.items];
    for group in groups {
        let surplus = |column: usize| program.surplus(column, WEIGHT, prices);
        let best = group.columns.iter().map(|&column| surplus(column)).fold(0, i128::max);
        let mut row = Vec::new();
        for &column in group.columns.iter().filter(|&&column| surplus(column) >= best - tolerance) {
            let key = program.columns[column].cost[KEY] as f64 / key_scale;
            let share = problem.add_var(key, (0.0, f64::INFINITY));
            variables.push((column, share));
            row.push((share, 1.0));
            for item in program.bundle(column) {
                item_rows[item].push((share, 1.0));
            }
        }
        problem.add_constraint(row, ComparisonOp::Eq, 1.0);
    }
    for (row, &price) in item_rows.into_iter().zip(prices).filter(|(row, _)| !row.is_empty()) {
        let comparison = if price > tolerance { ComparisonOp::Eq } else { ComparisonOp::Le };
        problem.add_constraint(row, comparison, f64::from(program.capacity));
    }
    let solution = optimum(&problem, time_limit)?;
    let mut shares = vec![0; program.columns.len()];
    for (column, share) in variables {
        shares[column] = match solution.var_value(share) {
            share if share < TOLERANCE => 0,
            share if share > 1.0 - TOLERANCE => WHOLE,
            share => to_integer(share * WHOLE as f64),
        };
    }
    Ok(shares)
}
