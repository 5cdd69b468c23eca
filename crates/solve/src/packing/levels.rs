//! The levels of the basic variables, and how they move in a pivot.

use super::basis::{Basis, Variable};
use super::program::{Program, to_fraction};
use crate::bid::scramble;

pub(super) const SMALLEST_PIVOT: f64 = 1e-7;
const TOLERANCE: f64 = 1e-10;
/// The dual method leaves a level alone that is no further out of bounds.
const FEASIBLE: f64 = 1e-9;

/// The level `value + nudge · ε` of a basic variable, for an infinitesimal ε. Packing LPs are
/// highly degenerate; random nudges keep the primal method from cycling and do not move the optimum.
#[derive(Clone, Copy, Debug, Default)]
struct Level {
    value: f64,
    nudge: f64,
    /// The squared length of its row of the inverse, over the items. Only dual pivots keep it exact.
    norm: f64,
    /// In the pivot that was aimed: how fast it grows with the entering variable, and the product of
    /// its row with the leaving variable's. Between two pivots both are 0.
    rates: [f64; 2],
    /// Whether a search has fixed it at 0.
    is_excluded: bool,
    /// Whether it is among the suspects.
    is_suspect: bool,
}

impl Level {
    /// How far it is out of bounds.
    fn excess(&self) -> f64 {
        if self.is_excluded { self.value.abs() } else { -self.value }
    }
}

/// One level for each item's slack, and after those one for each column.
#[derive(Clone, Debug)]
pub(super) struct Levels {
    items: usize,
    all: Vec<Level>,
    /// The places that the pivot may move. One may be there several times.
    moving: Vec<usize>,
    /// The places of all variables that are out of bounds, and of some that were.
    suspects: Vec<usize>,
}

impl Levels {
    pub fn new(program: &Program) -> Self {
        let mut levels = Self {
            items: program.items,
            all: Vec::new(),
            moving: Vec::new(),
            suspects: Vec::new(),
        };
        levels.all.resize(program.items, Level { norm: 1.0, ..Level::default() });
        (0..program.items)
            .for_each(|item| levels.set(Variable::Slack(item), f64::from(program.capacity)));
        levels
    }

    fn place(&self, variable: Variable) -> usize {
        match variable {
            Variable::Slack(item) => item,
            Variable::Share(column) => self.items + column,
        }
    }

    fn variable(&self, place: usize) -> Variable {
        place.checked_sub(self.items).map_or(Variable::Slack(place), Variable::Share)
    }

    pub fn of(&self, variable: Variable) -> f64 {
        self.all[self.place(variable)].value
    }

    pub fn make_room(&mut self, columns: usize) {
        self.all.resize(self.items + columns, Level::default());
    }

    pub fn set(&mut self, variable: Variable, value: f64) {
        let place = self.place(variable);
        let nudge = 1.0 + f64::from(scramble(place as u64) as u32) / f64::from(u32::MAX);
        self.all[place] = Level { value, nudge, ..self.all[place] };
    }

    /// Starts again from exact shares, so that no error carries over.
    pub fn reset(&mut self, program: &Program, basis: &Basis, shares: &[i128]) {
        for &column in basis.leads.iter().chain(&basis.extras) {
            self.set(Variable::Share(column), to_fraction(shares[column]));
        }
        for (item, unused) in program.unused(shares).into_iter().enumerate() {
            if !basis.is_tight(item) {
                self.set(Variable::Slack(item), to_fraction(unused));
            }
        }
    }

    /// Finds the rates at which the basic variables move as `entering` grows. `image` is its product
    /// with the inverse. In a dual pivot, `echo` is that of the leaving variable's row, and else empty.
    pub fn aim(
        &mut self,
        program: &Program,
        basis: &Basis,
        entering: Variable,
        image: &[f64],
        echo: &[f64],
    ) {
        let Self { items, all, moving, .. } = self;
        moving.drain(..).for_each(|place| all[place].rates = [0.0; 2]);
        let falls = |at: usize| [image[at], echo.get(at).copied().unwrap_or(0.0)];
        let mut add = |place: usize, sign: f64, own: [f64; 2]| {
            let rates = &mut all[place].rates;
            *rates = [rates[0] + sign * own[0], rates[1] + sign * own[1]];
            place
        };
        let loose = basis.loose.iter();
        moving.extend(
            loose.map(|own| add(own.item as usize, own.sign, falls(own.position as usize))),
        );
        if let Variable::Share(column) = entering {
            let lead = basis.lead_of(program, column);
            for (own, sign) in [(column, -1.0), (lead, 1.0)] {
                let loose = program.bundle(own).filter(|&item| !basis.is_tight(item));
                moving.extend(loose.map(|item| add(item, sign, [1.0, 0.0])));
            }
            moving.push(add(*items + lead, -1.0, [1.0, 0.0]));
        }
        let extras = || basis.extras.iter().enumerate();
        moving.extend(extras().map(|(at, &extra)| add(*items + extra, -1.0, falls(at))));
        let lead = |extra| *items + basis.lead_of(program, extra);
        moving.extend(extras().map(|(at, &extra)| add(lead(extra), 1.0, falls(at))));
    }

