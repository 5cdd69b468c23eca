//! What the JavaScript library calls: the command line's options and results.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::{Error, ErrorKind};
use arrivals_formats::facade::{Detail, OpenFile, WriteRows};
use arrivals_formats::report::{CompareReport, SimulateReport};
use arrivals_formats::request::OptimumRequest;
use arrivals_formats::{json, script};
use serde::Deserialize;
use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;

use super::host::Host;
use super::options;
use crate::{Refusal, js_string};

#[derive(Deserialize)]
struct Listed {
    algorithm: Option<Vec<Algorithm>>,
}

/// An [`OpenFile`]. In its methods, a `host` runs the caller's own function.
#[wasm_bindgen]
pub struct OpenInstance(OpenFile);

#[wasm_bindgen]
impl OpenInstance {
    /// Reads a file or a link, with `ReadOptions`.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8], request: &JsValue) -> Result<Self, Refusal> {
        Ok(Self(arrivals_formats::read(bytes, &options::read(request)?)?.into()))
    }

    /// How its table was read.
    pub fn summary(&self) -> Option<String> {
        self.0.summary.clone()
    }

    /// What was left out or merged in reading it.
    pub fn notes(&self) -> String {
        json::print(&self.0.notes)
    }

    /// From a `SimulateRequest` to a `SimulateReport`, or with a list of `algorithms` in the place
    /// of its own, to a `CompareReport`. `per_trial` is handed the per-trial CSV in pieces.
    pub fn simulate(
        &mut self,
        request: &JsValue,
        algorithms: &JsValue,
        per_trial: Option<js_sys::Function>,
        host: Option<Host>,
    ) -> Result<String, Refusal> {
        let request = options::read(request)?;
        let Listed { algorithm: listed } = options::read(algorithms)?;
        if listed.as_ref().is_some_and(Vec::is_empty) {
            let empty = Error::new("the list of algorithms is empty");
            return Err(empty.of_kind(ErrorKind::Option).into());
        }
        let algorithms = listed.as_deref().unwrap_or_default();
        let simulation = self.0.simulation(&request, algorithms, host.map(script::program))?;
        let write = per_trial.map(|function| {
            move |csv: &str| match function.call1(&JsValue::NULL, &js_string(csv)) {
                Ok(_) => Ok(()),
                Err(_) => Err(Error::new("perTrial has thrown")),
            }
        });
        let tally = simulation.run(write.as_ref().map(|write| write as WriteRows))?;
        Ok(match listed {
            Some(_) => json::print(&CompareReport::new(&tally)),
            None => json::print(&SimulateReport::new(&tally)?),
        })
    }

    /// From a `RunRequest` to a `RunReport`.
    pub fn run(&self, request: &JsValue, host: Option<Host>) -> Result<String, Refusal> {
        let program = host.map(script::program);
        let run = self.0.run(&options::read(request)?, program, Detail::Values, |_| ())?;
        Ok(json::print(&run.report))
    }

    /// From a `RunRequest` to an `ExactReport`.
    pub fn exact(&mut self, request: &JsValue, host: Option<Host>) -> Result<String, Refusal> {
        let (_, report) = self.0.exact(&options::read(request)?, host.map(script::program))?;
        Ok(json::print(&report))
    }

    /// From an `OptimumRequest` to an `OptimumReport`.
    pub fn optimum(&mut self, request: &JsValue) -> Result<String, Refusal> {
        let request: OptimumRequest = options::read(request)?;
        Ok(json::print(&self.0.optimum(request.time_limit)?))
    }
}
