//! Errors and notes are data: a kind, a text that names no flag, and hints.

use arrivals_engine::{ErrorKind, Note, Remedy};
use arrivals_formats::{ReadOptions, read};

fn remedies(note: &Note) -> Vec<Remedy> {
    assert!(!note.text.contains("--"), "the text names a flag: {}", note.text);
    note.hints.iter().map(|hint| hint.remedy.clone()).collect()
}

#[test]
fn errors_have_a_kind_and_hints() {
    use {ErrorKind::*, Remedy::*};
    let long_name = format!("bidder,item,weight\n{},A,1\n", "a".repeat(201));
    for (file, kind, expected) in [
        ("", Input, vec![]),
        ("1,2,3\n4,5,6\n", Ambiguous, vec![Format("matrix"), Format("edges")]),
        ("bidder;item;weight\nAda;A;1,234\n", Ambiguous, vec![Decimal('.'), Decimal(',')]),
        (r#"{"arrivals":2,"items":[],"bidders":[]}"#, Version, vec![]),
        (&long_name, Limit, vec![]),
    ] {
        let error = read(file.as_bytes(), &ReadOptions::default()).unwrap_err().at("a.csv");
        assert_eq!((error.kind(), remedies(error.note())), (kind, expected), "{error}");
        assert!(error.to_string().starts_with("a.csv: "));
        assert_eq!(error.to_string(), error.note().to_string());
    }
}

#[test]
fn a_note_is_worded_by_each_front_end() {
    let reading = read(b"bidder,item,cost\nAda,A,3\n", &ReadOptions::default()).unwrap();
    let [note] = &reading.raw_notes[..] else { panic!("{:?}", reading.notes) };
    assert_eq!(remedies(note), [Remedy::Costs]);
    assert_eq!(reading.notes, ["the costs were read as weights; to turn them round, use --costs"]);
    assert!(note.worded(|_| "the switch".into()).ends_with("to turn them round, use the switch"));
}
