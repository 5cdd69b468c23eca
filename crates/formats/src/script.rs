//! The messages that make a user's own JavaScript a [`Script`]. web/contract/serve.ts is their other
//! end. It runs beside the user's code, so nothing that it says is trusted.

use std::panic::RefUnwindSafe;

use arrivals_engine::online::{Arrival, Setting};
use arrivals_engine::own::{Answer, Choice, Failure, Oracle, Program, Script};
use arrivals_engine::{Error, ItemId, Share};
use serde::{Deserialize, Serialize};

use crate::json;

/// Where the code runs: a `Host` of web/contract/host.ts. It has one run at a time.
pub trait Host {
    /// Forgets the last run.
    fn reset(&self);

    /// The reply to a message. Meanwhile the code may `ask` questions.
    fn send(&self, message: &str, ask: &mut dyn FnMut(String) -> String) -> String;

    /// The lines that the code has logged since this was last called, as JSON.
    fn take_log(&self) -> String;
}

/// The code that `host` holds.
pub fn program(host: impl Host + Clone + Send + Sync + RefUnwindSafe + 'static) -> Program {
    Program::new(move |items| {
        Box::new(Hosted { host: host.clone(), items: items.to_vec(), listed: Vec::new() })
    })
}

/// The first message of a run.
#[derive(Serialize)]
struct Begin<'a> {
    n: usize,
    items: &'a [String],
    capacity: u32,
    d: usize,
    logs: bool,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Bundle<'a> {
    One(ItemId),
    Many(&'a [ItemId]),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Reply {
    /// The lottery, and whether the code has read the stock.
    Answer(Vec<(Option<Choice>, f64)>, bool),
    Failure(Failure),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Question {
    Random,
    /// What some items are worth to a bidder.
    Value(usize, Vec<ItemId>),
    /// The value of the optimum, and this bidder's shares.
    Shares(Subset, Option<usize>),
    Prices(Subset),
}

/// So many bidders from the start of the last list, then these, and the items unless they are all.
#[derive(Deserialize)]
struct Subset(usize, Vec<usize>, Option<Vec<ItemId>>);

struct Hosted<H> {
    host: H,
    /// The names of the items.
    items: Vec<String>,
    /// The bidders of the last question about an optimum.
    listed: Vec<usize>,
}

impl<H: Host> Hosted<H> {
    fn exchange(&mut self, message: &str, oracle: &mut Oracle) -> Result<Answer, Failure> {
        let listed = &mut self.listed;
        let mut ask = |question: String| {
            respond(&question, listed, oracle)
                .unwrap_or_else(|error| json::print(&error.to_string()))
        };
        match json::parse_message(&self.host.send(message, &mut ask)) {
            Ok(Reply::Answer(lottery, has_read_stock)) => Ok(Answer { lottery, has_read_stock }),
            Ok(Reply::Failure(failure)) => Err(failure),
            Err(_) => Err(Failure::new("its answer cannot be read")),
        }
    }
}

/// The answer as JSON. Only an error is a string.
fn respond(question: &str, listed: &mut Vec<usize>, oracle: &mut Oracle) -> Result<String, Error> {
    let arrived = oracle.arrived();
    let mut relist = |Subset(kept, added, items)| {
        listed.truncate(kept);
        listed.extend(added);
        // Only a list with repeats can be longer.
        listed.truncate(arrived);
        items
    };
    Ok(match json::parse_message(question)? {
        Question::Random => json::print(&oracle.random()),
        Question::Value(bidder, items) => json::print(&oracle.value(bidder, &items)?),
        Question::Shares(subset, bidder) => {
            let items = relist(subset);
            let optimum = oracle.optimum(listed, items.as_deref())?;
            let shares = match bidder {
                Some(bidder) => optimum.shares(bidder)?,
                None => Vec::new(),
            };
            let entry = |share: Share| {
                (share.bid.map_or(Choice::Bundle(share.items), Choice::Bid), share.amount)
            };
            json::print(&(optimum.value(), Vec::from_iter(shares.into_iter().map(entry))))
        }
        Question::Prices(subset) => {
            let items = relist(subset);
            json::print(&oracle.optimum(listed, items.as_deref())?.prices()?)
        }
    })
}

impl<H: Host> Script for Hosted<H> {
    fn begin(&mut self, setting: &Setting, logs: bool, oracle: &mut Oracle) -> Result<(), Failure> {
        self.host.reset();
        let message = json::print(&Begin {
            n: setting.bidders,
            items: &self.items,
            capacity: setting.capacity,
            d: setting.largest_bundle,
            logs,
        });
        self.exchange(&message, oracle)?;
        Ok(())
    }

    fn answer(
        &mut self,
        newcomer: Arrival,
        taken: &[ItemId],
        oracle: &mut Oracle,
    ) -> Result<Answer, Failure> {
        let name = newcomer.name;
        let bundles = newcomer.bids.iter().map(|bid| match &*bid.items {
            &[item] => Bundle::One(item),
            items => Bundle::Many(items),
        });
        let weights = newcomer.bids.iter().map(|bid| bid.weight.get());
        let message = match newcomer.valuation {
            Some(valuation) => json::print(&(name, taken, valuation.items(), ())),
            None => json::print(&(name, taken, Vec::from_iter(bundles), Vec::from_iter(weights))),
        };
        self.exchange(&message, oracle)
    }

    fn take_log(&mut self) -> Vec<String> {
        json::parse_message(&self.host.take_log()).unwrap_or_default()
    }
}
