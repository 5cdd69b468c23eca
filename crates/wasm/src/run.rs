//! A run that the page takes step by step.

use arrivals_formats::json;
use arrivals_page::run::ToldRun;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;

/// A run in progress.
#[wasm_bindgen]
pub struct OpenRun(pub(crate) ToldRun);

#[wasm_bindgen]
impl OpenRun {
    /// The `RunHead`.
    pub fn head(&self) -> String {
        json::print(self.0.head())
    }

    /// The next `ToldStep`, or nothing after the last.
    pub fn step(&mut self) -> Result<Option<String>, Refusal> {
        Ok(self.0.step()?.map(|step| json::print(&step)))
    }

    /// What to say after the last step.
    pub fn closing(&self) -> String {
        self.0.closing()
    }
}
