//! Workbooks (.xlsx and .ods), through calamine. One sheet becomes a table.

mod size;

use std::io::Cursor;

use arrivals_engine::words::{quoted, short_list};
use arrivals_engine::{Error, refuse};
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xlsx};

use self::size::{Container, check_inflated};
use crate::reading::{Content, Opened};
use crate::table::{Origin, Row, Table};
use crate::{Format, ReadOptions};

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

/// Several sheets can share one part of the archive, so the search for one with cells must end.
const MOST_EMPTY_SHEETS: usize = 20;
/// An error lists about this many of the sheets.
const MOST_LISTED_SHEETS: usize = 12;
/// A date is a count of days since 1900. A larger count lies beyond the year 9999, and is no date.
const MOST_DAYS: f64 = 3e6;
/// From this size on a number is written with an exponent, as its last digits mean nothing.
const LONG_NUMBER: f64 = 1e16;

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the workbook is damaged: {cause}"))
}

pub fn open(bytes: &[u8], options: &ReadOptions) -> Result<Opened, Error> {
    let format = options.format.unwrap_or(Format::Csv);
    if !format.is_table() || options.encoding.is_some() {
        refuse!(Option: "this is a workbook, whose sheets are tables in an encoding of its own");
    }
    options.check(format)?;
    let container = check_inflated(bytes)?;
    // calamine trusts some indices in the file. Where a panic unwinds, it becomes an error.
    std::panic::catch_unwind(|| open_sheet(bytes, container, options))
        .unwrap_or_else(|_| Err(damaged("its parts do not fit together")))
}

/// Opens the chosen sheet, or else the first that has cells. Hidden sheets come last.
fn open_sheet(bytes: &[u8], container: Container, options: &ReadOptions) -> Result<Opened, Error> {
    let mut book = match container {
        Container::Xlsx => Sheets::Xlsx(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?),
        Container::Ods => Sheets::Ods(Ods::new(Cursor::new(bytes)).map_err(damaged)?),
    };
    let mut sheets = book.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut names: Vec<String> = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let candidates: Vec<String> = match &options.sheet {
        Some(typed) => vec![find_sheet(&names, typed)?],
        None => {
            sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
            sheets.into_iter().map(|sheet| sheet.name).take(MOST_EMPTY_SHEETS).collect()
        }
    };
    for name in candidates {
        let table = Table::new(rows(&mut book, &name)?.into_iter().map(Ok), Origin::Sheet)?;
        if !table.rows.is_empty() {
            return Ok(Opened { content: Content::Table(table), sheets: Some((name, names)) });
        }
        names.retain(|other| *other != name);
    }
    refuse!("the {} has no cells", if options.sheet.is_some() { "sheet" } else { "workbook" })
}

/// The name of the sheet that was typed, by name or by position from 1.
fn find_sheet(names: &[String], typed: &str) -> Result<String, Error> {
    let by_name = names.iter().find(|name| name.to_lowercase() == typed.to_lowercase());
    let by_position = || names.get(typed.parse::<usize>().ok()?.checked_sub(1)?);
    let Some(name) = by_name.or_else(by_position) else {
        let all = short_list(names.iter().map(|name| quoted(name)), MOST_LISTED_SHEETS);
        refuse!(Option: "there is no sheet {}; the workbook has {all}", quoted(typed));
    };
    Ok(name.clone())
}

/// A cell as it would stand in a CSV file.
fn text_of(cell: &Data) -> String {
    match cell {
        Data::DateTime(time) if time.is_datetime() && (0.0..MOST_DAYS).contains(&time.as_f64()) => {
            match time.to_ymd_hms_milli() {
                (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
                (.., hour, minute, _, _) if time.as_f64() < 1.0 => format!("{hour}:{minute:02}"),
                (year, month, day, hour, minute, ..) => {
                    format!("{year}-{month:02}-{day:02} {hour}:{minute:02}")
                }
            }
        }
        // An .ods has the time 9:30 as `PT09H30M00S`.
        Data::DurationIso(time) => {
            match time.strip_prefix("PT").and_then(|clock| clock.split_once('H')) {
                Some((hour, rest)) if rest.len() == 6 && rest.ends_with("M00S") => {
                    format!("{}:{}", hour.strip_prefix('0').unwrap_or(hour), &rest[..2])
                }
                _ => time.clone(),
            }
        }
        Data::Float(number) if number.abs() >= LONG_NUMBER => format!("{number:e}"),
        _ => cell.to_string(),
    }
}

/// Scripts write formulas without their results. Such a cell must not pass for an empty one.
const UNCALCULATED: &str = "a formula that was never calculated";

/// The rows of a sheet that have cells, as far as they have been read.
#[derive(Default)]
struct FilledRows {
    /// Each row's index in the sheet, and its cells.
    rows: Vec<(u32, Vec<String>)>,
    /// What the cells count for against the size limit.
    bytes: u64,
}

impl FilledRows {
    /// Adds a cell. The cells must come row by row.
    fn put(&mut self, row: u32, column: u32, cell: &Data) -> Result<(), Error> {
        let text = text_of(cell);
        if text.is_empty() {
            return Ok(());
        }
        if self.rows.last().is_none_or(|&(last, _)| last != row) {
            self.rows.push((row, Vec::new()));
        }
        let Some((_, cells)) = self.rows.last_mut() else { return Ok(()) };
        let width = cells.len().max(column as usize + 1);
        self.bytes += size::CELL * (width - cells.len()) as u64 + text.len() as u64;
        size::check(self.bytes)?;
        cells.resize(width, String::new());
        cells[column as usize] = text;
        Ok(())
    }
}

/// The rows of a sheet. An .xlsx is read cell by cell, since one far cell makes a range huge.
fn rows(book: &mut Book, name: &str) -> Result<Vec<Row>, Error> {
    let mut filled = FilledRows::default();
    if let Sheets::Xlsx(book) = book {
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let value = match cell.value.into() {
                Data::Empty if cell.formula.is_some() => Data::String(UNCALCULATED.into()),
                value => value,
            };
            let (row, column) = cell.pos;
            filled.put(row, column, &value)?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, cell) in range.used_cells() {
            filled.put(top + row as u32, left + column as u32, cell)?;
        }
    }
    Ok(filled.rows.into_iter().map(|(row, cells)| Row::new(u64::from(row) + 1, cells)).collect())
}
