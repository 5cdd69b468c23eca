//! The search for a hard instance.

use arrivals_engine::lab::Search;
use arrivals_formats::json;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;

/// A search for a hard instance.
#[wasm_bindgen]
pub struct OpenSearch(Search);

#[wasm_bindgen]
impl OpenSearch {
    /// Starts from the scene.
    #[wasm_bindgen(constructor)]
    pub fn new(open: &OpenScene) -> Result<Self, Refusal> {
        Ok(Self(Search::new(&open.scene)?))
    }

    /// Makes a move, and returns the `Progress` after it.
    pub fn step(&mut self) -> Result<String, Refusal> {
        Ok(json::print(&self.0.step()?))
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
