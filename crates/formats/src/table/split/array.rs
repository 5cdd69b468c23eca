//! An array as a program has it: nested lists, `np.array(…)`, braces, or MATLAB's `[1 2; 3 4]`.

use std::iter::Peekable;
use std::str::CharIndices;

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, Note, refuse};

use crate::table::{Origin, Row, Table};

const OPENERS: [char; 3] = ['[', '(', '{'];
const CLOSERS: [char; 3] = [']', ')', '}'];

/// Where the array starts: at a bracket that begins the text, or follows `=` or a call.
fn start(text: &str) -> Option<usize> {
    let mut offset = 0;
    for line in text.split_inclusive('\n').take(30) {
        let code = line.trim();
        let assigned = code
            .split_once('=')
            .filter(|(name, _)| !name.contains([',', ';', '\t', '(']) && !name.starts_with('['));
        let mut value = assigned.map_or(code, |(_, value)| value).trim_start_matches(['>', ' ']);
        let is_name = |name: &str| {
            !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "._".contains(c))
        };
        while let Some((_, rest)) = value
            .split_once('(')
            .filter(|(name, rest)| is_name(name) && (rest.is_empty() || rest.contains(OPENERS)))
        {
            value = rest.trim_start();
        }
        let is_remark = code.starts_with(['#', '%']) || code.starts_with("//");
        if value.starts_with(OPENERS) && !is_remark {
            return Some(offset + line.trim_end().len() - value.len());
        }
        if !(value.is_empty()
            || is_remark
            || !code.contains(|c: char| c.is_ascii_digit() || c == ','))
        {
            return None;
        }
        offset += line.len();
    }
    None
}

struct Scanner<'a> {
    text: &'a str,
    rest: Peekable<CharIndices<'a>>,
    line: u64,
    rows: Vec<Row>,
    cells: Vec<&'a str>,
    /// Where the present row began.
    row_line: u64,
}

impl<'a> Scanner<'a> {
    fn offset(&mut self) -> usize {
        self.rest.peek().map_or(self.text.len(), |&(at, _)| at)
    }

    /// Moves on within the line while `test` holds, and returns what it passed from `from`.
    fn take(&mut self, from: usize, test: impl Fn(char) -> bool) -> &'a str {
        while self.rest.next_if(|&(_, c)| c != '\n' && test(c)).is_some() {}
        &self.text[from..self.offset()]
    }

    fn end_row(&mut self) {
        if !self.cells.is_empty() {
            self.rows.push(Row::new(self.row_line, self.cells.drain(..)));
        }
    }

    fn push(&mut self, cell: &'a str) {
        if self.cells.is_empty() {
            self.row_line = self.line;
        }
        self.cells.push(cell);
    }

    /// A number or a name. Of `np.float64(2.5)` or `float("inf")`, it is what the call is given.
    fn word(&mut self, from: usize) -> Result<(), Error> {
        let is_part = |c: char| !c.is_whitespace() && !",;#%[](){}".contains(c);
        let word = self.take(from, is_part);
        let is_call = self.rest.next_if(|&(_, c)| c == '(').is_some();
        let inside = self.offset();
        let cell = if is_call { self.take(inside, |c| !")[".contains(c)) } else { word };
        if is_call && self.rest.next_if(|&(_, c)| c == ')').is_none() {
            refuse!(
                "line {}: {} makes an array within the array; paste plain lists",
                self.line,
                quoted(word)
            );
        }
        if cell == "..." || cell == "…" {
            refuse!(
                "line {}: the array was printed in part, with … for the rest; write all of it to a file, as with np.savetxt",
                self.line
            );
        }
        self.push(cell.trim_matches(['"', '\'', ' ']));
        Ok(())
    }

    /// Reads from an opening bracket to the one that closes it.
    fn array(&mut self) -> Result<(), Error> {
        let mut depth = 0;
        while let Some((at, c)) = self.rest.next() {
            match c {
                _ if OPENERS.contains(&c) && depth == 2 => {
                    refuse!(
                        "line {}: the lists are nested three deep, and a matrix has two",
                        self.line
                    )
                }
                _ if OPENERS.contains(&c) => depth += 1,
                _ if CLOSERS.contains(&c) => {
                    self.end_row();
                    depth -= 1;
                    if depth == 0 {
                        return Ok(());
                    }
                }
                ';' => self.end_row(),
                '\n' => {
                    self.line += 1;
                    if depth == 1 {
                        self.end_row();
                    }
                }
                '#' | '%' => _ = self.take(at, |_| true),
                '/' if self.text[at..].starts_with("//") => _ = self.take(at, |_| true),
                '"' | '\'' => {
                    let name = self.take(at + 1, |other| other != c);
                    self.push(name);
                    self.rest.next_if(|&(_, other)| other == c);
                }
                _ if c == ',' || c.is_whitespace() => {}
                _ => self.word(at)?,
            }
        }
        refuse!("line {}: the array is not closed; is it cut short?", self.line)
    }

    /// Whether another list follows on a line of its own, as when rows are printed one by one.
    fn has_next_row(&mut self, opener: char) -> bool {
        let rest = &self.text[self.offset()..];
        let gap = &rest
            [..rest.len() - rest.trim_start_matches(|c: char| c == ',' || c.is_whitespace()).len()];
        let is_there = rest[gap.len()..].starts_with(opener);
        if is_there {
            self.line += gap.matches('\n').count() as u64;
            for _ in gap.chars() {
                self.rest.next();
            }
        }
        is_there
    }
}

