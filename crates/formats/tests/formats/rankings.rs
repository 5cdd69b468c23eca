//! Choices in columns, and PrefLib's orders.

use crate::assert_starts;

const RANKED: &str = "Ava X 3; Ava Y 2; Ava Z 1; Ben Y 3; Ben X 2";

#[test]
fn the_first_of_k_choices_weighs_k() {
    assert_starts(&[
        ("Name,First choice,Second choice,Third choice\nAva,X,Y,Z\nBen,Y,X,\n", "", RANKED),
        ("Name;3rd;1st;2nd\nAva;Z;X;Y\nBen;-;Y;X\n", "", RANKED),
        ("pupil,choice1,choice2,choice3,choice4\nAva,X,Y,Z\nBen,Y,X\n", "", RANKED),
        (
            "Timestamp,Email,Your name,What is your 1st pick?,Pick #2,Pick #3\n1/2/2026 9:00,a@x,Ava,X,Y,Z\n1/2/2026 9:05,b@x,Ben,Y,X,\n",
            "",
            &format!("{RANKED} | 2 columns: not used"),
        ),
        ("Ava,X,Y,Z\nBen,Y,X\n", r#""format":"choices""#, RANKED),
        ("Ava X Y Z\nBen Y X\n", r#""format":"choices""#, RANKED),
        (
            "Ava,X,Y,Z\nBen,Y,X,\n",
            "",
            &format!("{RANKED} | the columns after the first were read as ranked choices…"),
        ),
        (
            "Student,Choice 1,Choice 2\nAva,12,7\nBen,7,3\n",
            "",
            "Ava 12 2; Ava 7 1; Ben 7 2; Ben 3 1 | the numbers were read as the names…",
        ),
        ("Student,Option 1,Option 2\nAva,12,7\n", "", "Ava Option 1 12; Ava Option 2 7"),
        ("2,1\n1,2\n", r#""format":"choices""#, "v1 2 2; v1 1 1; v2 1 2; v2 2 1"),
        (
            "Name,1st,2nd\nAva,X,Y\n",
            r#""costs":true"#,
            "error: ranked choices have no numbers to read as costs…",
        ),
        (
            "student,project,rank\nAva,X,1\n",
            "",
            "Ava X 1 | a higher rank was read as better; if lower is better, use --costs",
        ),
    ]);
}

#[test]
fn preflib_reads_with_names_ties_and_short_lists() {
    let head = "# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 3\n# ALTERNATIVE NAME 1: X, the first\n# ALTERNATIVE NAME 2: Y\n";
    assert_starts(&[
        (
            &format!("{head}2: 2\n1: {{1, 2}},3\n"),
            "",
            "v1 Y 3; v2 Y 3; v3 X, the first 3; v3 Y 3; v3 3 1",
        ),
        ("2\n1,X \n2,Y\n3,3,2\n2,2,1\n1,1\n", "", "v1 Y 2; v1 X 1; v2 Y 2; v2 X 1; v3 X 2"),
        (&format!("{head}1: 4\n"), "", "error: line 5: there is no alternative 4 among the 3"),
        (
            &format!("{head}# NUMBER VOTERS: 5\n1: 1\n"),
            "",
            "error: 5 voters are announced, but there are 1",
        ),
        (&format!("{head}999999999999: 1\n"), "", "error: line 5: the limit is 200,000 bidders"),
    ]);
}

#[test]
fn a_surveys_grids_lists_and_other_questions() {
    assert_starts(&[
        (
            "Name,Oak,Elm\nIda,First choice,2nd choice\nJon,,First choice\n",
            "",
            "Ida Oak 2; Ida Elm 1; Jon Elm 2 | the cells are ranks…",
        ),
        (
            "Name,A,B,C\nIda,1st,2nd,3rd\nJon,2nd,1st,3rd\nKim,3rd,2nd,1st\n",
            "",
            "Ida A 3; Ida B 2; Ida C 1; Jon A 2; Jon B 3; Jon C 1; Kim A 1; Kim B 2; Kim C 3 | the cells are ranks, and the first weighs 3",
        ),
        ("Name,A,B,C\nIda,x,,X\nJon,,x,\n", "", "Ida A 1; Ida C 1; Jon B 1 | a tick…"),
        ("Name,X,Y\nIda,Yes,No\nJon,TRUE,true\n", "", "Ida X 1; Jon X 1; Jon Y 1 | a tick…"),
        ("Name,Choices\nIda,\"Oak, Elm\"\nJon,Elm\n", "", "Ida Oak 2; Ida Elm 1; Jon Elm 2"),
        (
            "Name,First choice,Why your first choice?,Second choice\nIda,Oak,Fun,Elm\nJon,Elm,Near,No preference\n",
            "",
            "Ida Oak 2; Ida Elm 1; Jon Elm 2 | 1 column: not used",
        ),
        ("Timestamp,Name,A,B\n3/1/2026 10:01,Ida,7,5\n3/1/2026 10:02,Jon,4,6\n", "", "Ida A 7…"),
    ]);
}
