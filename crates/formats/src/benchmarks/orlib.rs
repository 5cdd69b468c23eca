//! OR-Library's assignment problems: n, and then n² costs row by row. A line is not a row.

use arrivals_engine::{Error, Note, Remedy, limits, refuse};

use super::words::lines;
use crate::ReadOptions;
use crate::builder::Builder;

pub fn read(text: &str, options: &ReadOptions, builder: &mut Builder) -> Result<(), Error> {
    let mut words = lines(text).flatten();
    let Some(size) = words.next() else { refuse!("an OR-Library file starts with its size") };
    let n = size.count()?;
    (builder.bidders.number_up_to(n, "v").and(builder.items.number_up_to(n, "r")))
        .and(limits::MENTIONS.check(n.saturating_mul(n)))
        .map_err(|error| size.blame(error))?;
    let n = n as usize;
    for cell in 0..n * n {
        let missing = || {
            size.complain(format!(
                "size {n} needs {} numbers, and there are {cell}; is the file cut short?",
                n * n
            ))
        };
        let word = words.next().ok_or_else(missing)?;
        builder.bid(cell / n, [cell % n], word.number()?).map_err(|error| word.blame(error))?;
    }
    if !options.costs {
        builder.notes.push(
            Note::new("OR-Library files hold costs, but these were read as weights")
                .hint("to turn them round", Remedy::Costs),
        );
    }
    words.next().map_or(Ok(()), |word| {
        Err(word.complain(format!("size {n} allows only {} numbers", n * n)))
    })
}
