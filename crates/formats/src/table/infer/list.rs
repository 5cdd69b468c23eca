//! The layout of a table with a row for each bid.

use arrivals_engine::{Error, Remedy, refuse};

use super::{Found, Inference, positions};
use crate::Format;
use crate::table::Shape;
use crate::table::headings::{
    BIDDER, BUNDLE, COST, ITEM, WEIGHT, is_id, is_kind, is_time_stamp, named_list, says,
};
use crate::table::labels::sure;
use crate::table::numbers::is_text;
use crate::table::roles::List;

impl Inference<'_> {
    fn finish_list(&mut self, has_headings: bool, bidder: usize, mut list: List) -> Found {
        let format = self.options.format;
        list.bundles =
            format == Some(Format::Bundles) || (list.bundles && format != Some(Format::Edges));
        let heading = list
            .weight
            .filter(|_| has_headings && !self.options.costs)
            .map_or("", |column| self.table.heading(column));
        if says(heading, &["cost"]) {
            self.doubt("the costs were read as weights", "to turn them round", Remedy::Costs);
        } else if says(heading, COST) {
            self.doubt(
                format!("a higher {} was read as better", heading.to_lowercase()),
                "if lower is better",
                Remedy::Costs,
            );
        }
        Found { has_headings, names: Some(bidder), shape: Shape::List(list) }
    }

    /// Of the columns of bidder, item and perhaps weight.
    pub(super) fn list(&mut self, columns: &[usize]) -> Found {
        let table = &self.table;
        let [bidder, item] = [columns[0], columns[1]];
        let [left, right] = [bidder, item].map(|column| table.heading(column));
        let is_named = says(right, ITEM)
            || says(right, BUNDLE)
            || (is_kind(left) && is_kind(right))
            || (is_id(left) && is_id(right));
        let is_above_ids = [bidder, item]
            .iter()
            .any(|&column| !table.is_text(column) && is_text(table.heading(column)));
        let has_weight = columns.get(2).is_some_and(|&column| !is_text(table.heading(column)));
        let guess =
            table.has_text_above_numbers(columns) || is_named || (is_above_ids && !has_weight);
        let bundles = says(right, BUNDLE) || table.body(item).any(|cell| cell.contains(['|', ';']));
        let has_headings = self.headings(sure(guess));
        self.finish_list(
            has_headings,
            bidder,
            List { item, weight: columns.get(2).copied(), bundles, ..List::default() },
        )
    }

    pub(super) fn chosen_list(&mut self, typed: &[String]) -> Result<Found, Error> {
        let columns =
            typed.iter().map(|typed| self.column(typed)).collect::<Result<Vec<_>, _>>()?;
        if !(2..=3).contains(&columns.len()) {
            refuse!(Option: "give the columns of the bidder, the item and the weight, each as a heading or a position from 1");
        }
        self.note_unused(self.table.used.iter().filter(|column| !columns.contains(column)).count());
        Ok(self.list(&columns))
    }

    pub(super) fn first_columns_as_list(&mut self) -> Result<Found, Error> {
        let used = self.table.used.clone();
        if used.len() < 2 {
            refuse!(
                "a list of bids has a column of bidders and one of items, and this table has one column"
            );
        }
        let weight =
            used[2..].iter().find(|&&column| used.len() == 3 || !self.table.is_text(column));
        let columns = Vec::from_iter(used[..2].iter().chain(weight).copied());
        self.note_unused(used.len() - columns.len());
        Ok(self.list(&columns))
    }

    /// A list whose headings say what they are.
    pub(super) fn named_list(&mut self) -> Option<Found> {
        let table = &self.table;
        let (bidder, list) =
            named_list(table.rows[0], &table.used).filter(|_| self.header != Some(false))?;
        let known = [Some(bidder), Some(list.item), list.weight, list.capacity, list.title];
        let unused: Vec<usize> =
            table.used.iter().copied().filter(|&column| !known.contains(&Some(column))).collect();
        let other =
            unused.iter().find(|&&column| table.is_text(column) || is_id(table.heading(column)));
        if let Some(&other) = other
            .filter(|_| says(table.heading(bidder), &["id", "row"]) && !table.repeats(&[bidder]))
        {
            let columns = Vec::from_iter([other, list.item].into_iter().chain(list.weight));
            self.doubt(
                "each row has an id of its own, and was read as a bidder",
                "if another column names the bidders",
                Remedy::Columns(positions(&columns)),
            );
        }
        self.note_unused(unused.len());
        Some(self.finish_list(true, bidder, list))
    }

    /// A list under headings such as `userId, movieId, rating, timestamp`.
    pub(super) fn list_of_ids(&mut self) -> Option<Found> {
        let table = &self.table;
        let used =
            Some(&table.used).filter(|used| used.len() <= 60 && self.header != Some(false))?;
        let heading = |column: usize| table.heading(column);
        let weight = used
            .iter()
            .copied()
            .find(|&column| says(heading(column), WEIGHT) && !table.is_text(column));
        let is_keyed =
            |column: usize| is_id(heading(column)) && !heading(column).starts_with("Unnamed");
        let mut sides: Vec<usize> =
            used.iter().copied().filter(|&column| is_keyed(column)).collect();
        if sides.len() > 2 && !table.repeats(&sides[..1]) {
            sides.remove(0);
        }
        let is_side = |column: usize| Some(column) != weight && !heading(column).is_empty();
        if sides.len() < 2
            && let Some(weight) = weight.filter(|_| used.len() > 3)
        {
            sides =
                used.iter().copied().filter(|&column| column < weight && is_side(column)).collect();
            let are_sides = match sides[..] {
                [_, _] => true,
                [first, second, ..] => {
                    is_kind(heading(first))
                        && table.wholes(second, 1).is_some()
                        && !table.repeats(&[first, second])
                }
                _ => false,
            };
            sides.truncate(if are_sides && table.repeats(&sides[..1]) { 2 } else { 0 });
        }
        let [mut bidder, mut item, ..] = sides[..] else { return None };
        if weight.is_none() && used.len() > 4 && !table.repeats(&[bidder]) {
            return None;
        }
        if says(heading(bidder), ITEM)
            || says(heading(item), BIDDER) && !says(heading(bidder), BIDDER)
        {
            std::mem::swap(&mut bidder, &mut item);
        }
        let is_time = |column: usize| is_time_stamp(heading(column));
        let spare = |column: &usize| {
            !table.is_text(*column) && !is_keyed(*column) && is_side(*column) && !is_time(*column)
        };
        let weight = weight.or(used
            .iter()
            .copied()
            .filter(|column| ![bidder, item].contains(column))
            .find(spare));
        self.note_unused(used.len() - 2 - usize::from(weight.is_some()));
        Some(self.finish_list(true, bidder, List { item, weight, ..List::default() }))
    }
}
