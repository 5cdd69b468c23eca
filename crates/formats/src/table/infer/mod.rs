//! From the evidence and the options to the layout of a table.

mod choices;
mod list;
mod matrix;

use arrivals_engine::words::{count, quoted};
use arrivals_engine::{Error, ErrorKind, Note, Remedy, refuse};

use super::evidence::{Evidence, counts};
use super::headings::{BIDDER, WEIGHT, are_siblings, has_ranks_in_one, is_id, is_kind, says};
use super::labels::{Guess, sure};
use super::margins::Announced;
use super::numbers::is_text;
use super::{Origin, Roles, RowRole, Shape, Table, coded, margins};
use crate::{Format, ReadOptions};

/// The layout of the rows that are not margins.
struct Found {
    has_headings: bool,
    names: Option<usize>,
    shape: Shape,
}

/// What an option says of the column that names the bidders.
#[derive(Clone, Copy, PartialEq)]
enum NamesOption {
    NotGiven,
    NoColumn,
    Column(usize),
}

impl NamesOption {
    /// The column of names, if there is one. Without the option, `guess` decides.
    fn or_guess(self, guess: impl FnOnce() -> Option<usize>) -> Option<usize> {
        match self {
            Self::NotGiven => guess(),
            Self::NoColumn => None,
            Self::Column(column) => Some(column),
        }
    }
}

struct Inference<'a> {
    table: Evidence<'a>,
    /// How many rows stand above it.
    top: usize,
    origin: Origin,
    /// Whether its weights stand for words, so that their meaning is known.
    is_decoded: bool,
    announced: Option<Announced>,
    options: &'a ReadOptions,
    /// Whether the first row is headings, if an option or the form says so.
    header: Option<bool>,
    names: NamesOption,
    notes: &'a mut Vec<Note>,
}

/// This may move headings over their columns, and put weights in the place of words.
pub fn infer(
    table: &mut Table,
    options: &ReadOptions,
    notes: &mut Vec<Note>,
) -> Result<Roles, Error> {
    let may_be_matrix = options.columns.is_none()
        && matches!(options.format, None | Some(Format::Csv | Format::Matrix));
    let is_decoded = may_be_matrix && coded::decode(table, notes);
    let margins::Margins { mut rows, announced, is_headed } = margins::find(table, options, notes)?;
    let inner = table.rows.iter().zip(&rows).filter(|&(_, &role)| role == RowRole::Data);
    let mut inference = Inference {
        table: Evidence::of(inner.map(|(row, _)| row).collect()),
        top: rows.iter().take_while(|&&role| role == RowRole::Skipped).count(),
        origin: table.origin,
        is_decoded,
        announced,
        options,
        header: options.header.or(is_headed.then_some(true)).or(match announced {
            Some(Announced::Matrix { has_headings, .. }) => Some(has_headings),
            _ => None,
        }),
        names: NamesOption::NotGiven,
        notes,
    };
    let Found { has_headings, names, shape } = inference.run()?;
    if let Some(first) =
        rows.iter_mut().find(|role| **role == RowRole::Data).filter(|_| has_headings)
    {
        *first = RowRole::Headings;
    }
    if !matches!(shape, Shape::Matrix(_)) {
        for role in &mut rows {
            if *role == RowRole::Capacity {
                *role = RowRole::Data;
            }
        }
    }
    Ok(Roles { rows, names, shape })
}

fn positions(columns: &[usize]) -> Vec<usize> {
    columns.iter().map(|column| column + 1).collect()
}

