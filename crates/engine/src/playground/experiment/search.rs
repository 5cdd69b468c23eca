//! A seeded local search for the weights on which an algorithm's exact ratio is lowest.

use std::time::Duration;

use serde::Serialize;

use crate::exact::expectation;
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
    best: Instance,
    random: Random,
    progress: Progress,
}

impl Search {
    /// Starts from the scene's weights, under its algorithm, sample and seed.
    pub fn new(scene: &Scene) -> Result<Self, Error> {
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
        let Some(ratio) = ratio(instance, &plan)? else {
            refuse!("no bid has any weight, so there is no ratio to lower")
        };
        let progress = Progress { moves: 0, ratio, guarantee: plan.guarantee(instance)?.share };
        let random = Random::new(plan.seed, Purpose::Search, 0);
        Ok(Self { scene: scene.clone(), plan, best: instance.clone(), random, progress })
    }

    /// Changes the weight of one bid, or of all bids of one bidder, and keeps that unless the
    /// ratio rises.
    pub fn step(&mut self) -> Result<Progress, Error> {
        self.progress.moves += 1;
        let mut bidders: Vec<Bidder> = self.best.bidders().to_vec();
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
        let candidate = Instance::new(self.best.items().to_vec(), self.best.capacity(), bidders)?;
        if let Some(ratio) =
            ratio(&candidate, &self.plan)?.filter(|&ratio| ratio <= self.progress.ratio)
        {
            self.best = candidate;
            self.progress.ratio = ratio;
        }
        Ok(self.progress)
    }

    /// How far it has come.
    pub fn progress(&self) -> Progress {
        self.progress
    }

    /// The scene with the hardest weights so far.
    pub fn scene(&self) -> Result<Scene, Error> {
        let title = format!("Hard for {}", self.plan.algorithm.name);
        Ok(self.scene.with_instance(self.best.clone().with_title(Some(title))?))
    }
}

fn ratio(instance: &Instance, plan: &Plan) -> Result<Option<f64>, Error> {
    let best = optimum(instance, Duration::ZERO)?.fractional;
    let expected = expectation(instance, plan.algorithm, plan.sample)?.expected;
    Ok((best > 0.0).then(|| expected / best))
}
