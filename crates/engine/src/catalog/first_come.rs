//! What is said of Algorithm 1 with ties broken by arrival.

use super::entry::{Dependence, Entry, Start};
use super::guarantee::Bound;
use super::{Algorithm, matching};
use crate::algorithms::first_come::FirstCome;

pub(super) const ENTRY: Entry = Entry {
    id: "first-come",
    name: "Ties to the earlier bidder",
    summary: "Algorithm 1, except that in a tie the earlier bidder wins. This is wrong on purpose.",
    is_offered: false,
    start: Start::With(|setting, sample, _| Ok(Box::new(FirstCome::new(setting, sample)?))),
    ties_by_arrival_in: Some(Algorithm::MATCHING),
    depends_on: Dependence::More,
    bound: Bound::None(
        "Its local optimum depends on the order of arrival, so the proof fails and nothing is promised.",
    ),
    ..matching::ENTRY
};
