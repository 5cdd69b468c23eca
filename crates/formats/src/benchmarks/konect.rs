//! KONECT: a line for each edge, with both sides numbered from 1, then maybe a weight and a time.
//! The first remark names the kind of network and of weights, and the second may count the edges
//! and the nodes of each side.

use std::collections::HashMap;

use arrivals_engine::{Error, Note, limits, refuse, round_sum};

use super::words::{Word, lines};
use crate::builder::Builder;

fn remarks(text: &str) -> impl Iterator<Item = Vec<String>> {
    let remarks = text.trim_start().lines().map_while(|line| line.trim_start().strip_prefix('%'));
    remarks.map(|remark| remark.split_whitespace().take(4).map(str::to_lowercase).collect())
}

fn is_kind(words: &[String]) -> bool {
    words.first().is_some_and(|word| ["bip", "sym", "asym"].contains(&&**word))
}

/// `bip`, `sym` or `asym`, and then the kind of weights.
pub fn kind(text: &str) -> Option<Vec<String>> {
    remarks(text).find(|words| is_kind(words))
}

/// The edges, and the nodes of each side.
fn counts(text: &str) -> Option<[u64; 3]> {
    let words = remarks(text).skip_while(|words| !is_kind(words)).nth(1)?;
    let counts: Vec<u64> = words.iter().map(|word| word.parse().ok()).collect::<Option<_>>()?;
    counts.try_into().ok()
}

struct Edge<'a> {
    place: Word<'a>,
    ends: (usize, usize),
    weight: f64,
    time: f64,
}

fn edges(text: &str, most: [u64; 2]) -> Result<Vec<Edge<'_>>, Error> {
    let mut edges = Vec::new();
    for line in lines(text) {
        let [left, right, ..] = line[..] else {
            return Err(line[0].complain("an edge needs two nodes"));
        };
        limits::MENTIONS.check(edges.len() + 1).map_err(|error| left.blame(error))?;
        limits::BIDDERS.check(left.count()?).map_err(|error| left.blame(error))?;
        limits::ITEMS.check(right.count()?).map_err(|error| right.blame(error))?;
        edges.push(Edge {
            place: left,
            ends: (left.index(most[0])?, right.index(most[1])?),
            weight: line.get(2).map_or(Ok(1.0), |word| word.number())?,
            time: line.get(3).and_then(|word| word.number().ok()).unwrap_or(0.0),
        });
    }
    Ok(edges)
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let kind = kind(text).unwrap_or_default();
    let [network, weights] = [0, 1].map(|at| kind.get(at).map_or("", String::as_str));
    if network == "sym" || network == "asym" {
        builder.notes.push(Note::new(
            "the network is not bipartite, so each node is both a bidder and an item",
        ));
    }
    let counts = counts(text);
    let no_limit = [limits::BIDDERS.most as u64, limits::ITEMS.most as u64];
    let mut edges = edges(text, counts.map_or(no_limit, |[_, left, right]| [left, right]))?;
    if let Some([announced, left, right]) = counts {
        builder.bidders.number_up_to(left, "v").and(builder.items.number_up_to(right, "r"))?;
        let found = edges.len() as u64;
        // Where a line stands for several parallel edges, the count may be of those.
        let parallel: f64 = edges.iter().map(|edge| edge.weight).sum();
        if announced > found && announced as f64 != parallel {
            refuse!(
                "{announced} edges are announced, but there are {found}; is the file cut short?"
            );
        }
        builder.note(
            found.saturating_sub(announced) as usize,
            "edge",
            "more than the header announces, and kept",
        );
    }
    if weights == "dynamic" {
        edges.sort_by(|a, b| a.time.total_cmp(&b.time));
    }

    let mut places = HashMap::new();
    let mut merged: Vec<Edge> = Vec::new();
    let total = edges.len();
    for edge in edges {
        let (left, right) = edge.ends;
        let pair = if network == "sym" { (left.min(right), left.max(right)) } else { edge.ends };
        let place = *places.entry(pair).or_insert(merged.len());
        match (merged.get_mut(place), weights) {
            (None, _) => merged.push(edge),
            (Some(old), "dynamic") => old.weight = edge.weight,
            (Some(old), "" | "unweighted") => old.weight = old.weight.max(edge.weight),
            (Some(old), _) => old.weight = round_sum(old.weight + edge.weight),
        }
    }
    let is_removed = |edge: &Edge| weights == "dynamic" && edge.weight < 0.0;
    match weights {
        "dynamic" => builder.note(
            merged.iter().filter(|edge| is_removed(edge)).count(),
            "edge",
            "removed by its last event",
        ),
        "" | "unweighted" => builder.note(total - merged.len(), "repeated edge", "counted once"),
        _ => builder.note(
            total - merged.len(),
            "parallel edge",
            "added to the first between the same nodes",
        ),
    }
    for edge in merged {
        let (left, right) = edge.ends;
        let mirrored = (network == "sym" && left != right).then_some((right, left));
        for (bidder, item) in [edge.ends].into_iter().chain(mirrored) {
            (builder.bidders.number_up_to(bidder as u64 + 1, "v"))
                .and(builder.items.number_up_to(item as u64 + 1, "r"))
                .and_then(|()| {
                    if is_removed(&edge) {
                        Ok(())
                    } else {
                        builder.bid(bidder, [item], edge.weight)
                    }
                })
                .map_err(|error| edge.place.blame(error))?;
        }
    }
    Ok(())
}
