//! What is said of Algorithm 1 with ties broken by arrival.

use super::entry::{Dependence, Entry};
use super::guarantee::Bound;
use super::matching;
use crate::algorithms::first_come::FirstCome;

pub(super) const ENTRY: Entry = Entry {
    id: "first-come",
    name: "Ties to the earlier bidder",
    summary: "Algorithm 1, except that in a tie the earlier bidder wins. This is wrong on purpose.",
    is_offered: false,
    start: |setting, sample, _| Ok(Box::new(FirstCome::new(setting, sample)?)),
    depends_on: Dependence::More,
    bound: Bound::None(
        "Its local optimum depends on the order of arrival, so the proof fails and nothing is promised.",
    ),
    ..matching::ENTRY
};
