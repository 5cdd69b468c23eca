//! Where a user's own code runs.

use arrivals_engine::own::starters;
use arrivals_formats::{json, script};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::playground::OpenScene;

#[wasm_bindgen]
extern "C" {
    /// A `Host` of web/contract/host.ts.
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method)]
    fn reset(host: &Host);

    #[wasm_bindgen(method)]
    fn send(host: &Host, message: &str, ask: &mut dyn FnMut(String) -> String) -> String;

    #[wasm_bindgen(method, js_name = takeLog)]
    fn take_log(host: &Host) -> String;
}

impl script::Host for Host {
    fn reset(&self) {
        Self::reset(self);
    }

    fn send(&self, message: &str, ask: &mut dyn FnMut(String) -> String) -> String {
        Self::send(self, message, &mut |question| ask(question))
    }

    fn take_log(&self) -> String {
        Self::take_log(self)
    }
}

/// The scene, with its code running on `host`.
#[wasm_bindgen]
pub fn hosted(open: &OpenScene, host: Host) -> OpenScene {
    open.scene.clone().with_program(script::program(host)).into()
}

/// The name and the code of each starter.
#[wasm_bindgen]
pub fn starters() -> String {
    json::print(&starters::ALL)
}
