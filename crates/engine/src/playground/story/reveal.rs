//! Sentences about a bidder's arrival.

use super::StepTeller;
use crate::Bid;
use crate::online::{Arrival, Preamble};
use crate::valuations::{Form, Valuation};
use crate::words::{count, list, number, short_list};

impl StepTeller<'_> {
    pub(super) fn reveal(&self) -> String {
        let who = self.who();
        let newcomer = Arrival::of(self.instance, self.step.bidder);
        if let Some(valuation) = newcomer.valuation {
            return self.reveal_valuation(valuation);
        }
        let bids = newcomer.bids;
        let offer =
            |bid: &Bid| format!("{} for {}", number(bid.weight.get()), self.bundle(&bid.items));
        let arrival = match (self.heaviest_bid(), bids.len()) {
            (None, _) => format!("{who} arrives with no bids"),
            (_, 1..=3) => format!("{who} arrives and bids {}", list(bids.iter().map(offer))),
            (Some(best), bids) => format!(
                "{who} arrives with {}, the highest being {}",
                count(bids, "bid"),
                offer(best)
            ),
        };
        let aside = self.narrator.preamble.sets_aside(newcomer);
        match *aside {
            [] => format!("{arrival}."),
            [_] if bids.len() == 1 => format!("{arrival}, which the coin sets aside."),
            [bid] => format!(
                "{arrival}; the coin sets aside the bid for {}.",
                self.bundle(&bids[bid.index()].items)
            ),
            _ => format!("{arrival}; the coin sets aside {} of them.", aside.len()),
        }
    }

    fn reveal_valuation(&self, valuation: &Valuation) -> String {
        let who = self.who();
        let items = valuation.items();
        if items.is_empty() {
            return format!("{who} arrives, and values nothing.");
        }
        let rule = match valuation.form() {
            Form::Additive(_) => "their values add up".into(),
            Form::UnitDemand(_) => "only the best one counts".into(),
            Form::BudgetAdditive(_, budget) => {
                format!("their values add up, to at most {}", number(budget.get()))
            }
            Form::Coverage(_) => "what two of them both cover counts once".into(),
            Form::Xos(clauses) => format!("the best of {} counts", count(clauses.len(), "clause")),
            _ => "a table gives each bundle its value".into(),
        };
        let names = short_list(items.iter().map(|&item| self.instance.item(item)), 4);
        let whole = number(valuation.value(items).get());
        match items.len() {
            1 => format!("{who} arrives and values {names} at {whole}."),
            _ => format!("{who} arrives and values {names} at {whole} together: {rule}."),
        }
    }

    pub(super) fn sampled(&self) -> String {
        let place = self.before.steps + 1;
        let k = self.narrator.sample;
        let start = format!("{} is in the sample ({place} of {k}) and gets nothing", self.who());
        let price = |&(item, price): &(crate::ItemId, f64)| {
            format!("{} at {}", self.instance.item(item), number(price))
        };
        match (&self.step.local, &*self.step.prices) {
            (Some(_), _) => {
                format!("{start}, but still counts in every local optimum from now on.")
            }
            (None, []) => format!("{start}."),
            (None, prices) => format!(
                "{start}; the sample now prices {}.",
                short_list(prices.iter().map(price), 3)
            ),
        }
    }

    /// Whether the coin has set aside every bid of the newcomer.
    pub(super) fn is_set_aside(&self) -> bool {
        let newcomer = Arrival::of(self.instance, self.step.bidder);
        !newcomer.bids.is_empty()
            && self.narrator.preamble.sets_aside(newcomer).len() == newcomer.bids.len()
    }

    pub(super) fn is_tails(&self) -> bool {
        self.narrator.preamble == Preamble::Tails
    }
}
