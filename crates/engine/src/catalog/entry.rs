//! The description of an algorithm. The page, the command, the Lab and the library use nothing else.

use super::Algorithm;
use super::guarantee::Bound;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::algorithms::sample_and_price::Ties;
use crate::generators::lower_bound::Grid;
use crate::online::{Coin, OnlineAlgorithm, Setting};
use crate::random::Random;
use crate::{Error, Kind, Sample, Share};

/// Everything that the rest of Arrivals needs to know about an algorithm.
#[non_exhaustive]
pub struct Entry {
    /// Its name in options, files and links.
    pub id: &'static str,
    /// Its name on the page. Plots show the part before a colon.
    pub name: &'static str,
    /// One sentence on what it does.
    pub summary: &'static str,
    /// Its pseudocode. Every kind of beat that its runs can have lights exactly one line.
    pub pseudocode: &'static [Line],
    /// Whether its local optimum is an LP solution, from which the proposal is drawn.
    pub rounds: bool,
    /// False for one that is wrong on purpose, and appears only in a lesson.
    pub is_offered: bool,
    /// How it comes to its proposal, as far as a student can follow that.
    #[doc(hidden)]
    pub method: Method,
    /// Whether it hands over the free part of a bundle, where others would be blocked.
    #[doc(hidden)]
    pub trims: bool,
    /// Whether the size of a preset sample is random.
    pub(crate) random_sample: bool,
    /// Whether a proposal asks for one particular copy, as `online/copies.rs` seats them.
    #[doc(hidden)]
    pub numbers_copies: bool,
    /// The theorem that gives its sample `theorem`, if its sample `tight` is another.
    #[doc(hidden)]
    pub sample_theorem: Option<&'static str>,
    /// Why it cannot run in a setting, if it cannot. The `unless_` functions are the usual reasons.
    pub(crate) why_unfit: fn(&Setting) -> Option<&'static str>,
    /// How it is built before the first arrival.
    pub(crate) start: Start,
    /// The algorithm whose rule it comes down to in a setting, if there is one. The Lab runs only
    /// one of the two.
    pub(crate) same_rule_as: fn(&Setting) -> Option<Algorithm>,
    /// The algorithm that this one is, but for breaking ties by the order of arrival.
    pub(crate) ties_by_arrival_in: Option<Algorithm>,
    /// What its proposals depend on.
    pub(crate) depends_on: Dependence,
    /// What is proved about it.
    pub(crate) bound: Bound,
    /// Its expected value under the random weights of Theorem 7, if there is a formula for that.
    #[doc(hidden)]
    pub on_lower_bound: Option<fn(Grid) -> f64>,
    /// The sentence on why it proposes this bundle, or nothing. Only an algorithm that reports a
    /// [local optimum](OnlineAlgorithm::local_optimum) can do without.
    pub(crate) explain: Option<fn(&Turn, Option<&Share>) -> String>,
}

/// What an entry has unless it says otherwise. Every entry gives its own names, pseudocode and start.
pub(super) const USUAL: Entry = Entry {
    id: "",
    name: "",
    summary: "",
    pseudocode: &[],
    rounds: false,
    is_offered: true,
    method: Method::Other,
    trims: false,
    random_sample: false,
    numbers_copies: false,
    sample_theorem: None,
    why_unfit: |_| None,
    start: Start::Code,
    same_rule_as: |_| None,
    ties_by_arrival_in: None,
    depends_on: Dependence::More,
    bound: Bound::None("Nothing is proved about it."),
    on_lower_bound: None,
    explain: None,
};

type Started = Result<Box<dyn OnlineAlgorithm>, Error>;

/// How an algorithm is built.
#[derive(Clone, Copy)]
pub(crate) enum Start {
    /// By this function, which takes all its randomness from the stream given.
    With(fn(&Setting, Sample, &mut Random) -> Started),
    /// By this function, after a fair coin is flipped. A user may set that coin by hand.
    AfterCoin(fn(&Setting, Sample, Coin) -> Started),
    /// From the user's code, which only a [`Rule`](crate::Rule) can start.
    Code,
}

/// How an algorithm comes to its proposal. A question about a step tells the student what cannot
/// be worked out from this, and accepts every answer that a tie would have allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The newcomer's part of the optimum of all bids or valuations so far.
    LocalOptimum,
    /// The heaviest bid that is still free.
    HeaviestFree,
    /// The heaviest bid that beats its price, whether it is free or not.
    HeaviestAbovePrice,
    /// The first free item in an order that is on show. There are no ties.
    FirstRanked,
    /// Any other way. The student is told each proposal.
    Other,
}

/// What a proposal depends on besides the newcomer. It decides how `exact` avoids the n! orders.
#[derive(Clone, Copy)]
pub(crate) enum Dependence {
    /// The set of bidders seen, and the coin if the algorithm starts with one. Without a coin, the
    /// Lab also remembers proposals by set.
    Set,
    /// The stock, and nothing else.
    Stock,
    /// The stock and Ranking's random order of the items.
    StockAndItemOrder,
    /// The set that was sampled, whose size is binomial, as in `sample-and-price`.
    BinomialSample(Ties),
    /// Anything else, such as the order. This is always safe: `exact` refuses, and points to
    /// `simulate`.
    More,
}

pub(super) fn unless_graph(setting: &Setting) -> Option<&'static str> {
    (setting.kind != Kind::Graph).then_some("needs a graph, where every bid is for one item")
}

pub(super) fn unless_plain_graph(setting: &Setting) -> Option<&'static str> {
    unless_graph(setting).or((setting.capacity > 1).then_some("needs one copy of each item"))
}

pub(super) fn unless_bids(setting: &Setting) -> Option<&'static str> {
    (setting.kind == Kind::Auction).then_some("needs bids, not valuations")
}
