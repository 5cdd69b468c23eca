//! The levels of the basic variables, and the ratio test.

use super::basis::{Basis, Variable};
use super::inverse::NEGLIGIBLE;
use super::program::{Program, to_fraction};
use crate::bid::scramble;

const SMALLEST_PIVOT: f64 = 1e-7;
const TOLERANCE: f64 = 1e-10;

/// The level `value + nudge · ε` of a basic variable, for an infinitesimal ε. Packing LPs are
/// highly degenerate; random nudges keep the method from cycling and do not move the optimum.
#[derive(Clone, Copy, Debug, Default)]
struct Level {
    value: f64,
    nudge: f64,
    /// During a pivot, how fast it changes as the entering variable grows.
    rate: f64,
    is_moving: bool,
}

/// One level for each item's slack, and after those one for each column.
#[derive(Clone, Debug)]
pub(super) struct Levels {
    items: usize,
    all: Vec<Level>,
    moving: Vec<usize>,
}

impl Levels {
    pub fn new(program: &Program) -> Self {
        let mut levels = Self {
            items: program.items,
            all: vec![Level::default(); program.items],
            moving: Vec::new(),
        };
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

    pub fn share(&self, column: usize) -> f64 {
        self.all[self.items + column].value
    }

    pub fn make_room(&mut self, columns: usize) {
        self.all.resize(self.items + columns, Level::default());
    }

    pub fn set(&mut self, variable: Variable, value: f64) {
        let place = self.place(variable);
        let nudge = 1.0 + f64::from(scramble(place as u64) as u32) / f64::from(u32::MAX);
        self.all[place] = Level { value, nudge, ..Level::default() };
    }

    /// Starts again from exact shares, so that no error carries over.
    pub fn reset(&mut self, program: &Program, basis: &Basis, shares: &[i128]) {
        for &column in basis.leads.iter().chain(&basis.extras) {
            self.set(Variable::Share(column), to_fraction(shares[column]));
        }
        for (item, unused) in program
            .unused(shares)
            .into_iter()
            .enumerate()
            .filter(|&(item, _)| !basis.is_tight(item))
        {
            self.set(Variable::Slack(item), to_fraction(unused));
        }
    }

    fn speed_up(&mut self, place: usize, rate: f64) {
        let level = &mut self.all[place];
        level.rate += rate;
        if !std::mem::replace(&mut level.is_moving, true) {
            self.moving.push(place);
        }
    }

    /// Lets `entering`, whose product with the inverse is `image`, grow until a variable reaches 0,
    /// and returns that one. `None` if a tight item would not stay tight, which shows that the
    /// inverse has lost too much precision.
    pub fn advance(
        &mut self,
        program: &Program,
        basis: &Basis,
        entering: Variable,
        image: &[f64],
    ) -> Option<Variable> {
        let own = match entering {
            Variable::Share(column) => Some((column, 1.0)),
            Variable::Slack(_) => None,
        };
        let extras = basis
            .extras
            .iter()
            .zip(image)
            .filter(|(_, rate)| rate.abs() > NEGLIGIBLE)
            .map(|(&column, rate)| (column, -rate));
        for (column, rate) in extras.chain(own) {
            for (column, rate) in [(column, rate), (basis.lead_of(program, column), -rate)] {
                self.speed_up(self.items + column, rate);
                program.bundle(column).for_each(|item| self.speed_up(item, -rate));
            }
        }
        let stays = |item: &&usize| Variable::Slack(**item) != entering;
        let is_worn = basis.tight.iter().filter(stays).fold(false, |worn, &item| {
            worn | (std::mem::take(&mut self.all[item].rate).abs() > 1e-9)
        });
        let leaving = self.first_to_fall().filter(|_| !is_worn);
        let step = leaving.map_or(Level::default(), |place| self.all[place]);
        let (value, nudge) = if leaving.is_some() {
            (step.value.max(0.0) / -step.rate, step.nudge / -step.rate)
        } else {
            (0.0, 0.0)
        };
        for place in self.moving.drain(..) {
            let Level { value: old, nudge: old_nudge, rate, .. } = self.all[place];
            self.all[place] = Level {
                value: old + rate * value,
                nudge: old_nudge + rate * nudge,
                ..Level::default()
            };
        }
        self.all[leaving?] = Level::default();
        leaving.map(|place| {
            place.checked_sub(self.items).map_or(Variable::Slack(place), Variable::Share)
        })
    }

    /// Of the variables that reach 0 first, within the tolerance, the one whose nudge does.
    fn first_to_fall(&self) -> Option<usize> {
        let falling = || {
            self.moving
                .iter()
                .map(|&place| (place, &self.all[place]))
                .filter(|(_, level)| level.rate < -SMALLEST_PIVOT)
        };
        let reach = falling()
            .map(|(_, level)| (level.value.max(0.0) + TOLERANCE) / -level.rate)
            .reduce(f64::min)?;
        let tied = falling()
            .filter(|(_, level)| level.value <= reach * -level.rate)
            .map(|(place, level)| (place, level.nudge / -level.rate));
        tied.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
    }
}
