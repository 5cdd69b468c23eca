//! Other people's formats, in and out.

use arrivals_formats::json;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;

/// From a file and `ReadOptions` to `[Preview, draft or null]`.
#[wasm_bindgen]
pub fn preview(bytes: &[u8], options: &str) -> Result<String, Refusal> {
    Ok(json::print(&arrivals_page::preview::preview(bytes, &json::parse(options)?)))
}

/// The instance in a `Format`.
#[wasm_bindgen]
pub fn write(open: &OpenScene, format: &str) -> Result<String, Refusal> {
    Ok(arrivals_formats::write(open.scene.instance(), format.parse()?)?)
}
