//! From the cells of a table to bids, once its layout is known.

use arrivals_engine::words::{count, quoted};
use arrivals_engine::{Error, Note, Remedy, limits, refuse};

use super::numbers::{Mark, is_absent, whole};
use super::roles::List;
use super::{Roles, Row, RowRole, Shape, Table, infer, names};
use crate::builder::{Builder, Side};
use crate::{Format, ReadOptions};

struct Reader<'a> {
    table: &'a Table,
    roles: &'a Roles,
    headings: Option<&'a Row>,
    rows: Vec<&'a Row>,
    options: &'a ReadOptions,
    builder: &'a mut Builder,
}

/// Returns the kind of table that it was.
pub fn read(
    mut table: Table,
    options: &ReadOptions,
    builder: &mut Builder,
) -> Result<Format, Error> {
    let roles = infer(&mut table, options, &mut builder.notes)?;
    let with = |wanted| {
        table
            .rows
            .iter()
            .zip(&roles.rows)
            .filter(move |&(_, &role)| role == wanted)
            .map(|(row, _)| row)
    };
    let headings = with(RowRole::Headings).next();
    let mut reader = Reader {
        table: &table,
        roles: &roles,
        headings,
        rows: with(RowRole::Data).collect(),
        options,
        builder,
    };
    reader.builder.bidders.origin =
        Some(roles.names.map_or("from the rows".into(), |column| reader.named_in(column)));
    match &roles.shape {
        Shape::List(list) => reader.list(list),
        Shape::Choices(ranks) => reader.choices(ranks),
        Shape::PricedBundles { goods } => reader.priced_bundles(*goods),
        Shape::Matrix(items) => {
            let mut copies = None;
            let places = (0..table.rows.len()).filter(|&at| roles.rows[at] == RowRole::Capacity);
            let omitted = options.omit.iter().flatten().copied();
            let without = Remedy::Omit(omitted.chain(places.map(|at| at + 1)).collect());
            for row in with(RowRole::Capacity) {
                for &column in items {
                    reader.capacity(row, column, &mut copies, || without.clone())?;
                }
            }
            reader.matrix(items)
        }
    }
}

/// A place of its own for a row or a column, under its label or else its number.
fn add(side: &mut Side, label: Option<&str>, prefix: &str) -> Result<usize, Error> {
    let numbered = || format!("{prefix}{}", side.names.len() + 1);
    side.add(&label.filter(|label| !label.is_empty()).map_or_else(numbered, names::plain))
}

impl<'a> Reader<'a> {
    /// "column Group", or without a heading "column 1".
    fn column(&self, column: usize) -> String {
        match self
            .headings
            .map(|row| row.cell(column))
            .filter(|cell| !cell.is_empty() && whole(cell).is_none())
        {
            Some(heading) if heading.len() <= 30 && !heading.contains(['\n', ';']) => {
                format!("column {heading}")
            }
            _ => format!("column {}", column + 1),
        }
    }

    fn named_in(&self, column: usize) -> String {
        format!("named in {}", self.column(column))
    }

    fn bidder(&mut self, row: &Row) -> Result<usize, Error> {
        let names = self.roles.names;
        add(&mut self.builder.bidders, names.map(|column| row.cell(column)), "v")
            .map_err(|error| row.blame(names.unwrap_or(0), error))
    }

