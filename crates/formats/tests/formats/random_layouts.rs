//! Random instances, written in random mixes of layouts. Each comes back, or the reader tells of its
//! doubt and the hints lead to it.

use arrivals_engine::Instance;
use arrivals_formats::{ReadOptions, read};
use fastrand::Rng;

type Weights = Vec<Vec<Option<f64>>>;

const PEOPLE: [&str; 9] = ["Ida", "Jon", "Kim", "Lars", "Mo", "Nadia", "Olu", "Pia", "Quin"];
const THINGS: [&str; 7] = ["Oak", "Elm", "Ash", "Fir", "Yew", "Pine", "Lime"];

struct File {
    text: String,
    weights: Weights,
    /// The names of each side, which are empty if the file does not name it.
    bidders: Vec<String>,
    items: Vec<String>,
}

fn pick<'a>(rng: &mut Rng, all: &[&'a str]) -> &'a str {
    all[rng.usize(0..all.len())]
}

fn labels(rng: &mut Rng, count: usize, words: &[&str], stem: &str) -> Vec<String> {
    let style = rng.u8(0..7);
    let label = |index: usize| match style {
        0 => index.to_string(),
        1 => (index + 1).to_string(),
        2 => (1001 + 7 * index).to_string(),
        3 => format!("{stem}{}", index + 1),
        _ => words[index].into(),
    };
    (0..count).map(label).collect()
}

fn weights(rng: &mut Rng, n: usize, m: usize) -> Weights {
    let (most, unit) = [(3, 1.0), (9, 1.0), (99, 1.0), (99, 4.0)][rng.usize(0..4)];
    let gaps = rng.u8(0..3);
    // Every row and every column has a cell that is never a gap.
    let mut cell = |row, column| {
        (row % m == column || column % n == row || rng.u8(0..6) >= gaps)
            .then(|| f64::from(rng.u8(1..=most)) / unit)
    };
    (0..n).map(|row| (0..m).map(|column| cell(row, column)).collect()).collect()
}

/// The rows as delimited text, with some of what people put around a table.
fn delimited(rng: &mut Rng, rows: &[Vec<String>], delimiter: &str, sizes: &str) -> String {
    let above = pick(
        rng,
        &["", "", "", "# from the survey\n", "Results\n\n", "Results, second round\n\n", "SIZES\n"],
    );
    let below = pick(rng, &["", "", "", "# checked twice\n", "\nSource: our own survey\n"]);
    let lines = rows.iter().map(|row| row.join(delimiter) + "\n");
    let text = above.replace("SIZES", sizes) + &String::from_iter(lines) + below;
    if rng.bool() { text.replace('\n', "\r\n") } else { text }
}

fn matrix(rng: &mut Rng) -> File {
    let n = rng.usize(2..9);
    let m = rng.usize(2..7);
    let weights = weights(rng, n, m);
    let delimiter = pick(rng, &[",", ",", ";", "\t", " ", "|", "[]"]);
    let gap = pick(
        rng,
        if matches!(delimiter, " " | "[]") {
            &["0", "inf", "nan"]
        } else {
            &["", "", "0", "-", "inf"]
        },
    );
    let cell = |weight: &Option<f64>| weight.map_or(gap.into(), |weight| weight.to_string());
    let mut rows: Vec<Vec<String>> =
        weights.iter().map(|row| row.iter().map(cell).collect()).collect();
    if delimiter == "[]" {
        let (open, between, close) =
            [("[[", "],\n [", "]]"), ("c = np.array([[", "], [", "]])"), ("[", "; ", "]")]
                [rng.usize(0..3)];
        let text = format!(
            "{open}{}{close}",
            Vec::from_iter(rows.iter().map(|row| row.join(", "))).join(between)
        );
        return File { text, weights, bidders: Vec::new(), items: Vec::new() };
    }
    let is_headed = delimiter == "|" || rng.u8(0..4) > 0;
    let items = if is_headed { labels(rng, m, &THINGS, "J") } else { Vec::new() };
    let bidders = if rng.u8(0..4) > 0 { labels(rng, n, &PEOPLE, "W") } else { Vec::new() };
    let has_words = bidders.first().is_some_and(|name| name.parse::<u32>().is_err());
    let name_column = if has_words && rng.u8(0..6) == 0 { m } else { 0 };
    for (row, name) in rows.iter_mut().zip(&bidders) {
        row.insert(name_column, name.clone());
    }
    if is_headed {
        let mut header = items.clone();
        let starts_with_words = has_words && name_column == 0;
        let lacks_corner = starts_with_words && delimiter != "|" && rng.u8(0..4) == 0;
        if !bidders.is_empty() && !lacks_corner {
            let corners: &[&str] = if delimiter == " " || name_column > 0 {
                &["Name", "Group", "Rider"]
            } else {
                &["Name", "Group", "Rider", "id", "", ""]
            };
            header.insert(name_column, pick(rng, corners).into());
        }
        // pandas puts an index without a heading before the names.
        let can_have_index =
            starts_with_words && !lacks_corner && !header[0].is_empty() && delimiter != " ";
        if can_have_index && rng.u8(0..5) == 0 {
            header.insert(0, String::new());
            for (index, row) in rows.iter_mut().enumerate() {
                row.insert(0, index.to_string());
            }
        }
        rows.insert(0, header);
    }
    let text = if delimiter == "|" {
        rows.insert(1, vec!["---".into(); rows[0].len()]);
        rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect()
    } else {
        delimited(rng, &rows, delimiter, &format!("{n}{delimiter}{m}"))
    };
    File { text, weights, bidders, items }
}

