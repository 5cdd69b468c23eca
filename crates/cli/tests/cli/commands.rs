use crate::{arrivals, json};

#[test]
fn a_generated_instance_pipes_into_the_other_commands() {
    let file = arrivals(&["generate", "lower-bound", "--q", "7", "--seed", "1"], "").out;
    let run = json(&["run", "-", "--sample", "tight"], &file);
    assert_eq!(
        (run["algorithm"].as_str(), run["sample"].as_u64()),
        (Some("hypermatching"), Some(35))
    );
    assert_eq!(run["steps"].as_array().unwrap().len(), 49);
    assert_eq!(json(&["optimum", "-", "--time-limit", "0"], &file)["proven"], true);
}

#[test]
fn an_unproven_optimum_says_so() {
    assert_eq!(json(&["optimum", "hyper-d2.json", "--time-limit", "0"], "")["proven"], false);
    let output = arrivals(&["optimum", "hyper-d2.json", "--time-limit", "0"], "");
    assert!(output.out.contains("not proven") && output.err.contains("--time-limit"));
}

#[test]
fn the_plain_output_tells_who_blocked_whom() {
    let order = ["run", "graph-6x4.json", "--order", "v3,v5,v4,v6,v2,v1"];
    let table = arrivals(&order, "").out;
    assert!(table.contains("blocked by v6") && table.ends_with("Online value 145.24\n"), "{table}");
    assert!(
        arrivals(&[&order[..], &["--explain"]].concat(), "")
            .out
            .contains("r1 went to v6 at step 4")
    );
}

#[test]
fn a_name_cannot_drive_the_terminal() {
    let file = r#"{"arrivals":1,"items":[],"bidders":[{"name":"\u001b[2J","bids":[]}]}"#;
    assert!(arrivals(&["run", "-"], file).out.contains("\\u{1b}[2J"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    for (arguments, cause) in [
        ("run nowhere.json", "nowhere.json"),
        ("run -", "standard input: the file is empty"),
        ("run graph-6x4.json --order v1,v2", "leaves out “v3”, “v4”, “v5” and “v6”"),
        ("run graph-6x4.json --order v1,v1", "names “v1” twice"),
        ("run graph-6x4.json --order v9", "no bidder named “v9”"),
        ("run graph-6x4.json --sample 6", "0 to 5, not 6"),
        ("run graph-6x4.json --sample -1", "whole number, “theorem” or “tight”"),
        ("run graph-6x4.json --algorithm best", "hypermatching"),
        ("run hyper-d2.json --algorithm matching", "needs a graph"),
        ("optimum hyper-d2.json --time-limit -1", "0 or more seconds"),
        ("optimum hyper-d2.json --time-limit NaN", "0 or more seconds"),
        ("generate lower-bound --q 8", "7 and 11"),
    ] {
        let output = arrivals(&arguments.split(' ').collect::<Vec<_>>(), "");
        assert!(
            output.status == 2 && output.out.is_empty() && output.err.contains(cause),
            "{arguments}: {}",
            output.err
        );
    }
}

#[test]
fn threads_change_no_number_and_jobs_can_share_the_trials() {
    let simulate = |options: &str| {
        json(
            &format!("simulate hyper-d2.json --sample 2 {options}").split(' ').collect::<Vec<_>>(),
            "",
        )
    };
    let whole = simulate("--trials 3000 --threads 1");
    assert_eq!(simulate("--trials 3000 --threads 5"), whole);
    let mean = |options| simulate(options)["mean"].as_f64().unwrap();
    let joined = (mean("--trials 1000") + 2.0 * mean("--trials 2000 --first-trial 1000")) / 3.0;
    assert!((joined - whole["mean"].as_f64().unwrap()).abs() < 1e-8);
    let run = json(&["run", "hyper-d2.json", "--sample", "2", "--trial", "77"], "");
    assert!((mean("--trials 1 --first-trial 77") - run["value"].as_f64().unwrap()).abs() < 1e-8);
}

#[test]
fn every_command_reads_a_link_and_a_link_replays_its_run() {
    let options = ["--algorithm", "bundles", "--seed", "9", "--sample", "1"];
    let link =
        arrivals(&[&["convert", "hyper-d2.json", "--to", "link"], &options[..]].concat(), "").out;
    let link = link.trim();
    assert_eq!(
        json(&["run", link], ""),
        json(&[&["run", "hyper-d2.json"], &options[..]].concat(), "")
    );
    assert_eq!(json(&["optimum", link], ""), json(&["optimum", "hyper-d2.json"], ""));
    assert_eq!(json(&["exact", link], "")["algorithm"], "bundles");
    assert_eq!(json(&["simulate", "-", "--trials", "5"], link)["algorithm"], "bundles");
    assert_eq!(
        arrivals(&["convert", link, "--to", "csv"], "").out,
        arrivals(&["convert", "hyper-d2.json", "--to", "csv"], "").out
    );
    let cut = arrivals(&["run", &link[..link.len() - 1]], "");
    assert!(cut.status == 2 && cut.err.contains("cut short"));
}

#[test]
fn a_generated_file_travels_as_its_recipe_until_it_is_edited() {
    let file = arrivals(&["generate", "lower-bound", "--q", "13"], "").out;
    let fragment = |file: &str| arrivals(&["convert", "-", "--to", "link", "--base", ""], file).out;
    assert!(fragment(&file).len() <= 120);
    let edited = fragment(&file.replacen("\"weight\":0", "\"weight\":50", 1));
    assert!(json(&["optimum", edited.trim()], "")["integral"].as_f64().unwrap() >= 50.0);
}

#[test]
fn an_optimum_of_zero_gives_a_plain_statement() {
    let output = arrivals(
        &["simulate", "-", "--trials", "3"],
        r#"{"arrivals":1,"items":[],"bidders":[{"name":"Ada"}]}"#,
    );
    assert!(
        output.out.contains("the optimum is 0, so there is no ratio")
            && !output.out.contains("NaN")
    );
}

#[test]
fn a_time_limit_that_ends_the_lp_leaves_an_allocation_and_a_true_bound() {
    for recipe in
        ["hypergraph -n 300 -m 100 -d 3", "graph -n 300 -m 100", "auction -n 60 -m 30 -d 5"]
    {
        let file = arrivals(&[&["generate"], &*Vec::from_iter(recipe.split(' '))].concat(), "").out;
        let value = |report: &serde_json::Value, field: &str| report[field].as_f64().unwrap();
        let whole = json(&["optimum", "-", "--time-limit", "0"], &file);
        assert!(whole["fractional_is_bound"].is_null());
        let cut = json(&["optimum", "-", "--time-limit", "1e-9"], &file);
        assert_eq!([&cut["fractional_is_bound"], &cut["proven"]], [true, false], "{recipe}");
        assert!(value(&cut, "fractional") >= value(&whole, "fractional"), "{recipe}");
        assert!((0.4..=1.0).contains(&(value(&cut, "integral") / value(&whole, "fractional"))));
        let told = arrivals(&["optimum", "-", "--time-limit", "1e-9"], &file);
        assert!(told.out.contains("(an upper bound)"));
    }
}
