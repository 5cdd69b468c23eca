//! A user's own JavaScript as a [`Script`]. web/contract/serve.ts is the other end of these
//! messages. It runs beside the user's code, so nothing that it says is trusted.

use std::sync::Arc;

use arrivals_engine::online::{Arrival, Setting};
use arrivals_engine::own::{Answer, Choice, Failure, Oracle, Program, Script};
use arrivals_engine::{Error, Instance, ItemId, Share};
use arrivals_formats::json;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    /// Where the code runs: a `Host` of web/contract/host.ts.
    #[derive(Clone)]
    pub type Host;

    /// Forgets the last run.
    #[wasm_bindgen(method)]
    fn reset(host: &Host);

    /// The reply to a message. Meanwhile the code may `ask` questions.
    #[wasm_bindgen(method)]
    fn send(host: &Host, message: &str, ask: &mut dyn FnMut(String) -> String) -> String;

    #[wasm_bindgen(method, js_name = takeLog)]
    fn take_log(host: &Host) -> String;
}

impl Host {
    /// A host has one run at a time, and so has this.
    pub fn program(&self, instance: &Arc<Instance>) -> Program {
        let host = self.clone();
        let names = instance.clone();
        Program::new(instance, move || {
            Box::new(Hosted { host: host.clone(), names: names.clone(), listed: Vec::new() })
        })
    }
}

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
    Answer(Vec<(Option<Choice>, f64)>, bool),
    Failure(Failure),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Question {
    Random,
    Value(usize, Vec<ItemId>),
    /// The value of the optimum, and this bidder's shares.
    Shares(Subset, Option<usize>),
    Prices(Subset),
}

/// So many bidders from the start of the last list, then these, and the items unless they are all.
#[derive(Deserialize)]
struct Subset(usize, Vec<usize>, Option<Vec<ItemId>>);

struct Hosted {
    host: Host,
    /// Only its names are read. The weights come from each arrival.
    names: Arc<Instance>,
    /// The bidders of the last question about an optimum.
    listed: Vec<usize>,
}

impl Hosted {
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
            let shares = bidder.map_or(Ok(Vec::new()), |bidder| optimum.shares(bidder))?;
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

impl Script for Hosted {
    fn begin(&mut self, setting: &Setting, logs: bool, oracle: &mut Oracle) -> Result<(), Failure> {
        self.host.reset();
        let message = json::print(&Begin {
            n: setting.bidders,
            items: self.names.items(),
            capacity: setting.capacity,
            d: setting.largest_bundle,
            logs,
        });
        self.exchange(&message, oracle).map(drop)
    }

    fn answer(
        &mut self,
        newcomer: Arrival,
        taken: &[ItemId],
        oracle: &mut Oracle,
    ) -> Result<Answer, Failure> {
        let name = &self.names.bidder(newcomer.id).name;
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
