//! A seeded local search for the weights on which an algorithm's exact ratio is lowest.

use std::time::Duration;

use serde::Serialize;

use super::screen::Screen;
use crate::random::{Purpose, Random};
use crate::scene::Scene;
use crate::{Bidder, Error, Instance, Kind, Rule, Weight, optimum, refuse};

/// Each move takes an exact calculation, so the instance must be small.
const MOST_BIDDERS: usize = 12;
/// Weights are whole numbers up to this, so that the result can be read on the stage.
const HEAVIEST: f64 = 9999.0;
/// A move multiplies a weight by up to e to one of these powers, or divides it by that.
const REACHES: [f64; 3] = [0.3, 1.0, 3.0];

/// What a move does.
#[derive(Clone, Copy, PartialEq)]
enum Move {
    /// Multiplies all bids of one bidder by a factor.
    ScaleBidder,
    /// Multiplies one bid by a factor.
    ScaleBid,
    /// Sets one bid to 0.
    ZeroBid,
    /// Sets one bid to another's weight times a factor.
    Borrow,
}

/// A move is one of these at random. Links replay a search from its seed, so the list is fixed.
const MOVES: [Move; 8] = {
    use Move::*;
    [ScaleBidder, ScaleBidder, ZeroBid, Borrow, Borrow, ScaleBid, ScaleBid, ScaleBid]
};

/// How a ratio is found.
enum Judged {
    Exactly,
    /// On the screen's few orders if there is one, and else exactly.
    ByScreen,
}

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
    rule: Rule,
    screen: Option<Screen>,
    best: Instance,
    /// Where the moves have led. Without a screen, that is the best.
    latest: Instance,
    /// Its ratio, as the screen estimates it if there is one.
    latest_ratio: f64,
    /// The instance whose ratio was last asked for. After a failure, that is where it happened.
    tried: Instance,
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
            refuse!(Limit: "the search takes at most {MOST_BIDDERS} bidders, as every move needs an exact value");
        }
        let mut search = Self {
            scene: scene.clone(),
            rule: plan.rule()?,
            screen: None,
            best: instance.clone(),
            latest: instance.clone(),
            latest_ratio: 0.0,
            tried: instance.clone(),
            random: Random::new(plan.seed, Purpose::Search, 0),
            progress: Progress { moves: 0, ratio: 0.0, guarantee: plan.guarantee(instance)?.share },
        };
        let Some(ratio) = search.ratio(instance.clone(), Judged::Exactly)? else {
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
        let ratio = self.ratio(candidate, Judged::ByScreen)?;
        if let Some(ratio) = ratio.filter(|&ratio| ratio <= self.latest_ratio) {
            self.latest = self.tried.clone();
            self.latest_ratio = ratio;
        }
        let exact = match &self.screen {
            None => Some(self.latest_ratio),
            Some(screen) if screen.is_due(self.progress.moves) => {
                self.ratio(self.latest.clone(), Judged::Exactly)?
            }
            Some(_) => return Ok(self.progress),
        };
        if let Some(ratio) = exact.filter(|&ratio| ratio <= self.progress.ratio) {
            self.best = self.latest.clone();
            self.progress.ratio = ratio;
        }
        self.return_to_best()?;
        Ok(self.progress)
    }

    /// Lets the next moves start from the hardest weights so far, under a new screen.
    fn return_to_best(&mut self) -> Result<(), Error> {
        let n = self.best.bidders().len();
        self.screen = Screen::new(&self.rule, n, self.scene.options().seed, self.progress.moves);
        self.latest = self.best.clone();
        self.latest_ratio = self.progress.ratio;
        if self.screen.is_some()
            && let Some(estimate) = self.ratio(self.best.clone(), Judged::ByScreen)?
        {
            self.latest_ratio = estimate;
        }
        Ok(())
    }

    /// The ratio on an instance. `None` if nothing has any weight.
    fn ratio(&mut self, instance: Instance, judged: Judged) -> Result<Option<f64>, Error> {
        self.tried = instance;
        let instance = &self.tried;
        let best = optimum(instance, Duration::ZERO)?.fractional;
        let expected = match (judged, &self.screen) {
            (Judged::ByScreen, Some(screen)) => screen.estimate(instance)?,
            _ => self.rule.expectation(instance)?.expected,
        };
        Ok((best > 0.0).then(|| expected / best))
    }

    /// The latest instance after one random move.
    fn moved(&mut self) -> Result<Instance, Error> {
        let mut bidders: Vec<Bidder> = self.latest.bidders().to_vec();
        let mut places = Vec::new();
        for (place, bidder) in bidders.iter().enumerate() {
            places.extend((0..bidder.bids.len()).map(|bid| (place, bid)));
        }
        let (bidder, chosen) = places[self.random.below(places.len())];
        let (lender, lent) = places[self.random.below(places.len())];
        let borrowed = bidders[lender].bids[lent].weight.get();
        let direction = 2.0 * self.random.fraction() - 1.0;
        let factor = libm::exp(direction * REACHES[self.random.below(REACHES.len())]);
        let kind = MOVES[self.random.below(MOVES.len())];

        let mut bids = bidders[bidder].bids.to_vec();
        let changed = if kind == Move::ScaleBidder { 0..bids.len() } else { chosen..chosen + 1 };
        for bid in &mut bids[changed] {
            let weight = match kind {
                Move::ScaleBidder | Move::ScaleBid => bid.weight.get() * factor,
                Move::ZeroBid => 0.0,
                Move::Borrow => borrowed * factor,
            };
            bid.weight = Weight::new(weight.ceil().min(HEAVIEST))?;
        }
        bidders[bidder].bids = bids.into();
        Instance::new(self.best.items().to_vec(), self.best.capacity(), bidders)
    }

    /// How far it has come.
    pub fn progress(&self) -> Progress {
        self.progress
    }

    /// The instance whose ratio was last asked for. After a failure, that is where it happened.
    #[doc(hidden)]
    pub fn tried(&self) -> &Instance {
        &self.tried
    }

    /// The scene with the hardest weights so far.
    pub fn scene(&self) -> Result<Scene, Error> {
        let name = match &self.rule {
            Rule::BuiltIn(algorithm, _) => algorithm.name,
            Rule::Code(_) => "your own algorithm",
        };
        let title = format!("Hard for {name}");
        Ok(self.scene.with_instance(self.best.clone().with_title(Some(title))?))
    }
}
