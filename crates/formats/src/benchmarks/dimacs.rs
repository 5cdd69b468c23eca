//! DIMACS assignment: `p asn NODES ARCS`, an `n` line for each node of the left side, whose ids
//! need not be contiguous, and `a FROM TO NUMBER` for each arc.

use arrivals_engine::{Error, limits, refuse};

use super::words::lines;
use crate::builder::Builder;

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let mut records = lines(text).filter(|words| words[0].text != "c");
    let problem = records.next().unwrap_or_default();
    let [_, kind, nodes, arcs] = problem[..] else {
        refuse!("a DIMACS file starts with a line like “p asn 8 12”")
    };
    if kind.text != "asn" {
        return Err(
            kind.complain(format!("only assignment problems (asn) can be read, not {}", kind.text))
        );
    }
    let size = nodes.count()?;
    // With more nodes than bidders and items together may be, one of the sides is too large.
    limits::ITEMS
        .check(size.saturating_sub(limits::BIDDERS.most as u64))
        .map_err(|error| nodes.blame(error))?;
    limits::MENTIONS.check(arcs.count()?).map_err(|error| arcs.blame(error))?;

    let mut is_left = vec![false; size as usize];
    for record in records.clone().filter(|record| record[0].text == "n") {
        let id = record.get(1).ok_or_else(|| record[0].complain("a node needs its id"))?;
        is_left[id.index(size)?] = true;
    }
    // The left nodes are the bidders. Each node has a place among those of its side.
    let mut places = Vec::with_capacity(is_left.len());
    for (node, &is_bidder) in is_left.iter().enumerate() {
        let side = if is_bidder { &mut builder.bidders } else { &mut builder.items };
        places.push(side.place(&(node + 1).to_string())?);
    }

    let mut found = 0;
    for record in records.filter(|record| record[0].text != "n") {
        let [letter, from, to, number] = record[..] else {
            return Err(record[0].complain("expected an arc, as in “a 1 5 20”"));
        };
        let left = from.index(size)?;
        let right = to.index(size)?;
        if letter.text != "a" || !is_left[left] || is_left[right] {
            return Err(letter.complain("an arc goes from a node with an n line to one without"));
        }
        builder
            .bid(places[left], [places[right]], number.number()?)
            .map_err(|error| number.blame(error))?;
        found += 1;
    }
    if found != arcs.count()? {
        return Err(
            arcs.complain(format!("{} arcs are announced, but there are {found}", arcs.text))
        );
    }
    Ok(())
}
