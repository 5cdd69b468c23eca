//! The `arrivals` command, as a script would use it.
//!
//! cases/answers.json was computed with SciPy and HiGHS.
#![allow(clippy::unwrap_used)]

mod answers;
mod commands;
mod ordinary;
mod public;
mod trials;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

struct Output {
    status: i32,
    out: String,
    err: String,
}

fn arrivals(arguments: &[&str], input: &str) -> Output {
    let cases = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/cases");
    let output = cargo_bin_cmd!("arrivals")
        .current_dir(cases)
        .args(arguments)
        .write_stdin(input)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Output {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

#[track_caller]
fn json(arguments: &[&str], input: &str) -> Value {
    let output = arrivals(&[arguments, &["--json"]].concat(), input);
    assert_eq!(output.status, 0, "{arguments:?}: {}", output.err);
    serde_json::from_str(&output.out).unwrap()
}

#[track_caller]
fn assert_close(ours: &Value, theirs: &Value) {
    assert!((ours.as_f64().unwrap() - theirs.as_f64().unwrap()).abs() < 1e-6, "{ours} ≠ {theirs}");
}
