//! The description of an algorithm. The page, the command, the Lab and the library use nothing else.

use super::guarantee::Bound;
use super::pseudocode::Line;
use super::turn::Turn;
use crate::algorithms::sample_and_price::Ties;
use crate::online::{OnlineAlgorithm, Setting};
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
    /// Whether the size of a preset sample is random.
    pub(crate) random_sample: bool,
    /// Whether a proposal asks for one particular copy, as `online/copies.rs` seats them.
    pub(crate) numbers_copies: bool,
    /// Why it cannot run in a setting, if it cannot. The `unless_` functions are the usual reasons.
    pub(crate) why_unfit: fn(&Setting) -> Option<&'static str>,
    /// Builds it before the first arrival. All its randomness must come from the stream given.
    pub(crate) start: Start,
    /// What its proposals depend on.
    pub(crate) depends_on: Dependence,
    /// What is proved about it.
    pub(crate) bound: Bound,
    /// The sentence on why it proposes this bundle, or nothing. Only an algorithm that reports a
    /// [local optimum](OnlineAlgorithm::local_optimum) can do without.
    pub(crate) explain: Option<fn(&Turn, Option<&Share>) -> String>,
}

type Start = fn(&Setting, Sample, &mut Random) -> Result<Box<dyn OnlineAlgorithm>, Error>;

/// What a proposal depends on besides the newcomer. It decides how `exact` avoids the n! orders.
#[derive(Clone, Copy)]
pub(crate) enum Dependence {
    /// The set of bidders seen, and nothing else. The Lab then also remembers proposals by set.
    Set,
    /// The stock, and nothing else.
    Stock,
    /// The set seen and the coin of Corollary 5.
    SetAndCoin,
    /// The stock and Ranking's random order of the items.
    StockAndItemOrder,
    /// The set that was sampled, whose size is binomial, as in `sample-and-price`.
    BinomialSample(Ties),
    /// Whatever a user's code does. `exact` needs its [`Program`](crate::own::Program).
    Code,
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
