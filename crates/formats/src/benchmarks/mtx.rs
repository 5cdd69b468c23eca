//! Matrix Market. Rows are bidders and columns are items.

use std::fmt::Write;

use arrivals_engine::{Error, Instance, Kind, Note, limits, refuse};

use super::labels::Labels;
use super::words::{Word, lines};
use crate::ReadOptions;
use crate::builder::Builder;

/// The banner is looked for in this many lines, since someone may have put remarks above it.
const BANNER_WITHIN: usize = 20;

/// Unless a matrix is general, the file holds only its lower triangle.
#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    SkewSymmetric,
}

struct Matrix<'a> {
    builder: &'a mut Builder,
    symmetry: Symmetry,
}

impl Matrix<'_> {
    fn grow_to(&mut self, mut rows: u64, mut columns: u64) -> Result<(), Error> {
        if self.symmetry != Symmetry::General {
            rows = rows.max(columns);
            columns = rows;
        }
        self.builder.bidders.number_up_to(rows, "v")?;
        self.builder.items.number_up_to(columns, "r")
    }

    /// Sets an entry, and its mirror image if the file leaves that out.
    fn set(&mut self, row: usize, column: usize, number: f64) -> Result<(), Error> {
        self.builder.bid(row, [column], number)?;
        match self.symmetry {
            Symmetry::Symmetric if row != column => self.builder.bid(column, [row], number),
            Symmetry::SkewSymmetric if row != column => self.builder.bid(column, [row], -number),
            _ => Ok(()),
        }
    }
}

/// The line that says what is stored, in lower case. Network Repository starts it with a single
/// `%`.
fn banner(text: &str) -> Option<String> {
    let mut top = text.trim_start().lines().take(BANNER_WITHIN).map(str::to_lowercase).peekable();
    let first = top.next_if(|line| line.starts_with("%%matrixmarket"));
    first.or_else(|| top.find(|line| line.contains("%matrixmarket matrix")))
}

/// Whether the text has a banner.
pub fn recognises(text: &str) -> bool {
    banner(text).is_some()
}

pub fn read(text: &str, options: &ReadOptions, builder: &mut Builder) -> Result<(), Error> {
    let banner = banner(text).unwrap_or_default();
    let [
        "%%matrixmarket" | "%matrixmarket",
        "matrix",
        storage @ ("coordinate" | "array"),
        field,
        symmetry,
        ..,
    ] = banner.split_whitespace().collect::<Vec<_>>()[..]
    else {
        refuse!(
            "line 1: a Matrix Market file starts like “%%MatrixMarket matrix coordinate real general”"
        );
    };
    if !["real", "double", "integer", "pattern"].contains(&field) {
        refuse!("line 1: the entries must be real, integer or pattern, not {field}");
    }
    let symmetry = match symmetry {
        "general" => Symmetry::General,
        "symmetric" | "hermitian" => Symmetry::Symmetric,
        "skew-symmetric" => Symmetry::SkewSymmetric,
        _ => refuse!(
            "line 1: the matrix must be general, symmetric or skew-symmetric, not {symmetry}"
        ),
    };
    let mut matrix = Matrix { builder, symmetry };
    if storage == "array" {
        read_array(text, options.costs, &mut matrix)?;
    } else {
        read_coordinates(text, field == "pattern", &mut matrix)?;
    }
    if let Some(labels) = Labels::of(text) {
        labels.apply(builder);
    }
    Ok(())
}

/// Reads the sizes and then every entry, column by column. A 0 is no bid, unless it is a cost.
fn read_array(text: &str, has_costs: bool, matrix: &mut Matrix) -> Result<(), Error> {
    let mut words = lines(text).flatten();
    let (Some(height), Some(width)) = (words.next(), words.next()) else {
        refuse!("the line with the sizes is missing")
    };
    let rows = height.count()?;
    let columns = width.count()?;
    matrix.grow_to(rows, columns).map_err(|error| height.blame(error))?;
    limits::MENTIONS.check(rows.saturating_mul(columns)).map_err(|error| height.blame(error))?;
    for column in 0..columns as usize {
        let first_row = match matrix.symmetry {
            Symmetry::General => 0,
            Symmetry::Symmetric => column,
            Symmetry::SkewSymmetric => column + 1,
        };
        for row in first_row..rows as usize {
            let Some(word) = words.next() else {
                return Err(height.complain(
                    "there are fewer entries than these sizes need; is the file cut short?",
                ));
            };
            let number = word.number()?;
            if number != 0.0 || has_costs {
                matrix.set(row, column, number).map_err(|error| word.blame(error))?;
            }
        }
    }
    if let Some(extra) = words.next() {
        return Err(extra.complain("there are more entries than the sizes allow"));
    }
    Ok(())
}

