//! What only the page needs. Its items are public because the WebAssembly boundary is another
//! crate, and their docs say "Serves the page". Nothing is added to them: a new need of the page
//! is met in `arrivals-wasm`, or in the hidden `view` of `arrivals-formats`.

pub mod experiment;
pub mod game;
pub mod scene;
pub mod story;
