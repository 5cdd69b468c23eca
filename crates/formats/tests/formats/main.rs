//! Files, links and drafts, in and out.
#![allow(clippy::unwrap_used)]

mod benchmarks;
mod costs;
mod drafts;
mod encodings;
mod errors;
mod files;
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
    match arrivals_formats::read(
        text.as_bytes(),
        &serde_json::from_str(&format!("{{{options}}}")).unwrap(),
    ) {
        Err(error) => format!("error: {error}"),
        Ok(reading) => {
            let instance = reading.scene.instance();
            let bids = instance.bidders().iter().flat_map(|bidder| {
                bidder.bids.iter().map(|bid| {
                    let items: Vec<_> = bid.items.iter().map(|&item| instance.item(item)).collect();
                    format!("{} {} {}", bidder.name, items.join("+"), bid.weight.get())
                })
            });
            [bids.collect::<Vec<_>>().join("; ")]
                .into_iter()
                .chain(reading.notes)
                .collect::<Vec<_>>()
                .join(" | ")
        }
    }
}

fn generated() -> impl Iterator<Item = Instance> {
    Family::ALL.iter().map(|&family| Recipe::new(family).generate().unwrap())
}

#[track_caller]
fn assert_starts(cases: &[(&str, &str, &str)]) {
    let wrong: Vec<_> = (cases
        .iter()
        .map(|&(text, options, expected)| (text, expected, told(text, options))))
    .filter(|(_, expected, told)| {
        !(told == expected
            || (expected.ends_with('…') && told.starts_with(expected.trim_end_matches('…'))))
    })
    .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}
