//! Holds a workbook to the size limit before calamine unpacks it.

use std::io::{BufReader, Cursor, Read};

use arrivals_engine::{Error, limits, refuse};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::damaged;

/// What an empty cell counts for, in bytes.
pub const CELL: u64 = 16;

/// A count of repeats is cut down to this. No sheet has more rows, and a product of two such
/// counts cannot overflow.
const MOST_REPEATS: u64 = 1 << 24;
/// A filled cell's value is in its tag, of which most is markup. One byte in so many counts as
/// text.
const TAG_BYTES_PER_TEXT_BYTE: u64 = 8;

#[derive(Clone, Copy)]
pub enum Container {
    Xlsx,
    Ods,
}

pub fn check(bytes: u64) -> Result<(), Error> {
    limits::FILE_BYTES.check(bytes).map_err(|error| error.at("the workbook inflates too far"))
}

/// Tells which kind of workbook an archive is, and refuses one that inflates past the limit.
pub fn check_inflated(bytes: &[u8]) -> Result<Container, Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let has = |name: &str| archive.index_for_name(name).is_some();
    let container = if has("xl/workbook.xml") {
        Container::Xlsx
    } else if has("content.xml") {
        Container::Ods
    } else if has("xl/workbook.bin") {
        refuse!("this is an .xlsb workbook; save it as .xlsx or CSV")
    } else {
        refuse!(
            "this is an archive, but no .xlsx or .ods workbook; unpack it, or save its table as CSV"
        )
    };
    // The sizes that an archive declares can be wrong, so its parts are inflated and counted.
    let mut size = 0_u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        check(size.saturating_add(part.size()))?;
        let room = limits::FILE_BYTES.most as u64 - size;
        size += std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        check(size)?;
    }
    if let Container::Ods = container {
        check_repeats(archive.by_name("content.xml").map_err(damaged)?)?;
    }
    Ok(container)
}

/// The count of repeats in an attribute. Without a sound one, the element stands once.
fn repeats(element: &BytesStart, name: &str) -> u64 {
    match element.try_get_attribute(name) {
        Ok(Some(attribute)) => attribute.value.trim().parse().unwrap_or(1).min(MOST_REPEATS),
        _ => 1,
    }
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
        let text_bytes = match reader.read_event_into(&mut buffer).map_err(damaged)? {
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
        size = size.saturating_add(text_bytes.saturating_mul(sheet.copies));
        check(size.saturating_add(sheet.bytes()))?;
    }
}

/// How far the cells of a sheet reach.
#[derive(Default)]
struct Extent {
    /// The rows so far, with their repeats.
    rows: u64,
    /// How often the present row is repeated.
    row_repeats: u64,
    /// The cells of the present row so far, with their repeats.
    columns: u64,
    /// How often the present cell is repeated, or 0 if it is empty.
    copies: u64,
    /// The last row that has a filled cell.
    height: u64,
    /// The last column that has a filled cell.
    width: u64,
}

impl Extent {
    /// Moves on to an element, and returns the bytes of text that one copy of it stands for.
    fn enter(&mut self, element: &BytesStart) -> u64 {
        match element.name().as_ref() {
            "table:table-row" => {
                self.row_repeats = repeats(element, "table:number-rows-repeated");
                self.rows += self.row_repeats;
                self.columns = 0;
                self.copies = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let cell_repeats = repeats(element, "table:number-columns-repeated");
                self.columns += cell_repeats;
                let is_layout = |key: &str| key.starts_with("table:") && key != "table:formula";
                let is_empty = element
                    .attributes()
                    .flatten()
                    .all(|attribute| is_layout(attribute.key.as_ref()));
                self.copies = if is_empty { 0 } else { cell_repeats * self.row_repeats };
                if !is_empty {
                    self.height = self.rows;
                    self.width = self.width.max(self.columns);
                    return element.len() as u64 / TAG_BYTES_PER_TEXT_BYTE;
                }
            }
            "text:s" => return repeats(element, "text:c"),
            _ => {}
        }
        0
    }

    fn bytes(&self) -> u64 {
        self.height.saturating_mul(self.width).saturating_mul(CELL)
    }
}
