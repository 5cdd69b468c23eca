//! What the page calls for Rewind, predictions, the game and exercise sheets.

use arrivals_formats::json;
use arrivals_page::{game, quiz, rewind, sheet};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;

/// From `[RewindChoices, Gesture or null]` to the `Rewind` after that gesture.
#[wasm_bindgen]
pub fn rewind(open: &OpenScene, request: &str) -> Result<String, Refusal> {
    let (choices, gesture) = json::parse_message(request)?;
    Ok(json::print(&rewind::after_gesture(&open.scene, &choices, gesture)?))
}

/// Each `Prediction` of the first run.
#[wasm_bindgen]
pub fn predictions(open: &OpenScene) -> Result<String, Refusal> {
    Ok(json::print(&quiz::predictions(&open.scene)?))
}

/// The scene of a round of the game.
#[wasm_bindgen]
pub fn round(open: &OpenScene, seed: u32, deals: bool) -> Result<OpenScene, Refusal> {
    Ok(game::round(&open.scene, seed.into(), deals)?.into())
}

/// From `[the choices so far, GameMove or null]` to the `GameView` after that move.
#[wasm_bindgen]
pub fn game(open: &OpenScene, request: &str) -> Result<String, Refusal> {
    let (choices, next) = json::parse_message(request)?;
    Ok(json::print(&game::play(&open.scene, choices, next)?))
}

/// The `Handout` of so many variants, or with 0 of the scene as it is.
#[wasm_bindgen]
pub fn handout(open: &OpenScene, variants: usize) -> Result<String, Refusal> {
    Ok(json::print(&sheet::handout(&open.scene, (variants > 0).then_some(variants))?))
}