impl Inference<'_> {
    /// A column that is named by its heading shows that there are headings.
    fn column(&mut self, typed: &str) -> Result<usize, Error> {
        let (column, by_heading) = self.table.column(typed)?;
        self.header = self.header.or(by_heading.then_some(true));
        Ok(column)
    }

    fn doubt(&mut self, taken: impl std::fmt::Display, when: &'static str, remedy: Remedy) {
        self.notes.push(Note::new(taken).hint(when, remedy));
    }

    fn note_unused(&mut self, columns: usize) {
        self.notes.extend(
            (columns > 0).then(|| Note::new(format!("{}: not used", count(columns, "column")))),
        );
    }

    /// Whether there are headings: what is known, or else the guess, with a note if it is unsure.
    fn headings(&mut self, guess: Guess) -> bool {
        let Guess { is_so, is_sure } = self.header.map_or(guess, sure);
        match (is_sure, is_so) {
            (true, _) => {}
            (false, true) => self.doubt(
                "the first row was read as headings",
                "if it is data",
                Remedy::Header(false),
            ),
            (false, false) => self.doubt(
                "the first row was read as data",
                "if it is headings",
                Remedy::Header(true),
            ),
        }
        is_so
    }

    fn run(&mut self) -> Result<Found, Error> {
        let options = self.options;
        let mut is_ignored = vec![false; self.table.used.last().map_or(0, |last| last + 1)];
        for typed in options.ignore.iter().flatten() {
            is_ignored[self.column(typed)?] = true;
        }
        self.table.used.retain(|&column| !is_ignored[column]);
        self.names = match options.names.as_deref() {
            None => NamesOption::NotGiven,
            Some("none") => NamesOption::NoColumn,
            Some(typed) => NamesOption::Column(self.column(typed)?),
        };
        if self.table.used.is_empty() {
            refuse!(Option: "every column is left out");
        }
        if let Some(typed) = &options.columns {
            return self.chosen_list(typed);
        }
        match (options.format, self.announced) {
            (Some(Format::Matrix), _) => return Ok(self.matrix()),
            (Some(Format::Choices), _) => return self.any_choices(),
            (None | Some(Format::Csv), Some(Announced::PricedBundles { goods })) => {
                return Ok(Found {
                    has_headings: false,
                    names: None,
                    shape: Shape::PricedBundles { goods },
                });
            }
            _ => {}
        }
        let wants_list = matches!(options.format, Some(Format::Edges | Format::Bundles))
            || self.origin == Origin::Mixed
            || self.announced == Some(Announced::Edges);
        if !wants_list && let Some(found) = self.headed_choices() {
            return Ok(found);
        }
        if self.names != NamesOption::NotGiven
            || (!wants_list && matches!(self.announced, Some(Announced::Matrix { .. })))
        {
            return Ok(self.matrix());
        }
        if let Some(found) = self.named_list().or_else(|| self.list_of_ids()) {
            return Ok(found);
        }
        self.drop_index();
        if wants_list { self.first_columns_as_list() } else { self.by_kinds_of_columns() }
    }

    /// Leaves out a first column that counts the rows, if their names follow it.
    fn drop_index(&mut self) {
        let table = &self.table;
        let [first, second, _, ref more @ ..] = table.used[..] else { return };
        let heading = table.heading(first);
        let is_marked = heading.is_empty() || is_id(heading);
        let is_counted =
            |from| table.wholes(first, from).is_some_and(|ids| ids.len() > 1 && counts(&ids));
        let is_index = match (is_marked, more.is_empty()) {
            (true, false) => table.wholes(first, 1).is_some() && !table.repeats(&[first]),
            (true, true) => {
                is_counted(1) && (heading.is_empty() || says(table.heading(second), BIDDER))
            }
            (false, false) => is_counted(usize::from(is_text(heading))),
            (false, true) => false,
        };
        if is_index && table.is_text(second) && self.options.ignore.is_none() {
            self.header = self.header.or(is_marked.then_some(true));
            self.table.used.remove(0);
            self.notes.push(Note::new("the first column only numbers the rows, and was left out"));
        }
    }

    /// No heading has settled it, so it goes by which columns hold text.
    fn by_kinds_of_columns(&mut self) -> Result<Found, Error> {
        let table = &self.table;
        let used = table.used.clone();
        let (texts, numeric): (Vec<usize>, Vec<usize>) =
            used.iter().partition(|&&column| table.is_text(column));
        let kinds: Vec<bool> = used.iter().take(4).map(|&column| table.is_text(column)).collect();
        let has_headings = self.header.unwrap_or_else(|| table.has_text_above_numbers(&used));
        let is_all_text = used.len() > 2
            && texts.len() > 1
            && numeric.iter().all(|&column| table.body(column).next().is_none());
        match kinds[..] {
            [true] => refuse!(
                "this is not a format that Arrivals reads; line {} is {}",
                table.rows[0].line,
                quoted(table.heading(used[0]))
            ),
            [true, true] if has_ranks_in_one(table.heading(used[1])) => self.any_choices(),
            [_, true] | [_, true, false] => Ok(self.list(&used)),
            _ if is_all_text && self.share_values(&used[1..]) && !table.repeats(&used[..1]) => {
                self.doubt(
                    "the columns after the first were read as ranked choices",
                    "if the first two are a bidder and an item",
                    Remedy::Columns(positions(&used[..2])),
                );
                self.any_choices()
            }
            _ if texts.len() > 1 || (texts.len() == 1 && texts[0] != used[0]) => {
                self.with_text_beside(&texts, &numeric, has_headings)
            }
            [_, false, false] => self.three_columns(has_headings),
            [false, false]
                if !has_headings
                    && self.origin != Origin::Array
                    && table.wholes(used[0], 1).and(table.wholes(used[1], 1)).is_some() =>
            {
                self.doubt(
                    "the two columns were read as weights for two items",
                    "if each row is an edge",
                    Remedy::Format("edges"),
                );
                Ok(self.matrix())
            }
            _ => Ok(self.matrix_or_ids()),
        }
    }

    /// Text stands in another column than the first.
    fn with_text_beside(
        &mut self,
        texts: &[usize],
        numeric: &[usize],
        has_headings: bool,
    ) -> Result<Found, Error> {
        let used = &self.table.used;
        let pair = if texts.len() > 1 { &texts[..2] } else { &used[..2] };
        let weight = numeric.iter().find(|column| !pair.contains(column));
        let as_list =
            Remedy::Columns(positions(&Vec::from_iter(pair.iter().chain(weight).copied())));
        let names = if texts.len() == 1 && !self.table.repeats(texts) { texts[0] } else { used[0] };
        let is_keyed = !self.table.repeats(&[names]) && !numeric.is_empty();
        let is_list_like =
            self.table.is_text(used[1]) && texts.len() + usize::from(texts[0] != used[0]) > 1;
        if is_keyed && (!is_list_like || (has_headings && numeric.len() > 1)) {
            if is_list_like {
                self.doubt(
                    "each column of numbers was read as an item",
                    "if each row is one bid",
                    as_list,
                );
            }
            return Ok(self.matrix());
        }
        let cause = format!("it is not clear which of the {} columns hold the bids", used.len());
        let error =
            Error::new(cause).of_kind(ErrorKind::Ambiguous).hint("if each row is one bid", as_list);
        Err(match numeric {
            [] => error.hint("if the columns are choices", Remedy::Format("choices")),
            _ => error.hint("if each column of numbers is an item", Remedy::Format("matrix")),
        })
    }

    /// Three columns, of which the last two hold numbers: an edge list, or a narrow matrix.
    fn three_columns(&mut self, has_headings: bool) -> Result<Found, Error> {
        let table = &self.table;
        let used = table.used.clone();
        let [corner, second, third] = [0, 1, 2].map(|at| table.heading(used[at]));
        let is_labelled = table.is_text(used[0]);
        let are_ids = table.wholes(used[1], 1).is_some()
            && (is_labelled || table.wholes(used[0], 1).is_some());
        let is_grouped = table.repeats(&used[..1]) || (!is_labelled && table.repeats(&used[1..2]));
        if says(third, WEIGHT) || (["i", "j"] == [corner, second] && are_ids) {
            return Ok(self.list(&used));
        }
        let has_labels = corner.is_empty()
            || (has_headings && are_siblings(second, third) || is_kind(corner) && !is_grouped);
        if !are_ids || has_labels || (is_labelled && has_headings && !is_grouped) {
            if are_ids && !corner.is_empty() && is_kind(second) && !are_siblings(second, third) {
                self.doubt(
                    "the two columns of numbers were read as items",
                    "if each row is one bid",
                    Remedy::Format("edges"),
                );
            }
            return Ok(self.matrix());
        }
        if is_labelled && is_grouped && !(has_headings && table.repeats(&used[..2])) {
            if has_headings {
                self.doubt(
                    "each row was read as one bid",
                    "if the two columns of numbers are items",
                    Remedy::Format("matrix"),
                );
            }
            return Ok(self.list(&used));
        }
        let is_square = !is_labelled && table.rows.len() - usize::from(has_headings) == 3;
        let is_numbered = self.table.has_numbered_rows(&used, has_headings).is_so && !is_grouped;
        if is_square
            || self.origin == Origin::Array
            || has_headings && (is_numbered || is_labelled || !is_grouped)
            || table.has_headings(&used).is_so
        {
            if !table.repeats(&used[..2]) && (is_grouped || self.origin != Origin::Array) {
                self.doubt(
                    "the three columns were read as a matrix",
                    "if each row is an edge",
                    Remedy::Format("edges"),
                );
            }
            return Ok(self.matrix());
        }
        Err(Error::new("these three columns can be a matrix or a list of edges")
            .of_kind(ErrorKind::Ambiguous)
            .hint("for a matrix", Remedy::Format("matrix"))
            .hint("for edges", Remedy::Format("edges")))
    }
}
