use arrivals_engine::Instance;
use arrivals_formats::{Format, write};

use crate::assert_starts;

#[test]
fn cats_groups_bids_by_their_dummies() {
    assert_starts(&[
        (
            "% made up\ngoods 2\nbids 3\ndummy 6\n\n0\t5\t0\t7\t#\n1 4 1 #\n2 6.5 1 0 7 #\n",
            "",
            "v1 g0 5; v1 g0+g1 6.5; v2 g1 4",
        ),
        ("2 2 #\r\n0 5 0 2 #\r\n1 4 2 #\r\n", "", "v1 g0 5 | 1 empty bundle: left out"),
        (
            "2 2 #\n0 5 0 2 3 #\n1 4 1 3 #\n",
            "",
            "v1 g0+dummy 3 5; v2 g1+dummy 3 4 | 1 dummy good: kept as an item…",
        ),
        (
            "goods 2\nbids 2\n0 5 0 #\n",
            "",
            "error: line 2, column 2: 2 bids are announced, but there are 1…",
        ),
        ("goods 2\nbids 1\n0 5 0", "", "error: line 3, column 1: this bid does not end in #…"),
    ]);
}

#[test]
fn matrix_market_reads_in_all_its_storages() {
    let file = |rest: &str| format!("%%MatrixMarket matrix {rest}");
    assert_starts(&[
        (
            &file("coordinate real general\n% note\n2 3 2\n1 3 .5\n2 1 -1\n"),
            "",
            "v1 r3 0.5 | 1 negative number…",
        ),
        (&file("coordinate pattern symmetric\n2 2 2\n2 1\n2 2\n"), "", "v1 r2 1; v2 r1 1; v2 r2 1"),
        (&file("array integer general\n2 2\n1\n2\n0\n4\n"), "", "v1 r1 1; v2 r1 2; v2 r2 4"),
        (&file("array real symmetric\n2 2\n1\n2\n3\n"), "", "v1 r1 1; v1 r2 2; v2 r1 2; v2 r2 3"),
        (
            &file("coordinate pattern general\n% 2 2\n1 1\n2 2\n"),
            "",
            "v1 r1 1; v2 r2 1 | there is no line with the sizes…",
        ),
        (
            &file("coordinate integer general\n% 2 2\n2 2 5\n1 1 7\n"),
            "",
            "v1 r1 7; v2 r2 5 | there is no line with the sizes…",
        ),
        (
            &file("coordinate integer general\n% 2 2\n2 2 1\n1 1 7\n"),
            "",
            "v1 r1 7 | line 3 was read as the sizes…",
        ),
        (
            &file("coordinate real general\n2 2 3\n1 1 7\n"),
            "",
            "error: line 2, column 3: 3 entries are announced, but there are 1",
        ),
        (
            &file("coordinate real general\n2 2 1\n1 3 7\n"),
            "",
            "error: line 3, column 2: 3 is not between 1 and 2",
        ),
        (&file("coordinate complex general\n"), "", "error: line 1: the entries must be real…"),
    ]);
}

