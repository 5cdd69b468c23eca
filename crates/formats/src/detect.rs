//! Telling the format of a file from its content.

use crate::benchmarks::{konect, mtx, orlib, preflib};
use crate::{Format, link};

/// The format of a text. One that has no mark of another format is taken for a table.
pub fn format(text: &str) -> Format {
    if is_json(text) {
        Format::Json
    } else if link::is_link(text) {
        Format::Link
    } else if mtx::recognises(text) {
        Format::Mtx
    } else if konect::recognises(text) {
        Format::Konect
    } else if is_cats(text) {
        Format::Cats
    } else if is_dimacs(text) {
        Format::Dimacs
    } else if preflib::recognises(text) {
        Format::Preflib
    } else if orlib::recognises(text) {
        Format::Orlib
    } else {
        Format::Csv
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// The first four words of a line, in lower case. No header that is looked for has more.
fn words(line: &str) -> Vec<String> {
    line.split_whitespace().take(4).map(str::to_lowercase).collect()
}

fn is_count(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// A brace alone is no sign of JSON, since a table may start with a bundle such as `{A, B}`. An
/// instance file is recognised also below a few lines of comment, so that the error is about those.
fn is_json(text: &str) -> bool {
    let is_object = text
        .trim_start()
        .strip_prefix('{')
        .map(str::trim_start)
        .is_some_and(|rest| rest.is_empty() || rest.starts_with(['"', '}']));
    let is_list_of_objects = text.trim_start().starts_with("[{");
    let has_early_brace = lines(text).take(5).any(|line| line.starts_with('{'));
    is_object || is_list_of_objects || (has_early_brace && text.contains("\"arrivals\":"))
}

fn is_cats(text: &str) -> bool {
    let header = lines(text).find(|line| !line.starts_with('%')).unwrap_or_default();
    match &words(header)[..] {
        [key, count] => ["goods", "bids", "dummy"].contains(&&**key) && is_count(count),
        [goods, bids, end] => is_count(goods) && is_count(bids) && end == "#",
        _ => false,
    }
}

fn is_dimacs(text: &str) -> bool {
    let problem = lines(text).find(|line| line.split_whitespace().next() != Some("c"));
    let problem = words(problem.unwrap_or_default());
    matches!(&problem[..], [p, _, nodes, arcs] if p == "p" && is_count(nodes) && is_count(arcs))
}
