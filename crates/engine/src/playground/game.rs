//! Playing it yourself: the user is the online algorithm, under the same rules as any other.
//!
//! Serves the page, whose rounds are built on this replay.

use crate::catalog::Algorithm;
use crate::online::{Arrival, OnlineAlgorithm, Outcome, Preamble, Proposal, Setting, Stock};
use crate::random::Random;
use crate::scene::Scene;
use crate::story::{Beat, BeatKind, Narrator};
use crate::words::number;
use crate::{BidId, Error, Kind, Step, Tracer, refuse};

/// A game as far as it has been played.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Game {
    /// The steps decided, and then the newcomer's as if it were passed. Nobody later is in it.
    pub steps: Vec<(Step, Vec<Beat>)>,
    /// For each bid of the newcomer, whether it can be had. `None` once everyone has arrived.
    pub choices: Option<Vec<bool>>,
}

/// An algorithm that proposes what the user has chosen, and passes once the choices run out.
struct Player(std::vec::IntoIter<Option<BidId>>);

impl OnlineAlgorithm for Player {
    fn propose(&mut self, newcomer: Arrival, _: &Stock) -> Result<Vec<Proposal>, Error> {
        Ok(newcomer.propose_surely(self.0.next().flatten()))
    }
}

/// Replays the user's `choices`, a bid or a pass for each arrival, in the scene's order.
pub fn play(scene: &Scene, choices: &[Option<BidId>]) -> Result<Game, Error> {
    let instance = scene.instance();
    let order = scene.plan()?.order;
    if instance.kind() == Kind::Auction {
        refuse!("the game is played with bids, and this instance has valuations");
    }
    let player = Box::new(Player(Vec::from(choices).into_iter()));
    let mut tracer =
        Tracer::with_algorithm(&Setting::of(instance), player, Random::unseeded(), order);
    // Only its sentence on each arrival is used, which is the same under every algorithm.
    let mut narrator = Narrator::new(Algorithm::GREEDY, 0, &Preamble::None);
    let mut steps = Vec::new();
    while let Some(step) = tracer.step(instance)? {
        let bidder = instance.bidder(step.bidder);
        if choices.get(steps.len()).is_some_and(Option::is_some)
            && step.outcome != Outcome::Accepted
        {
            refuse!("that bid of {} cannot be had", bidder.name);
        }
        let mut beats = narrator.tell(instance, &step);
        beats.truncate(1);
        let who = narrator.name(instance, step.bidder);
        let (kind, text) = match &step.granted {
            Some(share) => {
                (BeatKind::Accepted, format!("You accepted {} from {who}.", number(share.weight)))
            }
            None => (BeatKind::Unassigned, format!("You let {who} go.")),
        };
        beats.push(Beat { kind, text, quiet: false, detail: Default::default() });
        steps.push((step, beats));
        if steps.len() > choices.len() {
            let is_open = |bid: &crate::Bid| {
                bid.weight.is_positive() && narrator.told.is_free(instance, &bid.items)
            };
            return Ok(Game { steps, choices: Some(bidder.bids.iter().map(is_open).collect()) });
        }
    }
    Ok(Game { steps, choices: None })
}
