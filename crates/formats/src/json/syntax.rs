//! Any JSON, in and out, with errors that name their place.

use arrivals_engine::Error;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Parses JSON. An error names the line, the column and the path to the value.
pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
        let path = error.path().to_string();
        let path =
            if matches!(&*path, "." | "?") { String::new() } else { format!(" (in {path})") };
        located(error.inner(), &path)
    })?;
    reader.end().map_err(|error| located(&error, ""))?;
    Ok(value)
}

/// Parses JSON that a program wrote. Without the path in its errors, it takes half as much code.
#[doc(hidden)]
pub fn parse_message<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    serde_json::from_str(text).map_err(|error| located(&error, ""))
}

fn located(error: &serde_json::Error, path: &str) -> Error {
    Error::new(cause(error)).at(format!("line {}, column {}{path}", error.line(), error.column()))
}

/// What is wrong with some JSON, without where.
pub fn cause(error: &serde_json::Error) -> String {
    if error.is_eof() {
        return "the JSON ends too early; is the file cut short?".into();
    }
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).into()
}

/// Compact JSON. Our types have string keys only, so this cannot fail.
pub fn print(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
