//! The Combinatorial Auction Test Suite.
//!
//! Goods are numbered from 0. One numbered `goods` or higher is a dummy: the bids that share it
//! are one bidder's alternatives, and a bid without one is a bidder of its own.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use arrivals_engine::{Error, Instance, limits, refuse};

use super::labels::Labels;
use super::words::{Word, lines};
use crate::builder::Builder;

struct Line<'a> {
    price: Word<'a>,
    /// In increasing order, so the dummies come last.
    goods: Vec<u64>,
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let mut words = lines(text).flatten().peekable();
    let mut goods = None;
    let mut announced = None;
    let mut dummies = None;
    while let Some(key) = words.next_if(|word| word.text.starts_with(char::is_alphabetic)) {
        let value = words.next().ok_or_else(|| key.complain("a number must follow"))?;
        match &*key.text.to_lowercase() {
            "goods" => goods = Some(value),
            "bids" => announced = Some(value),
            "dummy" => dummies = Some(value.count()?),
            _ => return Err(key.complain("the header has goods, bids and dummy, and nothing else")),
        }
    }
    let has_named_header = goods.is_some();
    if goods.is_none() {
        goods = words.next();
        announced = words.next();
        goods = goods.filter(|_| words.next().is_some_and(|end| end.text == "#"));
    }
    let Some(header) = goods else {
        refuse!("a CATS file starts with the number of goods, as in “goods 5”")
    };
    let goods = header.count()?;
    limits::ITEMS.check(goods).map_err(|error| header.blame(error))?;
    if let Some(word) = announced {
        limits::MENTIONS.check(word.count()?).map_err(|error| word.blame(error))?;
    }
    builder.items.names = (0..goods).map(|good| format!("g{good}")).collect();

    let mut bids = Vec::new();
    while let Some(id) = words.next() {
        id.count()?;
        let unfinished = || id.complain("this bid does not end in #; is the file cut short?");
        let price = words.next().ok_or_else(unfinished)?;
        let mut goods = Vec::new();
        loop {
            match words.next().filter(|word| word.line == id.line).ok_or_else(unfinished)? {
                end if end.text == "#" => break,
                good => goods.push(good.count()?),
            }
        }
        goods.sort_unstable();
        bids.push(Line { price, goods });
    }
    if has_named_header {
        check_goods(&bids, goods, dummies, builder)?;
    }
    match announced {
        Some(word) if word.count()? > bids.len() as u64 => {
            return Err(word.complain(format!(
                "{} bids are announced, but there are {}; is the file cut short?",
                word.text,
                bids.len()
            )));
        }
        Some(word) => builder.note(
            bids.len() - word.count()? as usize,
            "bid",
            "more than the header announces, and kept",
        ),
        None => {}
    }
    group(&bids, goods, Labels::of(text), builder)
}

/// Refuses a good beyond those declared. Where no dummies are declared at all, one that several
/// bids share can only be meant as a dummy.
fn check_goods(
    bids: &[Line],
    goods: u64,
    dummies: Option<u64>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let declared = goods.saturating_add(dummies.unwrap_or(0));
    let mut beyond: BTreeMap<u64, Vec<&Line>> = BTreeMap::new();
    for bid in bids {
        for &good in bid.goods.iter().filter(|&&good| good >= declared) {
            beyond.entry(good).or_default().push(bid);
        }
    }
    if let Some((good, users)) =
        beyond.iter().find(|(_, users)| dummies.is_some() || users.len() < 2)
    {
        refuse!(
            "line {}: good {good} is beyond the {goods} goods and {} dummies that the header declares, which are numbered from 0",
            users[0].price.line,
            dummies.unwrap_or(0)
        );
    }
    builder.note(beyond.len(), "undeclared good", "read as a dummy, as several bids share it");
    Ok(())
}

fn group(
    bids: &[Line],
    goods: u64,
    labels: Option<Labels>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let dummies = |bid: &Line| bid.goods.partition_point(|&good| good < goods);
    // A bid's first dummy names its bidder. Any further one stays an item, which keeps its meaning.
    let shared: BTreeSet<u64> =
        bids.iter().flat_map(|bid| bid.goods.iter().skip(dummies(bid) + 1)).copied().collect();
    limits::ITEMS.check(goods + shared.len() as u64)?;
    builder.note(
        shared.len(),
        "dummy good",
        "kept as an item, as it is the second dummy of some bid",
    );
    let as_items: BTreeMap<u64, usize> = shared.iter().copied().zip(goods as usize..).collect();
    builder.items.names.extend(shared.iter().map(|dummy| format!("dummy {dummy}")));

    // Our own files give bidder i the dummy goods + i, so that one without bids keeps its place.
    let known = labels.as_ref().map_or(0, |labels| labels.bidders.len());
    builder.bidders.number_up_to(known as u64, "v")?;
    let mut bidders: BTreeMap<u64, usize> = (goods..).zip(0..known).collect();
    for bid in bids {
        let fresh = builder.bidders.names.len();
        let bidder = bid
            .goods
            .get(dummies(bid))
            .map_or(fresh, |&dummy| *bidders.entry(dummy).or_insert(fresh));
        builder
            .bidders
            .number_up_to(fresh.max(bidder + 1) as u64, "v")
            .map_err(|error| bid.price.blame(error))?;
        let items = bid.goods.iter().filter_map(|&good| {
            if good < goods { Some(good as usize) } else { as_items.get(&good).copied() }
        });
        builder.bid(bidder, items, bid.price.number()?).map_err(|error| bid.price.blame(error))?;
    }
    labels.into_iter().for_each(|labels| labels.apply(builder));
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
        let items: Vec<String> = bid.items.iter().map(|item| item.0.to_string()).collect();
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
