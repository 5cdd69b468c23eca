//! The search for a hard instance.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::lab::Search;
use arrivals_formats::json;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;
use crate::script::Host;

/// A search for a hard instance.
#[wasm_bindgen]
pub struct OpenSearch(Search);

#[wasm_bindgen]
impl OpenSearch {
    /// Starts from the scene. Its code, if it has any, runs on `host`.
    #[wasm_bindgen(constructor)]
    pub fn new(scene: &OpenScene, host: Option<Host>) -> Result<Self, Refusal> {
        let host = host.filter(|_| scene.0.options().algorithm == Some(Algorithm::OWN));
        let program = host.map(|host| host.program(&scene.0.shared_instance()));
        Ok(Self(Search::with_program(&scene.0, program)?))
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
