use serde_json::Value;

use crate::{assert_close, json};

pub fn cases() -> Vec<(String, Value)> {
    let answers: Value = serde_json::from_str(include_str!("cases/answers.json")).unwrap();
    let cases: Vec<_> = answers.as_object().unwrap().clone().into_iter().collect();
    assert_eq!(cases.len(), 6);
    cases
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

#[test]
fn optima_agree() {
    for (file, answer) in cases() {
        let optimum = json(&["optimum", &file], "");
        assert_close(&optimum["fractional"], &answer["fractional"]);
        assert_close(&optimum["integral"], &answer["integral"]);
        assert_eq!(optimum["proven"], true);
    }
}

#[test]
fn local_values_and_proposals_agree() {
    for (file, answer) in cases() {
        let order: Vec<_> =
            list(&answer["order"]).iter().map(|name| name.as_str().unwrap()).collect();
        let run = json(
            &["run", &file, "--order", &order.join(","), "--sample", &answer["sample"].to_string()],
            "",
        );
        assert_eq!((&run["algorithm"], &run["sample"]), (&answer["algorithm"], &answer["sample"]));
        let (sampled, decided) =
            list(&run["steps"]).split_at(answer["sample"].as_u64().unwrap() as usize);
        assert!(
            sampled
                .iter()
                .all(|step| step["outcome"] == "sampled" && step.get("proposal").is_none())
        );
        assert_eq!(decided.len(), list(&answer["steps_after_sample"]).len());
        for (ours, theirs) in decided.iter().zip(list(&answer["steps_after_sample"])) {
            assert_eq!(ours["bidder"], theirs["bidder"]);
            assert_close(&ours["local_value"], &theirs["local_value"]);
            let sorted = |step: &Value| {
                let mut lots = list(&step["proposal"]).to_vec();
                lots.sort_by_key(|lot| lot["items"].to_string());
                lots
            };
            assert_eq!(sorted(ours), sorted(theirs), "{file}");
        }
    }
}

#[test]
fn exact_expectations_agree() {
    for (file, answer) in cases() {
        let exact = json(&["exact", &file, "--sample", &answer["sample"].to_string()], "");
        assert_close(&exact["expected"], &answer["expected"]);
        assert_close(&exact["fractional"], &answer["fractional"]);
        assert_eq!(list(&exact["per_step"]).len(), list(&answer["per_step"]).len());
        for (ours, theirs) in list(&exact["per_step"]).iter().zip(list(&answer["per_step"])) {
            assert_close(ours, theirs);
        }
        let [share, best, mean] =
            ["guarantee", "fractional", "expected"].map(|field| exact[field].as_f64().unwrap());
        assert!(0.0 < share && share * best <= mean);
    }
    assert_eq!(
        json(&["exact", "graph-6x4.json", "--algorithm", "greedy"], "")["guarantee"],
        Value::Null
    );
}

#[test]
fn simulated_means_lie_within_four_standard_errors_of_exact() {
    let mut compared = 0;
    for (file, _) in cases() {
        for algorithm in [
            "matching",
            "hypermatching",
            "bundles",
            "submodular",
            "greedy",
            "sample-and-price",
            "ranking",
        ] {
            let options = [&*file, "--algorithm", algorithm];
            if crate::arrivals(&[&["run"], &options[..]].concat(), "").status == 0 {
                let exact = json(&[&["exact"], &options[..]].concat(), "");
                let simulated =
                    json(&[&["simulate", "--trials", "4000"], &options[..]].concat(), "");
                let [mean, stderr] =
                    ["mean", "stderr"].map(|field| simulated[field].as_f64().unwrap());
                assert!(
                    stderr > 0.0
                        && (mean - exact["expected"].as_f64().unwrap()).abs() < 4.0 * stderr,
                    "{file}, {algorithm}"
                );
                assert_eq!(simulated["guarantee"], exact["guarantee"]);
                compared += 1;
            }
        }
    }
    assert_eq!(compared, 24);
}
