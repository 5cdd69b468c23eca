//! Everything that enters or leaves Arrivals as text: instance files in several formats, links,
//! drafts, reports, and the view that the page draws.

mod benchmarks;
mod builder;
mod detect;
pub mod draft;
mod format;
pub mod gallery;
pub mod json;
pub mod link;
pub mod report;
pub mod request;
mod table;
mod text;
pub mod view;

use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, Instance, Kind, Note, RunOptions, refuse};

use self::builder::Builder;
pub use self::format::{Format, ReadOptions};
pub use self::table::{Layout, layout};

/// What a file was understood to be.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The instance. A link brings its own options; any other file has the defaults.
    pub scene: Scene,
    /// Never [`Format::Csv`], but the kind of table that it turned out to be.
    pub format: Format,
    /// Whatever was left out, merged or assumed, in the words of the `arrivals` command.
    pub notes: Vec<String>,
    /// The same with their hints apart, for a front end that has other words for them.
    pub raw_notes: Vec<Note>,
}

impl Reading {
    fn new(scene: Scene, format: Format, raw_notes: Vec<Note>) -> Self {
        Self { scene, format, notes: raw_notes.iter().map(Note::to_string).collect(), raw_notes }
    }
}

/// Reads a file or a link, and tells its format from its content unless `options` name one.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, Error> {
    let (text, encoding) = text::decode(bytes)?;
    if text.trim().is_empty() {
        refuse!("the file is empty");
    }
    let mut builder = Builder::default();
    builder.notes.extend(encoding.map(Note::new));
    let mut format = options.format.unwrap_or_else(|| detect::format(&text));
    let is_table = matches!(format, Format::Csv | Format::Matrix | Format::Edges | Format::Bundles);
    if options.columns.is_some() && (!is_table || format == Format::Matrix) {
        refuse!(Option: "columns are chosen in a table with a row for each bid, and this is {}",
            format.names().1
        );
    }
    let whole = match format {
        Format::Json => Some(with_defaults(json::read_scene(&text)?)?),
        Format::Link => Some(link::read(&text)?.0),
        _ if is_table => {
            table::read(&text, options, &mut builder).map(|kind| format = kind).map(|()| None)?
        }
        _ => benchmarks::read(format, &text, options, &mut builder).map(|()| None)?,
    };
    match whole {
        Some(scene) if !options.transpose && !options.costs => {
            return Ok(Reading::new(scene, format, builder.notes));
        }
        Some(scene) => builder.take_apart(scene.instance())?,
        None => {}
    }
    let (instance, notes) = builder.finish(options)?;
    Ok(Reading::new(with_defaults(Scene::new(instance))?, format, notes))
}

fn with_defaults(scene: Scene) -> Result<Scene, Error> {
    scene.with_options(RunOptions::default())
}

/// Writes an instance as JSON, CSV, CATS or Matrix Market. Reading it gives the instance back.
pub fn write(instance: &Instance, format: Format) -> Result<String, Error> {
    match format {
        Format::Json => Ok(json::write(instance)),
        _ if instance.kind() == Kind::Auction => {
            refuse!(Option: "{} cannot hold valuations; write JSON", format.names().1)
        }
        Format::Csv => Ok(table::write(instance)),
        Format::Cats => Ok(benchmarks::cats::write(instance)),
        Format::Mtx => benchmarks::mtx::write(instance),
        _ => {
            refuse!(Option: "Arrivals writes json, csv, cats and mtx, and not {}", format.names().0)
        }
    }
}
