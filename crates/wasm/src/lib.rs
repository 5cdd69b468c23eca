//! The boundary to JavaScript. Values cross it as JSON, whose TypeScript types the xtask derives
//! from the Rust ones. The library's options come as JavaScript values, since JSON would drop a
//! function and turn Infinity into null. A refusal is thrown as the JSON of an [`Error`].

mod playground;
mod run;

/// What the small module leaves out.
#[cfg(feature = "full")]
mod full {
    mod files;
    mod host;
    mod lab;
    mod library;
    mod options;
    mod search;
    mod teaching;
}

use arrivals_engine::Error;
use arrivals_formats::json;
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    /// Both editions share one set of bindings. `JsValue::from` is imported by a number that differs
    /// between them, and this by a name that does not.
    #[wasm_bindgen(js_name = String)]
    fn js_string(text: &str) -> JsValue;
}

/// An [`Error`] on its way to JavaScript.
pub struct Refusal(Error);

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        js_string(&json::print(&refusal.0))
    }
}