fn list(rng: &mut Rng) -> File {
    let n = rng.usize(2..9);
    let m = rng.usize(2..7);
    let weights = weights(rng, n, m);
    let bidders = labels(rng, n, &PEOPLE, "W");
    let items = labels(rng, m, &THINGS, "J");
    let has_time = rng.u8(0..3) == 0;
    let headings = pick(
        rng,
        &[
            "",
            "",
            "bidder item weight",
            "userId filmId rating",
            "source target cost",
            "rider taxi fare",
        ],
    );
    let mut rows: Vec<Vec<String>> = Vec::new();
    if !headings.is_empty() {
        rows.push(
            headings.split(' ').chain(has_time.then_some("timestamp")).map(String::from).collect(),
        );
    }
    for (bidder, row) in bidders.iter().zip(&weights) {
        for (item, weight) in items.iter().zip(row) {
            let Some(weight) = weight else { continue };
            let mut cells = vec![bidder.clone(), item.clone(), weight.to_string()];
            if has_time {
                cells.push(rng.u32(1_500_000_000..1_600_000_000).to_string());
            }
            rows.push(cells);
        }
    }
    let delimiter = pick(rng, &[",", ";", "\t", " "]);
    File { text: delimited(rng, &rows, delimiter, "# a list"), weights, bidders, items }
}

/// Whether an instance has the file's sizes, names and weights.
fn is_instance_of(file: &File, instance: &Instance) -> bool {
    let name = |labels: &[String], prefix, index: usize| {
        labels.get(index).cloned().unwrap_or(format!("{prefix}{}", index + 1))
    };
    let mut wanted = Vec::new();
    for (row, weights) in file.weights.iter().enumerate() {
        for (column, weight) in weights.iter().enumerate() {
            if let Some(weight) = *weight {
                wanted.push((
                    name(&file.bidders, "v", row),
                    name(&file.items, "r", column),
                    weight,
                ));
            }
        }
    }
    let found = instance.bidders().iter().flat_map(|bidder| {
        bidder.bids.iter().map(|bid| {
            (bidder.name.clone(), instance.item(bid.items[0]).to_owned(), bid.weight.get())
        })
    });
    let sizes = (instance.bidders().len(), instance.items().len());
    found.eq(wanted) && sizes == (file.weights.len(), file.weights[0].len())
}

/// How many hints must be followed to get the instance, if at most `most` do.
fn hints_needed(file: &File, options: &ReadOptions, most: usize) -> Option<usize> {
    let notes = match read(file.text.as_bytes(), options) {
        Ok(reading) if is_instance_of(file, reading.scene.instance()) => return Some(0),
        Ok(reading) => reading.raw_notes,
        Err(error) => vec![error.note().clone()],
    };
    let mut counts = Vec::new();
    for hint in notes.iter().flat_map(|note| &note.hints) {
        let hinted = options.clone().with(&hint.remedy);
        assert!(read(file.text.as_bytes(), &hinted).is_ok(), "a hint does not read {}", file.text);
        if most > 0
            && let Some(further) = hints_needed(file, &hinted, most - 1)
        {
            counts.push(further + 1);
        }
    }
    counts.into_iter().min()
}

#[test]
fn each_layout_comes_back_or_the_doubt_is_told() {
    let runs = std::env::var("ARRIVALS_LAYOUT_SEEDS").map_or(4000, |runs| runs.parse().unwrap());
    let mut at_once = 0;
    let mut wrong = Vec::new();
    for seed in 0..runs {
        let rng = &mut Rng::with_seed(seed);
        let file = if seed % 4 == 0 { list(rng) } else { matrix(rng) };
        match hints_needed(&file, &ReadOptions::default(), 2) {
            Some(hints) => at_once += u64::from(hints == 0),
            None => wrong.push(format!("{:?}\n  => {}", file.text, crate::told(&file.text, ""))),
        }
    }
    wrong.sort_by_key(String::len);
    println!("{at_once} of {runs} were read at once");
    assert!(
        wrong.is_empty(),
        "{} of {runs}:\n{}",
        wrong.len(),
        wrong[..wrong.len().min(45)].join("\n")
    );
    assert!(at_once > runs * 4 / 5, "{at_once}");
}
