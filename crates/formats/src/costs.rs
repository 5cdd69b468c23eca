//! Costs: the numbers that stand for "forbidden", the shift into weights, and the way back.

use arrivals_engine::words::{count, grouped, number};
use arrivals_engine::{
    Bid, Bidder, Error, Instance, Note, Optimum, Remedy, Weight, refuse, round_sum,
};

use crate::ReadOptions;

/// A cost from here on, and so many times all others, is a stand-in for "forbidden".
const STAND_IN: (f64, f64) = (99_999.0, 1000.0);
/// From here on it may be one, if it is a round number or all nines.
const SUSPECT: (f64, f64) = (999.0, 10.0);

/// Which number means "no bid".
#[derive(Clone, Copy)]
pub(crate) enum Forbidden {
    None,
    This(f64),
    /// A cost that dwarfs all others.
    Huge,
}

impl Forbidden {
    /// A word in the place of a number is left out by the reader of tables.
    pub fn of(options: &ReadOptions) -> Self {
        match &options.forbidden {
            None if options.costs => Self::Huge,
            None => Self::None,
            Some(typed) => typed.parse().map_or(Self::None, Self::This),
        }
    }

    /// Whether a number will be left out, so that it need not be a valid weight.
    pub fn excuses(self, number: f64) -> bool {
        match self {
            Self::None => false,
            Self::This(marker) => number == marker,
            Self::Huge => number > Weight::MAX,
        }
    }

    /// The test that a number passes unless it is a stand-in. A note counts those.
    pub fn sieve(self, numbers: &[f64], notes: &mut Vec<Note>) -> impl Fn(f64) -> bool + use<> {
        let numbers = numbers.iter().copied();
        let largest = numbers.clone().fold(0.0, f64::max);
        let next =
            numbers.clone().filter(|&other| other < largest).map(f64::abs).fold(0.0, f64::max);
        let dwarfs = |(least, factor)| largest >= least && next > 0.0 && largest >= factor * next;
        let guess = (matches!(self, Self::Huge) && largest <= Weight::MAX).then_some(largest);
        let marker = guess.filter(|_| dwarfs(STAND_IN));
        let is_allowed = move |cost| !self.excuses(cost) && Some(cost) != marker;

        let forbidden = numbers.filter(|&cost| !is_allowed(cost));
        if let Some(first) = forbidden.clone().next() {
            let value = if first.abs() < 1e12 { number(first) } else { format!("{first:e}") };
            let cells = count(forbidden.count(), "number");
            let note = Note::new(format!(
                "{cells}: {value} was taken to mark a forbidden pair, with no bid"
            ));
            notes.push(if marker.is_some() {
                note.hint("if it is a real cost", Remedy::Forbidden(None))
            } else {
                note
            });
        } else if guess.is_some() && dwarfs(SUSPECT) && is_round(largest) {
            let note = Note::new(format!("{largest} was read as a real cost"));
            notes.push(note.hint(
                "if it marks a forbidden pair",
                Remedy::Forbidden(Some(largest.to_string())),
            ));
        }
        is_allowed
    }
}

fn is_round(cost: f64) -> bool {
    let digits = cost.to_string();
    digits.trim_end_matches('0') == "1" || digits.bytes().all(|digit| digit == b'9')
}

/// weight = top − cost.
pub(crate) struct Shift {
    largest: f64,
    /// What the largest cost weighs.
    least_weight: f64,
    decimals: usize,
    can_serve_all: bool,
}

