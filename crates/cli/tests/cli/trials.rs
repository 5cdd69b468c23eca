//! Comparisons, their rows, and sweeps.

use std::path::Path;

use serde_json::Value;

use crate::{arrivals, assert_close, json};

fn generated(words: &str) -> String {
    arrivals(&Vec::from_iter(["generate"].into_iter().chain(words.split(' '))), "").out
}

/// The report of a command on standard input, and the lines of its per-trial file.
fn with_rows(name: &str, words: &str, file: &str) -> (Value, Vec<String>) {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let flags = words.split(' ').chain(["-", "--per-trial", path.to_str().unwrap()]);
    let report = json(&Vec::from_iter(flags), file);
    (report, std::fs::read_to_string(path).unwrap().lines().map(Into::into).collect())
}

fn values(rows: &[String], keep: impl Fn(&[&str]) -> bool) -> Vec<f64> {
    let cells = rows[1..].iter().map(|row| Vec::from_iter(row.split(',')));
    cells.filter(|cells| keep(cells)).map(|cells| cells[2].parse().unwrap()).collect()
}

#[track_caller]
fn assert_estimate(reported: &Value, values: &[f64]) {
    let n = values.len() as f64;
    let mean = values.iter().sum::<f64>() / n;
    let scatter: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    assert_close(&reported["mean"], &mean.into());
    assert_close(&reported["stderr"], &(scatter / (n - 1.0) / n).sqrt().into());
}

#[test]
fn the_rows_give_back_the_means_and_the_paired_difference() {
    let file = generated("graph -n 20 --weights ties");
    let words = "simulate --algorithm matching,greedy --trials 3000 --first-trial 7 --seed 5";
    let (report, rows) = with_rows("three.csv", &format!("{words} --threads 3"), &file);
    assert_eq!(
        with_rows("one.csv", &format!("{words} --threads 1"), &file),
        (report.clone(), rows.clone())
    );
    assert_eq!((rows.len(), &*rows[0]), (6001, "trial,algorithm,value,optimum"));
    let [first, second] = ["matching", "greedy"].map(|id| values(&rows, |cells| cells[1] == id));
    assert_estimate(&report["algorithms"][0], &first);
    assert_estimate(&report["algorithms"][1], &second);
    let differences = Vec::from_iter(second.iter().zip(&first).map(|(value, other)| value - other));
    assert_estimate(&report["algorithms"][1]["difference"], &differences);

    let run = json(&["run", "-", "--algorithm", "greedy", "--seed", "5", "--trial", "3006"], &file);
    let optimum = json(&["optimum", "-"], &file)["fractional"].as_f64().unwrap();
    assert_eq!(rows[6000], format!("3006,greedy,{},{optimum}", run["value"].as_f64().unwrap()));
}

#[test]
fn one_algorithm_has_the_released_fields_and_its_result_first() {
    let file = generated("graph -n 500");
    let report = json(&["simulate", "-", "--trials", "3"], &file);
    let fields = Vec::from_iter(report.as_object().unwrap().keys().cloned()).join(" ");
    assert_eq!(fields, "algorithm fractional guarantee mean per_step stderr trials worst_trial");

    let brief = arrivals(&["simulate", "-", "--trials", "3"], &file);
    assert!(brief.out.starts_with("Mean online value") && brief.out.lines().count() < 6);
    let margin: f64 = brief.out.split(' ').nth(5).unwrap().parse().unwrap();
    assert!((margin / report["stderr"].as_f64().unwrap() - 4.3027).abs() < 1e-3, "{}", brief.out);
    assert!(brief.err.contains("do not trust the interval of matching"));
    let lines = |flags: &[&str], file: &str| {
        arrivals(&[&["simulate", "-", "--trials", "3"], flags].concat(), file).out.lines().count()
    };
    assert_eq!(lines(&["--steps"], &file), 505);
    assert_eq!([30, 31].map(|n| lines(&[], &generated(&format!("graph -n {n}")))), [35, 4]);
}

#[test]
fn each_point_of_a_sweep_is_what_simulate_gives_there() {
    let file = generated("graph -n 6 --seed 3");
    let (sizes, rows) = with_rows("k.csv", "sweep --vary k --trials 200", &file);
    assert_eq!((rows.len(), &*rows[0]), (1201, "trial,algorithm,value,optimum,k"));
    let alone = json(&["simulate", "-", "--trials", "200", "--sample", "4"], &file);
    assert_eq!(sizes["points"][4]["algorithms"][0]["mean"], alone["mean"]);
    assert_estimate(&alone, &values(&rows, |cells| cells[4] == "4"));

    let words = "sweep --vary bidders --up-to 40 --algorithm greedy,ranking --trials 200";
    let (grown, _) = with_rows("n.csv", words, &file);
    let flags = ["simulate", "-", "--trials", "200", "--algorithm", "ranking"];
    let alone = json(&flags, &generated("graph -n 40 --seed 3"));
    assert_eq!(grown["points"][9]["at"], 40);
    assert_eq!(grown["points"][9]["algorithms"][1]["mean"], alone["mean"]);
}

#[test]
fn what_cannot_run_is_refused_with_its_cause() {
    let graph = generated("graph");
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("own.json");
    std::fs::write(&path, &graph).unwrap();
    let path = path.to_str().unwrap();
    for (flags, file, cause) in [
        (vec!["simulate", "-", "--algorithm", "greedy,greedy"], &*graph, "named twice"),
        (vec!["simulate", "-", "--per-trial", "no/such/folder.csv"], &graph, "no/such/folder.csv"),
        (vec!["simulate", path, "--per-trial", path], "", "would overwrite"),
        (vec!["sweep", "-", "--vary", "k", "--values", "1,99"], &graph, "at k = 99"),
        (vec!["sweep", "-", "--vary", "q"], &graph, "graph has no parameter q"),
        (vec!["sweep", "-", "--vary", "items"], ",A\nIda,2\n", "arrivals generate"),
    ] {
        let output = arrivals(&[&flags[..], &["--trials", "5"]].concat(), file);
        assert!(output.status == 2 && output.err.contains(cause), "{flags:?}: {}", output.err);
    }
    assert_eq!(std::fs::read_to_string(path).unwrap(), graph);
}
