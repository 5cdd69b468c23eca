//! Labels and margins, each kind in more than one spelling.

use crate::{assert_starts, told};

const NAMED: &str = "Ida A 7; Ida B 5; Jon A 4; Jon B 6";
const BARE: &str = "v1 r1 7; v1 r2 5; v1 r3 1; v1 r4 8; v2 r1 4; v2 r2 6; v2 r3 9; v2 r4 2";

#[track_caller]
fn assert_bids(expected: &str, texts: &[&str]) {
    let mut wrong = Vec::new();
    for text in texts {
        let told = told(text, "");
        let bids = told.split(" | ").next().unwrap();
        if bids != expected {
            wrong.push((text, told));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn names_are_found_wherever_they_stand() {
    assert_bids(
        NAMED,
        &[
            "A,B\nIda,7,5\nJon,4,6\n",
            "\"A\" \"B\"\n\"Ida\" 7 5\n\"Jon\" 4 6\n",
            "A\u{a0}B\nIda\u{a0}\u{a0}7 5\nJon 4 6\n",
            "A\tB\nIda\t7\t5\nJon\t4\t6\n",
            "      A  B\nname\nIda   7  5\nJon   4  6\n\n[2 rows x 2 columns]\n",
            ",name,A,B\n0,Ida,7,5\n1,Jon,4,6\n",
            "Unnamed: 0,who,A,B\n0,Ida,7,5\n1,Jon,4,6\n",
            "ID,Student,A,B\n1043,Ida,7,5\n977,Jon,4,6\n",
            "Student,Student no.,A,B\nIda,1043,7,5\nJon,977,4,6\n",
            "A,B,Who\n7,5,Ida\n4,6,Jon\n",
            ",A,B,Who\n0,7,5,Ida\n1,4,6,Jon\n",
            "Name,Email,A,B\nIda,i@x.org,7,5\nJon,j@x.org,4,6\n",
            "# A B\nIda 7 5\nJon 4 6\n",
            "#name,A,B\nIda,7,5\nJon,4,6\n",
        ],
    );
    assert_bids(
        "Ida Lee A 7; Ida Lee B 5; Jon A 4; Jon B 6",
        &["name A B\nIda Lee 7 5\nJon 4 6\n", "         A  B\nIda Lee  7  5\nJon      4  6\n"],
    );
    assert_bids(
        "Worker 1 Job 1 7; Worker 1 Job 2 5; Worker 2 Job 1 4; Worker 2 Job 2 6",
        &["Job 1 Job 2\nWorker 1 7 5\nWorker 2 4 6\n"],
    );
}

#[test]
fn numbers_can_be_labels() {
    assert_bids(
        "1 A 7; 1 B 5; 2 A 4; 2 B 6",
        &[
            "Group,A,B\n1,7,5\n2,4,6\n",
            "\"A\" \"B\"\n\"1\" 7 5\n\"2\" 4 6\n",
            "workerId,A,B\n1,7,5\n2,4,6\n",
            "#,A,B\n1,7,5\n2,4,6\n",
        ],
    );
    assert_bids(
        "Ida 1 7; Ida 2 5; Jon 1 4; Jon 2 6",
        &["Team,1,2\nIda,7,5\nJon,4,6\n", "1,2,Name\n7,5,Ida\n4,6,Jon\n"],
    );
    assert_bids(
        "0 0 7; 0 1 5; 1 0 4; 1 1 6",
        &["   0  1\n0  7  5\n1  4  6\n", "i\\j,0,1\n0,7,5\n1,4,6\n"],
    );
    assert_bids(
        "Ida 2025 7; Ida 2026 5; Jon 2025 4; Jon 2026 6",
        &["Team,2025,2026\nIda,7,5\nJon,4,6\n"],
    );
}

#[test]
fn small_numbers_that_count_are_still_weights() {
    assert_bids(
        "Ada r1 1; Ada r2 2; Ada r3 3; Ben r1 4; Ben r2 5; Ben r3 6",
        &["Ada,1,2,3\nBen,4,5,6\n"],
    );
    assert_bids(
        "v1 r1 1; v1 r2 2; v1 r3 3; v2 r1 4; v2 r2 5; v2 r3 6; v3 r1 7; v3 r2 8; v3 r3 9",
        &["1,2,3\n4,5,6\n7,8,9\n", "3\n1 2 3\n4 5 6\n7 8 9\n"],
    );
    assert_bids("v1 A 1; v1 B 5; v2 A 2; v2 B 6", &["A,B\n1,5\n2,6\n"]);
}

#[test]
fn titles_remarks_and_sizes_are_skipped() {
    assert_bids(
        NAMED,
        &[
            "Ratings, second round\n,A,B\nIda,7,5\nJon,4,6\n",
            "Ratings, 2026\nWho,A,B\nIda,7,5\nJon,4,6\n",
            "Ratings,second round,draft\nName,A,B\nIda,7,5\nJon,4,6\n",
            "Ratings, second round\nMonday, late\n\n\tA\tB\nIda\t7\t5\nJon\t4\t6\n",
            "Ratings;;\n;;\n;A;B\nIda;7;5\nJon;4;6\n;;\nSource: our survey;;\n",
            "# made on Monday, by hand\n,A,B\nIda,7,5\n# Jon is new\nJon,4,6\n",
            "2 2\nA B\nIda 7 5\nJon 4 6\n",
        ],
    );
    assert_bids(
        BARE,
        &[
            "2 4\n7 5 1 8\n4 6 9 2\n",
            "4 2\n7 5 1 8\n4 6 9 2\n",
            "2\n4\n7 5 1 8\n4 6 9 2\n",
            "2,4\n7,5,1,8\n4,6,9,2\n",
            "2,4,,\n7,5,1,8\n4,6,9,2\n",
            "2 4\n7 5 1 8 4\n6 9 2\n",
            "# rows, then columns\n2 4\n7 5 1 8\n4 6 9 2\n",
            "# 2 4\n7 5 1 8\n4 6 9 2\n",
            "Costs for 2 workers and their jobs\n7 5 1 8\n4 6 9 2\n",
            "Costs, in euro\n7,5,1,8\n4,6,9,2\n",
            "% by hand\n7 5 1 8\n% 1 1 1 1\n4 6 9 2\n",
        ],
    );
}

#[test]
fn lists_with_ids_and_more_columns_are_lists() {
    assert_bids(
        "1 20 4.5; 1 21 3; 2 20 5",
        &[
            "userId,movieId,rating,timestamp\n1,20,4.5,964982703\n1,21,3,964981247\n2,20,5,964982224\n",
            "1\t20\t4.5\t964982703\n1\t21\t3\t964981247\n2\t20\t5\t964982224\n",
            "1::20::4.5::964982703\n1::21::3::964981247\n2::20::5::964982224\n",
            "id,rider_id,taxi_id,fare,date\n1,1,20,4.5,Mon\n2,1,21,3,Mon\n3,2,20,5,Tue\n",
            "reader,book,rating,year\n1,20,4.5,2020\n1,21,3,2021\n2,20,5,2020\n",
            ",source,target,weight\n0,1,20,4.5\n1,1,21,3\n2,2,20,5\n",
            "# source target weight\n1 20 4.5\n1 21 3\n2 20 5\n",
            "i,j,c\n1,20,4.5\n1,21,3\n2,20,5\n",
            "2 21 3\n1 20 4.5\n1 21 3\n2 20 5\n",
        ],
    );
    assert_bids(
        NAMED,
        &[
            ",who,item,weight\n0,Ida,A,7\n1,Ida,B,5\n2,Jon,A,4\n3,Jon,B,6\n",
            ",0,1,2\n0,Ida,A,7\n1,Ida,B,5\n2,Jon,A,4\n3,Jon,B,6\n",
        ],
    );
}

#[test]
fn what_cannot_be_read_is_refused_with_its_line() {
    assert_starts(&[
        ("a,A,1\n\"b,B,2\n\"c,C,3\n", "", "error: line 2: a quote opens here and is not closed"),
        ("a;A;1\nb;\"B;2\nc;\"C\";3\n", "", "error: line 2: a quote opens here and is not closed"),
        ("a,5\" disk,1\n\"b\nb\",B,2\n", "", "a 5\" disk 1; b\nb B 2"),
        (
            "bidder,item,weight,capacity\na,A,1,3\nb,B,1,1\n",
            "",
            "error: line 3, column 4: the capacity is 1 here and 3 before…",
        ),
        (
            ",A,B\nIda,7,5\nJon,4,6\nCapacity,1,2\n",
            "",
            "error: line 4, column 3: the capacity is 2 here and 1 before…",
        ),
        (
            "Name,A,B\nIda,x,x\nJon,4,6\nKim,1,2\n",
            "",
            "error: line 2, column 2: “x” is not a number…",
        ),
        (
            "7 5 1 8\n4 6 9\n2 2 3 1\n",
            "",
            "v1 r1 7; v1 r2 5; v1 r3 1; v1 r4 8; v2 r1 4; v2 r2 6; v2 r3 9; v3 r1 2; v3 r2 2; v3 r3 3; v3 r4 1 | the rows differ in length…",
        ),
        (
            "% bip\n1 1\n",
            r#""header":"no""#,
            "error: headings, names, and rows or columns to leave out belong to a table…",
        ),
    ]);
    assert_eq!(crate::read(b",A,B\nIda,7,5\nJon,4,6\nCapacity,2,2\n").unwrap().capacity(), 2);
}

#[test]
fn a_format_that_we_do_not_read_is_named() {
    for (text, name) in [
        ("digraph G {\n a -> x [weight=3];\n}\n", "DOT"),
        ("// made by hand\nstrict graph {a -- x}", "DOT"),
        ("Creator \"yFiles\"\ngraph\n[\n node [ id 0 ]\n]\n", "GML"),
        ("<?xml version=\"1.0\"?>\n<graphml xmlns=\"x\">\n</graphml>", "GraphML"),
        ("a x {}\nb x {'weight': 2}\n", "edge list of networkx"),
        ("{'a': {'x': {'weight': 2}}}", "dict of dicts"),
        (
            r#"{"directed": false, "nodes": [{"id": 1}], "links": [{"source": 1, "target": 1}]}"#,
            "node-link",
        ),
        ("*Vertices 2\n*Edges\n1 2\n", "Pajek"),
    ] {
        let said = told(text, "");
        assert!(said.contains(name) && said.contains("write_weighted_edgelist"), "{text}: {said}");
    }
    assert_bids("graph A 1", &["graph,A,1\n"]);
}

#[test]
fn a_sparse_first_row_is_neither_a_title_nor_a_size() {
    assert_starts(&[
        ("9,,,,Ida\n,7,2,7,Jon\n1,9,9,6,Kim\n", "", "Ida r1 9; Jon r2 7…"),
        ("3\t\t\n1\t2\t4\n5\t6\t7\n", "", "v1 r1 3; v2 r1 1…"),
    ]);
}

#[test]
fn headings_name_their_columns_whatever_is_below() {
    assert_starts(&[
        ("A,Group,B\n7,1,5\n4,2,6\n9,3,1\n", "", "1 A 7; 1 B 5; 2 A 4…"),
        ("Oak\n4\n6\n", "", "v1 Oak 4; v2 Oak 6"),
        ("Oak,Elm\n,3\n5,2\n", "", "v1 Elm 3; v2 Oak 5; v2 Elm 2"),
    ]);
}

#[test]
fn what_is_no_bidder_item_or_weight_is_left_out_or_refused() {
    assert_bids(
        NAMED,
        &[
            ",A,B\nIda,7,5\nJon,4,6\nAverage,5.5,5.5\n",
            ",A,B,Supply\nIda,7,5,1\nJon,4,6,1\nDemand,1,1,\n",
        ],
    );
    assert_starts(&[
        (
            ",A,B\nIda,7,5\nKim,1,1\nJon,4,6\n",
            r#""omit":[3]"#,
            "Ida A 7; Ida B 5; Jon A 4; Jon B 6 | 1 line: skipped within the table",
        ),
        (",A,B\nIda,7,5\n", r#""omit":[3]"#, "error: row 3 cannot be left out…"),
        (
            ",A,B,Supply\nIda,7,5,20\nJon,4,6,30\nDemand,10,40,\n",
            "",
            "error: line 4, column 3: the capacity is 40…",
        ),
        (
            "     A  ...  Z\nIda  1  ...  4\nJon  5  ...  8\n",
            "",
            "error: line 2: the printout has…",
        ),
        (
            ",A,B,C\nIda,M,5,9\nJon,4,M,6\nKim,9,2,M\n",
            r#""forbidden":"M""#,
            "Ida B 5; Ida C 9; Jon A 4…",
        ),
        (r#"{"arrivals":1,"items":["m <- matrix(c("],"bidders":[]}"#, "", ""),
        ("m <- matrix(c(7,5,4,6), nrow=2)", "", "error: this is R code…"),
        (r#"[{"who":"Ida","task":"A"}]"#, "", "error: this is a JSON list of records…"),
        (r#"{"Ida": {"A": 7}}"#, "", "error: this is a JSON object of objects…"),
    ]);
    assert!(told(",A,B,C\nIda,M,5,9\nJon,4,M,6\nKim,9,2,M\n", "").contains("--forbidden M"));
}

#[test]
fn ids_in_the_last_column_are_no_weights() {
    let numbered = "1001 A 7; 1001 B 5; 1002 A 4; 1002 B 6";
    for heading in ["student_id", "id", "Student"] {
        assert_bids(numbered, &[&format!("A,B,{heading}\n7,5,1001\n4,6,1002\n")]);
    }
    assert_bids(NAMED, &["Name,A,B,C,Student no.\nIda,7,5,,1043\nJon,4,6,,977\n"]);
    let with_gap = "A,B,C,student_id\n7,5,1,1001\n4,6,2,\n3,3,9,1003\n";
    assert!(told(with_gap, "").ends_with("if it holds ids, use --ignore 4"));
}

#[test]
fn a_short_list_of_ids_is_read_as_one_or_says_how() {
    let rows = "\n12,501,3.2,9\n12,502,1.1,5\n15,501,2.0,7\n";
    assert_bids("12 501 9; 12 502 5; 15 501 7", &[&format!("driver,order,distance,price{rows}")]);
    assert!(told(&format!("driver,order,km,fare{rows}"), "").contains("--columns 1,2,3"));
    let turned = "price,distance,order,driver\n9,3.2,501,12\n5,1.1,502,12\n7,2.5,501,15\n";
    assert!(told(turned, "").ends_with("if each row is one bid, use --columns 4,3,1"));
}

#[test]
fn the_way_round_a_row_of_capacities_leaves_out_that_row() {
    for label in ["Capacity", "Seats", "Places"] {
        let text = format!(",A,B\nIda,7,5\nJon,4,6\n{label},1,3\n");
        assert!(told(&text, "").ends_with("to give each item one copy, use --omit 4"), "{label}");
        assert!(told(&text, r#""omit":[4]"#).starts_with(NAMED));
        let turned = format!("A,B,Who\n7,5,Ida\n4,6,Jon\n1,3,{label}\n");
        assert!(told(&turned, "").ends_with("use --omit 4"), "{label}");
    }
}

#[test]
fn headings_that_speak_of_ranks_or_costs_are_pointed_out() {
    for word in ["Rank", "Cost"] {
        let text = format!("Name,{word} of A,{word} of B\nIda,1,2\nJon,2,1\n");
        assert!(told(&text, "").ends_with("if lower is better, use --costs"), "{word}");
    }
}
