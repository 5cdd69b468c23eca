//! Tables with rules between their cells: Markdown, and those that databases print.

use arrivals_engine::{Error, Note};

use super::numbered;
use crate::table::{Origin, Row, Table};

fn is_rule(line: &str) -> bool {
    ["--", ":-", "-|", "=="].iter().any(|dashes| line.contains(dashes))
        && line.contains(['|', '+'])
        && line.chars().all(|c| "|+-=: ".contains(c))
}

/// Without the marks for bold, italics or code.
fn plain(cell: &str) -> String {
    let inner =
        |cell: &str, mark: &str| cell.strip_prefix(mark)?.strip_suffix(mark).map(str::to_owned);
    let cell = cell.trim();
    let cell = ["**", "__", "*", "`"]
        .iter()
        .find_map(|mark| inner(cell, mark))
        .unwrap_or_else(|| cell.into());
    cell.replace('\0', "|")
}

pub fn split(text: &str, notes: &mut Vec<Note>) -> Option<Result<Table, Error>> {
    let top: Vec<(&str, u64)> = numbered(text).take(50).collect();
    let heading = top
        .windows(2)
        .position(|pair| pair[0].0.contains('|') && !is_rule(pair[0].0) && is_rule(pair[1].0))?;
    let rule = top[heading + 1].0;
    let is_framed = rule.starts_with(['|', '+']);
    let lines =
        numbered(text).skip(heading).take_while(|(line, _)| line.contains('|') || is_rule(line));
    let is_prose = |(line, _): (&str, u64)| !line.is_empty() && !is_rule(line);
    let mut around =
        numbered(text).take(heading).chain(numbered(text).skip(heading + lines.clone().count()));
    if around.any(is_prose) {
        notes.push(Note::new("only the first table was read, and not the text around it"));
    }
    // A decoded text has no NUL, so that can stand for an escaped bar.
    let row = |(line, number): (&str, u64)| {
        let line = line.replace("\\|", "\0");
        let cells = if is_framed { line.strip_prefix('|').unwrap_or(&line) } else { &line };
        Row::new(number, cells.strip_suffix('|').unwrap_or(cells).split('|').map(plain))
    };
    let is_headed = row(top[heading]).extent() > 0;
    let rows = lines.filter(|(line, number)| {
        !is_rule(line) || (*number > heading as u64 + 2 && !line.contains("--"))
    });
    Some(Table::new(
        rows.map(row).map(Ok),
        if is_headed { Origin::Headed } else { Origin::Delimited(b'|') },
    ))
}
