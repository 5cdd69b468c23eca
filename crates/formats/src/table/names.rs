//! Names in cells.
//!
//! A name that a spreadsheet would run as a formula is written after an apostrophe. One that
//! reading would otherwise change is written in quotes of its own, inside those of the CSV.

use super::headings::is_total;

fn needs_apostrophe(cell: &str) -> bool {
    cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

fn without_apostrophe(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| needs_apostrophe(rest)).unwrap_or(cell)
}

fn unquoted(name: &str) -> String {
    let inner = name.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.map_or_else(|| name.into(), |inner| inner.replace("\"\"", "\""))
}

/// The one name in a cell.
pub fn plain(cell: &str) -> String {
    unquoted(without_apostrophe(cell))
}

/// A cell for one name, or for those of a bundle.
pub fn join(names: &[&str], is_bundle: bool) -> String {
    let written = |name: &&str| {
        let is_fragile = name.trim() != *name
            || name.starts_with('"')
            || is_total(name)
            || (is_bundle && name.contains(['|', '"']));
        if is_fragile { format!("\"{}\"", name.replace('"', "\"\"")) } else { (*name).to_owned() }
    };
    let cell = names.iter().map(written).collect::<Vec<_>>().join("|");
    if needs_apostrophe(&cell) { format!("'{cell}") } else { cell }
}

fn parts(cell: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut in_quotes = false;
    cell.split(move |character| {
        in_quotes ^= character == '"';
        character == separator && !in_quotes
    })
}

/// What stands between the items of bundles: the first of `|;,+` that some cell has, or a space.
pub fn separator<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> char {
    let is_used = |&separator: &char| {
        cells.clone().any(|cell| parts(without_apostrophe(cell), separator).nth(1).is_some())
    };
    ['|', ';', ',', '+'].into_iter().find(is_used).unwrap_or(' ')
}

/// The names in a cell. Without a separator there is one at most.
pub fn split(cell: &str, separator: Option<char>) -> Vec<String> {
    let Some(separator) = separator else {
        return Vec::from_iter((!cell.is_empty()).then(|| plain(cell)));
    };
    let cell = without_apostrophe(cell);
    let braced =
        |(open, close)| cell.strip_prefix(open)?.strip_suffix(close).filter(|_| separator != '|');
    let cell = [('{', '}'), ('[', ']')].into_iter().find_map(braced).unwrap_or(cell);
    parts(cell, separator).map(str::trim).filter(|name| !name.is_empty()).map(unquoted).collect()
}
