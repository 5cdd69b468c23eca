//! A table as rows of cells, whatever it was split from.

use arrivals_engine::{Error, limits};

use super::numbers::{is_text, looks_numeric};

pub struct Row {
    pub line: u64,
    cells: csv::StringRecord,
}

impl Row {
    pub fn new<Cell: AsRef<str>>(line: u64, cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { line, cells: cells.into_iter().collect() }
    }

    /// Without the spaces around it. Past the end of the row, cells are empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator + Clone {
        (0..self.len()).map(|column| self.cell(column))
    }

    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    /// The length without empty cells at the end.
    pub fn extent(&self) -> usize {
        self.filled().next_back().map_or(0, |(last, _)| last + 1)
    }

    /// The cells that are not empty, with their columns.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = (usize, &str)> + Clone {
        self.cells().enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    /// A quoted cell can run over several lines.
    pub fn last_line(&self) -> u64 {
        self.line + self.cells.as_slice().matches('\n').count() as u64
    }

    /// Whether it starts like a remark.
    pub fn is_marked(&self) -> bool {
        self.cell(0).starts_with(['#', '%']) || self.cell(0).starts_with("//")
    }

    pub fn has_number(&self) -> bool {
        self.cells().any(looks_numeric)
    }

    pub fn has_text(&self) -> bool {
        self.cells().any(is_text)
    }

    /// For a preview: up to 12 cells, each cut short.
    pub fn first_cells(&self, width: usize) -> Vec<String> {
        (0..width.min(12)).map(|column| self.cell(column).chars().take(40).collect()).collect()
    }

    pub fn blame(&self, column: usize, error: Error) -> Error {
        error.at(format!("line {}, column {}", self.line, column + 1))
    }
}

/// What a table was split from. Some forms say a little about its layout.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// Cells between this character. Between spaces, a cell cannot be empty.
    Delimited(u8),
    /// Rows such as `bidder;item,weight`.
    Mixed,
    /// An array from a program, which has nothing around it.
    Array,
    /// A form that marks its first row as headings, such as Markdown.
    Headed,
    Sheet,
}

pub struct Table {
    /// Those that are not empty.
    pub rows: Vec<Row>,
    pub width: usize,
    pub origin: Origin,
}

impl Table {
    pub fn new(
        rows: impl Iterator<Item = Result<Row, Error>>,
        origin: Origin,
    ) -> Result<Self, Error> {
        let mut table = Self { rows: Vec::new(), width: 0, origin };
        for row in rows {
            let row = row?;
            let Some(last) = row.extent().checked_sub(1) else { continue };
            table.width = table.width.max(last + 1);
            (limits::ITEMS.check(last).and(limits::MENTIONS.check(table.rows.len())))
                .map_err(|error| row.blame(last, error))?;
            table.rows.push(row);
        }
        Ok(table)
    }

    pub fn is_spaced(&self) -> bool {
        self.origin == Origin::Delimited(b' ')
    }
}
