//! Numbers as spreadsheets write them, with either decimal mark and with separated thousands.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, ErrorKind, Note, Remedy, refuse};

use super::{Origin, Row, Table};
use crate::ReadOptions;
use crate::builder::Builder;

/// The decimal mark of a table.
#[derive(Clone, Copy, PartialEq)]
pub struct Mark(char);

const POINT: Mark = Mark('.');
const COMMA: Mark = Mark(',');

/// Whether a cell says that it has no number.
pub fn is_absent(cell: &str) -> bool {
    let words =
        ["na", "n/a", "#n/a", "<na>", "nan", "np.nan", "null", "none", "disallowed", "forbidden"];
    cell.chars().all(|c| "-–—".contains(c))
        || words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Whether a cell says infinity, as some program or person writes it.
pub fn is_infinite(cell: &str) -> bool {
    let word = cell.trim_start_matches(['+', '-', '−', '\'']);
    let word =
        word.rsplit_once('.').filter(|(module, _)| module.len() < 7).map_or(word, |(_, word)| word);
    ["inf", "infinity", "infty", "∞", "positive_infinity", "max_value", "int_max", "maxsize"]
        .iter()
        .any(|known| word.eq_ignore_ascii_case(known))
}

/// Whether a cell is neither a number nor something that stands in the place of one.
pub fn is_text(cell: &str) -> bool {
    !is_absent(cell) && !looks_numeric(cell) && !is_infinite(cell)
}

/// The number in a cell, if it is whole and not negative.
pub fn whole(cell: &str) -> Option<u64> {
    let number: f64 = cell.parse().ok()?;
    (number.fract() == 0.0 && (0.0..9e15).contains(&number)).then_some(number as u64)
}

pub fn looks_numeric(cell: &str) -> bool {
    POINT.parse(cell).or_else(|| COMMA.parse(cell)).is_some()
}

impl Mark {
    fn parse(self, cell: &str) -> Option<f64> {
        if !cell.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        if let Some(plain) = cell.parse().ok().filter(|_| self == POINT || !cell.contains('.')) {
            return Some(plain);
        }
        // Fortran writes 1.0D+00.
        if let Some((digits, power)) =
            cell.split_once(['D', 'd']).filter(|(_, power)| power.starts_with(['+', '-']))
        {
            return format!("{digits}e{power}").parse().ok();
        }
        let is_dressing = |c: char| "$€£¥\"".contains(c) || c.is_whitespace();
        let cell = cell.trim_start_matches('\'').trim_matches(is_dressing);
        let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let negative = bracketed.or(cell.strip_prefix(['-', '−']));
        let digits = negative.unwrap_or(cell).trim_matches(is_dressing);
        let (digits, power) =
            digits.strip_suffix('%').map_or((digits, ""), |rest| (rest.trim_end(), "e-2"));

        let (whole, fraction) = digits.split_once(self.0).unwrap_or((digits, ""));
        let groups: Vec<&str> =
            whole.split(|c: char| ".,'’".contains(c) || c.is_whitespace()).collect();
        let leads = |first: &str| (1..=3).contains(&first.len()) && !first.starts_with('0');
        if groups.len() > 1
            && !(leads(groups[0]) && groups[1..].iter().all(|group| group.len() == 3))
        {
            return None;
        }
        let number: f64 = format!("{}.{fraction}{power}", groups.concat()).parse().ok()?;
        Some(if negative.is_some() { -number } else { number })
    }

    /// The mark that the numbers in `columns` use. `1,234` alone can be either; then the delimiter
    /// decides if it can, and else the user must.
    pub fn of(
        table: &Table,
        rows: &[&Row],
        columns: &[usize],
        options: &ReadOptions,
        builder: &mut Builder,
    ) -> Result<Self, Error> {
        match options.decimal {
            Some(mark @ ('.' | ',')) => return Ok(Self(mark)),
            Some(other) => refuse!("the decimal mark is . or , and not {other}"),
            None => {}
        }
        let mut doubtful = None;
        let cells = rows.iter().flat_map(|&row| {
            columns
                .iter()
                .take_while(|&&column| column < row.len())
                .map(move |&column| (row, column))
        });
        for (row, column) in cells.filter(|(row, column)| row.cell(*column).contains(['.', ','])) {
            match (POINT.parse(row.cell(column)), COMMA.parse(row.cell(column))) {
                (Some(_), None) => return Ok(POINT),
                (None, Some(_)) => return Ok(COMMA),
                (Some(_), Some(_)) => {
                    doubtful = doubtful
                        .filter(|&(row, column): &(&Row, usize)| row.cell(column).contains(','))
                        .or(Some((row, column)));
                }
                (None, None) => {}
            }
        }
        let Some((row, column)) = doubtful else { return Ok(POINT) };
        let cell = quoted(row.cell(column));
        match (table.origin, cell.contains(',')) {
            (Origin::Delimited(b','), true) => {
                let text =
                    format!("the comma in numbers such as {cell} was taken to separate thousands");
                builder.notes.push(Note::new(text).hint("if not", Remedy::Decimal(',')));
            }
            (Origin::Delimited(b';'), _) | (_, true) => {
                let error =
                    Error::new(format!("{cell} can have a decimal mark or separated thousands"))
                        .of_kind(ErrorKind::Ambiguous)
                        .hint("for a decimal point", Remedy::Decimal('.'))
                        .hint("for a decimal comma", Remedy::Decimal(','));
                return Err(row.blame(column, error));
            }
            _ => {}
        }
        Ok(POINT)
    }

    /// The number in a cell, or `None` if it says that it has none. It may be infinite.
    pub fn read(self, row: &Row, column: usize) -> Result<Option<f64>, Error> {
        let cell = row.cell(column);
        match self.parse(cell) {
            None if is_infinite(cell) => Ok(Some(f64::INFINITY)),
            None if looks_numeric(cell) => Err(row.blame(
                column,
                Error::new(format!(
                    "{} does not have the decimal mark of the other numbers, “{}”",
                    quoted(cell),
                    self.0
                )),
            )),
            None if !is_absent(cell) => {
                Err(row.blame(column, Error::new(format!("{} is not a number", quoted(cell)))))
            }
            number => Ok(number),
        }
    }
}
