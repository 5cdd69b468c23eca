//! Other people's formats, in and out.

use arrivals_engine::scene::Scene;
use arrivals_formats::{Format, draft, json, view};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;

/// From a file and `ReadOptions` to `[Preview, draft or null]`.
#[wasm_bindgen]
pub fn preview(bytes: &[u8], options: &str) -> Result<String, Refusal> {
    let options = json::parse(options)?;
    let reading = arrivals_formats::read(bytes, &options);
    // On the page a file gets the playground's defaults, and only a link has options of its own.
    let draft = reading.as_ref().ok().map(|reading| match reading.format {
        Format::Link => draft::write(&reading.scene),
        _ => draft::write(&Scene::new(reading.scene.instance().clone())),
    });
    Ok(json::print(&(view::preview_with(bytes, &options, &reading), draft)))
}

/// The instance in a `Format`.
#[wasm_bindgen]
pub fn write(scene: &OpenScene, format: &str) -> Result<String, Refusal> {
    Ok(arrivals_formats::write(scene.0.instance(), format.parse()?)?)
}
