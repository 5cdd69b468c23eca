//! The layout of a matrix.

use arrivals_engine::words::{count, quoted};
use arrivals_engine::{Note, Remedy};

use super::{Found, Inference, NamesOption, positions};
use crate::table::evidence::{SAMPLE, are_distinct, counts, is_permutation};
use crate::table::headings::{
    BIDDER, WEIGHT, is_id, is_kind, is_time_stamp, is_total, mentions, says,
};
use crate::table::labels::sure;
use crate::table::margins::Announced;
use crate::table::numbers::looks_numeric;
use crate::table::{Origin, Shape};

impl Inference<'_> {
    pub(super) fn matrix(&mut self) -> Found {
        let mut items = self.table.used.clone();
        let guess = self.table.has_headings(&items);
        // An array from a program has headings only if they are text.
        let is_bare = self.origin == Origin::Array && !self.table.rows[0].has_text();
        let has_headings = self.headings(if is_bare { sure(false) } else { guess });
        let names =
            self.names.or_guess(|| if is_bare { None } else { self.names_of_matrix(has_headings) });
        items.retain(|&column| Some(column) != names);
        if has_headings && self.options.ignore.is_none() {
            self.drop_ids_and_totals(&mut items);
        }
        if names.is_some() {
            // One cell of text is more likely a mistake, which must be reported.
            let table = &self.table;
            let is_remark = |column| {
                table.is_text(column)
                    && table.body(column).count() > 1
                    && !table.body(column).any(looks_numeric)
            };
            let before = items.len();
            items.retain(|&column| !is_remark(column));
            let remarks = before - items.len();
            self.notes.extend((remarks > 0).then(|| {
                Note::new(format!("{}: left out for holding only text", count(remarks, "column")))
            }));
        }
        if has_headings && self.options.format.is_none() && self.options.ignore.is_none() {
            self.check_headings(&items);
        }
        self.check_rows(&items, usize::from(has_headings));
        Found { has_headings, names, shape: Shape::Matrix(items) }
    }

    fn names_of_matrix(&mut self, has_headings: bool) -> Option<usize> {
        let table = &self.table;
        let first = table.used[0];
        let mut texts = table.used.iter().copied().filter(|&column| table.is_text(column));
        let says_name = |&column: &usize| has_headings && says(table.heading(column), BIDDER);
        let is_no_key = || table.repeats(&[first]) || is_time_stamp(table.heading(first));
        let text = texts
            .clone()
            .find(says_name)
            .filter(|_| !table.is_text(first) || !says_name(&first) && is_no_key())
            .or(texts.next());
        let numbered = match self.announced {
            Some(Announced::Matrix { labels, .. }) => sure(labels > 0 && text.is_none()),
            _ => table.has_numbered_rows(&table.used, has_headings),
        };
        let is_index = has_headings && table.heading(first).is_empty();
        match text {
            Some(text)
                if text == first
                    || says_name(&text)
                    || (is_index && is_kind(table.heading(text)))
                    || text == table.used[1]
                    || !(numbered.is_so && numbered.is_sure) =>
            {
                return Some(text);
            }
            _ => {}
        }
        let holds_ids = |&column: &usize| {
            let heading = table.heading(column);
            let others =
                || Vec::from_iter(table.used.iter().copied().filter(|&used| used != column));
            let are_ids = |ids: Vec<u64>| {
                (is_id(heading) && are_distinct(&ids))
                    || (ids.len() > 2 && counts(&ids) && is_kind(heading))
                    || table.stand_out(&ids, &others(), 1)
            };
            (is_kind(heading) || is_id(heading)) && table.wholes(column, 1).is_some_and(are_ids)
        };
        // Ids stand near an end, and the checks are too slow for every column of a wide table.
        let inner = table.used.iter().skip(1).take(SAMPLE).chain(table.used[1..].last());
        let later = inner.copied().find(holds_ids);
        if let Some(later) = later.filter(|_| has_headings && !numbered.is_so) {
            let taken = format!("column {} was read as the names of the bidders", later + 1);
            self.doubt(taken, "if it holds weights", Remedy::Names(None));
            return Some(later);
        }
        match (numbered.is_sure, numbered.is_so) {
            (true, _) => {}
            (false, true) => self.doubt(
                "the first column was read as the names of the bidders",
                "if it holds weights",
                Remedy::Names(None),
            ),
            (false, false) => self.doubt(
                "the first column was read as weights",
                "if it names the bidders",
                Remedy::Names(Some(first + 1)),
            ),
        }
        numbered.is_so.then_some(first)
    }

    fn drop_ids_and_totals(&mut self, items: &mut Vec<usize>) {
        let table = &self.table;
        let is_index = |&column: &usize| {
            let heading = table.heading(column);
            (is_id(heading) || (heading.is_empty() && column == 0))
                && table.wholes(column, 1).is_some_and(|ids| are_distinct(&ids))
        };
        let has_own_column = self.names != NamesOption::NoColumn;
        let near_an_end = |items: &[usize]| {
            let last = items.len().checked_sub(1).filter(|&at| is_index(&items[at]));
            items.iter().take(3).position(is_index).or(last)
        };
        while let Some(at) = near_an_end(items).filter(|_| has_own_column && items.len() > 1) {
            let column = items.remove(at);
            self.notes
                .push(Note::new(format!("column {} holds ids, and was left out", column + 1)));
        }
        if items.pop_if(|column| says(table.heading(*column), &["supply"])).is_some() {
            self.notes.push(Note::new("the supplies were left out: a bidder wins at most once"));
        }
        if items.pop_if(|column| is_total(table.heading(*column))).is_some() {
            self.notes.push(Note::new("the last column holds totals, and was left out"));
        }
    }

    /// Notes an item whose heading alone is that of ids, or of a list's weights.
    fn check_headings(&mut self, items: &[usize]) {
        let table = &self.table;
        let only = |is_odd: fn(&str) -> bool| {
            let mut odd = items.iter().copied().filter(|&column| is_odd(table.heading(column)));
            odd.next().filter(|_| odd.next().is_none() && items.len() > 1)
        };
        let taken = |column| format!("{} was read as an item", quoted(table.heading(column)));
        if let Some(weight) = only(|heading| says(heading, WEIGHT)) {
            let is_side = |&column: &usize| {
                column != weight && (table.is_text(column) || table.wholes(column, 1).is_some())
            };
            let mut columns = Vec::from_iter(table.used.iter().copied().filter(is_side).take(2));
            columns.sort_by_key(|&column| !is_kind(table.heading(column)));
            columns.push(weight);
            self.doubt(
                taken(weight),
                "if each row is one bid",
                Remedy::Columns(positions(&columns)),
            );
        } else if let Some(ids) = only(is_id).filter(|_| self.names != NamesOption::NoColumn) {
            self.doubt(taken(ids), "if it holds ids", Remedy::Ignore(vec![ids + 1]));
        }
    }

    /// Notes rows of uneven length, and rows that look like ranks.
    fn check_rows(&mut self, items: &[usize], from: usize) {
        let rows = &self.table.rows[from..];
        let full = items.last().map_or(0, |last| last + 1);
        let mut short = rows.iter().filter(|row| row.len() < full && self.origin != Origin::Sheet);
        if let Some(first) = short.next() {
            let note = Note::new(format!(
                "the rows differ in length: {} with fewer cells, first on line {}, read as having no bid for the last items",
                count(short.count() + 1, "row"),
                first.line
            ));
            let is_top = first.line == self.table.rows[0].line;
            self.notes.push(if is_top {
                note.hint("if that line is no part of the table", Remedy::Skip(self.top + 1))
            } else {
                note
            });
        }
        let is_ranking = |row| {
            self.table
                .wholes_in(row, items)
                .is_some_and(|ranks| is_permutation(&ranks) && !ranks.contains(&0))
        };
        let says_less =
            |&column: &usize| mentions(self.table.heading(column), &["rank", "cost", "distance"]);
        if !self.options.costs
            && !self.is_decoded
            && items.len() > 2
            && rows.len() > 2
            && (from..self.table.rows.len()).take(SAMPLE).all(is_ranking)
        {
            let taken = format!(
                "each row has 1 to {} once, and a higher number was read as better",
                items.len()
            );
            self.doubt(taken, "if they are ranks", Remedy::Costs);
        } else if !self.options.costs && !self.is_decoded && from > 0 && items.iter().all(says_less)
        {
            self.doubt("a higher number was read as better", "if lower is better", Remedy::Costs);
        }
    }

    /// Four or more columns of numbers, of which the first two may be the ids of a list.
    pub(super) fn matrix_or_ids(&mut self) -> Found {
        let table = &self.table;
        let used = table.used.clone();
        let [first, second, third, _, ..] = used[..] else { return self.matrix() };
        let from = usize::from(self.header.unwrap_or_else(|| table.has_text_above_numbers(&used)));
        let bidders = table.wholes(first, from);
        let is_time = |&column: &usize| {
            table
                .wholes(column, from)
                .is_some_and(|times| times.iter().all(|&time| time >= 100_000_000))
        };
        let ends_in_time = || !is_time(&third) && used[3..].iter().any(is_time);
        let is_grouped = used.len() <= 8
            && table.wholes(second, from).is_some()
            && (table.repeats(&[first]) || ends_in_time())
            && !table.repeats(&[first, second]);
        if !is_grouped || (bidders.is_none() && !table.is_text(first)) {
            return self.matrix();
        }
        let rows = table.rows.len();
        let runs = table.rows.chunk_by(|a, b| a.cell(first) == b.cell(first)).count();
        let is_sorted =
            rows >= 6 && 3 * runs <= 2 * rows && bidders.is_none_or(|ids| ids.is_sorted());
        let weight = used[2..].iter().copied().find(|column| !is_time(column)).unwrap_or(third);
        let columns = [first, second, weight];
        if self.origin != Origin::Array
            && !is_time(&first)
            && !is_time(&second)
            && (is_sorted || used[2..].iter().any(is_time))
        {
            self.doubt(
                "the first two columns were read as the ids of a bidder and an item",
                "if each column is an item",
                Remedy::Format("matrix"),
            );
            self.note_unused(used.len() - 3);
            return self.list(&columns);
        }
        if rows >= 2 * used.len() || table.is_text(first) || is_kind(table.heading(first)) {
            self.doubt(
                "each column of numbers was read as an item",
                "if each row is one bid",
                Remedy::Columns(positions(&columns)),
            );
        }
        self.matrix()
    }
}
