//! `types OUT` writes the TypeScript types of the JSON that the module reads and writes: a file for
//! each, and `types.ts`, which exports them all.

use std::path::PathBuf;

use anyhow::{Context, Result};
use arrivals_formats::{report, request};
use arrivals_page::{game, lab, options, preview, run, view};
use ts_rs::{Config, TS};

fn main() -> Result<()> {
    let out = PathBuf::from(std::env::args().nth(1).context("usage: types OUT")?);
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
        game::GameMove,
        game::GameView,
        lab::LaneRows,
        lab::SearchStep,
        options::EmbedOptions,
        preview::Preview,
        report::ExactReport,
        report::OptimumReport,
        request::OptimumRequest,
        report::RunReport,
        request::RunRequest,
        view::Catalog,
        run::RunHead,
        view::SceneView,
        run::ToldStep,
        arrivals_page::quiz::Prediction,
        arrivals_page::rewind::Gesture,
        arrivals_page::rewind::Rewind,
        arrivals_page::sheet::Handout,
    ];
    let mut exports = Vec::new();
    for file in std::fs::read_dir(&folder)? {
        let name = file?.file_name().to_string_lossy().replace(".ts", "");
        exports.push(format!("export type {{ {name} }} from \"./types/{name}.js\";\n"));
    }
    exports.sort();
    Ok(std::fs::write(out.join("types.ts"), exports.concat())?)
}
