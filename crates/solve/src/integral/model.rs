//! An auction as a mixed-integer program.

use std::time::Duration;

use microlp::{
    ComparisonOp, OptimizationDirection, Problem, SolutionStatus, SolveOptions, Variable,
};

use super::{Auction, Preferences, Winner};
use crate::valuation::{Shape, Valuation, bits};
use crate::{Bid, BidId, BidderId, ItemId, Weight};

/// A binary variable that gives a bidder some items.
struct Grant {
    variable: Variable,
    id: Option<BidId>,
    items: Vec<ItemId>,
}

struct Model {
    problem: Problem,
    /// microlp's tolerances are absolute, so weights go in on one scale whatever their unit.
    heaviest: f64,
}

/// The best that microlp finds, and whether it proved that best. Weights are yet to be filled in
/// for bidders with a valuation. The `fixed` winners keep their bundles, and are not among them.
pub(super) fn search(
    auction: &Auction,
    start: &[Winner],
    fixed: &[Winner],
    time_limit: Duration,
) -> Option<(Vec<Winner>, bool)> {
    let mut left = vec![auction.capacity; auction.items];
    let mut is_open = vec![true; auction.bidders.len()];
    for winner in fixed {
        is_open[winner.bidder.index()] = false;
        winner.bid.items.iter().for_each(|item| left[item.index()] -= 1);
    }
    let fits = |bid: &Bid| bid.items.iter().all(|item| left.get(item.index()) != Some(&0));
    let top = |preferences: &Preferences| match preferences {
        Preferences::Bids(bids) => {
            bids.iter().filter(|bid| fits(bid)).map(|bid| bid.weight.get()).fold(0.0, f64::max)
        }
        Preferences::Valuation(own) => own.value(own.items()).get(),
    };
    let open = auction.bidders.iter().zip(&is_open);
    let heaviest =
        open.clone().filter(|&(_, &is_open)| is_open).map(|(own, _)| top(own)).fold(0.0, f64::max);
    let mut model = Model { problem: Problem::new(OptimizationDirection::Maximize), heaviest };
    let grants: Vec<Vec<Grant>> = open
        .map(|(own, &is_open)| if is_open { model.add(own, fits) } else { Vec::new() })
        .collect();
    let mut rows = vec![Vec::new(); auction.items];
    for grant in grants.iter().flatten() {
        for item in &grant.items {
            rows.get_mut(item.index())?.push(grant.variable);
        }
    }
    rows.into_iter().zip(&left).for_each(|(row, &left)| model.at_most(row, left));

    let mut options = SolveOptions::default();
    options.time_limit = Some(time_limit);
    if start.iter().all(|winner| winner.id.is_some()) {
        let mut won = vec![None; grants.len()];
        start.iter().for_each(|winner| won[winner.bidder.index()] = winner.id);
        let hints = grants.iter().zip(won).flat_map(|(own, won)| {
            own.iter()
                .map(move |grant| (grant.variable, f64::from(won.is_some() && grant.id == won)))
        });
        options.warm_start = Some(hints.collect());
    }
    let solution = model.problem.solve_with(options).ok()?.into_solution().ok()?;

    let winner = |(place, own): (usize, &Vec<Grant>)| {
        let won: Vec<&Grant> =
            own.iter().filter(|grant| solution.var_value(grant.variable) > 0.5).collect();
        let id = won.first()?.id;
        let bid = match (auction.bidders[place], id) {
            (Preferences::Bids(bids), Some(id)) => bids[id.index()].clone(),
            _ => Bid::new(won.iter().flat_map(|grant| grant.items.clone()), Weight::ZERO),
        };
        Some(Winner { bidder: BidderId::at(place), id, bid })
    };
    let winners = grants.iter().enumerate().filter_map(winner).collect();
    Some((winners, solution.status() == SolutionStatus::Optimal))
}

impl Model {
    fn scaled(&self, weight: Weight) -> f64 {
        weight.get() / self.heaviest * 1e3
    }

    fn grant(&mut self, id: Option<BidId>, items: &[ItemId], weight: Weight) -> Grant {
        Grant {
            variable: self.problem.add_binary_var(self.scaled(weight)),
            id,
            items: items.to_vec(),
        }
    }

    fn at_most(&mut self, variables: Vec<Variable>, limit: u32) {
        if variables.len() > limit as usize {
            let terms = variables.into_iter().map(|variable| (variable, 1.0));
            self.problem.add_constraint(terms, ComparisonOp::Le, f64::from(limit));
        }
    }

    fn one_of(&mut self, grants: Vec<Grant>) -> Vec<Grant> {
        self.at_most(grants.iter().map(|grant| grant.variable).collect(), 1);
        grants
    }

    /// Earns `weight` times the sum of `terms`, up to a sum of 1.
    fn earn(&mut self, weight: Weight, terms: impl Iterator<Item = (Variable, f64)>) {
        let part = self.problem.add_var(self.scaled(weight), (0.0, 1.0));
        self.problem.add_constraint(terms.chain([(part, -1.0)]), ComparisonOp::Ge, 0.0);
    }

    fn add(&mut self, preferences: &Preferences, fits: impl Fn(&Bid) -> bool) -> Vec<Grant> {
        match preferences {
            Preferences::Valuation(own) => self.add_valuation(own),
            Preferences::Bids(bids) => {
                let positive =
                    bids.iter().zip(0..).filter(|(bid, _)| bid.weight.is_positive() && fits(bid));
                let grants = positive
                    .map(|(bid, id)| self.grant(Some(BidId(id)), &bid.items, bid.weight))
                    .collect();
                self.one_of(grants)
            }
        }
    }

    fn add_valuation(&mut self, own: &Valuation) -> Vec<Grant> {
        let one_each = |model: &mut Self| -> Vec<Grant> {
            own.items().iter().map(|&item| model.grant(None, &[item], Weight::ZERO)).collect()
        };
        match &own.shape {
            Shape::Clauses(clauses) => {
                let mut grants = Vec::new();
                let mut switches = Vec::new();
                for clause in clauses {
                    let switch = self.problem.add_binary_var(0.0);
                    switches.push(switch);
                    for &(item, value) in clause {
                        let grant = self.grant(None, &[item], value);
                        self.problem.add_constraint(
                            [(grant.variable, 1.0), (switch, -1.0)],
                            ComparisonOp::Le,
                            0.0,
                        );
                        grants.push(grant);
                    }
                }
                self.at_most(switches, 1);
                grants
            }
            Shape::Budget(_, budget) if !budget.is_positive() => Vec::new(),
            Shape::Budget(values, budget) => {
                let grants = one_each(self);
                self.earn(
                    *budget,
                    grants
                        .iter()
                        .zip(values)
                        .map(|(grant, value)| (grant.variable, value.get() / budget.get())),
                );
                grants
            }
            Shape::Coverage(elements) => {
                let grants = one_each(self);
                for &(covers, weight) in elements {
                    self.earn(weight, bits(covers).map(|bit| (grants[bit].variable, 1.0)));
                }
                grants
            }
            Shape::Table(rows) => {
                let adds = |mask: u32, bit: usize| {
                    rows[mask as usize].get() > rows[mask as usize & !(1 << bit)].get()
                };
                let essential =
                    (1..rows.len() as u32).filter(|&mask| bits(mask).all(|bit| adds(mask, bit)));
                let grants = essential
                    .map(|mask| self.grant(None, &own.bundle(mask), rows[mask as usize]))
                    .collect();
                self.one_of(grants)
            }
        }
    }
}
