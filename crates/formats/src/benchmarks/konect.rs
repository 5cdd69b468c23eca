//! KONECT: a line for each edge, with both sides numbered from 1, then maybe a weight and a time.
//! The first remark names the kind of network and of weights, and the second may count the edges
//! and the nodes of each side.

use std::collections::HashMap;

use arrivals_engine::{Error, Note, limits, refuse, round_sum};

use super::words::{Word, lines};
use crate::builder::Builder;

/// The first words of each remark at the top of the file, in lower case.
fn remarks(text: &str) -> impl Iterator<Item = Vec<String>> {
    let remarks = text.trim_start().lines().map_while(|line| line.trim_start().strip_prefix('%'));
    remarks.map(|remark| remark.split_whitespace().take(4).map(str::to_lowercase).collect())
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Network {
    #[default]
    Bipartite,
    Undirected,
    Directed,
}

/// What the lines for one pair of nodes come to, which the kind of weights decides.
#[derive(Clone, Copy, Default, PartialEq)]
enum Repeats {
    /// The network is unweighted, and the heaviest line stands for all.
    #[default]
    CountOnce,
    /// The lines are parallel edges.
    AddUp,
    /// The lines are events in time. A negative weight removes the edge.
    LastEventHolds,
}

/// What a remark such as `% bip unweighted` says.
#[derive(Default)]
struct Banner {
    network: Network,
    repeats: Repeats,
}

impl Banner {
    fn of(remark: &[String]) -> Option<Self> {
        let network = match remark.first()?.as_str() {
            "bip" => Network::Bipartite,
            "sym" => Network::Undirected,
            "asym" => Network::Directed,
            _ => return None,
        };
        let repeats = match remark.get(1).map(String::as_str) {
            None | Some("unweighted") => Repeats::CountOnce,
            Some("dynamic") => Repeats::LastEventHolds,
            Some(_) => Repeats::AddUp,
        };
        Some(Self { network, repeats })
    }
}

fn banner(text: &str) -> Option<Banner> {
    remarks(text).find_map(|remark| Banner::of(&remark))
}

/// Whether a remark at the top names a kind of network.
pub fn recognises(text: &str) -> bool {
    banner(text).is_some()
}

/// What the remark below the banner announces.
#[derive(Clone, Copy)]
struct Sizes {
    edges: u64,
    left: u64,
    right: u64,
}

fn sizes(text: &str) -> Option<Sizes> {
    let words = remarks(text).skip_while(|remark| Banner::of(remark).is_none()).nth(1)?;
    let [edges, left, right] = &words[..] else { return None };
    Some(Sizes { edges: edges.parse().ok()?, left: left.parse().ok()?, right: right.parse().ok()? })
}

struct Edge<'a> {
    /// An error about the edge points at this word.
    first_word: Word<'a>,
    left: usize,
    right: usize,
    weight: f64,
    time: f64,
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let banner = banner(text).unwrap_or_default();
    if banner.network != Network::Bipartite {
        builder.notes.push(Note::new(
            "the network is not bipartite, so each node is both a bidder and an item",
        ));
    }
    let sizes = sizes(text);
    let edges = read_edges(text, sizes)?;
    if let Some(sizes) = sizes {
        builder.bidders.number_up_to(sizes.left, "v")?;
        builder.items.number_up_to(sizes.right, "r")?;
        check_count(&edges, sizes.edges, builder)?;
    }

    let line_count = edges.len();
    let edges = merge_repeats(edges, &banner);
    let repeated = line_count - edges.len();
    let is_removed = |edge: &Edge| banner.repeats == Repeats::LastEventHolds && edge.weight < 0.0;
    match banner.repeats {
        Repeats::CountOnce => builder.note(repeated, "repeated edge", "counted once"),
        Repeats::AddUp => {
            builder.note(repeated, "parallel edge", "added to the first between the same nodes");
        }
        Repeats::LastEventHolds => {
            let removed = edges.iter().filter(|edge| is_removed(edge)).count();
            builder.note(removed, "edge", "removed by its last event");
        }
    }

    for edge in edges {
        // The nodes of an edge that was removed still exist.
        let mut add = |bidder: usize, item: usize| {
            builder.bidders.number_up_to(bidder as u64 + 1, "v")?;
            builder.items.number_up_to(item as u64 + 1, "r")?;
            if is_removed(&edge) { Ok(()) } else { builder.bid(bidder, [item], edge.weight) }
        };
        let blame = |error| edge.first_word.blame(error);
        add(edge.left, edge.right).map_err(blame)?;
        if banner.network == Network::Undirected && edge.left != edge.right {
            add(edge.right, edge.left).map_err(blame)?;
        }
    }
    Ok(())
}

fn read_edges(text: &str, sizes: Option<Sizes>) -> Result<Vec<Edge<'_>>, Error> {
    let most_left = sizes.map_or(limits::BIDDERS.most as u64, |sizes| sizes.left);
    let most_right = sizes.map_or(limits::ITEMS.most as u64, |sizes| sizes.right);
    let mut edges = Vec::new();
    for line in lines(text) {
        let [left, right, ..] = line[..] else {
            return Err(line[0].complain("an edge needs two nodes"));
        };
        limits::MENTIONS.check(edges.len() + 1).map_err(|error| left.blame(error))?;
        limits::BIDDERS.check(left.count()?).map_err(|error| left.blame(error))?;
        limits::ITEMS.check(right.count()?).map_err(|error| right.blame(error))?;
        edges.push(Edge {
            first_word: left,
            left: left.index(most_left)?,
            right: right.index(most_right)?,
            weight: line.get(2).map_or(Ok(1.0), |word| word.number())?,
            time: line.get(3).and_then(|word| word.number().ok()).unwrap_or(0.0),
        });
    }
    Ok(edges)
}

/// Refuses fewer edges than were announced, and notes more.
fn check_count(edges: &[Edge], announced: u64, builder: &mut Builder) -> Result<(), Error> {
    let found = edges.len() as u64;
    // Where a line stands for several parallel edges, the count may be of those.
    let parallel: f64 = edges.iter().map(|edge| edge.weight).sum();
    if announced > found && announced as f64 != parallel {
        refuse!("{announced} edges are announced, but there are {found}; is the file cut short?");
    }
    let surplus = found.saturating_sub(announced) as usize;
    builder.note(surplus, "edge", "more than the header announces, and kept");
    Ok(())
}

/// Leaves one edge for each pair of nodes, in the place of the pair's first.
fn merge_repeats<'a>(mut edges: Vec<Edge<'a>>, banner: &Banner) -> Vec<Edge<'a>> {
    if banner.repeats == Repeats::LastEventHolds {
        edges.sort_by(|a, b| a.time.total_cmp(&b.time));
    }
    let mut place_of_pair = HashMap::new();
    let mut merged: Vec<Edge> = Vec::new();
    for edge in edges {
        let is_reversed = banner.network == Network::Undirected && edge.left > edge.right;
        let pair = if is_reversed { (edge.right, edge.left) } else { (edge.left, edge.right) };
        let place = *place_of_pair.entry(pair).or_insert(merged.len());
        if let Some(first) = merged.get_mut(place) {
            first.weight = match banner.repeats {
                Repeats::CountOnce => first.weight.max(edge.weight),
                Repeats::AddUp => round_sum(first.weight + edge.weight),
                Repeats::LastEventHolds => edge.weight,
            };
        } else {
            merged.push(edge);
        }
    }
    merged
}
