//! From the bytes of any file to an instance, with an account of how it was read.

use arrivals_engine::scene::Scene;
use arrivals_engine::words::quoted;
use arrivals_engine::{Error, Hint, Note, Remedy, RunOptions, limits, refuse};
use serde::Serialize;

use crate::builder::{Builder, Built};
use crate::table::{self, Table};
use crate::{Costs, Format, ReadOptions, benchmarks, detect, foreign, json, link, text};

/// What a file was understood to be.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The instance. A link brings its own options; any other file has the defaults.
    pub scene: Scene,
    /// Never [`Format::Csv`], but the kind of table that it turned out to be.
    pub format: Format,
    /// For a table, one line on where its bidders, items and weights were found.
    pub summary: Option<String>,
    /// Whatever was left out, merged or assumed, in the words of the `arrivals` command.
    pub notes: Vec<String>,
    /// The same with their hints apart, for a front end that has other words for them.
    pub raw_notes: Vec<Note>,
    /// What each bid costs, if the numbers were read as costs.
    pub costs: Option<Costs>,
}

/// The first cells of a table, as they were split.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Layout {
    /// Up to 6 rows of up to 12 cells.
    pub rows: Vec<Vec<String>>,
}

const LAYOUT_ROWS: usize = 6;

/// The first cells of a file, if it is a table. They help to choose columns, also after an error.
pub fn layout(bytes: &[u8]) -> Option<Layout> {
    let opened = open(bytes, &ReadOptions::default(), &mut Vec::new()).ok()?;
    let Content::Table(table) = opened.content else { return None };
    Some(Layout {
        rows: table.rows.iter().take(LAYOUT_ROWS).map(|row| row.first_cells(table.width)).collect(),
    })
}

#[doc(hidden)]
pub enum Content {
    Table(Table),
    Text(Format, String),
}

#[doc(hidden)]
pub struct Opened {
    pub content: Content,
    /// Of a workbook: the sheet that was opened, and the names of all that have cells.
    pub sheets: Option<(String, Vec<String>)>,
}

/// Unpacks or decodes a file, tells its format, and splits it into cells if it is a table.
pub fn open(bytes: &[u8], options: &ReadOptions, notes: &mut Vec<Note>) -> Result<Opened, Error> {
    limits::FILE_BYTES.check(bytes.len())?;
    #[cfg(feature = "workbooks")]
    if bytes.starts_with(b"PK\x03\x04") {
        return crate::workbook::open(bytes, options);
    }
    if options.sheet.is_some() {
        refuse!(Option: "only a workbook has sheets");
    }
    let text = text::unfenced(text::decode(bytes, options.encoding.as_deref(), notes)?, notes);
    if text.trim().is_empty() {
        refuse!("the file is empty");
    }
    let format = match options.format {
        None => {
            foreign::check(&text)?;
            detect::format(&text)
        }
        Some(Format::Choices) if benchmarks::preflib::recognises(&text) => Format::Preflib,
        Some(format) => format,
    };
    options.check(format)?;
    let content = if format.is_table() {
        Content::Table(table::split(&text, format != Format::Csv, notes)?)
    } else {
        Content::Text(format, text)
    };
    Ok(Opened { content, sheets: None })
}

/// Reads a file or a link, and tells its format from its content unless `options` name one.
///
/// Every hint, on a note or on the error, has been tried: with it, the file reads.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, Error> {
    let works = |hint: &Hint| {
        let hinted = options.clone().with(&hint.remedy);
        let has_bidders = |reading: Reading| !reading.scene.instance().bidders().is_empty();
        hinted != *options && read_once(bytes, &hinted).is_ok_and(has_bidders)
    };
    let mut reading = read_once(bytes, options).map_err(|error| error.keeping_hints(works))?;
    for note in &mut reading.raw_notes {
        note.hints.retain(works);
    }
    reading.notes = reading.raw_notes.iter().map(Note::to_string).collect();
    Ok(reading)
}

/// Each hint is checked by a reading of its own, so only this many other sheets get one.
const MOST_OFFERED_SHEETS: usize = 3;

/// Reads a file without trying the hints, and without wording the notes.
fn read_once(bytes: &[u8], options: &ReadOptions) -> Result<Reading, Error> {
    let mut builder = Builder::new(options);
    let Opened { content, sheets } = open(bytes, options, &mut builder.notes)?;
    let Some((sheet, all_sheets)) = sheets else { return build(content, options, builder) };

    // The file is a workbook. Unless its sheet was chosen, the others are offered.
    let mut offers = Vec::new();
    if options.sheet.is_none() {
        let others = all_sheets.iter().filter(|&name| *name != sheet);
        offers.extend(others.take(MOST_OFFERED_SHEETS).cloned().map(Remedy::Sheet));
    }
    if !offers.is_empty() {
        let count = all_sheets.len();
        let mut note =
            Note::new(format!("the workbook has {count} sheets, and the first was read"));
        for offer in &offers {
            note = note.hint("for another", offer.clone());
        }
        builder.notes.push(note);
    }
    let place = format!("sheet {}", quoted(&sheet));
    match build(content, options, builder) {
        Ok(mut reading) => {
            reading.summary = reading.summary.map(|summary| format!("{place}: {summary}"));
            Ok(reading)
        }
        Err(mut error) => {
            for offer in offers {
                error = error.hint("for another sheet", offer);
            }
            Err(error.at(place))
        }
    }
}

fn build(content: Content, options: &ReadOptions, mut builder: Builder) -> Result<Reading, Error> {
    // JSON and links hold a whole scene. The readers of all other formats fill in the builder.
    let (format, whole_scene) = match content {
        Content::Table(table) => (table::read(table, options, &mut builder)?, None),
        Content::Text(Format::Json, text) => {
            (Format::Json, Some(json::read_scene(&text)?.with_options(RunOptions::default())?))
        }
        Content::Text(Format::Link, text) => {
            let (scene, _view) = link::read(&text)?;
            (Format::Link, Some(scene))
        }
        Content::Text(format, text) => {
            benchmarks::read(format, &text, options, &mut builder)?;
            (format, None)
        }
    };
    let reading = |scene, raw_notes| Reading {
        scene,
        format,
        summary: None,
        notes: Vec::new(),
        raw_notes,
        costs: None,
    };
    if let Some(scene) = whole_scene {
        let changes_bids = options.transpose || options.costs || options.forbidden.is_some();
        if !changes_bids {
            return Ok(reading(scene, builder.notes));
        }
        builder.take_apart(scene.instance())?;
    }
    let summary = builder.summary(options.transpose);
    let Built { instance, costs, notes } = builder.finish(options)?;
    let scene = Scene::new(instance).with_options(RunOptions::default())?;
    Ok(Reading { summary, costs, ..reading(scene, notes) })
}
