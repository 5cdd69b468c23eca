//! From the cells of a table to bids, once its shape is known.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, Note, Remedy};

use super::cells::{Row, Table};
use super::numbers::{Mark, is_absent};
use super::shape::{List, Shape};
use super::{names, shape, trim};
use crate::builder::{Builder, Side};
use crate::{Format, ReadOptions};

/// Returns the kind of table that it was.
pub fn read(text: &str, options: &ReadOptions, builder: &mut Builder) -> Result<Format, Error> {
    let mut table = Table::split(text)?;
    trim::margins(&mut table, builder);
    match shape::of(&table, options, builder)? {
        Shape::List(list) => read_list(&table, &list, options, builder),
        Shape::Matrix { has_header, labels, columns } => {
            let (header, rows) = table.rows.split_at(usize::from(has_header));
            read_matrix(&table, header.first(), rows, labels, &columns, options, builder)
                .map(|()| Format::Matrix)
        }
    }
}

fn read_list(
    table: &Table,
    list: &List,
    options: &ReadOptions,
    builder: &mut Builder,
) -> Result<Format, Error> {
    let rows = &table.rows[usize::from(list.has_header)..];
    let mark = Mark::of(table, rows, list.weight.as_slice(), options, builder)?;
    let separator =
        list.bundles.then(|| names::separator(rows.iter().map(|row| row.cell(list.item))));
    if separator == Some(' ') && rows.iter().any(|row| row.cell(list.item).contains(' ')) {
        builder.notes.push(
            Note::new("spaces were taken to separate the items of a bundle")
                .hint("if each cell is one item", Remedy::Format("edges")),
        );
    }
    let mut unweighted = 0;
    for row in rows {
        let cell = |column: Option<usize>| {
            column.map(|column| row.cell(column)).filter(|cell| !cell.is_empty())
        };
        let mut items = Vec::new();
        for name in names::split(row.cell(list.item), separator) {
            items.push(builder.items.place(&name).map_err(|error| row.blame(list.item, error))?);
        }
        let bidder = cell(Some(list.bidder)).map(|name| builder.bidders.place(&names::plain(name)));
        let bidder = bidder.transpose().map_err(|error| row.blame(list.bidder, error))?;
        let weight = match list.weight {
            Some(column) => mark.read(row, column)?,
            None => (bidder.is_some() && !items.is_empty()).then_some(1.0),
        };
        // A row with only a bidder, or only an item, adds one that has no bids.
        match (bidder, weight) {
            (Some(bidder), Some(weight)) => builder
                .bid(bidder, items, weight)
                .map_err(|error| row.blame(list.weight.unwrap_or(list.item), error))?,
            (None, Some(_)) => {
                return Err(row.blame(list.bidder, Error::new("the bidder is missing")));
            }
            (bidder, None) => unweighted += usize::from(bidder.is_some() && !items.is_empty()),
        }
        builder.title = builder.title.take().or(cell(list.title).map(names::plain));
        if let Some((column, typed)) = list.capacity.zip(cell(list.capacity)) {
            let copies = typed
                .parse()
                .ok()
                .filter(|&copies| builder.capacity == 1 || copies == builder.capacity);
            let problem = || {
                Error::new(format!(
                    "the capacity is one whole number for all items, so it cannot be {}",
                    quoted(typed)
                ))
                .hint("to leave it out", Remedy::Columns)
            };
            builder.capacity = copies.ok_or_else(|| row.blame(column, problem()))?;
        }
    }
    builder.note(unweighted, "row", "left out for having no weight");
    Ok(if list.bundles { Format::Bundles } else { Format::Edges })
}

fn read_matrix(
    table: &Table,
    header: Option<&Row>,
    rows: &[Row],
    labels: Option<usize>,
    columns: &[usize],
    options: &ReadOptions,
    builder: &mut Builder,
) -> Result<(), Error> {
    let mark = Mark::of(table, rows, columns, options, builder)?;
    let add = |side: &mut Side, label: Option<&str>, prefix: &str| {
        let place = side.names.len();
        let name = label
            .filter(|label| !label.is_empty())
            .map_or_else(|| format!("{prefix}{}", place + 1), names::plain);
        if side.place(&name)? != place {
            return Err(Error::new(format!("the label {} is used twice", quoted(&name)))
                .hint("if each row is one bid", Remedy::Columns));
        }
        Ok(place)
    };
    for &column in columns {
        let label = header.map(|header| header.cell(column));
        add(&mut builder.items, label, "r").map_err(|error| table.rows[0].blame(column, error))?;
    }
    let mut absent = 0;
    for row in rows {
        let label = labels.map(|column| row.cell(column));
        let bidder = add(&mut builder.bidders, label, "v")
            .map_err(|error| row.blame(labels.unwrap_or(0), error))?;
        for (item, &column) in
            columns.iter().enumerate().take_while(|&(_, &column)| column < row.len())
        {
            // A 0 is no bid, unless it is a cost.
            match mark.read(row, column)? {
                Some(number) if number != 0.0 || options.costs => {
                    builder.bid(bidder, [item], number).map_err(|error| row.blame(column, error))?
                }
                _ => {
                    absent +=
                        usize::from(!row.cell(column).is_empty() && is_absent(row.cell(column)))
                }
            }
        }
    }
    builder.note(absent, "cell", "marked as missing, and read as no bid");
    Ok(())
}