/// Reads a line `ROWS COLUMNS ENTRIES`, and then `ROW COLUMN NUMBER` for each entry. In a pattern
/// the entries have no number, and weigh 1.
fn read_coordinates(text: &str, is_pattern: bool, matrix: &mut Matrix) -> Result<(), Error> {
    let mut entries = lines(text);
    let mut most_rows = limits::BIDDERS.most as u64;
    let mut most_columns = limits::ITEMS.most as u64;
    if let Some([rows, columns, announced]) =
        size_line(text, is_pattern, &mut matrix.builder.notes)?
    {
        entries.next();
        most_rows = rows.count()?;
        most_columns = columns.count()?;
        let announced_count = announced.count()?;
        matrix.grow_to(most_rows, most_columns).map_err(|error| rows.blame(error))?;
        limits::MENTIONS.check(announced_count).map_err(|error| rows.blame(error))?;
        let found = entries.clone().count() as u64;
        if announced_count != found {
            return Err(announced.complain(format!(
                "{} entries are announced, but there are {found}",
                announced.text
            )));
        }
    } else {
        matrix.builder.notes.push(Note::new(
            "there is no line with the sizes, so they were taken from the entries",
        ));
    }
    for entry in entries {
        let (row, column, number) = match entry[..] {
            [row, column] if is_pattern => (row, column, 1.0),
            [row, column, number] if !is_pattern => (row, column, number.number()?),
            _ => {
                let expected = if is_pattern { 2 } else { 3 };
                return Err(entry[0].complain(format!("an entry has {expected} numbers")));
            }
        };
        let row = row.index(most_rows)?;
        let column = column.index(most_columns)?;
        let blame = |error| entry[0].blame(error);
        matrix.grow_to(row as u64 + 1, column as u64 + 1).map_err(blame)?;
        matrix.set(row, column, number).map_err(blame)?;
    }
    Ok(())
}

/// The first line, if it holds the sizes. Some collections turn the sizes into a remark, and then
/// the first line is an entry, which looks the same unless the matrix is a pattern.
fn size_line<'a>(
    text: &'a str,
    is_pattern: bool,
    notes: &mut Vec<Note>,
) -> Result<Option<[Word<'a>; 3]>, Error> {
    let mut rest = lines(text);
    let Some(first) = rest.next() else { refuse!("the line with the sizes is missing") };
    let [rows, columns, announced] = first[..] else { return Ok(None) };
    let above = text.lines().nth(rows.line.saturating_sub(2)).unwrap_or_default();
    let remark = above.trim_start_matches(['%', ' ']).split_whitespace();
    let remarked: Vec<u64> = remark.map(str::parse).collect::<Result<_, _>>().unwrap_or_default();
    let could_be_entry = !is_pattern && remarked.len() >= 2;
    if could_be_entry {
        // The line counts as the sizes only if the lines below bear it out.
        let below = rest.clone().count() as u64;
        let is_within =
            |word: Word, most: Word| most.count().is_ok_and(|most| word.index(most).is_ok());
        let fits = |entry: Vec<Word>| {
            entry.len() > 1 && is_within(entry[0], rows) && is_within(entry[1], columns)
        };
        if announced.count() != Ok(below) || !rest.all(fits) {
            return Ok(None);
        }
        // The remark fits as well if it counts this line among the entries.
        if remarked.contains(&(below + 1)) {
            notes.push(Note::new(format!(
                "line {} was read as the sizes, and the remark above it as a remark; if it is an entry, put a line with the sizes before it",
                rows.line
            )));
        }
    }
    Ok(Some([rows, columns, announced]))
}

pub fn write(instance: &Instance) -> Result<String, Error> {
    if instance.kind() != Kind::Graph {
        refuse!(Option: "Matrix Market cannot hold bids on bundles; write JSON, CSV or CATS");
    }
    let n = instance.bidders().len();
    let m = instance.items().len();
    let entries: usize = instance.bidders().iter().map(|bidder| bidder.bids.len()).sum();
    let mut text = format!(
        "%%MatrixMarket matrix coordinate real general\n{}{n} {m} {entries}\n",
        Labels::comment(instance)
    );
    for (id, bidder) in instance.each_bidder() {
        for bid in bidder.bids.iter() {
            _ = writeln!(
                text,
                "{} {} {}",
                id.index() + 1,
                bid.items[0].index() + 1,
                bid.weight.get()
            );
        }
    }
    Ok(text)
}
