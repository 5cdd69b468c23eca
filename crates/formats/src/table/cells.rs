//! Splitting a text into rows and cells.

use arrivals_engine::{Error, limits};

use super::numbers::looks_numeric;

pub struct Row {
    pub line: u64,
    cells: csv::StringRecord,
}

impl Row {
    /// Without the spaces around it. Past the end of the row, cells are empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// The cells that are not empty, with their columns.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = (usize, &str)> {
        (0..self.len())
            .map(|column| (column, self.cell(column)))
            .filter(|(_, cell)| !cell.is_empty())
    }

    pub fn blame(&self, column: usize, error: Error) -> Error {
        error.at(format!("line {}, column {}", self.line, column + 1))
    }
}

pub struct Table {
    /// Those that are not empty.
    pub rows: Vec<Row>,
    pub width: usize,
    pub delimiter: u8,
    /// Whether its rows are `bidder;item,weight`.
    pub is_mixed: bool,
}

/// Enough of a text to tell its delimiter from.
pub fn first_lines(text: &str) -> &str {
    text.match_indices('\n').nth(60).map_or(text, |(end, _)| &text[..end])
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut lines = (0, 1);
    let row = move |cells: csv::StringRecord| {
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
        let cells = if delimiter == b' ' {
            cells.iter().flat_map(|cell| cell.split('\t')).filter(|cell| !cell.is_empty()).collect()
        } else {
            cells
        };
        Row { line: lines.1, cells }
    };
    reader.into_records().map_while(Result::ok).map(row).filter(|row| row.filled().next().is_some())
}

/// Of those that split the most rows alike, the first that leaves numbers at the ends of rows.
/// That tells `1,5;2,5` from `Ada,A;B,3`.
fn delimiter(text: &str) -> u8 {
    let score = |delimiter: u8| {
        let rows: Vec<Row> = rows(first_lines(text), delimiter).collect();
        let alike = |row: &Row| rows.iter().filter(|other| other.len() == row.len()).count();
        let split = rows.iter().filter(|row| row.len() > 1);
        let numeric = split
            .clone()
            .filter(|row| row.filled().next_back().is_some_and(|(_, cell)| looks_numeric(cell)))
            .count();
        let most = split.clone().map(alike).max().unwrap_or(0);
        (2 * split.count() >= rows.len() && most > 0, 2 * numeric >= rows.len(), most)
    };
    let best = [b'|', b',', b';', b'\t']
        .into_iter()
        .max_by_key(|&delimiter| score(delimiter))
        .unwrap_or(b',');
    if score(best).0 || !score(b' ').1 { best } else { b' ' }
}

impl Table {
    pub fn split(text: &str) -> Result<Self, Error> {
        // Excel writes and obeys a first line such as `sep=;`.
        let declared = text
            .lines()
            .next()
            .and_then(|line| line.trim_matches('"').strip_prefix("sep=")?.bytes().next())
            .filter(u8::is_ascii);
        let mut delimiter = declared.unwrap_or_else(|| delimiter(text));
        let is_pair = |row: Row| {
            row.len() == 2 && row.cell(0).matches(';').count() == 1 && looks_numeric(row.cell(1))
        };
        let is_mixed = delimiter == b',' && rows(first_lines(text), b',').all(is_pair);
        let unmixed = is_mixed.then(|| text.replace(',', ";"));
        delimiter = if is_mixed { b';' } else { delimiter };

        let mut kept = Vec::new();
        let mut width = 0;
        for row in rows(unmixed.as_deref().unwrap_or(text), delimiter)
            .skip(usize::from(declared.is_some()))
        {
            width = width.max(row.filled().next_back().map_or(0, |(last, _)| last + 1));
            limits::ITEMS
                .check(width - 1)
                .and(limits::MENTIONS.check(kept.len()))
                .map_err(|error| row.blame(width - 1, error))?;
            kept.push(row);
        }
        Ok(Self { rows: kept, width, delimiter, is_mixed })
    }
}
