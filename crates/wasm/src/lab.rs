//! What the Lab's workers call. Each algorithm runs by itself at each point, so that a slow one holds
//! up no other.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::lab::{Contender, Experiment, Lab, Study, Trials};
use arrivals_engine::online::Setting;
use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, Instance, exact, optimum, refuse};
use arrivals_formats::json;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;
use crate::script::Host;

/// An experiment, with what this worker has set up of it.
#[wasm_bindgen]
pub struct OpenLab {
    lab: Lab,
    scene: Scene,
    experiment: Experiment,
    keeps_steps: bool,
    /// Where the scene's code runs.
    host: Option<Host>,
    /// By the value of what is varied.
    instances: HashMap<u32, Arc<Instance>>,
    /// By point and contender.
    trials: HashMap<(usize, usize), Trials>,
    /// The value and the optimum of each trial in the last batch.
    outcomes: Vec<f64>,
}

#[wasm_bindgen]
impl OpenLab {
    /// Sets up an `Experiment`, for all fitting algorithms.
    #[wasm_bindgen(constructor)]
    pub fn new(
        scene: &OpenScene,
        experiment: &str,
        keeps_steps: bool,
        host: Option<Host>,
    ) -> Result<Self, Refusal> {
        let experiment = json::parse_message(experiment)?;
        Ok(Self {
            lab: Lab::new(&scene.0, &experiment)?,
            scene: scene.0.clone(),
            experiment,
            keeps_steps,
            host,
            instances: HashMap::new(),
            trials: HashMap::new(),
            outcomes: Vec::new(),
        })
    }

    /// The id of each algorithm, with that of an earlier one if it is the same rule here.
    pub fn lineup(&self) -> Result<String, Refusal> {
        Ok(json::print(&self.twins()?))
    }

    /// Keeps the algorithms with these ids. If none of them fits, it keeps each rule once.
    pub fn only(mut self, ids: &str) -> Result<Self, Refusal> {
        let mut ids: Vec<String> = json::parse_message(ids)?;
        ids.retain(|id| self.lab.outline().contenders.iter().any(|(own, _)| own == id));
        if ids.is_empty() {
            let distinct = self.twins()?.into_iter().filter(|(_, twin)| twin.is_none());
            ids.extend(distinct.map(|(algorithm, _)| algorithm.id.into()));
        }
        self.lab = self.lab.only(&ids);
        Ok(self)
    }

    /// The `Outline`.
    pub fn outline(&self) -> String {
        json::print(self.lab.outline())
    }

    /// The fractional optimum at a point, which one worker finds for all.
    pub fn solve(&mut self, point: usize) -> Result<f64, Refusal> {
        match self.lab.outline().points.get(point) {
            Some(&x) if self.experiment.study != Study::LowerBound => {
                Ok(optimum(&*self.kept_instance(x)?, Duration::ZERO)?.fractional)
            }
            _ => Ok(0.0),
        }
    }

    /// Runs a batch of trials, and returns its tally.
    pub fn run(
        &mut self,
        point: usize,
        contender: usize,
        fractional: f64,
        first: f64,
        count: f64,
    ) -> Result<String, Refusal> {
        let mut trials = match self.trials.remove(&(point, contender)) {
            Some(trials) => trials,
            None => self.set_up(point, contender, fractional)?,
        };
        self.outcomes.clear();
        trials.run_each(first as u64..(first + count) as u64, |_, values, optimum| {
            self.outcomes.extend([values[0], optimum]);
        })?;
        let tally = json::print(&trials.take_tally());
        self.trials.insert((point, contender), trials);
        Ok(tally)
    }

    /// The value and the optimum of each trial in the last batch.
    pub fn outcomes(&mut self) -> Vec<f64> {
        std::mem::take(&mut self.outcomes)
    }

    /// The exact expected value, if it is within reach.
    pub fn exact(&self, point: usize, contender: usize) -> Option<f64> {
        let outline = self.lab.outline();
        let Some(host) = self.host_of(outline.contenders.get(contender)?.0) else {
            return self.lab.exact(point, contender);
        };
        let x = outline.points.get(point).filter(|_| self.experiment.study != Study::LowerBound)?;
        let instance = self.instance(*x).ok()?;
        exact::of_program(&instance, &host.program(&instance)).ok().map(|exact| exact.expected)
    }
}

impl OpenLab {
    fn host_of(&self, id: &str) -> Option<&Host> {
        self.host.as_ref().filter(|_| id == Algorithm::OWN.id)
    }

    fn instance(&self, x: u32) -> Result<Arc<Instance>, Error> {
        if self.experiment.study == Study::LowerBound {
            return Recipe::new(Family::LowerBound).with(Parameter::Q, x).generate().map(Arc::new);
        }
        match self.scene.recipe().filter(|_| self.experiment.study == Study::Sweep) {
            Some(recipe) => {
                recipe.clone().with(self.experiment.parameter, x).generate().map(Arc::new)
            }
            None => Ok(self.scene.shared_instance()),
        }
    }

    fn kept_instance(&mut self, x: u32) -> Result<Arc<Instance>, Error> {
        let instance = self.instances.remove(&x).map_or_else(|| self.instance(x), Ok)?;
        Ok(self.instances.entry(x).or_insert(instance).clone())
    }

    /// In a sweep, rules differ most at the last point. Under Theorem 7, all differ.
    fn twins(&self) -> Result<Vec<(Algorithm, Option<Algorithm>)>, Error> {
        let setting = match self.experiment.study {
            Study::LowerBound => None,
            _ => Some(Setting::of(&*self.instance(self.experiment.largest)?)),
        };
        let rule = |algorithm: Algorithm| setting.map_or(algorithm, |own| algorithm.rule_in(&own));
        let mut all: Vec<(Algorithm, Option<Algorithm>)> = Vec::new();
        for (id, _) in &self.lab.outline().contenders {
            let algorithm = id.parse()?;
            let twin = all.iter().map(|&(own, _)| own).find(|&own| rule(own) == rule(algorithm));
            all.extend((twin != Some(algorithm)).then_some((algorithm, twin)));
        }
        Ok(all)
    }

    fn set_up(&mut self, point: usize, contender: usize, fractional: f64) -> Result<Trials, Error> {
        let outline = self.lab.outline();
        let Some((&x, &(id, sample))) =
            outline.points.get(point).zip(outline.contenders.get(contender))
        else {
            refuse!("the experiment has no contender {contender} at point {point}")
        };
        let alone = vec![match self.host_of(id).cloned() {
            Some(host) => Contender::of_program(host.program(&self.kept_instance(x)?)),
            None => Contender::built_in(id.parse()?, sample),
        }];
        let seed = self.scene.options().seed;
        if self.experiment.study == Study::LowerBound {
            return Trials::on_lower_bound(Grid::new(x as usize)?, alone, seed);
        }
        let trials = Trials::with_optimum(self.kept_instance(x)?, alone, seed, fractional)?;
        Ok(if self.keeps_steps { trials } else { trials.without_details() })
    }
}
