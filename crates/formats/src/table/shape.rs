//! What the rows and columns of a table mean. Where that can be read two ways, it is an error.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, ErrorKind, Note, Remedy, refuse};

use super::cells::Table;
use super::columns::{Columns, is_bundles};
use super::headings::{WEIGHT, named_list, says};
use crate::builder::Builder;
use crate::{Format, ReadOptions};

/// A table with a row for each bid, and the columns that matter.
#[derive(Default)]
pub struct List {
    pub has_header: bool,
    pub bidder: usize,
    pub item: usize,
    pub weight: Option<usize>,
    /// Whether a cell of `item` may name several.
    pub bundles: bool,
    pub capacity: Option<usize>,
    pub title: Option<usize>,
}

pub enum Shape {
    List(List),
    Matrix { has_header: bool, labels: Option<usize>, columns: Vec<usize> },
}

pub fn of(table: &Table, options: &ReadOptions, builder: &mut Builder) -> Result<Shape, Error> {
    let Some(first) = table.rows.first() else { refuse!("the table has no cells") };
    let columns = Columns::of(table);
    let used = &columns.used;

    if let Some(typed) = &options.columns {
        let (chosen, by_name) = columns.chosen(typed)?;
        let list = columns.list(&chosen, options)?;
        builder.note(
            used.iter().filter(|column| !chosen.contains(column)).count(),
            "column",
            "not used",
        );
        return Ok(Shape::List(List { has_header: list.has_header || by_name, ..list }));
    }
    if options.format == Some(Format::Matrix) {
        return Ok(columns.matrix(builder));
    }
    if let Some(list) = named_list(first) {
        let known = [Some(list.bidder), Some(list.item), list.weight, list.capacity, list.title];
        builder.note(
            used.iter().filter(|&&column| !known.contains(&Some(column))).count(),
            "column",
            "not used",
        );
        if !options.costs && list.weight.is_some_and(|column| says(first.cell(column), &["cost"])) {
            builder.notes.push(
                Note::new("the costs were read as weights")
                    .hint("to turn them round", Remedy::Costs),
            );
        }
        return Ok(Shape::List(List { bundles: is_bundles(options, list.bundles), ..list }));
    }
    if matches!(options.format, Some(Format::Edges | Format::Bundles)) || table.is_mixed {
        return columns.list(used, options).map(Shape::List);
    }
    let texts: Vec<bool> = used.iter().take(200).map(|&column| columns.is_text(column)).collect();
    let has_blank_corner = first.cell(used[0]).is_empty();
    match texts[..] {
        [true] => refuse!(
            "this is not a format that Arrivals reads; line {} is {}",
            first.line,
            quoted(first.cell(used[0]))
        ),
        [_, true] | [_, true, false] => columns.list(used, options).map(Shape::List),
        _ if texts[1..].contains(&true) && (texts[1] || columns.repeats(used[0])) => {
            Err(Error::new(format!(
                "it is not clear which of the {} columns hold the bids",
                table.width
            ))
            .of_kind(ErrorKind::Ambiguous)
            .hint("to say which", Remedy::Columns)
            .hint("if each column of numbers is an item", Remedy::Format("matrix")))
        }
        [true, false, false] if columns.repeats(used[0]) => {
            columns.list(used, options).map(Shape::List)
        }
        [_, false, false] if says(first.cell(used[2]), WEIGHT) => {
            columns.list(used, options).map(Shape::List)
        }
        [is_labelled, false, false]
            if !has_blank_corner
                && columns.is_whole(used[1])
                && (if is_labelled {
                    !columns.has_header(used)
                } else {
                    columns.is_whole(used[0])
                }) =>
        {
            Err(Error::new("these three columns can be a matrix or a list of edges")
                .of_kind(ErrorKind::Ambiguous)
                .hint("for a matrix", Remedy::Format("matrix"))
                .hint("for edges", Remedy::Format("edges")))
        }
        [false, false]
            if columns.is_whole(used[0])
                && columns.is_whole(used[1])
                && !columns.has_header(used) =>
        {
            builder.notes.push(
                Note::new("the two columns were read as weights for two items")
                    .hint("if each row is an edge", Remedy::Format("edges")),
            );
            Ok(columns.matrix(builder))
        }
        _ => Ok(columns.matrix(builder)),
    }
}