    /// How fast a variable moves in the pivot that was aimed.
    pub fn rate(&self, variable: Variable) -> f64 {
        self.all[self.place(variable)].rates[0]
    }

    /// Of the variables that reach 0 first, within the tolerance, the one whose nudge does. An
    /// excluded column may not move at all.
    pub fn first_to_fall(&self) -> Option<Variable> {
        let moving =
            self.moving.iter().map(|&place| (place, &self.all[place], -self.all[place].rates[0]));
        let held = moving
            .clone()
            .find(|(_, level, fall)| level.is_excluded && fall.abs() > SMALLEST_PIVOT);
        let falling = moving.filter(|&(_, _, fall)| fall > SMALLEST_PIVOT);
        let reach = (falling.clone())
            .map(|(_, level, fall)| (level.value.max(0.0) + TOLERANCE) / fall)
            .fold(f64::INFINITY, f64::min);
        let tied = falling.filter(|(_, level, fall)| level.value <= reach * fall);
        let first = || tied.min_by(|a, b| (a.1.nudge / a.2).total_cmp(&(b.1.nudge / b.2)));
        held.or_else(first).map(|(place, ..)| self.variable(place))
    }

    /// Makes a primal pivot, which `leaving` ends as it falls at `rate`.
    pub fn advance(&mut self, entering: Variable, leaving: Variable, rate: f64) {
        let out = self.place(leaving);
        let step = self.all[out].value.max(0.0) / rate.abs();
        let nudge = self.all[out].nudge / -rate;
        for place in self.moving.drain(..) {
            let level = &mut self.all[place];
            let [rate, _] = std::mem::take(&mut level.rates);
            level.value += rate * step;
            level.nudge += rate * nudge;
        }
        let own = self.place(entering);
        self.all[own] = Level { value: step, nudge, norm: 1.0, ..self.all[own] };
        self.set(leaving, 0.0);
    }

    /// Makes a dual pivot, which brings `leaving` to 0 whatever becomes of the others. It moves at
    /// `rate`, and its row has the squared length `norm`. The norms follow Forrest and Goldfarb.
    pub fn force(&mut self, entering: Variable, leaving: Variable, rate: f64, norm: f64) {
        let out = self.place(leaving);
        let step = -self.all[out].value / rate;
        let scale = rate.recip();
        for place in self.moving.drain(..) {
            let level = &mut self.all[place];
            let [own, product] = std::mem::take(&mut level.rates);
            let ratio = own * scale;
            level.value += own * step;
            level.norm = (level.norm + ratio * (ratio * norm - 2.0 * product)).abs();
            if (level.excess() > FEASIBLE) & !level.is_suspect {
                level.is_suspect = true;
                self.suspects.push(place);
            }
        }
        let own = self.place(entering);
        self.all[own].norm = norm / (rate * rate);
        self.set(entering, step);
        self.set(leaving, 0.0);
        self.suspect(own);
    }

    fn suspect(&mut self, place: usize) {
        if !std::mem::replace(&mut self.all[place].is_suspect, true) {
            self.suspects.push(place);
        }
    }

    /// Fixes a column's share at 0. If it is basic, the dual method will drive it out.
    #[cfg(feature = "microlp")]
    pub fn exclude(&mut self, column: usize) {
        self.all[self.items + column].is_excluded = true;
        self.suspect(self.items + column);
    }

    pub fn is_excluded(&self, column: usize) -> bool {
        self.all[self.items + column].is_excluded
    }

    /// Of the variables that are out of bounds, the one that is farthest for the length of its row.
    pub fn worst(&mut self) -> Option<Variable> {
        let mut worst = None;
        let mut steepest = 0.0;
        self.suspects.retain(|&place| {
            let level = &mut self.all[place];
            let excess = level.excess();
            level.is_suspect = excess > FEASIBLE;
            if level.is_suspect & (excess * excess > steepest * (level.norm + 1e-4)) {
                steepest = excess * excess / (level.norm + 1e-4);
                worst = Some(place);
            }
            level.is_suspect
        });
        worst.map(|place| self.variable(place))
    }
}
