use arrivals_engine::{Bid, Bidder, Instance, ItemId, Kind, Weight};
use arrivals_formats::{Format, write};
use fastrand::Rng;

use crate::{assert_starts, generated, read};

const BIDS: &str = "Ada A 1234.5; Ada B 2; Bé B 0.25";

#[test]
fn an_edge_list_reads_the_same_however_it_was_saved() {
    assert_starts(&[
        ("bidder,item,weight\nAda,A,1234.5\nAda,B,2\nBé,B,0.25\n", "", BIDS),
        ("Ada,A,1234.5\rAda,B,2\rBé,B,.25", "", BIDS),
        (
            "\u{feff}WEIGHT\tItem\tBidder ID\r\n1 234.5\tA\tAda\r\n\t\t\r\n2\tB\tAda\r\n2.5e-1\tB\tBé",
            "",
            BIDS,
        ),
        ("Ada;A;1.234,5\nAda;B;2\nBé;B;0,25\n", "", BIDS),
        ("sep=;\nwho;what;how much\nAda;A;1'234,50 €\nAda;B;2\nBé;B;25%\n", "", BIDS),
        ("\"Ada\", \"A\" ,\"$1,234.50\",\n\n Ada , B , 2 ,\nBé,B,0.25,\n", "", BIDS),
        ("Ada   A  1234.5\n  Ada B 2\nBé B 0.25\n", "", BIDS),
        (
            "Bids, May 2026\n\nbidder,item,weight\nAda,A,1234.5\nAda,B,2\nBé,B,0.25\nTotal,,1236.75\n",
            "",
            &format!("{BIDS} | 1 line: skipped above the table | the last row holds totals…"),
        ),
        (
            "n,What,Who,Pay\n1,A,Ada,1234.5\n2,B,Ada,2\n3,B,Bé,0.25\n",
            r#""columns":["who","2","PAY"]"#,
            &format!("{BIDS} | 1 column: not used"),
        ),
        ("Ada;A,1234.5\nAda;B,2\nBé;B,0.25\n", "", BIDS),
    ]);
    let legacy = arrivals_formats::read(b"Ada,A,1\nB\xe9\x80,B,2\n", &Default::default()).unwrap();
    assert!(
        legacy.scene.instance().bidders()[1].name == "Bé€"
            && legacy.notes[0].contains("Windows-1252")
    );
}

