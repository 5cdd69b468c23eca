//! What the page calls for a scene whose algorithm is the user's own code.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::own::starters;
use arrivals_engine::{Error, Plan, Tracer, exact};
use arrivals_formats::json;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::playground::OpenScene;
use crate::run::OpenRun;
use crate::script::Host;

/// The name and the code of each starter.
#[wasm_bindgen]
pub fn starters() -> String {
    json::print(&starters::ALL)
}

/// The run of a plan, before its first step. If it is that of the user's code, the host runs that.
pub(crate) fn tracer(scene: &OpenScene, plan: &Plan, host: Option<&Host>) -> Result<Tracer, Error> {
    let instance = scene.0.shared_instance();
    match host.filter(|_| plan.algorithm == Algorithm::OWN) {
        Some(host) => Ok(Tracer::of_program(&instance, plan, &host.program(&instance))),
        None => Tracer::new(&instance, plan),
    }
}

/// As `OpenScene.start`, with a host for the code.
#[wasm_bindgen(js_name = startHosted)]
pub fn start_hosted(scene: &OpenScene, side: usize, host: &Host) -> Result<OpenRun, Refusal> {
    let plan = scene.plan(side)?;
    Ok(OpenRun::new(&scene.0, &plan, tracer(scene, &plan, Some(host))?)?)
}

/// As `OpenScene.exact`, with a host for the code.
#[wasm_bindgen(js_name = exactHosted)]
pub fn exact_hosted(scene: &OpenScene, side: usize, host: &Host) -> Result<String, Refusal> {
    if scene.plan(side)?.algorithm != Algorithm::OWN {
        return scene.exact(side);
    }
    let instance = scene.0.shared_instance();
    Ok(json::print(&exact::of_program(&instance, &host.program(&instance))?))
}
