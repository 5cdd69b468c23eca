//! The search for a hard instance.

use arrivals_formats::json;
use arrivals_page::lab::SearchWorker;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;

/// A [`SearchWorker`].
#[wasm_bindgen]
pub struct OpenSearch(SearchWorker);

#[wasm_bindgen]
impl OpenSearch {
    /// Starts from the scene.
    #[wasm_bindgen(constructor)]
    pub fn new(open: &OpenScene) -> Self {
        Self(SearchWorker::new(&open.scene))
    }

    /// The next `SearchStep`.
    pub fn step(&mut self) -> Result<String, Refusal> {
        Ok(json::print(&self.0.step()?))
    }

    /// The draft of the hardest instance so far.
    pub fn hardest(&self) -> Result<Option<String>, Refusal> {
        Ok(self.0.hardest()?)
    }
}