pub fn split(text: &str, notes: &mut Vec<Note>) -> Option<Result<Table, Error>> {
    let start = start(text)?;
    let array = &text[start..];
    let opener = array.chars().next()?;
    // A table may start with a bundle or a title in brackets.
    let first_line = array.lines().next()?;
    let after = first_line
        .split_once(CLOSERS)
        .map_or("", |(_, after)| after.trim_start_matches([',', ';', ' ', '\t', '"']));
    let is_nested = array[1..].trim_start().starts_with(OPENERS);
    let has_numbers =
        first_line.contains(|c: char| c.is_ascii_digit()) || !first_line.contains(CLOSERS);
    let is_whole_line = after.is_empty()
        || after.starts_with([')', '#', '%', '\'', '.'])
        || after.starts_with("dtype");
    if !(is_nested || (opener != '{' && has_numbers && is_whole_line)) {
        return None;
    }
    let line = text[..start].matches('\n').count() as u64 + 1;
    let rest = array.char_indices().peekable();
    let scanner =
        Scanner { text: array, rest, line, rows: Vec::new(), cells: Vec::new(), row_line: line };
    Some(scan(scanner, opener, is_nested, notes))
}

fn scan(
    mut scanner: Scanner,
    opener: char,
    is_nested: bool,
    notes: &mut Vec<Note>,
) -> Result<Table, Error> {
    scanner.array()?;
    while !is_nested && scanner.has_next_row(opener) {
        scanner.array()?;
    }
    let rest = &scanner.text[scanner.offset()..];
    let (end, below) = rest.split_once('\n').unwrap_or((rest, ""));
    let end = end.split(['#', '%']).next().unwrap_or(end).trim_start_matches([')', ' ']).trim();
    if end.starts_with(['.', '\'', '*', '/', '+', '-', '['])
        && !end.starts_with("//")
        && !end.starts_with(".astype")
    {
        refuse!(
            "line {}: the array is changed by {}, which Arrivals does not work out; paste the result",
            scanner.line,
            quoted(end)
        );
    }
    if below.contains(char::is_alphanumeric) {
        notes.push(Note::new(format!(
            "the array ends on line {}, and the text below it was left out",
            scanner.line
        )));
    }
    Table::new(scanner.rows.into_iter().map(Ok), Origin::Array)
}
