//! Workbooks (.xlsx and .ods), through calamine. One sheet becomes a table.

mod size;

use std::io::Cursor;

use arrivals_engine::words::{quoted, short_list};
use arrivals_engine::{Error, refuse};
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xlsx};

use self::size::{Kind, check_inflated};
use crate::reading::{Content, Opened};
use crate::table::{Origin, Row, Table};
use crate::{Format, ReadOptions};

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the workbook is damaged: {cause}"))
}

pub fn open(bytes: &[u8], options: &ReadOptions) -> Result<Opened, Error> {
    let format = options.format.unwrap_or(Format::Csv);
    if !format.is_table() || options.encoding.is_some() {
        refuse!(Option: "this is a workbook, whose sheets are tables in an encoding of its own");
    }
    options.check(format)?;
    let kind = check_inflated(bytes)?;
    // calamine trusts some indices in the file. Where a panic unwinds, it becomes an error.
    std::panic::catch_unwind(|| open_sheet(bytes, kind, options))
        .unwrap_or_else(|_| Err(damaged("its parts do not fit together")))
}

fn open_sheet(bytes: &[u8], kind: Kind, options: &ReadOptions) -> Result<Opened, Error> {
    let mut book = match kind {
        Kind::Xlsx => Sheets::Xlsx(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?),
        Kind::Ods => Sheets::Ods(Ods::new(Cursor::new(bytes)).map_err(damaged)?),
    };
    let mut sheets = book.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut names: Vec<String> = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let candidates: Vec<String> = match &options.sheet {
        Some(typed) => vec![chosen(&names, typed)?],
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

/// Several sheets can share one part, so the search for one with cells must end.
const MOST_EMPTY_SHEETS: usize = 20;

fn chosen(names: &[String], typed: &str) -> Result<String, Error> {
    let by_name = names.iter().find(|name| name.to_lowercase() == typed.to_lowercase());
    let by_position = || names.get(typed.parse::<usize>().ok()?.checked_sub(1)?);
    let Some(name) = by_name.or_else(by_position) else {
        let all = short_list(names.iter().map(|name| quoted(name)), 12);
        refuse!(Option: "there is no sheet {}; the workbook has {all}", quoted(typed));
    };
    Ok(name.clone())
}

fn text_of(cell: &Data) -> String {
    match cell {
        Data::DateTime(time) if time.is_datetime() && (0.0..3e6).contains(&time.as_f64()) => {
            match time.to_ymd_hms_milli() {
                (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
                (.., hour, minute, _, _) if time.as_f64() < 1.0 => format!("{hour}:{minute:02}"),
                (year, month, day, hour, minute, ..) => {
                    format!("{year}-{month:02}-{day:02} {hour}:{minute:02}")
                }
            }
        }
        Data::DurationIso(time) => {
            match time.strip_prefix("PT").and_then(|own| own.split_once('H')) {
                Some((hour, rest)) if rest.len() == 6 && rest.ends_with("M00S") => {
                    format!("{}:{}", hour.strip_prefix('0').unwrap_or(hour), &rest[..2])
                }
                _ => time.clone(),
            }
        }
        Data::Float(number) if number.abs() >= 1e16 => format!("{number:e}"),
        _ => cell.to_string(),
    }
}

/// Scripts write formulas without their results. Such a cell must not pass for an empty one.
const UNCALCULATED: &str = "a formula that was never calculated";

/// The rows of a sheet. An .xlsx is read cell by cell, since one far cell makes a range huge.
fn rows(book: &mut Book, name: &str) -> Result<Vec<Row>, Error> {
    let mut rows: Vec<(u32, Vec<String>)> = Vec::new();
    let mut size = 0;
    let mut put = |(row, column): (u32, u32), cell: &Data| {
        let text = text_of(cell);
        if text.is_empty() {
            return Ok(());
        }
        if rows.last().is_none_or(|&(last, _)| last != row) {
            rows.push((row, Vec::new()));
        }
        let Some((_, cells)) = rows.last_mut() else { return Ok(()) };
        let width = cells.len().max(column as usize + 1);
        size += size::CELL * (width - cells.len()) as u64 + text.len() as u64;
        size::check(size)?;
        cells.resize(width, String::new());
        cells[column as usize] = text;
        Ok::<(), Error>(())
    };
    if let Sheets::Xlsx(book) = book {
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let value = match cell.value.into() {
                Data::Empty if cell.formula.is_some() => Data::String(UNCALCULATED.into()),
                value => value,
            };
            put(cell.pos, &value)?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, cell) in range.used_cells() {
            put((top + row as u32, left + column as u32), cell)?;
        }
    }
    Ok(rows.into_iter().map(|(row, cells)| Row::new(u64::from(row) + 1, cells)).collect())
}