#[test]
fn a_matrix_reads_with_and_without_labels() {
    assert_starts(&[
        (",A,B\nAda,1234.5,2\nBé,,0.25\n", "", BIDS),
        (
            "Scores\nName\tA\tB\tTotal\nAda\t1234,5\t2\t1236,5\nBé\t0\t0,25\t0,25\n",
            "",
            &format!("{BIDS} | 1 line: skipped above the table | the last column…"),
        ),
        (
            ",Ada,Bé\nA,1234.5,n/a\nB,2,0.25\n",
            r#""transpose":true"#,
            &format!("{BIDS} | 1 cell: marked as missing…"),
        ),
        ("1,2,0,0\n,0,3,4\n", "", "v1 r1 1; v1 r2 2; v2 r3 3; v2 r4 4"),
        ("A,B\n1,2\n3,\n", "", "v1 A 1; v1 B 2; v2 A 3"),
        (",0,1\n0,5,6\n1,7,\n", "", "0 0 5; 0 1 6; 1 0 7"),
        ("10.3 0\n10.2 -1\n", r#""costs":true"#, "v1 r1 1; v1 r2 11.3; v2 r1 1.1; v2 r2 12.3"),
    ]);
}

#[test]
fn a_column_of_text_beside_a_matrix_is_left_out_with_a_note() {
    let read = "Ann A 3; Ann B 4; Bob A 5; Bob B 6 | 1 column: left out for holding only text";
    assert_starts(&[
        ("Name,A,B,Remark\nAnn,3,4,late\nBob,5,6,checked\n", "", read),
        ("Name,Town,A,B\nAnn,Aachen,3,4\nBob,Bonn,5,6\n", r#""format":"matrix""#, read),
    ]);
}

#[test]
fn bundles_read_with_any_separator() {
    for cell in ["A|B", "A;B", "\"A, B\"", "A+B", "\"{A,B}\""] {
        assert_starts(&[(
            &format!("bidder,bundle,bid\nAda,{cell},3\nBen,B,1\n"),
            "",
            "Ada A+B 3; Ben B 1",
        )]);
    }
    assert_starts(&[
        ("bidder,items,weight\nAda,A B,3\n", "", "Ada A+B 3 | spaces were taken to separate…"),
        ("Ada,A;B,3\nBen,B;C,1\n", "", "Ada A+B 3; Ben B+C 1"),
    ]);
}

#[test]
fn what_can_be_read_two_ways_names_the_option_that_settles_it() {
    let three = "1,2,3\n2,1,4\n";
    assert_starts(&[
        (
            three,
            "",
            "error: these three columns can be a matrix or a list of edges; for a matrix, use --format matrix; for edges, use --format edges",
        ),
        (three, r#""format":"edges""#, "1 2 3; 2 1 4"),
        (
            three,
            r#""format":"matrix""#,
            "v1 r1 1; v1 r2 2; v1 r3 3; v2 r1 2; v2 r2 1; v2 r3 4 | the first row was read as data; if it is headings, use --header yes | the first column was read as weights; if it names the bidders, use --names 1",
        ),
        (
            "Ada;A;1,234\nBen;A;2\n",
            "",
            "error: line 1, column 3: “1,234” can have a decimal mark or separated thousands…",
        ),
        ("Ada;A;1,234\nBen;A;2\n", r#""decimal":",""#, "Ada A 1.234; Ben A 2"),
        (
            "Ada,A,x,1\nBen,B,y,2\n",
            "",
            "error: it is not clear which of the 4 columns hold the bids; if each row is one bid, use --columns 1,2,4…",
        ),
    ]);
}

#[test]
fn what_is_left_out_is_counted_and_an_error_names_its_cell() {
    assert_starts(&[
        (
            "bidder,items,weight\nAda,A|A,1\nAda,A,4\nAda,B,-2\nBen,,5\nBen,B,\n",
            "",
            "Ada A 4 | 1 row: left out for having no weight | 1 negative number: left out, as no weight is below 0; for costs, use --costs | 1 empty bundle: left out | 1 repeated item: counted once in its bundle | 1 repeated bid…",
        ),
        (
            "bidder,item,weight\r\nAda,A,1\r\n\r\n\r\nBen,A,lots\r\n",
            "",
            "error: line 5, column 3: “lots” is not a number",
        ),
        (
            "bidder,item,weight\nAda,A,1e16\n",
            "",
            "error: line 2, column 3: a weight can be at most 1e15…",
        ),
        ("bidder,item,weight\n,A,1\n", "", "error: line 2, column 1: the bidder is missing"),
        (",A,A\nAda,1,2\n", "", "Ada A 1; Ada A (2) 2 | 1 repeated label…"),
        (
            "Ada;A;1.5\nBen;A;2,5\n",
            "",
            "error: line 2, column 3: “2,5” does not have the decimal mark…",
        ),
        ("Dear reader\nthis is a letter\n", "", "error: this is not a format that Arrivals reads…"),
    ]);
}

const AWKWARD: [&str; 20] = [
    "=1+1",
    "+x",
    "-2",
    "@cmd",
    "'=quoted",
    "'plain",
    " padded ",
    "\ttab",
    "a,b",
    "a;b",
    "a|b",
    "say \"hi\"",
    "\"both\"",
    "two\nlines",
    "Total",
    "1.0",
    "weight",
    "# note",
    "{braces}",
    "</script><b> 50% & $x_1$ 汉",
];

/// Up to five of the awkward names, in a random order.
fn awkward_names(rng: &mut Rng) -> Vec<String> {
    let mut names = AWKWARD.map(String::from).to_vec();
    rng.shuffle(&mut names);
    names.split_off(rng.usize(15..=20))
}

fn awkward_instance(seed: u64) -> Instance {
    let rng = &mut Rng::with_seed(seed);
    let items = awkward_names(rng);
    let largest_bundle = rng.usize(1..=3);
    let mut bidders = Vec::new();
    for name in awkward_names(&mut Rng::with_seed(!seed)) {
        let mut bids = Vec::new();
        for _ in 0..rng.usize(0..4).min(items.len()) {
            let size = rng.usize(1..=largest_bundle);
            let bundle = rng.choose_multiple((0..items.len()).map(ItemId::at), size);
            let weight = [0.0, 1.234, 1e15, rng.f64()][rng.usize(0..4)];
            bids.push(Bid::new(bundle, Weight::new(weight).unwrap()));
        }
        bids.sort_by(|a, b| b.items.cmp(&a.items));
        bids.dedup_by(|a, b| a.items == b.items);
        bidders.push(Bidder::new(name, bids));
    }
    let title = AWKWARD.get(seed as usize % 40).map(|&title| title.into());
    Instance::new(items, 1 + seed as u32 % 2, bidders).unwrap().with_title(title).unwrap()
}

#[test]
fn writing_then_reading_keeps_the_instance_in_every_format() {
    for instance in generated().chain((0..400).map(awkward_instance)) {
        for format in [Format::Json, Format::Csv, Format::Cats, Format::Mtx] {
            let fits = format == Format::Json
                || instance.kind() == Kind::Graph
                || (instance.kind() == Kind::Hypergraph && format != Format::Mtx);
            assert_eq!(write(&instance, format).is_ok(), fits);
            let Ok(text) = write(&instance, format) else { continue };
            assert_eq!(read(text.as_bytes()).as_ref(), Ok(&instance), "{text}");
            if format == Format::Csv {
                let rows = csv::ReaderBuilder::new()
                    .has_headers(false)
                    .from_reader(text.as_bytes())
                    .into_records();
                // A spreadsheet would take a cell that starts so for a formula.
                let is_formula = |cell: &str| cell.starts_with(['=', '+', '-', '@', '\t', '\r']);
                assert!(!rows.flatten().any(|row| row.iter().any(is_formula)), "{text}");
            }
        }
    }
}
