//! Formats that we do not read. Each is named, with a way to get an edge list from it.

use std::collections::BTreeMap;

use arrivals_engine::{Error, refuse};

/// A format shows in the first lines that are no remarks, so only this much of a text is searched.
const FIRST_LINES: usize = 12;
const FIRST_CHARACTERS_OF_LINE: usize = 400;
/// In DOT only the graph's name stands before the brace. Anything this long is no such name.
const LONG_DOT_NAME: usize = 80;

/// Refuses a text that is in one of these formats.
pub fn check(text: &str) -> Result<(), Error> {
    if text.trim_start().starts_with('{') && text.contains("\"arrivals\"") {
        return Ok(());
    }
    let is_remark = |line: &&str| line.starts_with(['#', '%']) || line.starts_with("//");
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_remark(line));
    let shortened = |line: &str| line.chars().take(FIRST_CHARACTERS_OF_LINE).collect();
    let lines: Vec<String> = lines.take(FIRST_LINES).map(shortened).collect();
    let start = lines.join(" ").to_lowercase();
    // If the text starts with `word`, this is what follows.
    let after = |word: &str| start.strip_prefix(word).map(str::trim_start);
    let has = |word: &str| start.contains(word);

    let opens_dot_graph = |rest: &str| {
        rest.split_once('{')
            .is_some_and(|(name, _)| name.len() < LONG_DOT_NAME && !name.contains([',', ';', '[']))
    };
    let is_dot = ["strict ", "digraph", "graph"].into_iter().filter_map(after).any(opens_dot_graph);
    let is_gml = after("graph").is_some_and(|rest| rest.starts_with('['))
        || (after("creator ").is_some() && (has("graph [") || has("graph[")));
    let is_json = start.starts_with('{');
    let is_python_dict = has(": {")
        && (start.starts_with("{'") || has("= {") || has("{'weight'"))
        && !has("\"arrivals\"");
    let ends_in_dict =
        |line: &String| line.ends_with('}') && (line.contains(" {'") || line.ends_with(" {}"));
    let is_edge_list_with_dicts =
        !lines.is_empty() && lines.iter().all(ends_in_dict) && !start.starts_with(['{', '[']);
    // networkx starts an adjacency list with its command line, and then the time.
    let is_adjacency_list =
        text.starts_with('#') && text.lines().nth(1).is_some_and(|line| line.starts_with("# GMT "));

    let (name, reader) = if start.starts_with('<') && has("<graphml") {
        ("GraphML", "nx.read_graphml(FILE)")
    } else if start.starts_with('<') && has("<gexf") {
        ("GEXF", "nx.read_gexf(FILE)")
    } else if ["<?xml", "<!doctype", "<html", "<table"].iter().any(|tag| start.starts_with(tag)) {
        refuse!(
            "this is HTML or XML, which Arrivals does not read; open it, copy the cells of its table, and paste them"
        );
    } else if start.starts_with("matrix(c(") || has("<- matrix(c(") || has("= matrix(c(") {
        refuse!(
            "this is R code, which Arrivals does not run; print the matrix in R, and paste that"
        );
    } else if after("[").is_some_and(|rest| rest.starts_with('{')) && !text.contains("\"bids\"") {
        refuse!(
            "this is a JSON list of records, which Arrivals does not read; to get a table, call pandas.read_json(FILE).to_csv(\"table.csv\", index=False)"
        );
    } else if is_gml {
        ("GML", "nx.read_gml(FILE, label=\"id\")")
    } else if is_dot {
        ("DOT, the language of Graphviz", "nx.nx_pydot.read_dot(FILE)")
    } else if start.starts_with("*vertices") || start.starts_with("*network") {
        ("a Pajek network", "nx.read_pajek(FILE)")
    } else if is_json && text.contains("\"nodes\"") && text.contains("\"source\"") {
        ("the node-link JSON of networkx", "nx.node_link_graph(json.load(open(FILE)))")
    } else if is_python_dict {
        ("a Python dict of dicts", "nx.Graph(THE_DICT)")
    } else if is_json && is_dict_of_numbers(text) {
        (
            "a JSON object of objects",
            "nx.DiGraph({u: {v: {\"weight\": w} for v, w in own.items()} for u, own in json.load(open(FILE)).items()})",
        )
    } else if is_edge_list_with_dicts {
        ("an edge list of networkx, with a Python dict on each line", "nx.read_edgelist(FILE)")
    } else if is_adjacency_list {
        ("an adjacency list of networkx", "nx.read_adjlist(FILE)")
    } else {
        return Ok(());
    };
    refuse!(
        "this is {name}, which Arrivals does not read; to get an edge list, load it in networkx with G = {reader}, and call nx.write_weighted_edgelist(G, \"edges.csv\", delimiter=\",\"); each row must name its bidder first"
    )
}

fn is_dict_of_numbers(text: &str) -> bool {
    serde_json::from_str::<BTreeMap<String, BTreeMap<String, f64>>>(text)
        .is_ok_and(|rows| !rows.is_empty())
}
