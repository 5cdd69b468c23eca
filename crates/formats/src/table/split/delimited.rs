//! CSV and its relatives: finding the delimiter, and splitting at it.

use arrivals_engine::{Error, refuse};

use super::spaced;
use crate::table::numbers::{is_text, looks_numeric};
use crate::table::{Origin, Row, Table};

/// Enough of a text to tell its delimiter from.
fn first_lines(text: &str) -> &str {
    text.match_indices('\n').nth(60).map_or(text, |(end, _)| &text[..end])
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut lines = (0, 1);
    let mut row = move |cells: &csv::StringRecord| {
        // The reader's own line numbers are those before any blank lines that it skipped.
        let before = cells.position().map_or(0, |position| position.byte() as usize);
        let start = before
            + text.as_bytes()[before..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
        lines = (
            start,
            lines.1
                + text.as_bytes()[lines.0..start].iter().filter(|&&byte| byte == b'\n').count()
                    as u64,
        );
        if delimiter != b' ' {
            return Row::new(lines.1, cells);
        }
        Row::new(
            lines.1,
            cells.iter().flat_map(|cell| cell.split('\t')).filter(|cell| !cell.is_empty()),
        )
    };
    // One record for all rows: the reader's own iterator copies the longest row's room for each.
    let mut cells = csv::StringRecord::new();
    let next = move || reader.read_record(&mut cells).ok()?.then(|| row(&cells));
    std::iter::from_fn(next).filter(|row| row.filled().next().is_some())
}

/// Of those that split the most rows alike, the first that leaves numbers at the ends of rows.
/// That tells `1,5;2,5` from `Ada,A;B,3`.
fn delimiter(text: &str, is_table: bool) -> u8 {
    let score = |delimiter: u8| {
        let mut rows: Vec<Row> = rows(first_lines(text), delimiter).collect();
        if !rows.iter().all(Row::is_marked) {
            rows.retain(|row| !row.is_marked());
        }
        // Two rows of numbers outvote any lines of prose above them.
        let prose = rows
            .iter()
            .take_while(|row| !row.cells().any(|cell| cell.contains(|c: char| c.is_ascii_digit())))
            .count();
        rows.drain(..if prose + 2 <= rows.len() { prose.saturating_sub(1) } else { 0 });
        let alike = |row: &Row| rows.iter().filter(|other| other.len() == row.len()).count();
        let split = rows.iter().filter(|row| row.len() > 1);
        let numeric = split
            .clone()
            .filter(|row| row.filled().next_back().is_some_and(|(_, cell)| !is_text(cell)))
            .count();
        let most = split.clone().map(alike).max().unwrap_or(0);
        (2 * split.count() >= rows.len() && most > 0, 2 * numeric >= rows.len(), most)
    };
    let best = [b'|', b',', b';', b'\t']
        .into_iter()
        .max_by_key(|&delimiter| score(delimiter))
        .unwrap_or(b',');
    let has_numbers =
        rows(first_lines(text), b' ').filter(|row| row.len() > 1 && row.has_number()).count() > 1;
    let is_spaced = score(b' ').1 || has_numbers || is_table;
    if score(best).0 || !is_spaced { best } else { b' ' }
}

/// Refuses a quote that swallows line ends and is not closed where a cell ends.
fn check_quotes(text: &str, delimiter: u8) -> Result<(), Error> {
    let bytes = text.as_bytes();
    let is_edge = |byte: u8| byte == delimiter || byte == b'\n' || byte == b'\r';
    let mut from = 0;
    while let Some(open) = text[from..].find('"').map(|offset| from + offset) {
        from = open + 1;
        if open > 0 && !is_edge(bytes[open - 1]) {
            continue;
        }
        let close = loop {
            match text[from..].find('"').map(|offset| from + offset) {
                Some(quote) if bytes.get(quote + 1) == Some(&b'"') => from = quote + 2,
                close => break close,
            }
        };
        let ends_cell = |close: usize| {
            let next = bytes[close + 1..].iter().find(|&&byte| byte != b' ' || delimiter == b' ');
            next.is_none_or(|&byte| is_edge(byte)) || !text[open..close].contains('\n')
        };
        let Some(close) = close.filter(|&close| ends_cell(close)) else {
            refuse!(
                "line {}: a quote opens here and is not closed",
                text[..open].matches('\n').count() + 1
            );
        };
        from = close + 1;
    }
    Ok(())
}

/// Web pages align columns with no-break spaces. Between digits, one may separate thousands.
fn with_plain_spaces(text: &str) -> Option<String> {
    let has_own_spaces = text.contains(' ');
    let mut plain = String::new();
    for (at, part) in text.split('\u{a0}').enumerate() {
        let is_in_number = has_own_spaces
            && plain.ends_with(char::is_numeric)
            && part.starts_with(char::is_numeric);
        plain.extend((at > 0).then_some(if is_in_number { '\u{a0}' } else { ' ' }));
        plain += part;
    }
    (plain != text).then_some(plain)
}

/// Unless it `is_table` for sure, words without numbers are prose, and are not split at spaces.
pub fn split(text: &str, is_table: bool) -> Result<Table, Error> {
    // MovieLens has `::` between its cells.
    if first_lines(text).lines().all(|line| line.matches("::").count() >= 2 || line.is_empty()) {
        let rows =
            super::numbered(text).map(|(line, number)| Ok(Row::new(number, line.split("::"))));
        return Table::new(rows, Origin::Delimited(b':'));
    }
    if let Some(plain) = with_plain_spaces(text).filter(|plain| delimiter(plain, is_table) == b' ')
    {
        return split(&plain, is_table);
    }
    // Excel writes and obeys a first line such as `sep=;`.
    let declared = text
        .lines()
        .next()
        .and_then(|line| line.trim_matches('"').strip_prefix("sep=")?.bytes().next())
        .filter(u8::is_ascii);
    let delimiter = declared.unwrap_or_else(|| delimiter(text, is_table));
    check_quotes(text, delimiter)?;
    let is_pair = |row: Row| {
        row.len() == 2 && row.cell(0).matches(';').count() == 1 && looks_numeric(row.cell(1))
    };
    if delimiter == b',' && rows(first_lines(text), b',').all(is_pair) {
        return Table::new(rows(&text.replace(',', ";"), b';').map(Ok), Origin::Mixed);
    }
    let rows = rows(text, delimiter).skip(usize::from(declared.is_some()));
    let table = Table::new(rows.map(Ok), Origin::Delimited(delimiter))?;
    if delimiter == b' ' { spaced::with_whole_names(table, text) } else { Ok(table) }
}
