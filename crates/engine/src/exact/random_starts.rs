//! Algorithms that make a random choice before the first arrival. Each outcome of that choice is
//! calculated by itself, and counts with its probability.

use std::collections::BTreeSet;

use super::{Calculation, check_states, out_of_reach};
use crate::algorithms::ranking::Ranking;
use crate::algorithms::sample_and_price::{SampleAndPrice, Ties, chosen_size};
use crate::catalog::Algorithm;
use crate::online::Coin;
use crate::random::Random;
use crate::{Error, ItemId, Sample};

/// The most items with bids whose every order `exact` goes through.
const MOST_EXACT_ITEMS: usize = 8;

impl Calculation<'_> {
    /// On each side of the algorithm's coin, the proposals depend only on the set seen.
    pub(super) fn by_coin(&mut self, algorithm: Algorithm, sample: Sample) -> Result<(), Error> {
        for side in [Coin::Heads, Coin::Tails] {
            self.by_set(0.5, &|setting| {
                algorithm.start_with_coin(setting, sample, &mut Random::unseeded(), Some(side))
            })?;
        }
        Ok(())
    }

    /// Sample and price. With a binomial k, every set of bidders is equally likely to be the sample.
    pub(super) fn by_binomial_sample(&mut self, sample: Sample, ties: Ties) -> Result<(), Error> {
        let sizes = chosen_size(&self.setting, sample)?.map_or(0..=self.setting.bidders, |k| k..=k);
        self.by_fixed_items(sizes, |k| SampleAndPrice::new(k, ties))
    }

    /// Ranking. Under each order of the items, the proposals depend only on the stock.
    pub(super) fn by_item_order(&mut self, sample: Sample) -> Result<(), Error> {
        let items = self.wanted_items();
        if items.len() > MOST_EXACT_ITEMS {
            return Err(out_of_reach(format!(
                "for ranking, exact goes through every order of the items, and the limit is {MOST_EXACT_ITEMS} items"
            )));
        }
        let orders: usize = (1..=items.len()).product();
        self.expect_passes(orders)?;
        for mut code in 0..orders {
            // The digits of `code` in the factorial number system choose the items in turn.
            let mut rest = items.clone();
            let mut order = Vec::new();
            for left in (1..=items.len()).rev() {
                order.push(rest.remove(code % left));
                code /= left;
            }
            let ranking = Ranking::new(&self.setting, sample, order)?;
            self.by_stock(1.0 / orders as f64, Box::new(ranking))?;
        }
        Ok(())
    }

    /// The items with a bid of positive weight.
    fn wanted_items(&self) -> Vec<ItemId> {
        let bids = self.instance.bidders().iter().flat_map(|bidder| bidder.bids.iter());
        let items =
            bids.filter(|bid| bid.weight.is_positive()).flat_map(|bid| bid.items.iter().copied());
        items.collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// Stops now if that many passes over all sets are sure to be too much.
    fn expect_passes(&self, passes: usize) -> Result<(), Error> {
        let sets = 1_usize.checked_shl(self.active.len() as u32).unwrap_or(usize::MAX);
        check_states(sets.saturating_mul(passes))
    }
}
