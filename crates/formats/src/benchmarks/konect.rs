//! KONECT: a line for each edge, with both sides numbered from 1, then maybe a weight and a time.

use arrivals_engine::{Error, Note};

use super::words::lines;
use crate::builder::Builder;

/// `bip`, `sym` or `asym`, from the comments at the top.
pub fn kind(text: &str) -> Option<String> {
    let comments = text.trim_start().lines().map_while(|line| line.trim_start().strip_prefix('%'));
    let mut words =
        comments.filter_map(|comment| Some(comment.split_whitespace().next()?.to_lowercase()));
    words.find(|word| ["bip", "sym", "asym"].contains(&&**word))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let kind = kind(text).unwrap_or_default();
    if kind == "sym" || kind == "asym" {
        builder.notes.push(Note::new(
            "the network is not bipartite, so each node is both a bidder and an item",
        ));
    }
    for edge in lines(text) {
        let [left, right, ..] = edge[..] else {
            return Err(edge[0].complain("an edge needs two nodes"));
        };
        let weight = edge.get(2).map_or(Ok(1.0), |word| word.number())?;
        let ends = (left.count()?, right.count()?);
        if ends.0.min(ends.1) == 0 {
            return Err(left.complain("nodes are numbered from 1"));
        }
        let mirrored = kind == "sym" && ends.0 != ends.1;
        for (bidder, item) in [ends].into_iter().chain(mirrored.then_some((ends.1, ends.0))) {
            builder.bidders.number_up_to(bidder, "v").map_err(|error| left.blame(error))?;
            builder.items.number_up_to(item, "r").map_err(|error| right.blame(error))?;
            builder
                .bid(bidder as usize - 1, [item as usize - 1], weight)
                .map_err(|error| left.blame(error))?;
        }
    }
    Ok(())
}
