//! Text as programs and chats print it.

use crate::assert_starts;

const BARE: &str = "v1 r1 7; v1 r2 5; v1 r3 1; v2 r1 4; v2 r2 6; v2 r3 9";
const NAMED: &str = "Ida A 7; Ida B 5; Jon A 4; Jon B 6";

#[test]
fn an_array_reads_in_any_language() {
    for text in [
        "[[7, 5, 1], [4, 6, 9]]",
        "[\n  [7, 5, 1],\n  [4, 6, 9],\n]\n",
        "[[7 5 1]\n [4 6 9]]",
        "[[7. 5.\n  1.]\n [4. 6.\n  9.]]",
        "array([[7, 5, 1],\n       [4, 6, 9]], dtype=int32)",
        "import numpy as np\n\ncost = np.array([\n  [7, 5, 1],  # Ida, 1st\n  [4, 6, 9]\n])",
        ">>> np.array(\n [[np.float64(7.0), 5, 1], [4, 6, 9]])",
        "((7, 5, 1), (4, 6, 9))",
        "[7, 5, 1]\n[4, 6, 9]\n",
        "int cost[2][3] = {{7, 5, 1}, // first\n {4, 6, 9}};",
        "C = [7 5 1; 4 6 9];",
        "[7, 5, 1\n 4, 6, 9]",
        "```python\n[[7, 5, 1], [4, 6, 9]]\n```",
    ] {
        assert_starts(&[(text, "", BARE)]);
    }
    assert_starts(&[
        ("[('Ida', 'A', 7), ('Ida', 'B', 5), ('Jon', 'A', 4), ('Jon', 'B', 6)]", "", NAMED),
        (r#"[["", "A", "B"], ["Ida", 7, 5], ["Jon", 4, 6]]"#, "", NAMED),
        (
            "[[float('inf'), 2], [np.inf, None], [-Infinity, 3]]",
            "",
            "v1 r2 2; v3 r2 3 | 1 cell: marked as missing, and read as no bid | 3 infinite…",
        ),
        (
            "m = [[1, 2], [3, 4]]\nprint(m)\n",
            "",
            "v1 r1 1; v1 r2 2; v2 r1 3; v2 r2 4 | the array ends on line 1…",
        ),
        ("np.array([[1, 2], [3, 4]]).T", "", "error: line 1: the array is changed by “.T”…"),
        ("np.array([1, 2, 3, 4]).reshape(2, 2)", "", "error: line 1: the array is changed by…"),
        ("[[1 2 ... 9]\n [3 4 ... 9]]", "", "error: line 1: the array was printed in part…"),
        ("[[1, 2],\n [3, 4", "", "error: line 2: the array is not closed…"),
        ("[[[1]]]", "", "error: line 1: the lists are nested three deep…"),
        ("[Draft]\n,A,B\nIda,7,5\nJon,4,6\n", "", &format!("{NAMED} | 1 line…")),
    ]);
}

#[test]
fn what_a_console_prints_reads() {
    let numbered = "1 1 7; 1 2 5; 1 3 1; 2 1 4; 2 2 6; 2 3 9";
    assert_starts(&[
        ("> m\n     [,1] [,2] [,3]\n[1,]    7    5    1\n[2,]    4    6    9\n", "", numbered),
        (
            "     [,1] [,2]\n[1,]    7    5\n[2,]    4    6\n     [,3]\n[1,]    1\n[2,]    9\n",
            "",
            numbered,
        ),
        ("    [,1] [,2]\nIda    7   NA\n", "", "Ida 1 7 | 1 cell…"),
        ("     A B\n[1,] 7 5\n", "", "1 A 7; 1 B 5"),
        (
            "C =\n\n     7     5     1     8\n     4     6     9     2\n",
            "",
            "v1 r1 7; v1 r2 5; v1 r3 1; v1 r4 8; v2 r1 4; v2 r2 6; v2 r3 9; v2 r4 2",
        ),
        (">> C\n\nC =\n\n     7     5     1\n     4     6     9\n", "", BARE),
        ("C =\n\n  Columns 1 through 2\n\n  7  5\n  4  6\n\n  Column 3\n\n  1\n  9\n", "", BARE),
        (
            "C =\n\n   1.0e+03 *\n\n    0.0070    1.2500\n",
            "",
            "v1 r1 7; v1 r2 1250 | every number was multiplied…",
        ),
        ("2×3 Matrix{Int64}:\n 7  5  1\n 4  6  9\n", "", BARE),
    ]);
}

#[test]
fn ruled_tables_and_code_fences_read() {
    let file = r#"{"arrivals":1,"items":["A"],"bidders":[{"name":"Ida","bids":[{"items":["A"],"weight":7}]}]}"#;
    assert_starts(&[
        ("| | A | B |\n|:--|--:|--:|\n| **Ida** | 7 | 5 |\n| `Jon` | 4 | 6 |\n", "", NAMED),
        ("Who | A | B\n--- | --- | ---\nIda | 7 | 5\nJon | 4 | 6\n", "", NAMED),
        (
            "+-----+---+---+\n|     | A | B |\n+=====+===+===+\n| Ida | 7 | 5 |\n+-----+---+---+\n| Jon | 4 | 6 |\n+-----+---+---+\n",
            "",
            NAMED,
        ),
        (
            "Here it is, as asked:\n\n| Crew | 7 | 9 |\n|-|-|-|\n| a\\|b | - | 2 |\n\nDone.",
            "",
            "a|b 9 2 | only the first table was read…",
        ),
        (&format!("```json\n{file}\n```\n"), "", "Ida A 7"),
        (
            &format!("Try this:\n```\n{file}\n```\nGood luck {{!}}"),
            "",
            "Ida A 7 | only the first code fence was read…",
        ),
        ("\n```csv\nbidder,item,weight\nIda,A,lots\n```", "", "error: line 4, column 3…"),
    ]);
}
