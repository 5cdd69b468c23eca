//! The options in an embed's address.

use arrivals_engine::scene::Scene;
use arrivals_engine::{BidderId, Error, Sample};
use arrivals_formats::{gallery, json};
use arrivals_page::options::EmbedOptions;

fn open(example: &str, options: &str) -> Result<Scene, Error> {
    json::parse::<EmbedOptions>(options).unwrap().apply(&gallery::open(example).unwrap())
}

#[test]
fn no_option_changes_no_run() {
    for example in gallery::EXAMPLES {
        let plans = gallery::open(example.id).unwrap().plans().unwrap();
        assert_eq!(open(example.id, "{}").unwrap().plans().unwrap(), plans);
    }
}

#[test]
fn each_option_overrides_the_example() {
    let options =
        r#"{"algorithm": "hypermatching", "compare": "ranking", "sample": "3", "seed": "9"}"#;
    let plans = open("jobs", options).unwrap().plans().unwrap();
    assert_eq!([plans[0].algorithm.id, plans[1].algorithm.id], ["hypermatching", "ranking"]);
    assert_eq!((plans[0].sample, plans[0].seed), (Sample::Exactly(3), 9));

    let listed = open("jobs", r#"{"order": "listed", "seed": "9"}"#).unwrap().plan().unwrap();
    assert_eq!(listed.order, Vec::from_iter((0..7).map(BidderId)));
    assert_ne!(listed.order, plans[0].order);
    assert_eq!(open("ads", "{}").unwrap().plans().unwrap().len(), 2);
    assert_eq!(open("ads", r#"{"compare": "none"}"#).unwrap().plans().unwrap().len(), 1);
}

#[test]
fn an_option_that_does_not_fit_is_refused_with_its_cause() {
    for (example, options, cause) in [
        ("jobs", r#"{"algorithm": "gready"}"#, "gready"),
        ("jobs", r#"{"compare": "gready"}"#, "gready"),
        ("jobs", r#"{"sample": "7"}"#, "0 to 6"),
        ("jobs", r#"{"sample": "half"}"#, "half"),
        ("jobs", r#"{"seed": "-1"}"#, "seed"),
        ("jobs", r#"{"seed": "9007199254740992"}"#, "seed"),
        ("jobs", r#"{"order": "sorted"}"#, "listed"),
        ("spectrum", r#"{"algorithm": "matching"}"#, "bundle"),
        ("spectrum", r#"{"compare": "ranking"}"#, "bundle"),
    ] {
        let refusal = open(example, options).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{options}: {refusal}");
    }
    open("jobs", r#"{"seed": "9007199254740991", "sample": "6"}"#).unwrap();
}
