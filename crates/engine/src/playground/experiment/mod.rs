//! The experiments of the Lab. Each is a row of [`Point`]s, with the same contenders at all of them.

mod outline;
mod screen;
mod search;
mod study;

use std::ops::Range;
use std::sync::OnceLock;

use self::outline::swept;
pub use self::outline::{Mark, Outline};
pub use self::search::{Progress, Search};
pub use self::study::{Experiment, Study};
use crate::catalog::Algorithm;
use crate::generators::lower_bound::Grid;
use crate::lab::{MOST_TRIALS, Point, Tally, Trials};
use crate::scene::Scene;
use crate::words::grouped;
use crate::{Error, Rule, Sample, refuse};

/// An experiment on a scene. Each point is set up when it is first needed.
///
/// Serves the page.
pub struct Lab {
    scene: Scene,
    experiment: Experiment,
    outline: Outline,
    contenders: Vec<(Algorithm, Sample)>,
    points: Vec<OnceLock<Point>>,
    /// For each point, the trials that [`run`](Self::run) has made there.
    runs: Vec<Option<Trials>>,
}

impl Lab {
    /// Checks that the experiment can be made on the scene.
    pub fn new(scene: &Scene, experiment: &Experiment) -> Result<Self, Error> {
        if !(1..=MOST_TRIALS).contains(&experiment.trials) {
            refuse!(Option: "the number of trials must be from 1 to {}", grouped(MOST_TRIALS as usize));
        }
        let (outline, contenders) = outline::of(scene, experiment)?;
        let points = vec![OnceLock::new(); outline.points.len()];
        let runs = vec![None; points.len()];
        Ok(Self {
            scene: scene.clone(),
            experiment: experiment.clone(),
            outline,
            contenders,
            points,
            runs,
        })
    }

    /// The experiment with only the algorithms that have these ids, and no trials yet. Each
    /// algorithm has its own streams, so its numbers stay the same.
    pub fn only(mut self, ids: &[String]) -> Self {
        let is_kept = |id: &str| ids.iter().any(|kept| kept == id);
        self.contenders.retain(|(algorithm, _)| is_kept(algorithm.id));
        self.outline.contenders.retain(|(id, _)| is_kept(id));
        self.runs.fill(None);
        self
    }

    /// What is known before any trial.
    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// The point at this place in the outline.
    #[doc(hidden)]
    pub fn point(&self, place: usize) -> Result<&Point, Error> {
        let Some(&value) = self.outline.points.get(place) else {
            refuse!("the experiment has no point {place}")
        };
        if let Some(known) = self.points[place].get() {
            return Ok(known);
        }
        let point = match self.experiment.study {
            Study::LowerBound => Point::LowerBound(Grid::new(value as usize)?),
            Study::Sweep => {
                let scene = swept(&self.scene, self.experiment.parameter, value)?;
                Point::Instance(scene.shared_instance())
            }
            _ => Point::Instance(self.scene.shared_instance()),
        };
        Ok(self.points[place].get_or_init(|| point))
    }

    /// The trials of some contenders at a point whose fractional optimum is known, before the first.
    #[doc(hidden)]
    pub fn trials(
        &self,
        point: usize,
        contenders: Range<usize>,
        fractional: f64,
    ) -> Result<Trials, Error> {
        let rules: Result<Vec<Rule>, Error> = contenders.map(|place| self.rule(place)).collect();
        self.point(point)?.trials(&rules?, self.scene.options().seed, fractional)
    }

    /// Runs some trials of all contenders at a point, and returns the sums of all that this lab has
    /// run there.
    pub fn run(&mut self, point: usize, trials: Range<u64>) -> Result<&Tally, Error> {
        let mut running = match self.runs.get_mut(point).and_then(Option::take) {
            Some(running) => running,
            None => {
                let fractional = self.point(point)?.fractional()?;
                let fresh = self.trials(point, 0..self.contenders.len(), fractional)?;
                if self.experiment.study == Study::Trials { fresh } else { fresh.without_details() }
            }
        };
        running.run(trials)?;
        Ok(self.runs[point].insert(running).tally())
    }

    /// The exact expected value of a contender at a point, if that is within reach.
    pub fn exact(&self, point: usize, contender: usize) -> Option<f64> {
        self.point(point).ok()?.exact(&self.rule(contender).ok()?)
    }

    fn rule(&self, contender: usize) -> Result<Rule, Error> {
        let Some(&(algorithm, sample)) = self.contenders.get(contender) else {
            refuse!("the experiment has no contender {contender}")
        };
        Rule::new(algorithm, sample, self.scene.options().program.as_ref())
    }
}