    /// How to read a cell of these columns. One with the word for "forbidden" has no number.
    fn numbers(
        &mut self,
        rows: &[&Row],
        columns: &[usize],
    ) -> Result<impl Fn(&Row, usize) -> Result<Option<f64>, Error> + use<'a>, Error> {
        let mark = Mark::of(self.table, rows, columns, self.options, self.builder)?;
        let forbidden = self.options.forbidden.as_deref();
        Ok(move |row: &Row, column| {
            let is_forbidden = forbidden == Some(row.cell(column));
            mark.read(row, column).or_else(|error| if is_forbidden { Ok(None) } else { Err(error) })
        })
    }

    /// Reads a cell of capacity. All must agree with the first, which `known` keeps. `without`
    /// leaves the capacities out.
    fn capacity(
        &mut self,
        row: &Row,
        column: usize,
        known: &mut Option<u32>,
        without: impl Fn() -> Remedy,
    ) -> Result<(), Error> {
        let typed = Some(row.cell(column)).filter(|cell| !cell.is_empty());
        let Some(typed) = typed else { return Ok(()) };
        let copies = whole(typed).and_then(|copies| u32::try_from(copies).ok());
        let cause = match (copies, *known) {
            (None, _) => format!("a capacity is a whole number, so it cannot be {}", quoted(typed)),
            (Some(copies), Some(first)) if copies != first => {
                format!(
                    "the capacity is {copies} here and {first} before, but all items have the same number of copies"
                )
            }
            (Some(copies), _) => {
                self.builder.capacity = copies;
                *known = Some(copies);
                return Ok(());
            }
        };
        Err(row.blame(column, Error::new(cause).hint("to give each item one copy", without())))
    }

    fn list(&mut self, list: &List) -> Result<Format, Error> {
        let rows = std::mem::take(&mut self.rows);
        let names = self.roles.names.unwrap_or(0);
        let weight_in = self.numbers(&rows, list.weight.as_slice())?;
        let separator =
            list.bundles.then(|| names::separator(rows.iter().map(|row| row.cell(list.item))));
        if separator == Some(' ') && rows.iter().any(|row| row.cell(list.item).contains(' ')) {
            self.builder.notes.push(
                Note::new("spaces were taken to separate the items of a bundle")
                    .hint("if each cell is one item", Remedy::Format("edges")),
            );
        }
        let mut unweighted = 0;
        let mut copies = None;
        for row in rows {
            let builder = &mut *self.builder;
            let cell = |column: Option<usize>| {
                column.map(|column| row.cell(column)).filter(|cell| !cell.is_empty())
            };
            let mut items = Vec::new();
            for name in names::split(row.cell(list.item), separator) {
                items
                    .push(builder.items.place(&name).map_err(|error| row.blame(list.item, error))?);
            }
            let bidder = cell(Some(names)).map(|name| builder.bidders.place(&names::plain(name)));
            let bidder = bidder.transpose().map_err(|error| row.blame(names, error))?;
            let weight = match list.weight {
                Some(column) => weight_in(row, column)?,
                None => (bidder.is_some() && !items.is_empty()).then_some(1.0),
            };
            // A row with only a bidder, or only an item, adds one that has no bids.
            match (bidder, weight) {
                (Some(bidder), Some(weight)) => builder
                    .bid(bidder, items, weight)
                    .map_err(|error| row.blame(list.weight.unwrap_or(list.item), error))?,
                (None, Some(_)) => {
                    return Err(row.blame(names, Error::new("the bidder is missing")));
                }
                (bidder, None) => unweighted += usize::from(bidder.is_some() && !items.is_empty()),
            }
            builder.title = builder.title.take().or(cell(list.title).map(names::plain));
            if let Some(column) = list.capacity {
                self.capacity(row, column, &mut copies, || Remedy::Ignore(vec![column + 1]))?;
            }
        }
        self.builder.note(unweighted, "row", "left out for having no weight");
        self.builder.items.origin = Some(self.named_in(list.item));
        let numbers = if self.options.costs { "costs" } else { "weights" };
        let weights = list.weight.map(|column| format!("{numbers} in {}", self.column(column)));
        self.builder.weights_origin = weights.or(Some("every weight is 1".into()));
        Ok(if list.bundles { Format::Bundles } else { Format::Edges })
    }

    fn matrix(&mut self, columns: &[usize]) -> Result<Format, Error> {
        if columns.is_empty() {
            refuse!("the table has no column of numbers");
        }
        let rows = std::mem::take(&mut self.rows);
        let weight_in = self.numbers(&rows, columns)?;
        for &column in columns {
            let first = self.headings.unwrap_or(&self.table.rows[0]);
            add(&mut self.builder.items, self.headings.map(|row| row.cell(column)), "r")
                .map_err(|error| first.blame(column, error))?;
        }
        let mut absent = 0;
        for (place, row) in rows.into_iter().enumerate() {
            let bidder = self.bidder(row)?;
            for (item, &column) in
                columns.iter().enumerate().take_while(|&(_, &column)| column < row.len())
            {
                let offer = |error: Error| {
                    let error = if place == 0 {
                        error.hint("if this row is headings", Remedy::Header(true))
                    } else {
                        error
                    };
                    let marker = Remedy::Forbidden(Some(row.cell(column).into()));
                    let error = match row.cell(column).chars().count() {
                        1 => error.hint("if it marks a forbidden pair", marker),
                        _ => error,
                    };
                    error.hint("to leave out this column", Remedy::Ignore(vec![column + 1]))
                };
                // A 0 is no bid, unless it is a cost.
                match weight_in(row, column).map_err(offer)? {
                    Some(number) if number != 0.0 || self.options.costs => self
                        .builder
                        .bid(bidder, [item], number)
                        .map_err(|error| row.blame(column, error))?,
                    number => {
                        absent += usize::from(number.is_none() && !row.cell(column).is_empty());
                    }
                }
            }
        }
        self.builder.note(absent, "cell", "marked as missing, and read as no bid");
        self.builder.items.origin = Some(
            if self.headings.is_some() {
                "from the headings"
            } else {
                "from the columns, with no headings"
            }
            .into(),
        );
        Ok(Format::Matrix)
    }

    /// With lists of up to k choices, the first weighs k and the k-th weighs 1.
    fn choices(&mut self, ranks: &[usize]) -> Result<Format, Error> {
        self.options.check(Format::Choices)?;
        let rows = std::mem::take(&mut self.rows);
        let is_in_order = ranks.is_sorted();
        // Each with its rank and its column. A lone column has the whole list in each cell.
        let chosen = |row: &'a Row| -> Vec<(usize, (usize, &'a str))> {
            let within = ranks.iter().take_while(|&&column| !is_in_order || column < row.len());
            let cells = within.flat_map(|&column| {
                let names = row.cell(column).split(|c| ranks.len() == 1 && ",;>".contains(c));
                names.map(move |name| (column, name.trim()))
            });
            let is_none =
                |name: &str| is_absent(name) || name.eq_ignore_ascii_case("no preference");
            cells.enumerate().filter(|&(_, (_, name))| !is_none(name)).collect()
        };
        let longest = rows
            .iter()
            .filter_map(|row| chosen(row).pop())
            .map(|(rank, _)| rank + 1)
            .max()
            .unwrap_or(0);
        for row in rows {
            let bidder = self.bidder(row)?;
            for (rank, (column, name)) in chosen(row) {
                (self.builder.items.place(&names::plain(name)))
                    .and_then(|item| self.builder.bid(bidder, [item], (longest - rank) as f64))
                    .map_err(|error| row.blame(column, error))?;
            }
        }
        self.builder.items.origin = Some(format!("ranked in {}", count(ranks.len(), "column")));
        self.builder.weights_origin = Some(format!("the first choice weighs {longest}"));
        Ok(Format::Choices)
    }

    fn priced_bundles(&mut self, goods: u64) -> Result<Format, Error> {
        let rows = std::mem::take(&mut self.rows);
        let mark = Mark::of(self.table, &rows, &[0], self.options, self.builder)?;
        let ids = |row: &Row| -> Vec<u64> { row.cells().skip(1).filter_map(whole).collect() };
        let first = u64::from(!rows.iter().any(|row| ids(row).contains(&0)));
        limits::ITEMS.check(goods)?;
        self.builder.items.names = (first..first + goods).map(|good| format!("g{good}")).collect();
        for row in rows {
            let bidder = self.bidder(row)?;
            let items: Vec<usize> = ids(row).into_iter().map(|id| (id - first) as usize).collect();
            if items.contains(&(goods as usize)) {
                return Err(row.blame(
                    1,
                    Error::new(format!(
                        "the goods run from 0 to {goods}, which is one more than announced"
                    )),
                ));
            }
            let price = mark.read(row, 0)?.unwrap_or(0.0);
            self.builder.bid(bidder, items, price).map_err(|error| row.blame(0, error))?;
        }
        self.builder.items.origin = Some("listed by number after each price".into());
        Ok(Format::Bundles)
    }
}
