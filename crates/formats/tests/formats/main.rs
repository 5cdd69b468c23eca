//! Files, links and drafts, in and out.
#![allow(clippy::unwrap_used)]

mod benchmarks;
mod costs;
mod drafts;
mod encodings;
mod errors;
mod files;
#[cfg(feature = "full")]
mod gallery;
mod layouts;
mod links;
mod mutations;
mod pasted;
mod practice;
mod random_layouts;
mod rankings;
mod released_api;
mod tables;
#[cfg(feature = "workbooks")]
mod workbooks;

use arrivals_engine::generators::{Family, Recipe};
use arrivals_engine::{Error, Instance};
use arrivals_formats::ReadOptions;

fn read(bytes: &[u8]) -> Result<Instance, Error> {
    arrivals_formats::read(bytes, &ReadOptions::default())
        .map(|reading| reading.scene.instance().clone())
}

/// "Ada A+B 3; Ben C 4", and then the notes or the error, for options given as JSON.
fn told(text: &str, options: &str) -> String {
    let options = serde_json::from_str(&format!("{{{options}}}")).unwrap();
    let reading = match arrivals_formats::read(text.as_bytes(), &options) {
        Ok(reading) => reading,
        Err(error) => return format!("error: {error}"),
    };
    let instance = reading.scene.instance();
    let mut bids = Vec::new();
    for bidder in instance.bidders() {
        for bid in bidder.bids.iter() {
            let items: Vec<_> = bid.items.iter().map(|&item| instance.item(item)).collect();
            bids.push(format!("{} {} {}", bidder.name, items.join("+"), bid.weight.get()));
        }
    }
    [vec![bids.join("; ")], reading.notes].concat().join(" | ")
}

fn generated() -> impl Iterator<Item = Instance> {
    Family::ALL.iter().map(|&family| Recipe::new(family).generate().unwrap())
}

/// Each case is a text, its options, and what [`told`] must give. If that ends in "…", only its
/// start is compared.
#[track_caller]
fn assert_starts(cases: &[(&str, &str, &str)]) {
    let mut wrong = Vec::new();
    for &(text, options, expected) in cases {
        let told = told(text, options);
        let agrees = match expected.strip_suffix('…') {
            Some(start) => told.starts_with(start),
            None => told == expected,
        };
        if !agrees {
            wrong.push((text, expected, told));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
