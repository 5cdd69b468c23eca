//! The options that a caller of the library passes, read from the JavaScript object itself.

use arrivals_engine::{Error, ErrorKind};
use js_sys::{Array, BigInt, Number, Object};
use serde::de::DeserializeOwned;
use serde::de::value::MapDeserializer;
use wasm_bindgen::{JsCast, JsValue};

/// The options whose values may use all 64 bits.
const LARGE: [&str; 4] = ["seed", "trial", "firstTrial", "first_trial"];

/// An option that is `undefined` counts as left out. An unknown or ill-typed one is refused.
pub fn read<T: DeserializeOwned>(options: &JsValue) -> Result<T, Error> {
    let refusal = |cause: String| Error::new(cause).of_kind(ErrorKind::Option);
    let object: &Object = options.unchecked_ref();
    if !options.is_object() || js_sys::try_iter(options).is_ok_and(|items| items.is_some()) {
        return Err(refusal("the options must be a plain object, such as { seed: 1 }".into()));
    }
    // Entry by entry: given the whole object, serde-wasm-bindgen would skip the unknown names.
    let entries = Object::entries(object).into_iter().filter_map(|entry| {
        let entry: Array = entry.unchecked_into();
        let name = entry.get(0).as_string()?;
        let value = entry.get(1);
        if value.is_undefined() {
            return None;
        }
        let value = if LARGE.contains(&&*name) { widened(value) } else { value };
        Some((name, serde_wasm_bindgen::Deserializer::from(value)))
    });
    serde_path_to_error::deserialize(MapDeserializer::new(entries)).map_err(|error| {
        let place = match error.path().iter().next() {
            Some(_) => format!("in the option {}", error.path()),
            None => "in the options".into(),
        };
        let thrown = JsValue::from(error.into_inner());
        let cause = thrown.dyn_ref::<js_sys::Error>().map(|error| error.message().into());
        refusal(cause.unwrap_or_else(|| "it cannot be read".into())).at(place)
    })
}

/// A whole number past 2^53, which serde-wasm-bindgen refuses, as the BigInt that it prints as.
fn widened(value: JsValue) -> JsValue {
    match value.as_f64() {
        Some(number) if Number::is_integer(&value) && !Number::is_safe_integer(&value) => {
            BigInt::new(&number.to_string().into()).map_or(value, Into::into)
        }
        _ => value,
    }
}
