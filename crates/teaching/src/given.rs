//! What a student must be told about a step, since it does not follow from the weights by hand: a
//! tie, the number of a copy, an LP's fractions and the draw.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::online::Outcome;
use arrivals_engine::words::{self, list};
use arrivals_engine::{Error, Instance, ItemId, Kind, Step};

use crate::phrases::bundle;
use crate::ties::Ties;

const MOST_ITEMS: usize = 12;

/// Follows one run.
pub struct Givens {
    /// `None` if the proposals are always told.
    ties: Option<Ties>,
    /// By item, the copies that are sold.
    sold: Vec<u32>,
}

impl Givens {
    /// For an algorithm with a local optimum, or a user's code.
    pub fn new(instance: &Instance, algorithm: Algorithm) -> Self {
        let solves_the_bids = algorithm.lemma().is_some() || algorithm == Algorithm::FIRST_COME;
        let is_by_hand = solves_the_bids && instance.kind() != Kind::Auction;
        Self {
            ties: is_by_hand.then(|| Ties::new(instance)),
            sold: vec![0; instance.items().len()],
        }
    }

    /// The sentences for the next step, unless it needs none.
    pub fn next(&mut self, instance: &Instance, step: &Step) -> Result<Option<String>, Error> {
        let is_tied = self.ties.as_mut().map(|ties| ties.add(instance, step.bidder)).transpose()?;
        // Which copy is asked for matters only while some are sold and some are not.
        let is_open = |item: &ItemId| (1..instance.capacity()).contains(&self.sold[item.index()]);
        let names_copy =
            step.proposal.iter().any(|own| !own.copies.is_empty() && own.items.iter().any(is_open));
        step.granted
            .iter()
            .flat_map(|own| &own.items)
            .for_each(|item| self.sold[item.index()] += 1);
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
    stretches.extend((end < 1.0 - 1e-9).then(|| "nothing beyond".into()));
    let digits = (2..12).find(|&digits| 0.1_f64.powi(digits) < nearest).unwrap_or(12);
    let unit = 10_f64.powi(digits);
    let draw = (step.draw * unit).floor() / unit;
    format!("The shares lie end to end: {}. The draw is {draw}.", list(stretches))
}
