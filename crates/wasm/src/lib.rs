//! The boundary to JavaScript. Values cross it as JSON, whose TypeScript types the xtask derives
//! from the Rust ones. The library's options come as JavaScript values, since JSON would drop a
//! function and turn Infinity into null. A refusal is thrown as the JSON of an [`Error`].

#[cfg(feature = "full")]
mod files;
#[cfg(feature = "full")]
mod lab;
#[cfg(feature = "full")]
mod library;
#[cfg(feature = "full")]
mod options;
#[cfg(feature = "full")]
mod own;
mod playground;
mod rebase;
mod run;
#[cfg(feature = "full")]
mod script;
#[cfg(feature = "full")]
mod search;
#[cfg(feature = "full")]
mod tallies;
#[cfg(feature = "full")]
mod teaching;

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
