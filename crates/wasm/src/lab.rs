//! What the Lab's workers call. A tally crosses the boundary as text that JavaScript only carries,
//! because its integers are too long for JavaScript's numbers.

use arrivals_engine::lab::{Lab, Search, Tally};
use arrivals_formats::json;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;

/// An experiment, with the trials that this worker has run.
#[wasm_bindgen]
pub struct OpenLab(Lab);

#[wasm_bindgen]
impl OpenLab {
    /// Sets up an `Experiment`, for all fitting algorithms or `only` those with some ids.
    #[wasm_bindgen(constructor)]
    pub fn new(scene: &OpenScene, experiment: &str, only: &str) -> Result<Self, Refusal> {
        let lab = Lab::new(&scene.0, &json::parse(experiment)?)?;
        Ok(Self(match json::parse::<Option<Vec<String>>>(only)? {
            Some(ids) => lab.only(&ids),
            None => lab,
        }))
    }

    /// The `Outline`.
    pub fn outline(&self) -> String {
        json::print(self.0.outline())
    }

    /// Runs trials at a point, and returns the tally of all that it has run there.
    pub fn run(&mut self, point: usize, first: f64, count: f64) -> Result<String, Refusal> {
        Ok(json::print(self.0.run(point, first as u64..(first + count) as u64)?))
    }

    /// The exact expected value, if it is within reach.
    pub fn exact(&self, point: usize, contender: usize) -> Option<f64> {
        self.0.exact(point, contender)
    }
}

/// From a list of tallies of one point to their `Summary`, or null if there is none.
#[wasm_bindgen]
pub fn summarise(tallies: &str) -> Result<String, Refusal> {
    let merged = json::parse::<Vec<Tally>>(tallies)?.into_iter().reduce(|mut sum, tally| {
        sum.merge(&tally);
        sum
    });
    Ok(json::print(&merged.map(|tally| tally.summary())))
}

/// A search for a hard instance.
#[wasm_bindgen]
pub struct OpenSearch(Search);

#[wasm_bindgen]
impl OpenSearch {
    /// Starts from the scene.
    #[wasm_bindgen(constructor)]
    pub fn new(scene: &OpenScene) -> Result<Self, Refusal> {
        Ok(Self(Search::new(&scene.0)?))
    }

    /// Makes a move.
    pub fn step(&mut self) -> Result<(), Refusal> {
        Ok(self.0.step().map(drop)?)
    }

    /// The `Progress`.
    pub fn progress(&self) -> String {
        json::print(&self.0.progress())
    }

    /// The draft of the hardest instance so far.
    pub fn draft(&self) -> Result<String, Refusal> {
        Ok(arrivals_formats::draft::write(&self.0.scene()?))
    }
}
