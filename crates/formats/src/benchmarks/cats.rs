//! The Combinatorial Auction Test Suite.
//!
//! Goods are numbered from 0. One numbered `goods` or higher is a dummy: the bids that share it
//! are one bidder's alternatives, and a bid without one is a bidder of its own.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::iter::Peekable;

use arrivals_engine::{Error, Instance, limits, refuse};

use super::labels::Labels;
use super::words::{Word, lines};
use crate::builder::Builder;

struct Header<'a> {
    goods: Word<'a>,
    bids: Option<Word<'a>>,
    dummies: Option<u64>,
    /// True for `goods 5` and `bids 3`. False for the bare `5 3 #`, which cannot declare dummies.
    has_keys: bool,
}

struct BidLine<'a> {
    price: Word<'a>,
    /// The goods are in increasing order, so the dummies come last.
    goods: Vec<u64>,
}

impl BidLine<'_> {
    /// The bid's dummies, in a file with `real_goods` goods that are none.
    fn dummies(&self, real_goods: u64) -> &[u64] {
        &self.goods[self.goods.partition_point(|&good| good < real_goods)..]
    }
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let mut words = lines(text).flatten().peekable();
    let header = read_header(&mut words)?;
    let goods = header.goods.count()?;
    limits::ITEMS.check(goods).map_err(|error| header.goods.blame(error))?;
    if let Some(announced) = header.bids {
        limits::MENTIONS.check(announced.count()?).map_err(|error| announced.blame(error))?;
    }
    builder.items.names = (0..goods).map(|good| format!("g{good}")).collect();

    let bids = read_bids(words)?;
    if header.has_keys {
        check_goods(&bids, goods, header.dummies, builder)?;
    }
    if let Some(announced) = header.bids {
        let Some(surplus) = bids.len().checked_sub(announced.count()? as usize) else {
            return Err(announced.complain(format!(
                "{} bids are announced, but there are {}; is the file cut short?",
                announced.text,
                bids.len()
            )));
        };
        builder.note(surplus, "bid", "more than the header announces, and kept");
    }
    group_into_bidders(&bids, goods, Labels::of(text), builder)
}

fn read_header<'a>(
    words: &mut Peekable<impl Iterator<Item = Word<'a>>>,
) -> Result<Header<'a>, Error> {
    let mut goods = None;
    let mut bids = None;
    let mut dummies = None;
    while let Some(key) = words.next_if(|word| word.text.starts_with(char::is_alphabetic)) {
        let value = words.next().ok_or_else(|| key.complain("a number must follow"))?;
        match &*key.text.to_lowercase() {
            "goods" => goods = Some(value),
            "bids" => bids = Some(value),
            "dummy" => dummies = Some(value.count()?),
            _ => return Err(key.complain("the header has goods, bids and dummy, and nothing else")),
        }
    }
    if let Some(goods) = goods {
        return Ok(Header { goods, bids, dummies, has_keys: true });
    }
    match (words.next(), words.next(), words.next()) {
        (Some(goods), bids, Some(end)) if end.text == "#" => {
            Ok(Header { goods, bids, dummies, has_keys: false })
        }
        _ => refuse!("a CATS file starts with the number of goods, as in “goods 5”"),
    }
}

/// Reads lines of the form `ID PRICE GOOD … #`.
fn read_bids<'a>(mut words: impl Iterator<Item = Word<'a>>) -> Result<Vec<BidLine<'a>>, Error> {
    let mut bids = Vec::new();
    while let Some(id) = words.next() {
        // The id must be a number, but nothing refers to it.
        id.count()?;
        let unfinished = || id.complain("this bid does not end in #; is the file cut short?");
        let price = words.next().ok_or_else(unfinished)?;
        let mut goods = Vec::new();
        loop {
            let word = words.next().filter(|word| word.line == id.line).ok_or_else(unfinished)?;
            if word.text == "#" {
                break;
            }
            goods.push(word.count()?);
        }
        goods.sort_unstable();
        bids.push(BidLine { price, goods });
    }
    Ok(bids)
}

