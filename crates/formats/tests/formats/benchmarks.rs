use crate::assert_starts;

#[test]
fn cats_groups_bids_by_their_dummies() {
    assert_starts(&[
        (
            "% made up\ngoods 2\nbids 3\ndummy 1\n\n0\t5\t0\t7\t#\n1 4 1 #\n2 6.5 1 0 7 #\n",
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
            &file("coordinate integer general\n% 2 2\n2 2 1\n1 1 7\n"),
            "",
            "v1 r1 7; v2 r2 1 | there is no line with the sizes…",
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
        "100000\n1 2 3\n",
        "% bip\n1 1000000000\n",
        "p asn 1000000000 1\n",
    ] {
        assert!(crate::told(header, "").contains("the limit is"), "{header}");
    }
}
