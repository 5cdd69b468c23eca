//! The arithmetic of the second half: how likely some earlier steps are to use up an item.

use arrivals_engine::words::count;

use super::Term;
use super::formula::{fraction, joined, result, word};

/// The steps j = `first` … `last`, each of which proposes an item with a chance of at most
/// `supply`/j, whatever happened at the later ones. There are none if `first` is past `last`.
#[derive(Clone, Copy)]
pub(super) struct EarlierSteps {
    pub first: usize,
    pub last: usize,
    /// How often the item can be sold.
    pub supply: usize,
}

impl EarlierSteps {
    /// An upper bound on the chance that they sell all of the supply.
    pub fn chance_gone(self) -> f64 {
        let steps = self.first..self.last + 1;
        if self.supply == 1 {
            // The item survives each step with a chance of at least 1 − 1/j, and these multiply.
            return 1.0 - steps.map(|j| 1.0 - 1.0 / j as f64).product::<f64>();
        }
        if steps.len() < self.supply {
            return 0.0;
        }
        // A union bound: the sum, over all sets of `supply` steps, of the product of their chances.
        // `by_size[s]` is that sum for the sets of s steps among those taken in so far.
        let mut by_size = vec![0.0; self.supply + 1];
        by_size[0] = 1.0;
        for j in steps {
            let chance = self.supply as f64 / j as f64;
            for size in (1..=self.supply).rev() {
                by_size[size] += chance * by_size[size - 1];
            }
        }
        by_size[self.supply]
    }

    /// What [`formula`](Self::formula) comes to: for one copy the chance that it survives, and for
    /// more the chance that they are used up.
    pub fn value(self) -> f64 {
        if self.supply == 1 { 1.0 - self.chance_gone() } else { self.chance_gone() }
    }

    /// The bound written out, with the latest step first. `are_all` says that no earlier step
    /// decides, and `new` is the step whose factor is to stand out.
    pub fn formula(self, are_all: bool, new: Option<usize>) -> Vec<Term> {
        let b = self.supply;
        let factor = |j: usize| Term {
            is_new: new == Some(j),
            ..fraction(if b == 1 { j - 1 } else { b }, j)
        };
        let factors = Vec::from_iter((self.first..=self.last).rev().map(factor));
        let survives = word(if are_all { "still free ≥" } else { "survives these steps ≥" });
        match (b, factors.len()) {
            (_, 0) if !are_all => vec![word("still free ≥ ?")],
            (1, 0) => vec![word("still free = 1")],
            (1, 1) => [vec![survives], factors].concat(),
            (1, _) => {
                let product = vec![word("="), fraction(self.first - 1, self.last)];
                [vec![survives], joined(factors, "·"), product].concat()
            }
            (_, steps) if steps < b => {
                vec![word(format!("used up: not in {}", count(steps, "step")))]
            }
            _ => {
                let sum = sum_of_products(factors, b);
                [vec![word("used up ≤")], sum, result(self.chance_gone()).to_vec()].concat()
            }
        }
    }
}

/// The sum of all products of `b` of the factors. It is written out only where that is short.
fn sum_of_products(factors: Vec<Term>, b: usize) -> Vec<Term> {
    if factors.len() == b {
        return joined(factors, "·");
    }
    if let (2, [x, y, z]) = (b, &factors[..]) {
        let product = |(left, right): (&Term, &Term)| vec![left.clone(), word("·"), right.clone()];
        return [(x, y), (x, z), (y, z)].map(product).join(&word("+"));
    }
    [vec![word(format!("sum of all products of {b} of"))], joined(factors, ",")].concat()
}
