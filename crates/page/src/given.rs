//! What a student must be told about a step, since it does not follow from the weights by hand: a
//! tie, the number of a copy, an LP's fractions and the draw.

use arrivals_engine::catalog::{Algorithm, Method};
use arrivals_engine::online::Outcome;
use arrivals_engine::words::{self, list};
use arrivals_engine::{Error, Instance, ItemId, Kind, Replay, Share, Step};

use crate::phrases::bundle;
use crate::ties::Ties;

const MOST_ITEMS: usize = 12;

/// Follows one run.
pub struct Givens {
    /// `None` if the local optimum cannot be found by hand, so that every proposal is told.
    ties: Option<Ties>,
}

impl Givens {
    /// `None` for an algorithm whose every step follows from what is on the stage.
    pub fn new(instance: &Instance, algorithm: Algorithm) -> Option<Self> {
        match algorithm.method {
            Method::LocalOptimum if instance.kind() != Kind::Auction => {
                Some(Self { ties: Some(Ties::new(instance)) })
            }
            Method::LocalOptimum | Method::Other => Some(Self { ties: None }),
            Method::HeaviestFree | Method::HeaviestAbovePrice | Method::FirstRanked => None,
        }
    }

    /// The sentences for the next step, unless it needs none. `before` is the run up to that step.
    pub fn next(
        &mut self,
        instance: &Instance,
        before: &Replay,
        step: &Step,
    ) -> Result<Option<String>, Error> {
        let is_tied = match &mut self.ties {
            Some(ties) => Some(ties.add(instance, step.bidder)?),
            None => None,
        };
        // Which copy is asked for matters only while some are sold and some are not.
        let is_partly_sold = |&item: &ItemId| (1..instance.capacity()).contains(&before.sold(item));
        let copy_matters =
            |share: &Share| !share.copies.is_empty() && share.items.iter().any(is_partly_sold);
        let names_copy = step.proposal.iter().any(copy_matters);
        if step.outcome == Outcome::Sampled {
            return Ok(None);
        }
        let proposal = match &step.proposal[..] {
            [] => "nothing".into(),
            [whole] if whole.amount == 1.0 => bundle(instance, whole, MOST_ITEMS),
            _ => return Ok(Some(lottery(instance, step))),
        };
        Ok(match is_tied {
            Some(true) => {
                Some(format!("There is a tie, which is broken so that {proposal} is proposed."))
            }
            Some(false) if !names_copy => None,
            _ if step.proposal.is_empty() => Some("Nothing is proposed.".into()),
            _ => Some(format!("The proposal is {proposal}.")),
        })
    }
}

/// The shares end to end, and the draw with enough digits to tell where it falls.
fn lottery(instance: &Instance, step: &Step) -> String {
    let mut end = 0.0;
    let mut nearest = f64::INFINITY;
    let mut stretches = Vec::new();
    for share in &step.proposal {
        let start = words::share(end);
        end += share.amount;
        nearest = nearest.min((end - step.draw).abs());
        let what = bundle(instance, share, MOST_ITEMS);
        stretches.push(format!("{what} from {start} to {}", words::share(end)));
    }
    if end < 1.0 - 1e-9 {
        stretches.push("nothing beyond".into());
    }
    let digits = (2..12).find(|&digits| 0.1_f64.powi(digits) < nearest).unwrap_or(12);
    let unit = 10_f64.powi(digits);
    let draw = (step.draw * unit).floor() / unit;
    format!("The shares lie end to end: {}. The draw is {draw}.", list(stretches))
}
