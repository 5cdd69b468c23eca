//! Holds a workbook to the size limit before calamine unpacks it.

use std::io::{BufReader, Cursor, Read};

use arrivals_engine::{Error, limits, refuse};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::damaged;

/// What an empty cell counts for, in bytes.
pub const CELL: u64 = 16;

#[derive(Clone, Copy)]
pub enum Kind {
    Xlsx,
    Ods,
}

pub fn check(bytes: u64) -> Result<(), Error> {
    limits::FILE_BYTES.check(bytes).map_err(|error| error.at("the workbook inflates too far"))
}

pub fn check_inflated(bytes: &[u8]) -> Result<Kind, Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let has = |name: &str| archive.index_for_name(name).is_some();
    let kind = match (has("xl/workbook.xml"), has("content.xml")) {
        (true, _) => Kind::Xlsx,
        (_, true) => Kind::Ods,
        _ if has("xl/workbook.bin") => {
            refuse!("this is an .xlsb workbook; save it as .xlsx or CSV")
        }
        _ => refuse!(
            "this is an archive, but no .xlsx or .ods workbook; unpack it, or save its table as CSV"
        ),
    };
    // The sizes that an archive declares can be wrong, so its parts are inflated and counted.
    let mut size = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        check(size + part.size().min(u64::MAX / 2))?;
        let room = limits::FILE_BYTES.most as u64 - size;
        size += std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        check(size)?;
    }
    if let Kind::Ods = kind {
        check_repeats(archive.by_name("content.xml").map_err(damaged)?)?;
    }
    Ok(kind)
}

fn attribute(element: &BytesStart, name: &str) -> Option<u64> {
    let value = element.try_get_attribute(name).ok()??.value;
    Some(value.trim().parse().unwrap_or(1).min(1 << 24))
}

/// An .ods can repeat a row, a cell or a space a million times in a few bytes, and calamine spells
/// them out. It also needs every element to be closed.
fn check_repeats(content: impl Read) -> Result<(), Error> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut depth = 0_usize;
    let mut size = 0_u64;
    let mut sheet = Extent::default();
    loop {
        buffer.clear();
        let text = match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => {
                depth += 1;
                if element.name().as_ref() == "table:table" {
                    size += std::mem::take(&mut sheet).bytes();
                }
                sheet.enter(&element)
            }
            Event::End(_) => {
                depth = depth.saturating_sub(1);
                0
            }
            Event::Text(text) => text.len() as u64,
            Event::Eof if depth > 0 => return Err(damaged("it is cut short")),
            Event::Eof => return Ok(()),
            _ => 0,
        };
        size = size.saturating_add(text.saturating_mul(sheet.copies));
        check(size.saturating_add(sheet.bytes()))?;
    }
}

/// How far the cells of a sheet reach.
#[derive(Default)]
struct Extent {
    rows: u64,
    row_repeats: u64,
    columns: u64,
    /// How often the present cell is repeated, or 0 if it is empty.
    copies: u64,
    height: u64,
    width: u64,
}

impl Extent {
    /// Returns the bytes of text that the element stands for.
    fn enter(&mut self, element: &BytesStart) -> u64 {
        match element.name().as_ref() {
            "table:table-row" => {
                self.row_repeats = attribute(element, "table:number-rows-repeated").unwrap_or(1);
                self.rows += self.row_repeats;
                self.columns = 0;
                self.copies = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let repeats = attribute(element, "table:number-columns-repeated").unwrap_or(1);
                self.columns += repeats;
                let is_layout = |key: &str| key.starts_with("table:") && key != "table:formula";
                let is_empty =
                    element.attributes().flatten().all(|own| is_layout(own.key.as_ref()));
                self.copies = if is_empty { 0 } else { repeats * self.row_repeats };
                if !is_empty {
                    self.height = self.rows;
                    self.width = self.width.max(self.columns);
                    return element.len() as u64 / 8;
                }
            }
            "text:s" => return attribute(element, "text:c").unwrap_or(1),
            _ => {}
        }
        0
    }

    fn bytes(&self) -> u64 {
        self.height.saturating_mul(self.width).saturating_mul(CELL)
    }
}
