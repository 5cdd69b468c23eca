//! `bindings MODULE.wasm OUT` writes the JavaScript bindings of the compiled module, and the
//! TypeScript types of the JSON that it reads and writes. `--names` keeps its functions' names.
//!
//! It links the binding generator as a library, so the lock file keeps that at the version of
//! wasm-bindgen itself.

use std::path::Path;

use anyhow::{Result, bail};
use arrivals_formats::{report, request, view};
use ts_rs::{Config, TS};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, out, flags @ ..] = &arguments[..] else {
        bail!("usage: bindings MODULE.wasm OUT [--names]")
    };
    let keeps_names = flags == ["--names"];
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("engine").web(true)?.typescript(true);
    bindgen.omit_default_module_path(true).remove_name_section(!keeps_names).generate(out)?;
    write_types(Path::new(out))
}

/// One file for each type, and `types.ts`, which exports them all.
fn write_types(out: &Path) -> Result<()> {
    let folder = out.join("types");
    if folder.exists() {
        std::fs::remove_dir_all(&folder)?;
    }
    // Seeds are the only 64-bit numbers, and the page keeps them below 2^53.
    let config = Config::new()
        .with_out_dir(&folder)
        .with_large_int("number")
        .with_import_extension(Some("js"));
    macro_rules! export {
        ($($root:ty),* $(,)?) => { $(<$root>::export_all(&config)?;)* };
    }
    export![
        arrivals_engine::Error,
        arrivals_engine::Optimum,
        arrivals_engine::scene::Edit,
        arrivals_engine::exact::Expectation,
        arrivals_engine::lab::Outline,
        arrivals_engine::lab::Progress,
        arrivals_engine::lab::Summary,
        arrivals_formats::ReadOptions,
        arrivals_formats::link::View,
        report::CompareReport,
        report::SimulateReport,
        request::SimulateRequest,
        view::GameView,
        view::Preview,
        report::ExactReport,
        report::OptimumReport,
        request::OptimumRequest,
        report::RunReport,
        request::RunRequest,
        view::Catalog,
        view::RunHead,
        view::SceneView,
        view::ToldStep,
        arrivals_teaching::quiz::Prediction,
        arrivals_teaching::rewind::Gesture,
        arrivals_teaching::rewind::Rewind,
        arrivals_teaching::sheet::Handout,
    ];
    let mut exports = Vec::new();
    for file in std::fs::read_dir(&folder)? {
        let name = file?.file_name().to_string_lossy().replace(".ts", "");
        exports.push(format!("export type {{ {name} }} from \"./types/{name}.js\";\n"));
    }
    exports.sort();
    Ok(std::fs::write(out.join("types.ts"), exports.concat())?)
}
