//! The FILE argument.

use std::fs::File;
use std::io::Read;
use std::path::PathBuf;

use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, limits};
use arrivals_formats::{Format, ReadOptions, link};

use crate::output;

#[derive(clap::Args)]
pub struct Input {
    /// A file, - for standard input, or a share link
    file: PathBuf,
    /// json, csv, matrix, edges, bundles, cats, orlib, mtx, konect, dimacs or link [default: told from the content]
    #[arg(long, help_heading = "Reading")]
    format: Option<Format>,
    /// Let the other side arrive
    #[arg(long, help_heading = "Reading")]
    transpose: bool,
    /// The columns of a table, by name or by position from 1
    #[arg(
        long,
        value_name = "BIDDER,ITEM,WEIGHT",
        value_delimiter = ',',
        help_heading = "Reading"
    )]
    columns: Option<Vec<String>>,
    /// The numbers are costs: weight = largest cost + 1 − cost
    #[arg(long, help_heading = "Reading")]
    costs: bool,
    /// The decimal mark of a table [default: told from the numbers]
    #[arg(long, value_name = ".|,", help_heading = "Reading")]
    decimal: Option<char>,
}

impl Input {
    /// The scene. Notes on the reading go to standard error.
    pub fn read(&self) -> Result<Scene, Error> {
        let mut options = ReadOptions::default();
        options.format = self.format;
        options.columns = self.columns.clone();
        options.decimal = self.decimal;
        options.transpose = self.transpose;
        options.costs = self.costs;
        let given = self.file.to_string_lossy();
        let (place, bytes) = match &*given {
            "-" => ("standard input", within_limit(std::io::stdin())),
            text if !self.file.exists() && (link::is_link(text) || text.contains("#v")) => {
                options.format = Some(Format::Link);
                ("the link", Ok(text.into()))
            }
            path => (path, self.bytes()),
        };
        let reading = bytes
            .and_then(|bytes| arrivals_formats::read(&bytes, &options))
            .map_err(|error| error.at(place))?;
        reading.notes.iter().for_each(|note| output::note(&format!("note: {note}")));
        Ok(reading.scene)
    }

    fn bytes(&self) -> Result<Vec<u8>, Error> {
        let file = File::open(&self.file).map_err(Error::new)?;
        limits::FILE_BYTES.check(file.metadata().map_err(Error::new)?.len())?;
        within_limit(file)
    }
}

/// Reads one byte more than the limit at most, so that an endless stream is refused too.
fn within_limit(source: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES.most as u64 + 1).read_to_end(&mut bytes).map_err(Error::new)?;
    Ok(bytes)
}
