//! The experiments of the Lab. Each is a row of points, and a point is [`Trials`] on one instance.

mod outline;
mod screen;
mod search;
mod study;

use std::ops::Range;
use std::sync::Arc;

pub use self::outline::Outline;
use self::outline::swept;
pub use self::search::{Progress, Search};
pub use self::study::{Experiment, Study};
use crate::catalog::Algorithm;
use crate::exact::expectation;
use crate::generators::lower_bound::Grid;
use crate::lab::{Contender, MOST_TRIALS, Tally, Trials};
use crate::scene::Scene;
use crate::words::grouped;
use crate::{Error, Instance, Sample, refuse};

/// An experiment on a scene. Each point is set up when it is first needed.
///
/// Serves the page.
pub struct Lab {
    scene: Scene,
    experiment: Experiment,
    outline: Outline,
    contenders: Vec<(Algorithm, Sample)>,
    points: Vec<Option<Trials>>,
}

impl Lab {
    /// Checks that the experiment can be made on the scene.
    pub fn new(scene: &Scene, experiment: &Experiment) -> Result<Self, Error> {
        if !(1..=MOST_TRIALS).contains(&experiment.trials) {
            refuse!(Option: "the number of trials must be from 1 to {}", grouped(MOST_TRIALS as usize));
        }
        let (outline, contenders) = outline::of(scene, experiment)?;
        let points = vec![None; outline.points.len()];
        Ok(Self {
            scene: scene.clone(),
            experiment: experiment.clone(),
            outline,
            contenders,
            points,
        })
    }

    /// The experiment with only the algorithms that have these ids, and no trials yet. Each
    /// algorithm has its own streams, so its numbers stay the same.
    pub fn only(mut self, ids: &[String]) -> Self {
        let is_kept = |id: &str| ids.iter().any(|kept| kept == id);
        self.contenders.retain(|(algorithm, _)| is_kept(algorithm.id));
        self.outline.contenders.retain(|(id, _)| is_kept(id));
        self.points.fill(None);
        self
    }

    /// What is known before any trial.
    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// Runs some trials at a point, and returns the sums of all that this lab has run there.
    pub fn run(&mut self, point: usize, trials: Range<u64>) -> Result<&Tally, Error> {
        let Some(&x) = self.outline.points.get(point) else {
            refuse!("the experiment has no point {point}")
        };
        let mut own = match self.points[point].take() {
            Some(own) => own,
            None => self.set_up(x)?,
        };
        own.run(trials)?;
        Ok(self.points[point].insert(own).tally())
    }

    /// The exact expected value of a contender at a point, if that is within reach.
    pub fn exact(&self, point: usize, contender: usize) -> Option<f64> {
        let &(algorithm, sample) = self.contenders.get(contender)?;
        let &x = self.outline.points.get(point)?;
        if self.experiment.study == Study::LowerBound {
            return Grid::new(x as usize)
                .ok()
                .filter(|_| algorithm == Algorithm::GREEDY)
                .map(Grid::expected_greedy);
        }
        let instance = self.instance(x).ok()?;
        expectation(&instance, algorithm, sample).ok().map(|exact| exact.expected)
    }

    fn instance(&self, x: u32) -> Result<Arc<Instance>, Error> {
        match self.experiment.study {
            Study::Sweep => swept(&self.scene, self.experiment.parameter, x).map(Arc::new),
            _ => Ok(self.scene.shared_instance()),
        }
    }

    fn set_up(&self, x: u32) -> Result<Trials, Error> {
        let contenders = self
            .contenders
            .iter()
            .map(|&(algorithm, sample)| Contender::built_in(algorithm, sample))
            .collect();
        let seed = self.scene.options().seed;
        match self.experiment.study {
            Study::LowerBound => Trials::on_lower_bound(Grid::new(x as usize)?, contenders, seed),
            Study::Trials => Trials::new(self.instance(x)?, contenders, seed),
            _ => Trials::new(self.instance(x)?, contenders, seed).map(Trials::without_details),
        }
    }
}
