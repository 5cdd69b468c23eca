//! Matrix Market. Rows are bidders and columns are items.

use std::fmt::Write;

use arrivals_engine::{Error, Instance, Kind, Note, limits, refuse};

use super::labels::Labels;
use super::words::{Word, lines};
use crate::ReadOptions;
use crate::builder::Builder;

struct Matrix<'a> {
    builder: &'a mut Builder,
    /// If only one triangle is stored, the factor that gives the other.
    mirror: Option<f64>,
}

impl Matrix<'_> {
    fn resize(&mut self, rows: u64, columns: u64) -> Result<(), Error> {
        let (rows, columns) = if self.mirror.is_some() {
            (rows.max(columns), rows.max(columns))
        } else {
            (rows, columns)
        };
        self.builder.bidders.number_up_to(rows, "v")?;
        self.builder.items.number_up_to(columns, "r")
    }

    fn set(&mut self, row: usize, column: usize, number: f64) -> Result<(), Error> {
        self.builder.bid(row, [column], number)?;
        match self.mirror {
            Some(factor) if row != column => self.builder.bid(column, [row], factor * number),
            _ => Ok(()),
        }
    }
}

/// The line that says what is stored, in lower case. Someone may have put a remark above it, and
/// Network Repository starts it with a single `%`.
pub fn banner(text: &str) -> Option<String> {
    let mut top = text.trim_start().lines().take(20).map(str::to_lowercase).peekable();
    let first = top.next_if(|line| line.starts_with("%%matrixmarket"));
    first.or_else(|| top.find(|line| line.contains("%matrixmarket matrix")))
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
    let mirror = match symmetry {
        "general" => None,
        "symmetric" | "hermitian" => Some(1.0),
        "skew-symmetric" => Some(-1.0),
        _ => refuse!(
            "line 1: the matrix must be general, symmetric or skew-symmetric, not {symmetry}"
        ),
    };
    let mut matrix = Matrix { builder, mirror };
    if storage == "array" {
        array(text, options.costs, &mut matrix)?;
    } else {
        coordinates(text, field == "pattern", &mut matrix)?;
    }
    Labels::of(text).into_iter().for_each(|labels| labels.apply(builder));
    Ok(())
}

/// By columns. A 0 is no bid, unless it is a cost.
fn array(text: &str, costs: bool, matrix: &mut Matrix) -> Result<(), Error> {
    let mut words = lines(text).flatten();
    let (Some(first), Some(second)) = (words.next(), words.next()) else {
        refuse!("the line with the sizes is missing")
    };
    let rows = first.count()?;
    let columns = second.count()?;
    matrix
        .resize(rows, columns)
        .and(limits::MENTIONS.check(rows.saturating_mul(columns)))
        .map_err(|error| first.blame(error))?;
    for column in 0..columns as usize {
        let top = matrix.mirror.map_or(0, |factor| column + usize::from(factor < 0.0));
        for row in top..rows as usize {
            let word = words.next().ok_or_else(|| {
                first.complain(
                    "there are fewer entries than these sizes need; is the file cut short?",
                )
            })?;
            if word.number()? != 0.0 || costs {
                matrix.set(row, column, word.number()?).map_err(|error| word.blame(error))?;
            }
        }
    }
    words
        .next()
        .map_or(Ok(()), |word| Err(word.complain("there are more entries than the sizes allow")))
}

fn coordinates(text: &str, is_pattern: bool, matrix: &mut Matrix) -> Result<(), Error> {
    let mut entries = lines(text).peekable();
    let total = entries.clone().count() as u64;
    let Some(first) = entries.peek().cloned() else {
        refuse!("the line with the sizes is missing")
    };
    // Some collections turn the size line into a comment. Then the first line is an entry.
    let above = text
        .lines()
        .nth(first[0].line.saturating_sub(2))
        .unwrap_or_default()
        .trim_start_matches(['%', ' ']);
    let commented: Vec<u64> =
        above.split_whitespace().map(str::parse).collect::<Result<_, _>>().unwrap_or_default();
    let fit = |rows: Word, columns: Word| {
        let is_within =
            |word: &Word, most: Word| most.count().is_ok_and(|most| word.index(most).is_ok());
        let mut rest = entries.clone().skip(1);
        rest.all(|entry| {
            entry.len() > 1 && is_within(&entry[0], rows) && is_within(&entry[1], columns)
        })
    };
    let has_sizes = match first[..] {
        [_, _, _] if is_pattern || commented.len() < 2 => true,
        [rows, columns, announced] => announced.count() == Ok(total - 1) && fit(rows, columns),
        _ => false,
    };
    if has_sizes && !is_pattern && commented.len() > 1 && commented.contains(&total) {
        matrix.builder.notes.push(Note::new(format!(
            "line {} was read as the sizes, and the remark above it as a remark; if it is an entry, put a line with the sizes before it",
            first[0].line
        )));
    }
    let mut most = [limits::BIDDERS.most as u64, limits::ITEMS.most as u64];
    if has_sizes {
        entries.next();
        most = [first[0].count()?, first[1].count()?];
        matrix
            .resize(most[0], most[1])
            .and(limits::MENTIONS.check(first[2].count()?))
            .map_err(|error| first[0].blame(error))?;
        if first[2].count()? != total - 1 {
            return Err(first[2].complain(format!(
                "{} entries are announced, but there are {}",
                first[2].text,
                total - 1
            )));
        }
    } else {
        matrix.builder.notes.push(Note::new(
            "there is no line with the sizes, so they were taken from the entries",
        ));
    }
    for entry in entries {
        let (row, column, number): (Word, Word, f64) = match entry[..] {
            [row, column] if is_pattern => (row, column, 1.0),
            [row, column, number] if !is_pattern => (row, column, number.number()?),
            _ => {
                return Err(entry[0]
                    .complain(format!("an entry has {} numbers", if is_pattern { 2 } else { 3 })));
            }
        };
        let row = row.index(most[0])?;
        let column = column.index(most[1])?;
        matrix
            .resize(row as u64 + 1, column as u64 + 1)
            .and_then(|()| matrix.set(row, column, number))
            .map_err(|error| entry[0].blame(error))?;
    }
    Ok(())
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
            _ = writeln!(text, "{} {} {}", id.0 + 1, bid.items[0].0 + 1, bid.weight.get());
        }
    }
    Ok(text)
}
