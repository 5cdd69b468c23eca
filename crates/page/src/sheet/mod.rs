//! Exercise sheets with their solutions, as blocks of text that the page sets in HTML or LaTeX.

mod bids;
mod exercise;
mod variants;

use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, refuse};

use self::exercise::Exercise;

/// What fits a page, and can be solved by hand.
pub const MOST_BIDDERS: usize = 15;
/// Likewise.
pub const MOST_ITEMS: usize = 10;
/// For one bidder.
pub const MOST_BIDS: usize = 10;
/// In one handout.
pub const MOST_VARIANTS: usize = 100;

for_page! {
    /// The two documents, with a page for each variant.
    #[derive(Default, PartialEq)]
    pub struct Handout {
        pub exercises: Vec<Page>,
        pub solutions: Vec<Page>,
    }

    #[derive(PartialEq)]
    pub struct Page {
        pub title: String,
        pub subtitle: String,
        pub blocks: Vec<Block>,
    }

    #[derive(PartialEq)]
    pub enum Block {
        Text(String),
        /// A numbered question, or its answer.
        Task(usize, String),
        Table(PrintedTable),
    }

    #[derive(PartialEq)]
    pub struct PrintedTable {
        /// Each heading, with its column's share of the width.
        pub columns: Vec<(String, f64)>,
        pub rows: Vec<Vec<String>>,
        /// Whether its rows are to be written in.
        pub is_form: bool,
    }
}

/// The sheet of the scene as it is, or with a count, of so many variants from its generator.
pub fn handout(scene: &Scene, variants: Option<usize>) -> Result<Handout, Error> {
    let instance = scene.instance();
    let n = instance.bidders().len();
    let m = instance.items().len();
    let bids = instance.bidders().iter().map(|bidder| bidder.bids.len()).max().unwrap_or(0);
    if n == 0 {
        refuse!("there are no bidders yet, so there is nothing to ask");
    }
    if n > MOST_BIDDERS || m > MOST_ITEMS {
        refuse!(Limit: "a sheet holds up to {MOST_BIDDERS} bidders and {MOST_ITEMS} items, and this instance has {n} and {m}");
    }
    if bids > MOST_BIDS {
        refuse!(Limit: "a sheet holds up to {MOST_BIDS} bids for each bidder, and one here has {bids}");
    }
    let scenes = match variants {
        None => vec![scene.clone()],
        Some(count @ 1..=MOST_VARIANTS) => variants::of(scene, count)?,
        Some(_) => refuse!(Limit: "the count of variants must be from 1 to {MOST_VARIANTS}"),
    };
    let mut handout = Handout::default();
    for (place, scene) in scenes.iter().enumerate() {
        let variant = variants.is_some().then_some(place + 1);
        let (exercise, solution) = Exercise::new(scene)?.pages(variant)?;
        handout.exercises.push(exercise);
        handout.solutions.push(solution);
    }
    Ok(handout)
}
