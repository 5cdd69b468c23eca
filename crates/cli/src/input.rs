//! The FILE argument.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use arrivals_engine::catalog::runs_elsewhere;
use arrivals_engine::{Error, limits};
use arrivals_formats::facade::OpenFile;
use arrivals_formats::{Format, ReadOptions, link};

use crate::output;

#[derive(clap::Args)]
pub struct Input {
    /// A file, - for standard input, or a share link
    file: PathBuf,
    /// json, csv, matrix, edges, bundles, choices, cats, orlib, mtx, konect, dimacs, preflib or link [default: told from the content]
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
    /// With --costs: shift them so far that the optimum serves as many bidders as it can
    #[arg(long, help_heading = "Reading")]
    serve_all: bool,
    /// The number or word that stands for "no bid" [default: a cost that dwarfs all others]
    #[arg(long, value_name = "CELL|none", allow_hyphen_values = true, help_heading = "Reading")]
    forbidden: Option<String>,
    /// Whether the first row of a table is headings [default: told from the cells]
    #[arg(long, value_parser = ["yes", "no"], help_heading = "Reading")]
    header: Option<String>,
    /// The column that names the bidders of a matrix or of choices [default: told from the cells]
    #[arg(long, value_name = "COLUMN|none", help_heading = "Reading")]
    names: Option<String>,
    /// Columns to leave out, by name or by position from 1
    #[arg(long, value_name = "COLUMN,…", value_delimiter = ',', help_heading = "Reading")]
    ignore: Option<Vec<String>>,
    /// How many rows stand above the table, not counting empty ones [default: told from the cells]
    #[arg(long, value_name = "ROWS", help_heading = "Reading")]
    skip: Option<usize>,
    /// Rows to leave out within the table, by position from 1, not counting empty ones
    #[arg(long, value_name = "ROW,…", value_delimiter = ',', help_heading = "Reading")]
    omit: Option<Vec<usize>>,
    /// The sheet of a workbook, by name or by position from 1 [default: the first with cells]
    #[arg(long, value_name = "NAME", allow_hyphen_values = true, help_heading = "Reading")]
    sheet: Option<String>,
    /// The encoding of a text file, such as windows-1251 [default: told from the bytes]
    #[arg(long, value_name = "NAME", help_heading = "Reading")]
    encoding: Option<String>,
}

impl Input {
    /// Reads the file. How it was read goes to standard error.
    pub fn open(&self) -> Result<OpenFile, Error> {
        let mut options = ReadOptions::default();
        options.format = self.format;
        options.columns = self.columns.clone();
        options.decimal = self.decimal;
        options.transpose = self.transpose;
        options.costs = self.costs;
        options.serve_all = self.serve_all;
        options.forbidden = self.forbidden.clone();
        options.header = self.header.as_ref().map(|answer| answer == "yes");
        options.names = self.names.clone();
        options.ignore = self.ignore.clone();
        options.skip = self.skip;
        options.omit = self.omit.clone();
        options.sheet = self.sheet.clone();
        options.encoding = self.encoding.clone();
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
        if reading.scene.code_in_use().is_some() {
            return Err(runs_elsewhere().at(place));
        }
        if let Some(summary) = &reading.summary {
            output::note(&format!("read: {summary}"));
        }
        for note in &reading.notes {
            output::note(&format!("note: {note}"));
        }
        Ok(reading.into())
    }

    /// Whether `path` leads to this file.
    pub fn is_at(&self, path: &Path) -> bool {
        self.file
            .canonicalize()
            .is_ok_and(|file| path.canonicalize().is_ok_and(|path| path == file))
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
