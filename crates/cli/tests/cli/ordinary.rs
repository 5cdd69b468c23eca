//! Small files in the layouts that people bring. ordinary/README.md explains their answers.

use serde_json::Value;

use crate::{arrivals, assert_close, json};

#[test]
fn ordinary_files_give_their_answers() {
    let answers: Value = serde_json::from_str(include_str!("ordinary/answers.json")).unwrap();
    let mut named = Vec::new();
    for (name, answer) in answers.as_object().unwrap() {
        let path = format!("../ordinary/{name}");
        let options =
            answer["options"].as_array().unwrap().iter().map(|word| word.as_str().unwrap());
        let reading = Vec::from_iter([&*path].into_iter().chain(options));
        let converted = arrivals(&[&["convert", "--to", "json"], &reading[..]].concat(), "");
        if converted.status != 0 {
            let pattern = answer.get("must_say").unwrap_or(&answer["or_says"]).as_str();
            let said = converted.err.replace(&path, "").to_lowercase();
            assert!(
                pattern.is_some_and(|any| any.split('|').any(|words| said.contains(words))),
                "{name}: {said}"
            );
            named.push(&**name);
            continue;
        }
        let instance: Value = serde_json::from_str(&converted.out).unwrap();
        let optimum = json(&[&["optimum"], &reading[..]].concat(), "");
        let count = |list: &Value| Value::from(list.as_array().unwrap().len());
        let found = [
            ("bidders", count(&instance["bidders"])),
            ("items", count(&instance["items"])),
            ("winners", count(&optimum["allocation"])),
            ("integral", optimum["integral"].clone()),
            ("total_cost", optimum["total_cost"].clone()),
        ];
        for (field, value) in found.iter().filter(|(field, _)| answer.get(field).is_some()) {
            println!("{name}: {field}");
            assert_close(value, &answer[field]);
        }
        assert!(answer.get("item_names").is_none_or(|names| *names == instance["items"]), "{name}");
    }
    assert_eq!(
        named,
        ["graph-file.gml", "mixed-capacity.csv", "open-quote.csv", "python-graph.txt"]
    );
}

#[test]
fn a_table_says_how_it_was_read_and_the_flags_change_that() {
    let said = |flags: &[&str]| {
        let output =
            arrivals(&[&["optimum", "../ordinary/numbered-bidders.csv"], flags].concat(), "");
        output.err.lines().next().unwrap().to_owned()
    };
    assert_eq!(said(&[]), "read: 5 bidders named in column Group; 4 items from the headings");
    assert_eq!(
        said(&["--transpose"]),
        "read: 4 bidders from the headings; 5 items named in column Group"
    );
    assert_eq!(
        said(&["--names", "none", "--ignore", "kiln,5"]),
        "read: 5 bidders from the rows; 3 items from the headings"
    );
    assert_eq!(
        said(&["--skip", "1", "--header", "no", "--names", "1"]),
        "read: 5 bidders named in column 1; 4 items from the columns, with no headings"
    );
}

#[test]
fn an_optimum_that_leaves_a_bidder_out_offers_to_serve_all() {
    let file = "../ordinary/costs-leave-out.csv";
    let cheap = arrivals(&["optimum", file, "--costs"], "");
    assert!(cheap.out.ends_with("Total cost         2\n"), "{}", cheap.out);
    assert!(
        cheap.err.contains("serves 1 bidder") && cheap.err.ends_with("use --serve-all\n"),
        "{}",
        cheap.err
    );
    assert!(!arrivals(&["optimum", file, "--costs", "--serve-all"], "").err.contains("note"));
    assert_eq!(json(&["optimum", file], "").get("total_cost"), None);
}