/// Refuses a good beyond those declared. Where no dummies are declared at all, one that several
/// bids share can only be meant as a dummy.
fn check_goods(
    bids: &[BidLine],
    goods: u64,
    dummies: Option<u64>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let declared = goods.saturating_add(dummies.unwrap_or(0));
    let mut bids_by_undeclared: BTreeMap<u64, Vec<&BidLine>> = BTreeMap::new();
    for bid in bids {
        for &good in bid.goods.iter().filter(|&&good| good >= declared) {
            bids_by_undeclared.entry(good).or_default().push(bid);
        }
    }
    for (good, bids) in &bids_by_undeclared {
        if dummies.is_some() || bids.len() < 2 {
            refuse!(
                "line {}: good {good} is beyond the {goods} goods and {} dummies that the header declares, which are numbered from 0",
                bids[0].price.line,
                dummies.unwrap_or(0)
            );
        }
    }
    builder.note(
        bids_by_undeclared.len(),
        "undeclared good",
        "read as a dummy, as several bids share it",
    );
    Ok(())
}

/// A bid's first dummy names its bidder. Any further dummy becomes an item, so that the bids that
/// share it still exclude each other.
fn group_into_bidders(
    bids: &[BidLine],
    goods: u64,
    labels: Option<Labels>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let further_dummies: BTreeSet<u64> =
        bids.iter().flat_map(|bid| bid.dummies(goods).iter().skip(1)).copied().collect();
    limits::ITEMS.check(goods + further_dummies.len() as u64)?;
    builder.note(
        further_dummies.len(),
        "dummy good",
        "kept as an item, as it is the second dummy of some bid",
    );
    let item_of_dummy: BTreeMap<u64, usize> =
        further_dummies.iter().copied().zip(goods as usize..).collect();
    builder.items.names.extend(further_dummies.iter().map(|dummy| format!("dummy {dummy}")));

    // `write` gives bidder i the dummy goods + i, so that a bidder without bids keeps its place.
    let labelled = labels.as_ref().map_or(0, |labels| labels.bidders.len());
    builder.bidders.number_up_to(labelled as u64, "v")?;
    let mut bidder_of_dummy: BTreeMap<u64, usize> = (goods..).zip(0..labelled).collect();
    for bid in bids {
        let blame = |error| bid.price.blame(error);
        let new_bidder = builder.bidders.names.len();
        let bidder = match bid.dummies(goods).first() {
            Some(&dummy) => *bidder_of_dummy.entry(dummy).or_insert(new_bidder),
            None => new_bidder,
        };
        builder.bidders.number_up_to(bidder as u64 + 1, "v").map_err(blame)?;
        let items = bid.goods.iter().filter_map(|&good| {
            if good < goods { Some(good as usize) } else { item_of_dummy.get(&good).copied() }
        });
        builder.bid(bidder, items, bid.price.number()?).map_err(blame)?;
    }
    if let Some(labels) = labels {
        labels.apply(builder);
    }
    Ok(())
}

pub fn write(instance: &Instance) -> String {
    let goods = instance.items().len();
    let dummies = instance.bidders().len();
    let bids: Vec<_> = instance
        .each_bidder()
        .flat_map(|(id, bidder)| bidder.bids.iter().map(move |bid| (id, bid)))
        .collect();
    let mut text = format!(
        "{}\ngoods {goods}\nbids {}\ndummy {dummies}\n\n",
        Labels::comment(instance),
        bids.len()
    );
    for (number, (bidder, bid)) in bids.into_iter().enumerate() {
        let items: Vec<String> = bid.items.iter().map(|item| item.index().to_string()).collect();
        _ = writeln!(
            text,
            "{number}\t{}\t{}\t{}\t#",
            bid.weight.get(),
            items.join("\t"),
            goods + bidder.index()
        );
    }
    text
}