#[test]
fn or_library_konect_and_dimacs_read() {
    assert_starts(&[
        (" 2\n 1 5 2\n 3\n", r#""costs":true"#, "v1 r1 5; v1 r2 1; v2 r1 4; v2 r2 3"),
        (" 2\n 1 5 2\n", "", "error: line 1, column 1: size 2 needs 4 numbers, and there are 3…"),
        (
            "% bip posweighted\n% 3 2 2\n2\t1\t0\t1700000000\n1 2 0.5\n1 1\n",
            "",
            "v1 r2 0.5; v1 r1 1; v2 r1 0",
        ),
        ("c 50% made up\np asn 4 2\nn 1\nn 4\na 1 2 7\na 4 3 8\n", "", "1 2 7; 4 3 8"),
        (
            "p asn 2 1\nn 1\na 2 1 7\n",
            "",
            "error: line 3, column 1: an arc goes from a node with an n line…",
        ),
    ]);
}

#[test]
fn a_remark_above_the_header_does_not_make_a_table_of_the_file() {
    let matrix = "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 7\n";
    assert_starts(&[
        (&matrix.replace("general", "general (May, June)"), "", "v1 r2 7"),
        (&format!("% mine\n{matrix}"), "", "v1 r2 7"),
        (&format!("From Monday\n{matrix}"), "", "error: line 1, column 1:…"),
        (&format!("\u{1b}[1m{matrix}"), "", "error: line 1: a Matrix Market file starts like…"),
        ("% mine\n% sym\n1 2\n", "", "v1 r2 1; v2 r1 1 | the network is not bipartite…"),
        ("bidder,item,weight\n%%MatrixMarket,A,3\n", "", "%%MatrixMarket A 3"),
    ]);
}

#[test]
fn a_header_that_claims_a_billion_is_refused_at_once() {
    for header in [
        "goods 1000000000\nbids 1\n",
        "goods 1\nbids 99999999999999999999999\n",
        "%%MatrixMarket matrix coordinate real general\n1000000000 2 1\n1 1 1\n",
        "%%MatrixMarket matrix array real general\n100000 100000\n1\n",
        "1000000000\n1 2 3\n",
        "100000\n1 2 3 4\n",
        "% bip\n1 1000000000\n",
        "p asn 1000000000 1\n",
    ] {
        assert!(crate::told(header, "").contains("the limit is"), "{header}");
    }
}

#[test]
fn the_variants_of_the_collections_read() {
    assert_starts(&[
        ("%MatrixMarket matrix coordinate real general\n1 2 1\n1 2 2.5d-1\n", "", "v1 r2 0.25"),
        (
            "# two\n// by two\n2 # size\n1 5\n2 inf\n",
            r#""costs":true"#,
            "v1 r1 5; v1 r2 1; v2 r1 4 | 1 infinite number…",
        ),
        ("4\n1 2 7\n4 1 5\n", r#""costs":true"#, "v1 r2 1; v4 r1 3"),
        ("100000\n1 2 7\n", r#""costs":true"#, "v1 r2 1"),
        ("2\n1\n5\n2\n3\n", r#""costs":true"#, "v1 r1 5; v1 r2 1; v2 r1 4; v2 r2 3"),
        (
            "2\n7 8 9 6\n3 5 7 1\n",
            "",
            "v1 r1 7; v1 r2 8; v1 r3 9; v1 r4 6; v2 r1 3; v2 r2 5; v2 r3 7; v2 r4 1 | line 1 was read as the sizes",
        ),
        (
            "% bip positive\n1 1\n1 1\n1 2 3\n1 1 2\n",
            "",
            "v1 r1 4; v1 r2 3 | 2 parallel edges: added…",
        ),
        ("% bip unweighted\n1 1\n1 1\n", "", "v1 r1 1 | 1 repeated edge: counted once"),
        (
            "% bip dynamic\n1 1 +1 30\n1 1 -1 20\n1 1 +1 10\n1 2 1 5\n1 2 -1 6\n",
            "",
            "v1 r1 1 | 1 edge: removed by its last event",
        ),
        (
            "% bip unweighted\n% 3 2 2\n1 1\n2 2\n",
            "",
            "error: 3 edges are announced, but there are 2…",
        ),
        (
            "% bip unweighted\n% 1 2 2\n1 3\n",
            "",
            "error: line 3, column 2: 3 is not between 1 and 2",
        ),
        (
            "goods 2\nbids 1\ndummy 1\n0 5 0 3 #\n",
            "",
            "error: line 4: good 3 is beyond the 2 goods and 1 dummies…",
        ),
        ("goods 2\nbids 1\n0 5 0 2 #\n", "", "error: line 3: good 2 is beyond…"),
        ("goods 2\nbids 2\n0 5 0 2 #\n1 4 1 2 #\n", "", "v1 g0 5; v1 g1 4 | 1 undeclared good…"),
    ]);
    let counted = crate::read(b"% bip unweighted\n% 1 4 5\n1 1\n").unwrap();
    assert_eq!((counted.bidders().len(), counted.items().len()), (4, 5));
}

#[test]
fn names_are_wrapped_for_the_reference_readers_and_the_one_line_still_reads() {
    let names: Vec<String> =
        (0..400).map(|index| format!("é \\ \"{index}\" {}", " 汉".repeat(index % 9))).collect();
    let bids: Vec<_> = names.iter().map(|name| (name.as_str(), [name.as_str()], 1.0)).collect();
    let instance = Instance::from_bids(&Vec::from_iter(
        bids.iter().map(|(bidder, bundle, weight)| (*bidder, &bundle[..], *weight)),
    ))
    .unwrap();
    for format in [Format::Cats, Format::Mtx] {
        let text = write(&instance, format).unwrap();
        assert!(text.lines().all(|line| line.len() < 1000));
        let one_line = text.replace("\\\n% arrivals ", "");
        assert!(one_line.lines().any(|line| line.len() > 10_000));
        for text in [&text, &text.replace('\n', "\r\n"), &one_line] {
            assert_eq!(crate::read(text.as_bytes()).unwrap(), instance);
        }
    }
}
