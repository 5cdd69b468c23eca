//! OR-Library's assignment problems: n, and then either n² costs row by row, where a line is not a
//! row, or a line `i j cost` for each pair that is allowed.

use std::collections::HashSet;

use arrivals_engine::{Error, Note, Remedy, limits, refuse};

use super::words::{Word, lines_up_to};
use crate::ReadOptions;
use crate::builder::Builder;

fn lines(text: &str) -> impl Iterator<Item = Vec<Word<'_>>> + Clone {
    lines_up_to(text, &['%', '#']).filter(|words| !words[0].text.starts_with("//"))
}

/// Whether a count n stands alone above numbers. A matrix of n rows that is not square is left to
/// the reader of tables.
pub fn recognises(text: &str) -> bool {
    let mut body = lines(text);
    let first = body.next().unwrap_or_default();
    let [size] = first[..] else { return false };
    let Ok(n) = size.count() else { return false };
    let Some(second) = body.clone().next() else { return true };
    if !second.iter().all(|word| word.number().is_ok()) {
        return false;
    }
    let is_rectangle = body.clone().all(|line| line.len() == second.len());
    let rows = body.clone().count() as u64;
    let width = second.len() as u64;
    // In pasted cells, a lone number can be a row with one bid.
    let has_empty_cells = text.lines().next().is_some_and(|line| line.ends_with('\t'));
    if has_empty_cells {
        is_rectangle && rows == n && width == n
    } else if width == 1 {
        is_rectangle && n > 1 && rows == n.saturating_mul(n)
    } else {
        let is_oblong_matrix = is_rectangle && rows == n && width != n;
        !is_oblong_matrix || is_sparse(body, n)
    }
}

/// Whether each line has a pair of numbers from 1 to n that no other has, and a third number.
fn is_sparse<'a>(lines: impl Iterator<Item = Vec<Word<'a>>>, n: u64) -> bool {
    let mut pairs = HashSet::new();
    for line in lines {
        let [row, column, _] = line[..] else { return false };
        let (Ok(row), Ok(column)) = (row.index(n), column.index(n)) else { return false };
        if !pairs.insert((row, column)) {
            return false;
        }
    }
    !pairs.is_empty()
}

pub fn read(text: &str, options: &ReadOptions, builder: &mut Builder) -> Result<(), Error> {
    let Some(size) = lines(text).flatten().next() else {
        refuse!("an OR-Library file starts with its size")
    };
    let n = size.count()?;
    builder.bidders.number_up_to(n, "v").map_err(|error| size.blame(error))?;
    builder.items.number_up_to(n, "r").map_err(|error| size.blame(error))?;
    let entries = lines(text).skip(1);
    let numbers = lines(text).flatten().skip(1);
    // Only for n = 3 does a row of the matrix look like `i j cost`. The matrix is then preferred.
    let is_three_by_three = n == 3 && numbers.clone().count() == 9;
    let could_be_sparse = is_sparse(entries.clone(), n);
    if could_be_sparse && !is_three_by_three {
        for entry in entries {
            let bidder = entry[0].index(n)?;
            let item = entry[1].index(n)?;
            let cost = entry[2];
            builder.bid(bidder, [item], cost.number()?).map_err(|error| cost.blame(error))?;
        }
    } else {
        let as_edges = Remedy::Format("edges");
        if could_be_sparse {
            let note = Note::new("the three lines were read as the rows of a 3 × 3 matrix");
            builder
                .notes
                .push(note.hint("if each is a bidder, an item and a cost", as_edges.clone()));
        }
        if let Err(mut error) = read_dense(size, numbers, builder) {
            let has_triples =
                entries.clone().next().is_some() && entries.clone().all(|line| line.len() == 3);
            if has_triples && n != 3 {
                error = error.hint("if each line is a bidder, an item and a cost", as_edges);
            }
            return Err(error);
        }
    }
    if !options.costs {
        builder.notes.push(
            Note::new("OR-Library files hold costs, but these were read as weights")
                .hint("to turn them round", Remedy::Costs),
        );
    }
    Ok(())
}

/// Reads n² costs, row by row.
fn read_dense<'a>(
    size: Word,
    mut numbers: impl Iterator<Item = Word<'a>>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let n = size.count()? as usize;
    limits::MENTIONS.check(n.saturating_mul(n)).map_err(|error| size.blame(error))?;
    for cell in 0..n * n {
        let missing = || {
            size.complain(format!(
                "size {n} needs {} numbers, and there are {cell}; is the file cut short?",
                n * n
            ))
        };
        let word = numbers.next().ok_or_else(missing)?;
        builder.bid(cell / n, [cell % n], word.number()?).map_err(|error| word.blame(error))?;
    }
    if let Some(extra) = numbers.next() {
        return Err(extra.complain(format!("size {n} allows only {} numbers", n * n)));
    }
    Ok(())
}
