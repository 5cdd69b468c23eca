//! The examples that the page offers. Each is a draft, with a seed on which something happens.

use arrivals_engine::scene::Scene;
use arrivals_engine::words::quoted;
use arrivals_engine::{Error, refuse};
use serde::Serialize;

/// A named scene that makes one point.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Example {
    /// Its name in options.
    pub id: &'static str,
    /// Its name on the page.
    pub name: &'static str,
    /// What to watch for.
    pub point: &'static str,
    #[serde(skip)]
    draft: &'static str,
}

macro_rules! example {
    ($id:literal, $name:literal, $point:literal) => {
        Example {
            id: $id,
            name: $name,
            point: $point,
            draft: include_str!(concat!("../gallery/", $id, ".json")),
        }
    };
}

/// All examples. The page opens on the first.
pub const EXAMPLES: &[Example] = &[
    example!(
        "jobs",
        "Applicants and jobs",
        "The local optimum can change its mind; a commitment cannot, and blocks a better bid."
    ),
    example!(
        "secretary",
        "One job, eight applicants",
        "The sample sets a bar, and the first applicant above it is the best of all."
    ),
    example!(
        "ads",
        "Ads and slots",
        "Greedy sells both slots cheaply before the two heavy bidders arrive."
    ),
    example!(
        "projects",
        "Students and projects",
        "One arrival moves three others in the local optimum."
    ),
    example!(
        "ties",
        "Volunteers and shifts",
        "With all weights equal, breaking ties by arrival earns nothing."
    ),
    example!("spectrum", "Spectrum bundles", "The LP splits bids into halves, and a draw decides."),
    example!(
        "seats",
        "Festival passes",
        "With two copies an item is sold twice before anyone is blocked on it."
    ),
    example!(
        "freight",
        "Freight routes",
        "The coin shows heads, and sets the large bundles aside."
    ),
    example!("lower-bound", "Proposition 6", "The first line taken blocks every other class."),
    example!(
        "streaming",
        "Streaming rights",
        "Part of a demanded bundle is gone, and the rest is handed over."
    ),
    example!(
        "taxis",
        "Riders and taxis",
        "The sample sets prices, and a bid below its price is turned away."
    ),
    example!(
        "tutors",
        "Pupils and free days",
        "Without weights, a random ranking beats a fixed preference."
    ),
];

/// The scene of the example with this id.
pub fn open(id: &str) -> Result<Scene, Error> {
    let Some(example) = EXAMPLES.iter().find(|example| example.id == id) else {
        refuse!("there is no example {}", quoted(id))
    };
    crate::draft::read(example.draft)
}
