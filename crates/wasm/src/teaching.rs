//! What the page calls for Rewind, predictions, the game and exercise sheets.

use arrivals_engine::{Trace, game};
use arrivals_formats::json;
use arrivals_formats::link::RewindChoices;
use arrivals_formats::view::{GameView, ToldStep};
use arrivals_teaching::rewind::Gesture;
use arrivals_teaching::{quiz, rewind, sheet};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;
use crate::script::Host;

/// From `[RewindChoices, Gesture or null]` to the `Rewind` after that gesture.
#[wasm_bindgen]
pub fn rewind(scene: &OpenScene, request: &str) -> Result<String, Refusal> {
    let (choices, gesture): (RewindChoices, Option<Gesture>) = json::parse_message(request)?;
    let before = rewind::rewind(&scene.0, &choices)?;
    Ok(json::print(&match gesture {
        None => before,
        Some(gesture) => rewind::rewind(&scene.0, &before.after(gesture))?,
    }))
}

/// Each `Prediction` of the first run. A scene with code in use needs a host.
#[wasm_bindgen]
pub fn predictions(scene: &OpenScene, host: Option<Host>) -> Result<String, Refusal> {
    let instance = scene.0.instance();
    let plan = scene.plan(0)?;
    let record =
        || Trace::finish(crate::own::tracer(scene, &plan, host.as_ref())?, instance, |_| ());
    Ok(json::print(&quiz::predictions(instance, plan.algorithm, record)?))
}

/// From the user's choices so far, each a `BidId` or null, to a `GameView`.
#[wasm_bindgen]
pub fn game(scene: &OpenScene, choices: &str) -> Result<String, Refusal> {
    let game = game::play(&scene.0, &json::parse_message::<Vec<_>>(choices)?)?;
    let steps = game.steps.into_iter().map(|(step, beats)| ToldStep { step, beats });
    Ok(json::print(&GameView { steps: steps.collect(), choices: game.choices }))
}

/// The scene with new weights.
#[wasm_bindgen]
pub fn deal(scene: &OpenScene, seed: u32) -> Result<OpenScene, Refusal> {
    Ok(arrivals_teaching::deal(&scene.0, seed.into())?.into())
}

/// The `Handout` of so many variants, or with 0 of the scene as it is.
#[wasm_bindgen]
pub fn handout(scene: &OpenScene, variants: usize) -> Result<String, Refusal> {
    Ok(json::print(&sheet::handout(&scene.0, Some(variants).filter(|&count| count > 0))?))
}
