//! Simulations for many sample sizes, or as a generated instance grows.

use std::sync::Arc;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::Parameter;
use arrivals_engine::lab::{Experiment, Lab, Point, Study};
use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, Plan, Sample, refuse};

use super::{OpenFile, Simulation};
use crate::request::SimulateRequest;

/// What a sweep varies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Varied {
    /// k.
    Sample,
    /// A parameter of the file's recipe.
    Parameter(Parameter),
}

impl Varied {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Sample].into_iter().chain(Parameter::ALL.iter().copied().map(Self::Parameter))
    }

    /// Its name in options and in the per-trial CSV.
    pub fn id(self) -> &'static str {
        match self {
            Self::Sample => "k",
            Self::Parameter(parameter) => parameter.id(),
        }
    }
}

impl OpenFile {
    /// The values that the page's Lab tries. A parameter goes up to `largest`, or to the file's own.
    pub fn usual_values(&self, varied: Varied, largest: Option<u32>) -> Result<Vec<u32>, Error> {
        let lab = |study, parameter, largest| {
            Lab::new(&self.scene, &Experiment { study, trials: 1, parameter, largest })
        };
        let Varied::Parameter(parameter) = varied else {
            let mut sizes = Vec::new();
            for (_, sample) in &lab(Study::Sample, Parameter::Bidders, 0)?.outline().contenders {
                if let Sample::Exactly(k) = sample {
                    sizes.push(*k as u32);
                }
            }
            return Ok(sizes);
        };
        let Some(recipe) = self.scene.recipe() else {
            refuse!(Option: "only a generated instance has parameters to vary")
        };
        let generator = recipe.family.generator();
        if !generator.parameters.iter().any(|&(known, _)| known == parameter) {
            refuse!(Option: "{} has no parameter {}", generator.id, parameter.id());
        }
        let largest = largest.unwrap_or(recipe.get(parameter) as u32);
        Ok(lab(Study::Sweep, parameter, largest)?.outline().points.clone())
    }

    /// Refuses a value that does not fit, so that a sweep can do so before it spends any trial.
    pub fn check_sweep(
        &self,
        request: &SimulateRequest,
        algorithms: &[Algorithm],
        varied: Varied,
        values: &[u32],
    ) -> Result<(), Error> {
        for &value in values {
            (self.plans_at(request, algorithms, varied, value))
                .map_err(|error| error.at(format!("at {} = {value}", varied.id())))?;
        }
        Ok(())
    }

    /// The trials at one value of a sweep, before the first.
    pub fn simulation_at(
        &mut self,
        request: &SimulateRequest,
        algorithms: &[Algorithm],
        varied: Varied,
        value: u32,
    ) -> Result<Simulation, Error> {
        let (scene, plans) = self.plans_at(request, algorithms, varied, value)?;
        let instance = scene.shared_instance();
        let is_the_files = Arc::ptr_eq(&instance, &self.scene.shared_instance());
        let point = Point::Instance(instance);
        let fractional = if is_the_files { self.fractional()? } else { point.fractional()? };
        Simulation::new(&point, plans, request.numbers()?, fractional, Some(value))
    }

    fn plans_at(
        &self,
        request: &SimulateRequest,
        algorithms: &[Algorithm],
        varied: Varied,
        value: u32,
    ) -> Result<(Scene, Vec<Plan>), Error> {
        let mut request = request.clone();
        let scene = match varied {
            Varied::Parameter(parameter) => self.scene.with_parameter(parameter, value)?,
            Varied::Sample => {
                request.sample = Some(Sample::Exactly(value as usize));
                self.scene.clone()
            }
        };
        let plans = request.plans(&scene, algorithms)?;
        Ok((scene, plans))
    }
}