impl Shift {
    /// With `serve_all`, one more winner outweighs whatever the others could save.
    pub fn new(
        costs: impl Iterator<Item = f64>,
        most_winners: usize,
        serve_all: bool,
        notes: &mut Vec<Note>,
    ) -> Result<Self, Error> {
        let mut costs: Vec<f64> = costs.collect();
        costs.sort_unstable_by(f64::total_cmp);
        costs.dedup();
        let largest = costs.last().copied().unwrap_or(0.0);
        let range = largest - costs.first().copied().unwrap_or(0.0);
        let saving = (range * most_winners.saturating_sub(1) as f64).ceil();
        let fits = saving + 1.0 + range <= Weight::MAX;
        if serve_all && !fits {
            refuse!(Limit: "to serve all bidders, the weights would have to pass 1e15; the costs lie too far apart");
        }
        let least_weight = if serve_all { saving + 1.0 } else { 1.0 };
        // Rounded at the digits of the largest number, so that 10.3 + 1 − 10.2 is 1.1.
        let decimals = (14 - (largest.abs() + least_weight).log10() as i32).max(0) as usize;
        let shift = Self { largest, least_weight, decimals, can_serve_all: fits && !serve_all };

        let merged = costs.windows(2).filter(|pair| shift.weight(pair[0]) == shift.weight(pair[1]));
        if let Some(pair) = merged.clone().next() {
            let note = Note::new(format!(
                "a weight has 15 digits, so the shift rounds different costs together, such as {} and {} ({} in all); the optimum may not be the cheapest",
                pair[0],
                pair[1],
                count(merged.count(), "pair")
            ));
            let is_marker = largest > 0.0 && largest.fract() == 0.0;
            notes.push(if is_marker {
                note.hint(
                    "if the largest marks a forbidden pair",
                    Remedy::Forbidden(Some(largest.to_string())),
                )
            } else {
                note
            });
        }
        Ok(shift)
    }

    pub fn weight(&self, cost: f64) -> f64 {
        let weight = self.largest - cost + self.least_weight;
        if weight.fract() == 0.0 {
            return round_sum(weight);
        }
        round_sum(format!("{weight:.*}", self.decimals).parse().unwrap_or(weight))
    }

    pub fn with_costs(self, by_bidder: Vec<Vec<f64>>) -> Costs {
        Costs { by_bidder, can_serve_all: self.can_serve_all }
    }
}

/// What each bid of an instance costs, as its file had it.
#[derive(Clone, Debug)]
pub struct Costs {
    by_bidder: Vec<Vec<f64>>,
    can_serve_all: bool,
}

impl Costs {
    /// What the allocation of an optimum costs.
    pub fn total(&self, best: &Optimum) -> f64 {
        let costs = best.allocation.iter().flat_map(|holding| {
            let own = self.by_bidder.get(holding.bidder.index());
            holding.lots.iter().filter_map(move |lot| own?.get(lot.bid?.index()))
        });
        round_sum(costs.sum())
    }

    /// A note if some allocation serves more bidders than `best`. `solve` looks for one, and so
    /// decides how long that may take.
    pub fn left_out(
        &self,
        instance: &Instance,
        best: &Optimum,
        solve: impl FnOnce(&Instance) -> Result<Optimum, Error>,
    ) -> Result<Option<Note>, Error> {
        let served = best.allocation.len();
        let asking = instance.bidders().iter().filter(|bidder| !bidder.bids.is_empty()).count();
        if best.is_bound
            || served
                >= asking.min(instance.items().len().saturating_mul(instance.capacity() as usize))
        {
            return Ok(None);
        }
        let counted = |bidder: &Bidder| {
            let bids = bidder.bids.iter().map(|bid| Bid { weight: Weight::ONE, ..bid.clone() });
            Bidder::new(&bidder.name, bids.collect::<Vec<_>>())
        };
        let bidders = instance.bidders().iter().map(counted).collect();
        let unweighted = Instance::new(instance.items().to_vec(), instance.capacity(), bidders)?;
        let most = solve(&unweighted)?.allocation.len();
        let note = Note::new(format!(
            "the optimum serves {}, as that saves costs, although {} could be served",
            count(served, "bidder"),
            grouped(most)
        ));
        let offer = |note: Note| {
            note.hint("to serve as many as can be, at the least cost", Remedy::ServeAll)
        };
        Ok((most > served).then(|| if self.can_serve_all { offer(note) } else { note }))
    }
}
