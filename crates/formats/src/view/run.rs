//! A run or a game, with its narration.

use arrivals_engine::online::Preamble;
use arrivals_engine::story::Beat;
use arrivals_engine::{BidId, Guarantee, Step};

for_page! {
    /// A game as far as it has been played. The last step is undecided while there are choices.
    pub struct GameView {
        pub steps: Vec<ToldStep>,
        /// For each bid of the newcomer, whether it can be had. Null once everyone has arrived.
        pub choices: Option<Vec<bool>>,
    }

    /// A step with its narration.
    pub struct ToldStep {
        #[serde(flatten)]
        pub step: Step,
        pub beats: Vec<Beat>,
    }

    /// What is known of a run before its first step.
    pub struct RunHead {
        pub algorithm: &'static str,
        pub sample: usize,
        pub opening: String,
        /// The sentence for the whole sample, where that is played as one step.
        pub whole_sample: String,
        pub preamble: Preamble,
        pub is_coin_by_hand: bool,
        /// By bidder.
        pub set_aside: Vec<Vec<BidId>>,
        pub guarantee: Guarantee,
    }
}
