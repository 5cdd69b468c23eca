//! Our own instance file. docs/formats.md describes it.

mod file;
mod syntax;
mod valuation;
mod values;

use std::fmt::Write;

use arrivals_engine::generators::Recipe;
use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, Instance, refuse};
use serde::Deserialize;

pub(crate) use self::file::File;
use self::file::{VERSION, check_version};
pub use self::syntax::{cause, parse, parse_message, print};
use self::valuation::FileValuation;

/// One valuation, as it stands in a file.
#[doc(hidden)]
pub fn print_valuation(
    instance: &Instance,
    valuation: &arrivals_engine::valuations::Valuation,
) -> String {
    print(&FileValuation::of(instance, valuation))
}

/// Reads an instance.
pub fn read(text: &str) -> Result<Instance, Error> {
    parse_file(text)?.validate()
}

/// Reads an instance, with its recipe if no more than its title has changed since it was generated.
pub(crate) fn read_scene(text: &str) -> Result<Scene, Error> {
    let mut file = parse_file(text)?;
    let recipe = file.recipe.take();
    let instance = file.validate()?;
    match recipe.map(Scene::generated) {
        Some(Ok(generated)) => Ok(generated.with_instance(instance)),
        _ => Ok(Scene::new(instance)),
    }
}

fn parse_file(text: &str) -> Result<File<'static>, Error> {
    #[derive(Deserialize)]
    struct Header {
        arrivals: u32,
    }

    if !text.trim_start().starts_with(['{', '[']) && text.contains('{') {
        refuse!("an instance file starts with {{; take away the text that stands around it");
    }
    let file = parse::<File>(text);
    // A later version may have fields that we do not know, and then the version is the real cause.
    if file.is_err()
        && let Ok(header) = parse::<Header>(text)
    {
        check_version(header.arrivals)?;
    }
    file
}

/// Writes an instance, with a line for each bidder.
pub fn write(instance: &Instance) -> String {
    write_with(instance, None)
}

/// Generates and writes an instance. The file names its recipe, which keeps a link to it short.
pub fn write_generated(recipe: &Recipe) -> Result<String, Error> {
    Ok(write_with(&recipe.generate()?, Some(recipe)))
}

fn write_with(instance: &Instance, recipe: Option<&Recipe>) -> String {
    let file = File::of(instance);
    let mut text = format!("{{\n  \"arrivals\": {VERSION},\n");
    if let Some(title) = &file.title {
        _ = writeln!(text, "  \"title\": {},", print(title));
    }
    if let Some(recipe) = recipe {
        _ = writeln!(text, "  \"recipe\": {},", print(recipe));
    }
    let bidders: Vec<String> =
        file.bidders.iter().map(|bidder| format!("\n    {}", print(bidder))).collect();
    let items = print(&file.items);
    let capacity = print(&file.capacity);
    let bidders = bidders.join(",");
    _ = writeln!(
        text,
        "  \"items\": {items},\n  \"capacity\": {capacity},\n  \"bidders\": [{bidders}\n  ]\n}}"
    );
    text
}
