//! What is said of the rule for prices that the first release's links and drafts were made with.

use super::entry::{Dependence, Entry, Start};
use super::guarantee::Bound;
use super::sample_and_price::{self, explain, pseudocode};
use crate::algorithms::sample_and_price::{SampleAndPrice, Ties};

pub(super) const ENTRY: Entry = Entry {
    id: "old-sample-and-price",
    name: "Old sample and price: a tie meets the price",
    summary: "Sample and price, except that a bid equal to the price always passes. It is kept so that old links replay.",
    pseudocode: &pseudocode("Propose the heaviest edge of ℓ that meets its price"),
    is_offered: false,
    start: Start::With(|setting, sample, random| {
        Ok(Box::new(SampleAndPrice::flipped(setting, sample, Ties::MeetPrice, random)?))
    }),
    depends_on: Dependence::BinomialSample(Ties::MeetPrice),
    bound: Bound::None(
        "This old rule lets an equal weight meet the price, so nothing is promised. Sample and price breaks such ties, and earns at least 1/8.",
    ),
    explain: Some(|turn, proposal| explain(turn, proposal, Ties::MeetPrice)),
    ..sample_and_price::ENTRY
};
