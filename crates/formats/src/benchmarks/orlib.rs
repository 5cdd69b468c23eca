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

/// Whether a count stands alone above numbers, and those are not a matrix of n rows that is not square.
pub fn is_one(text: &str) -> bool {
    // In pasted cells, a lone number can be a row with one bid.
    let has_empty_cells = text.lines().next().is_some_and(|line| line.ends_with('\t'));
    let mut rest = lines(text);
    let Some([size]) = rest.next().and_then(|first| <[Word; 1]>::try_from(first).ok()) else {
        return false;
    };
    let Ok(n) = size.count() else { return false };
    let Some(second) = rest.clone().next() else { return true };
    if !second.iter().all(|word| word.number().is_ok()) {
        return false;
    }
    let is_even = rest.clone().all(|line| line.len() == second.len());
    let rows = rest.clone().count() as u64;
    match second.len() as u64 {
        width if has_empty_cells => is_even && rows == n && width == n,
        1 => is_even && n > 1 && rows == n.saturating_mul(n),
        width => !is_even || rows != n || width == n || is_sparse(rest, n),
    }
}

/// Whether each line has a pair of numbers from 1 to n that no other has, and a third number.
fn is_sparse<'a>(mut lines: impl Iterator<Item = Vec<Word<'a>>>, n: u64) -> bool {
    let mut pairs = HashSet::new();
    let is_entry = |line: Vec<Word>| match line[..] {
        [row, column, _] => {
            row.index(n).ok().zip(column.index(n).ok()).is_some_and(|pair| pairs.insert(pair))
        }
        _ => false,
    };
    lines.all(is_entry) && !pairs.is_empty()
}

pub fn read(text: &str, options: &ReadOptions, builder: &mut Builder) -> Result<(), Error> {
    let Some(size) = lines(text).flatten().next() else {
        refuse!("an OR-Library file starts with its size")
    };
    let n = size.count()?;
    (builder.bidders.number_up_to(n, "v").and(builder.items.number_up_to(n, "r")))
        .map_err(|error| size.blame(error))?;
    let entries = lines(text).skip(1);
    let numbers = lines(text).flatten().skip(1);
    let is_full = numbers.clone().count() as u64 == n * n;
    let has_triples =
        n != 3 && entries.clone().next().is_some() && entries.clone().all(|line| line.len() == 3);
    let could_be_sparse = is_sparse(entries.clone(), n);
    if could_be_sparse && !(is_full && n == 3) {
        for entry in entries {
            (builder.bid(entry[0].index(n)?, [entry[1].index(n)?], entry[2].number()?))
                .map_err(|error| entry[2].blame(error))?;
        }
    } else {
        if could_be_sparse {
            let note = Note::new("the three lines were read as the rows of a 3 × 3 matrix");
            builder.notes.push(
                note.hint("if each is a bidder, an item and a cost", Remedy::Format("edges")),
            );
        }
        dense(size, numbers, builder).map_err(|error| match has_triples {
            true => {
                error.hint("if each line is a bidder, an item and a cost", Remedy::Format("edges"))
            }
            false => error,
        })?;
    }
    if !options.costs {
        builder.notes.push(
            Note::new("OR-Library files hold costs, but these were read as weights")
                .hint("to turn them round", Remedy::Costs),
        );
    }
    Ok(())
}

fn dense<'a>(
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
    numbers.next().map_or(Ok(()), |word| {
        Err(word.complain(format!("size {n} allows only {} numbers", n * n)))
    })
}
