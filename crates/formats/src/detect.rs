//! Telling the format of a file from its content.

use crate::benchmarks::{konect, mtx, orlib, preflib};
use crate::{Format, link};

/// What has no mark of another format is taken for a table.
pub fn format(text: &str) -> Format {
    let first = lines(text).next().unwrap_or_default().to_lowercase();
    if is_json(text, &first) {
        Format::Json
    } else if link::is_link(text) {
        Format::Link
    } else if mtx::banner(text).is_some() {
        Format::Mtx
    } else if konect::kind(text).is_some() {
        Format::Konect
    } else if is_cats(text) {
        Format::Cats
    } else if is_dimacs(text) {
        Format::Dimacs
    } else if preflib::is_one(text) {
        Format::Preflib
    } else if orlib::is_one(text) {
        Format::Orlib
    } else {
        Format::Csv
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// The first four, in lower case.
fn words(line: &str) -> Vec<String> {
    line.split_whitespace().take(4).map(str::to_lowercase).collect()
}

fn is_count(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// A table may start with a bundle in braces, such as `{A, B}`. Our own file is known also under a
/// comment, so that the error is about that.
fn is_json(text: &str, first: &str) -> bool {
    let opens = |rest: &str| rest.trim_start().starts_with(['"', '}']) || rest.trim().is_empty();
    text.trim_start().strip_prefix('{').is_some_and(opens)
        || first.starts_with("[{")
        || (lines(text).take(5).any(|line| line.starts_with('{')) && text.contains("\"arrivals\":"))
}

fn is_cats(text: &str) -> bool {
    match &words(lines(text).find(|line| !line.starts_with('%')).unwrap_or_default())[..] {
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
