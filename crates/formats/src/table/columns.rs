//! What the columns of a table look like, and the list or the matrix that they make.

use std::collections::HashSet;

use arrivals_engine::words::{list, quoted};
use arrivals_engine::{Error, ErrorKind, Note, Remedy, refuse};

use super::cells::{Row, Table};
use super::headings::{BIDDER, BUNDLE, ITEM, is_total, says};
use super::numbers::{is_absent, looks_numeric};
use super::shape::{List, Shape};
use crate::builder::Builder;
use crate::{Format, ReadOptions};

pub(super) struct Columns<'a> {
    table: &'a Table,
    /// Those that are not empty throughout.
    pub used: Vec<usize>,
}

impl<'a> Columns<'a> {
    pub fn of(table: &'a Table) -> Self {
        let mut is_used = vec![false; table.width];
        table.rows.iter().flat_map(Row::filled).for_each(|(column, _)| is_used[column] = true);
        Self { table, used: (0..table.width).filter(|&column| is_used[column]).collect() }
    }

    fn body(&self, column: usize) -> impl Iterator<Item = &str> {
        let skipped = usize::from(self.table.rows.len() > 1);
        self.table.rows[skipped..]
            .iter()
            .take(200)
            .map(move |row| row.cell(column))
            .filter(|cell| !is_absent(cell))
    }

    pub fn is_text(&self, column: usize) -> bool {
        2 * self.body(column).filter(|cell| looks_numeric(cell)).count() < self.body(column).count()
    }

    pub fn is_whole(&self, column: usize) -> bool {
        let is_id = |cell: &str| {
            cell.parse::<f64>().is_ok_and(|number| number >= 0.0 && number.fract() == 0.0)
        };
        self.table.rows.iter().skip(1).all(|row| is_id(row.cell(column)))
    }

    pub fn repeats(&self, column: usize) -> bool {
        let mut seen = HashSet::new();
        !self.table.rows.iter().all(|row| seen.insert(row.cell(column)))
    }

    /// Whether the first row has text above a column of numbers.
    pub fn has_header(&self, columns: &[usize]) -> bool {
        let heading = |&column: &usize| self.table.rows[0].cell(column);
        let headings = || {
            columns
                .iter()
                .filter(|&&column| !self.is_text(column))
                .map(heading)
                .filter(|cell| !is_absent(cell))
        };
        2 * headings().filter(|cell| !looks_numeric(cell)).count() > headings().count()
    }

    /// Whether the corner is empty and the first row and column count up, as labels would.
    fn has_numeric_labels(&self) -> bool {
        let rows = &self.table.rows;
        let first = self.used[0];
        let counts_up = |cells: Vec<&str>| {
            cells
                .iter()
                .map(|cell| cell.parse::<u64>().ok())
                .is_sorted_by(|a, b| a.is_some() && a < b)
        };
        rows[0].cell(first).is_empty()
            && counts_up(rows[0].filled().map(|(_, cell)| cell).collect())
            && counts_up(rows[1..].iter().map(|row| row.cell(first)).collect())
    }

    pub fn list(&self, columns: &[usize], options: &ReadOptions) -> Result<List, Error> {
        let (&[bidder, item] | &[bidder, item, _]) = columns else {
            return Err(Error::new(format!("the table has {} columns", columns.len()))
                .of_kind(ErrorKind::Ambiguous)
                .hint("to say which hold the bids", Remedy::Columns));
        };
        let weight = columns.get(2).copied();
        let first = &self.table.rows[0];
        let has_header = self.has_header(columns)
            || says(first.cell(item), ITEM)
            || says(first.cell(item), BUNDLE);
        let bundles =
            says(first.cell(item), BUNDLE) || self.body(item).any(|cell| cell.contains(['|', ';']));
        Ok(List {
            has_header,
            bidder,
            item,
            weight,
            bundles: is_bundles(options, bundles),
            ..List::default()
        })
    }

    pub fn matrix(&self, builder: &mut Builder) -> Shape {
        let corner = self.table.rows[0].cell(self.used[0]);
        let rest = &self.used[1..];
        let is_headed = self.has_header(&self.used);
        let is_labelled = self.is_text(self.used[0])
            || (is_headed && (corner.is_empty() || corner == "#" || says(corner, BIDDER)))
            || self.has_numeric_labels();
        let has_header = is_headed || (is_labelled && (corner.is_empty() || says(corner, BIDDER)));
        let mut columns = if is_labelled { rest } else { &self.used }.to_vec();
        if has_header
            && columns.pop_if(|column| is_total(self.table.rows[0].cell(*column))).is_some()
        {
            builder.notes.push(Note::new("the last column holds totals, and was left out"));
        }
        if has_header && is_labelled {
            let before = columns.len();
            // One cell of text is more likely a mistake, which must be reported.
            columns.retain(|&column| {
                self.body(column).count() < 2 || self.body(column).any(looks_numeric)
            });
            builder.note(before - columns.len(), "column", "left out for holding only text");
        }
        Shape::Matrix { has_header, labels: is_labelled.then_some(self.used[0]), columns }
    }

    /// The columns that `--columns` names, and whether it named any by its heading.
    pub fn chosen(&self, typed: &[String]) -> Result<(Vec<usize>, bool), Error> {
        if !(2..=3).contains(&typed.len()) {
            refuse!(Option: "give the columns of the bidder, the item and the weight, each as a heading or a position from 1");
        }
        let first = &self.table.rows[0];
        let mut by_name = false;
        let column = |typed: &String| match typed.trim().parse::<usize>() {
            Ok(position) if (1..=self.table.width).contains(&position) => Ok(position - 1),
            _ => {
                by_name = true;
                first
                    .filled()
                    .find(|(_, cell)| cell.to_lowercase() == typed.trim().to_lowercase())
                    .map(|(column, _)| column)
                    .ok_or_else(|| {
                        let headings = list(first.filled().take(12).map(|(_, cell)| quoted(cell)));
                        Error::new(format!(
                            "there is no column {} among the {}; the first row has {headings}",
                            quoted(typed),
                            self.table.width
                        ))
                    })
            }
        };
        Ok((typed.iter().map(column).collect::<Result<_, _>>()?, by_name))
    }
}

pub(super) fn is_bundles(options: &ReadOptions, seems_so: bool) -> bool {
    options.format == Some(Format::Bundles) || (seems_so && options.format != Some(Format::Edges))
}
