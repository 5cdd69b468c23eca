//! Playing it yourself: each round's instance, the player's moves, and what is offered next.

mod deal;

use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::{Bid, BidId, Error, ItemId, game};

pub use self::deal::deal;
use crate::run::ToldStep;

/// A newcomer with more bids than this is offered the heaviest that can still be had. The keys 1 to
/// 9 choose among them.
const MOST_OFFERS: usize = 9;

for_page! {
    /// A game as far as it has been played. The last step is undecided while there are offers.
    pub struct GameView {
        /// The bid that was accepted at each decided arrival, or null for a pass.
        pub choices: Vec<Option<BidId>>,
        pub steps: Vec<ToldStep>,
        /// Null once everyone has arrived.
        pub offers: Option<Vec<Offer>>,
    }

    /// A bid of the newcomer.
    pub struct Offer {
        pub bid: BidId,
        pub items: Vec<ItemId>,
        pub weight: f64,
        /// Whether it can be had.
        pub is_open: bool,
    }
}

/// What the player does about the newcomer.
#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum GameMove {
    /// Takes this bid.
    Accept(BidId),
    /// Lets the newcomer go.
    Pass,
    /// Also lets go of those after it, up to the first who has a bid that can be had.
    PassUntilChoice,
}

/// The scene of a round: a new order, and for a generated instance a new one of its kind. If it
/// `deals`, the weights are new too. The algorithm to beat and its sample stay the user's.
pub fn round(scene: &Scene, seed: u64, deals: bool) -> Result<Scene, Error> {
    let mut round = scene.apply(Edit::SetSeed(seed.to_string()))?;
    if let Some(recipe) = scene.recipe() {
        let mut recipe = recipe.clone();
        recipe.seed = seed;
        round = round.with_recipe(recipe)?;
    }
    if deals { deal(&round, seed) } else { Ok(round) }
}

/// The game after the `choices` so far, and then after a move if there is one.
pub fn play(
    scene: &Scene,
    mut choices: Vec<Option<BidId>>,
    next: Option<GameMove>,
) -> Result<GameView, Error> {
    match next {
        Some(GameMove::Accept(bid)) => choices.push(Some(bid)),
        Some(GameMove::Pass | GameMove::PassUntilChoice) => choices.push(None),
        None => {}
    }
    let mut game = game::play(scene, &choices)?;
    if next == Some(GameMove::PassUntilChoice) {
        while game.choices.as_ref().is_some_and(|open| !open.contains(&true)) {
            choices.push(None);
            game = game::play(scene, &choices)?;
        }
    }
    let offers = match (&game.choices, game.steps.last()) {
        (Some(open), Some((step, _))) => {
            Some(offers(&scene.instance().bidder(step.bidder).bids, open))
        }
        _ => None,
    };
    let told = |(step, beats)| ToldStep { step, beats, briefs: Vec::new() };
    let steps = game.steps.into_iter().map(told).collect();
    Ok(GameView { choices, steps, offers })
}

/// `open` says of each bid whether it can be had.
fn offers(bids: &[Bid], open: &[bool]) -> Vec<Offer> {
    let mut offers = Vec::new();
    for (place, (bid, &is_open)) in bids.iter().zip(open).enumerate() {
        let weight = bid.weight.get();
        offers.push(Offer { bid: BidId::at(place), items: bid.items.to_vec(), weight, is_open });
    }
    if offers.len() > MOST_OFFERS {
        offers.retain(|offer| offer.is_open);
        offers.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        offers.truncate(MOST_OFFERS);
    }
    offers
}
