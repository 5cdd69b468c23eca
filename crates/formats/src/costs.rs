//! Costs: the numbers that stand for "forbidden", the shift into weights, and the way back.

use arrivals_engine::words::{count, grouped, number};
use arrivals_engine::{
    Bid, Bidder, Error, Instance, Note, Optimum, Remedy, Weight, refuse, round_sum,
};

use crate::ReadOptions;

/// How far the largest cost must stand out: it is at least `least`, and `factor` times any other.
#[derive(Clone, Copy)]
struct Gap {
    least: f64,
    factor: f64,
}

/// Such a cost is taken to mark a forbidden pair, as 999999 is among costs below 100.
const SURE_MARKER: Gap = Gap { least: 99_999.0, factor: 1000.0 };
/// Such a cost is kept, as 999 is among costs below 10. If it looks like a marker, a note asks.
const POSSIBLE_MARKER: Gap = Gap { least: 999.0, factor: 10.0 };
/// From this size on, a note writes a marker with an exponent and not with all its digits.
const LONG_MARKER: f64 = 1e12;

/// Which number means "no bid".
#[derive(Clone, Copy)]
pub(crate) enum Forbidden {
    None,
    This(f64),
    /// A cost that dwarfs all others.
    Huge,
}

impl Forbidden {
    /// What the options ask for. A marker that is a word is no concern here: the reader of tables
    /// leaves out its cells.
    pub fn of(options: &ReadOptions) -> Self {
        match &options.forbidden {
            None if options.costs => Self::Huge,
            None => Self::None,
            Some(typed) => typed.parse().map_or(Self::None, Self::This),
        }
    }

    /// Whether a number means "no bid" whatever the others are, so that it need not be a valid
    /// weight.
    pub fn covers(self, number: f64) -> bool {
        match self {
            Self::None => false,
            Self::This(marker) => number == marker,
            Self::Huge => number > Weight::MAX,
        }
    }

    /// Looks at all `numbers` of a file, and returns the test that one passes unless it marks a
    /// forbidden pair. A note counts those that fail.
    pub fn sieve(self, numbers: &[f64], notes: &mut Vec<Note>) -> impl Fn(f64) -> bool + use<> {
        let numbers = numbers.iter().copied();
        let largest = numbers.clone().fold(0.0, f64::max);
        let runner_up =
            numbers.clone().filter(|&cost| cost < largest).map(f64::abs).fold(0.0, f64::max);
        // A number too large for a weight is the marker already, so then none is guessed.
        let may_guess = matches!(self, Self::Huge) && largest <= Weight::MAX;
        let stands_out =
            |gap: Gap| largest >= gap.least && runner_up > 0.0 && largest >= gap.factor * runner_up;
        let guessed_marker = (may_guess && stands_out(SURE_MARKER)).then_some(largest);
        let is_allowed = move |cost| !self.covers(cost) && Some(cost) != guessed_marker;

        let forbidden = numbers.filter(|&cost| !is_allowed(cost));
        if let Some(first) = forbidden.clone().next() {
            let value =
                if first.abs() < LONG_MARKER { number(first) } else { format!("{first:e}") };
            let cells = count(forbidden.count(), "number");
            let mut note = Note::new(format!(
                "{cells}: {value} was taken to mark a forbidden pair, with no bid"
            ));
            if guessed_marker.is_some() {
                note = note.hint("if it is a real cost", Remedy::Forbidden(None));
            }
            notes.push(note);
        } else if may_guess && stands_out(POSSIBLE_MARKER) && looks_like_marker(largest) {
            let note = Note::new(format!("{largest} was read as a real cost"));
            notes.push(note.hint(
                "if it marks a forbidden pair",
                Remedy::Forbidden(Some(largest.to_string())),
            ));
        }
        is_allowed
    }
}

/// Whether a cost is a power of ten, or all nines.
fn looks_like_marker(cost: f64) -> bool {
    let digits = cost.to_string();
    digits.trim_end_matches('0') == "1" || digits.bytes().all(|digit| digit == b'9')
}

/// Turns costs into weights: weight = `largest` − cost + `least_weight`.
pub(crate) struct Shift {
    largest: f64,
    /// What the largest cost weighs.
    least_weight: f64,
    /// A weight is rounded to this many decimals.
    decimals: usize,
    /// Whether serving all bidders was not asked for, but could be.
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
        // Weights are rounded at the 15th digit of the largest number, so that 10.3 + 1 − 10.2
        // is 1.1.
        let decimals = (14 - (largest.abs() + least_weight).log10() as i32).max(0) as usize;
        let shift = Self { largest, least_weight, decimals, can_serve_all: fits && !serve_all };

        let merged = costs.windows(2).filter(|pair| shift.weight(pair[0]) == shift.weight(pair[1]));
        if let Some(pair) = merged.clone().next() {
            let mut note = Note::new(format!(
                "a weight has 15 digits, so the shift rounds different costs together, such as {} and {} ({} in all); the optimum may not be the cheapest",
                pair[0],
                pair[1],
                count(merged.count(), "pair")
            ));
            let could_be_marker = largest > 0.0 && largest.fract() == 0.0;
            if could_be_marker {
                let remedy = Remedy::Forbidden(Some(largest.to_string()));
                note = note.hint("if the largest marks a forbidden pair", remedy);
            }
            notes.push(note);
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
            let costs = self.by_bidder.get(holding.bidder.index());
            holding.lots.iter().filter_map(move |share| costs?.get(share.bid?.index()))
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
        let copies = instance.items().len().saturating_mul(instance.capacity() as usize);
        if best.is_bound || served >= asking.min(copies) {
            return Ok(None);
        }
        let with_unit_weights = |bidder: &Bidder| {
            let bids = bidder.bids.iter().map(|bid| Bid { weight: Weight::ONE, ..bid.clone() });
            Bidder::new(&bidder.name, bids.collect::<Vec<_>>())
        };
        let bidders = instance.bidders().iter().map(with_unit_weights).collect();
        let unweighted = Instance::new(instance.items().to_vec(), instance.capacity(), bidders)?;
        let most = solve(&unweighted)?.allocation.len();
        if most <= served {
            return Ok(None);
        }
        let mut note = Note::new(format!(
            "the optimum serves {}, as that saves costs, although {} could be served",
            count(served, "bidder"),
            grouped(most)
        ));
        if self.can_serve_all {
            note = note.hint("to serve as many as can be, at the least cost", Remedy::ServeAll);
        }
        Ok(Some(note))
    }
}
