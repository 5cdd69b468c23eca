//! The words by which a heading says what its column holds.

use super::Row;
use super::roles::List;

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
pub(super) const WEIGHT: &[&str] = &[
    "weight", "value", "bid", "score", "price", "cost", "utility", "amount", "affinity", "w",
    "rating", "profit",
];

/// Where less is better.
pub(super) const COST: &[&str] =
    &["cost", "rank", "distance", "time", "duration", "priority", "choice"];
pub(super) const CAPACITY: &[&str] = &[
    "capacity",
    "capacities",
    "copies",
    "demand",
    "seats",
    "places",
    "spots",
    "slots",
    "quota",
    "openings",
    "vacancies",
    "limit",
];
/// Over a column that only counts the rows.
const INDEX: &[&str] = &["id", "index", "idx", "no", "nr", "num", "number", "unnamed"];
/// Kinds of things, any of which may also be the name of one.
const KINDS: &[&str] = &[
    "group",
    "team",
    "who",
    "user",
    "employee",
    "staff",
    "member",
    "machine",
    "candidate",
    "guest",
    "player",
    "driver",
    "customer",
    "client",
    "pupil",
    "reviewer",
    "nurse",
    "doctor",
    "vehicle",
    "truck",
    "robot",
    "shift",
    "crew",
    "operator",
    "participant",
    "volunteer",
    "label",
    "email",
];

pub fn is_total(cell: &str) -> bool {
    ["total", "totals", "sum", "grand total", "average", "mean"]
        .iter()
        .any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))
}

/// In lower case: `readerId`, `reader_id` and `Reader ID` are all "reader" and "id".
fn words(heading: &str) -> Vec<String> {
    let mut spaced = String::new();
    for c in heading.chars().take(200) {
        if c.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    spaced
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

/// Whether a heading is one of `known`, perhaps with more after it: `Bidder_ID`, `Weight (€)`.
pub(super) fn says(heading: &str, known: &[&str]) -> bool {
    let is_suffix = |word: &String| {
        ["id", "name", "value", "amount"].contains(&&**word) || heading.contains(['(', '['])
    };
    (words(heading).split_first())
        .is_some_and(|(first, rest)| known.contains(&&**first) && rest.iter().all(is_suffix))
}

/// Whether any word of a heading is one of `known`: `Rank of A`.
pub(super) fn mentions(heading: &str, known: &[&str]) -> bool {
    words(heading).iter().any(|word| known.contains(&&**word))
}

/// `id`, `movieId`, `Student no.`, `#`, or the `Unnamed: 0` of pandas.
pub(super) fn is_id(heading: &str) -> bool {
    let words = words(heading);
    let is_index = |word: &String| INDEX.contains(&&**word);
    heading == "#"
        || words.last().is_some_and(is_index)
        || words.first().is_some_and(|word| word == "unnamed")
}

/// Whether a heading may stand over names: `Group`, `Tasks`, `Guest/Table`.
pub(super) fn is_kind(heading: &str) -> bool {
    let singular = heading.strip_suffix(['s', 'S']).unwrap_or(heading);
    let is_known = |heading| [KINDS, BIDDER, ITEM].iter().any(|known| says(heading, known));
    heading.contains(['/', '\\']) || is_known(heading) || is_known(singular)
}

/// Whether two labels are of one family: `A` and `B`, or `Job 1` and `Job 2`.
pub(super) fn are_siblings(one: &str, other: &str) -> bool {
    let stem = |label: &str| -> Option<String> {
        let stem = label.trim_end_matches(|c: char| c.is_ascii_digit());
        let lettered = label.rsplit_once([' ', '_']).filter(|(_, last)| last.chars().count() == 1);
        (stem != label)
            .then_some(stem)
            .or(lettered.map(|(stem, _)| stem))
            .or((label.chars().count() == 1).then_some(""))
            .map(str::to_owned)
    };
    stem(one).is_some() && stem(one) == stem(other)
}

const ORDINALS: [&str; 10] =
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

/// The rank in a heading such as `Pick 2`, `choice2`, `2nd choice` or `Your second wish`, and whether
/// the heading can mean nothing else.
pub(super) fn rank(heading: &str) -> Option<(usize, bool)> {
    let words = words(heading);
    let has =
        |stems: &[&str]| words.iter().any(|word| stems.iter().any(|stem| word.starts_with(stem)));
    let spelt = |word: &String| ORDINALS.iter().position(|known| known == word).map(|at| at + 1);
    let digits = |word: &String| word.trim_matches(char::is_alphabetic).parse().ok();
    let is_ordinal = |word: &String| {
        spelt(word).is_some()
            || (word.starts_with(char::is_numeric) && word.ends_with(['t', 'd', 'h']))
    };
    let rank = words.iter().find_map(|word| spelt(word).or_else(|| digits(word)))?;
    let is_sure = has(&["choice", "pick", "pref", "wish", "rank", "wunsch", "wahl", "choix"])
        || matches!(&words[..], [only] if is_ordinal(only));
    heading.contains(char::is_alphabetic).then_some((rank, is_sure))
}

/// Whether a column has a whole list of choices in each cell.
pub(super) fn has_ranks_in_one(heading: &str) -> bool {
    says(heading, &["choices", "preferences", "wishes", "picks", "ranking"])
}

/// Whether a heading is that of the time at which a row was made.
pub(super) fn is_time_stamp(heading: &str) -> bool {
    words(heading).iter().any(|word| word.ends_with("stamp") || word.starts_with("date"))
}

/// The bidders' column and the list that a row is the header of, if its headings say so.
pub(super) fn named_list(row: &Row, columns: &[usize]) -> Option<(usize, List)> {
    let headings: Vec<(usize, &str)> =
        columns.iter().take(60).map(|&column| (column, row.cell(column))).collect();
    let find = |known: &[&str]| {
        let with = |word: &&str| headings.iter().find(|(_, heading)| says(heading, &[word]));
        known.iter().find_map(with).map(|&(column, _)| column)
    };
    let bundle = find(BUNDLE);
    let weight = find(WEIGHT);
    let item = bundle.or(find(ITEM))?;
    // A column without a heading is more likely an index, if there is another.
    let spares = || {
        headings
            .iter()
            .filter(|&&(column, _)| column != item && Some(column) != weight && weight.is_some())
    };
    let spare = spares()
        .find(|&&(column, heading)| !heading.is_empty() && column < item)
        .or(spares().next());
    let bidder = (find(BIDDER).or(spare.map(|&(column, _)| column))).filter(|_| {
        weight.is_some() || headings.iter().filter(|(_, heading)| !heading.is_empty()).count() == 2
    })?;
    let list = List {
        item,
        weight,
        bundles: bundle.is_some(),
        capacity: find(&["capacity"]),
        title: find(&["title"]),
    };
    Some((bidder, list))
}

pub(super) fn is_list_header(row: &Row) -> bool {
    named_list(row, &Vec::from_iter(0..row.extent().min(60))).is_some()
}
