//! The words by which a header says what its columns hold.

use super::cells::Row;
use super::shape::List;

pub(super) const BIDDER: &[&str] = &[
    "bidder",
    "applicant",
    "agent",
    "worker",
    "buyer",
    "advertiser",
    "student",
    "person",
    "name",
    "id",
    "left",
    "source",
    "from",
    "row",
    "u",
];
pub(super) const ITEM: &[&str] = &[
    "item", "job", "task", "slot", "good", "project", "keyword", "right", "target", "to", "column",
    "col", "v",
];
pub(super) const BUNDLE: &[&str] = &["items", "bundle", "goods"];
pub(super) const WEIGHT: &[&str] =
    &["weight", "value", "bid", "score", "price", "cost", "utility", "amount", "affinity", "w"];

pub fn is_total(cell: &str) -> bool {
    ["total", "totals", "sum", "grand total"]
        .iter()
        .any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))
}

/// Whether a heading is one of `words`, perhaps with more after it: `Bidder_ID`, `Weight (€)`.
pub(super) fn says(heading: &str, words: &[&str]) -> bool {
    let heading = heading.to_lowercase();
    let parts: Vec<&str> =
        heading.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    let is_suffix = |part: &&str| {
        ["id", "name", "value", "amount"].contains(part) || heading.contains(['(', '['])
    };
    parts
        .split_first()
        .is_some_and(|(first, rest)| words.contains(first) && rest.iter().all(is_suffix))
}

fn find(row: &Row, words: &[&str]) -> Option<usize> {
    words
        .iter()
        .find_map(|word| row.filled().find(|(_, cell)| says(cell, &[word])))
        .map(|(column, _)| column)
}

/// The list that a row is the header of, if its headings say so.
pub(super) fn named_list(row: &Row) -> Option<List> {
    let bundle = find(row, BUNDLE);
    let weight = find(row, WEIGHT);
    let item = bundle.or(find(row, ITEM))?;
    let spare = || {
        (0..row.len()).find(|&column| column != item && Some(column) != weight && weight.is_some())
    };
    let bidder = find(row, BIDDER)
        .or_else(spare)
        .filter(|_| weight.is_some() || row.filled().count() == 2)?;
    let capacity = find(row, &["capacity"]);
    let title = find(row, &["title"]);
    Some(List {
        has_header: true,
        bidder,
        item,
        weight,
        bundles: bundle.is_some(),
        capacity,
        title,
    })
}
