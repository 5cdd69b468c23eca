//! A seeded local search for the weights on which an algorithm's exact ratio is lowest.

use std::time::Duration;

use serde::Serialize;

use super::screen::Screen;
use crate::exact::{expectation, of_program};
use crate::own::Program;
use crate::random::{Purpose, Random};
use crate::scene::Scene;
use crate::{Bidder, Error, Instance, Kind, Plan, Weight, optimum, refuse};

/// Each move takes an exact calculation, so the instance must be small.
const MOST_BIDDERS: usize = 12;

/// How far a search has come.
///
/// Serves the page.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Progress {
    /// The moves tried.
    pub moves: u64,
    /// The lowest exact ratio found, against the fractional optimum.
    pub ratio: f64,
    /// What the ratio cannot fall below, if that is known.
    pub guarantee: Option<f64>,
}

/// A search in progress. It changes weights only, never which bids there are.
///
/// Serves the page.
pub struct Search {
    scene: Scene,
    plan: Plan,
    program: Option<Program>,
    screen: Option<Screen>,
    best: Instance,
    /// Where the moves have led, with its ratio. Without a screen, that is the best.
    latest: (Instance, f64),
    random: Random,
    progress: Progress,
}

impl Search {
    /// Starts from the scene's weights, under its algorithm, sample and seed.
    pub fn new(scene: &Scene) -> Result<Self, Error> {
        Self::with_program(scene, None)
    }

    /// The same, with a user's own code in the place of the algorithm.
    #[doc(hidden)]
    pub fn with_program(scene: &Scene, program: Option<Program>) -> Result<Self, Error> {
        let instance = scene.instance();
        let plan = scene.plan()?;
        if instance.kind() == Kind::Auction {
            refuse!(
                "the search changes the weights of bids, and an auction has valuations; open a graph or a hypergraph"
            );
        }
        if instance.bidders().len() > MOST_BIDDERS {
            refuse!(Limit: "the search takes at most {MOST_BIDDERS} bidders, as every move needs an exact value"
            );
        }
        let mut search = Self {
            scene: scene.clone(),
            program,
            screen: None,
            best: instance.clone(),
            latest: (instance.clone(), 0.0),
            random: Random::new(plan.seed, Purpose::Search, 0),
            progress: Progress { moves: 0, ratio: 0.0, guarantee: plan.guarantee(instance)?.share },
            plan,
        };
        let Some(ratio) = search.ratio(instance, None)? else {
            refuse!("no bid has any weight, so there is no ratio to lower")
        };
        search.progress.ratio = ratio;
        search.return_to_best()?;
        Ok(search)
    }

    /// Changes the weight of one bid, or of all bids of one bidder, and keeps that unless the
    /// ratio rises.
    pub fn step(&mut self) -> Result<Progress, Error> {
        self.progress.moves += 1;
        let candidate = self.moved()?;
        let ratio = self.ratio(&candidate, self.screen.as_ref())?;
        if let Some(ratio) = ratio.filter(|&ratio| ratio <= self.latest.1) {
            self.latest = (candidate, ratio);
        }
        let exact = match &self.screen {
            None => Some(self.latest.1),
            Some(screen) if screen.is_due(self.progress.moves) => {
                self.ratio(&self.latest.0, None)?
            }
            Some(_) => return Ok(self.progress),
        };
        if let Some(ratio) = exact.filter(|&ratio| ratio <= self.progress.ratio) {
            self.best = self.latest.0.clone();
            self.progress.ratio = ratio;
        }
        self.return_to_best()?;
        Ok(self.progress)
    }

    fn return_to_best(&mut self) -> Result<(), Error> {
        let Progress { moves, ratio, .. } = self.progress;
        let n = self.best.bidders().len();
        self.screen = self.program.as_ref().and_then(|_| Screen::new(n, self.plan.seed, moves));
        let estimate = self.screen.as_ref().map(|screen| self.ratio(&self.best, Some(screen)));
        self.latest = (self.best.clone(), estimate.transpose()?.flatten().unwrap_or(ratio));
        Ok(())
    }

    /// It is exact without a screen. `None` if nothing has any weight.
    fn ratio(&self, instance: &Instance, screen: Option<&Screen>) -> Result<Option<f64>, Error> {
        let best = optimum(instance, Duration::ZERO)?.fractional;
        let expected = match (&self.program, screen) {
            (None, _) => expectation(instance, self.plan.algorithm, self.plan.sample)?.expected,
            (Some(program), None) => of_program(instance, program)?.expected,
            (Some(program), Some(screen)) => screen.estimate(instance, program)?,
        };
        Ok((best > 0.0).then(|| expected / best))
    }

    fn moved(&mut self) -> Result<Instance, Error> {
        let mut bidders: Vec<Bidder> = self.latest.0.bidders().to_vec();
        let places: Vec<(usize, usize)> = bidders
            .iter()
            .enumerate()
            .flat_map(|(v, bidder)| (0..bidder.bids.len()).map(move |e| (v, e)))
            .collect();
        let [(bidder, chosen), (other, lent)] =
            [(); 2].map(|()| places[self.random.below(places.len())]);
        let borrowed = bidders[other].bids[lent].weight.get();
        let factor =
            libm::exp((2.0 * self.random.fraction() - 1.0) * [0.3, 1.0, 3.0][self.random.below(3)]);
        let kind = self.random.below(8);
        let mut bids = bidders[bidder].bids.to_vec();
        for (_, bid) in
            bids.iter_mut().enumerate().filter(|&(index, _)| index == chosen || kind < 2)
        {
            let weight = match kind {
                2 => 0.0,
                3 | 4 => borrowed * factor,
                _ => bid.weight.get() * factor,
            };
            // Whole numbers of at most four digits, so that the result can be read on the stage.
            bid.weight = Weight::new(weight.ceil().min(9999.0))?;
        }
        bidders[bidder].bids = bids.into();
        Instance::new(self.best.items().to_vec(), self.best.capacity(), bidders)
    }

    /// How far it has come.
    pub fn progress(&self) -> Progress {
        self.progress
    }

    /// The scene with the hardest weights so far.
    pub fn scene(&self) -> Result<Scene, Error> {
        let name =
            if self.program.is_some() { "your own algorithm" } else { self.plan.algorithm.name };
        let title = format!("Hard for {name}");
        Ok(self.scene.with_instance(self.best.clone().with_title(Some(title))?))
    }
}
