//! Questions for predicting a run. What cannot be worked out is told first, so that no answer which
//! could have happened counts as wrong.

use std::collections::BTreeMap;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::story::{Narrator, Question};
use arrivals_engine::{BidId, Error, Instance, ItemId, Step, Trace};

use crate::given::Givens;

/// The narrator asks nothing about more.
const MOST_BIDDERS: usize = 200;

for_page! {
    /// A multiple-choice question about one arrival.
    pub struct Prediction {
        /// From 0.
        pub step: usize,
        /// Whether it is asked with the new local optimum on the stage, and not before.
        pub is_after_solving: bool,
        /// What the student is told.
        pub given: Option<String>,
        pub prompt: String,
        pub options: Vec<String>,
        /// The place of what happens.
        pub answer: usize,
        /// The places of what would have happened if a tie had gone another way.
        pub also: Vec<usize>,
    }
}

/// The questions about the run that `record` makes. It is not called if that is too long for any.
pub fn predictions(
    instance: &Instance,
    algorithm: Algorithm,
    record: impl FnOnce() -> Result<Trace, Error>,
) -> Result<Vec<Prediction>, Error> {
    if instance.bidders().len() > MOST_BIDDERS {
        return Ok(Vec::new());
    }
    let trace = record()?;
    let narrator = Narrator::new(algorithm, trace.sample, &trace.preamble);
    let solves = algorithm == Algorithm::OWN || trace.steps.iter().any(|own| own.local.is_some());
    let mut givens = solves.then(|| Givens::new(instance, algorithm));
    let mut market = Market::default();
    let mut all = Vec::new();
    for (at, step) in trace.steps.iter().enumerate() {
        let given = givens.as_mut().map(|own| own.next(instance, step)).transpose()?.flatten();
        market.prices.extend(step.prices.iter().copied());
        let is_given_away = given.is_some() && step.proposal.is_empty();
        if let Some(mut question) = narrator.question(instance, step).filter(|_| !is_given_away) {
            if given.is_some() {
                drop_unproposed(&mut question, instance, step);
            }
            let also = match solves || algorithm == Algorithm::RANKING {
                true => Vec::new(),
                false => market.tied_answers(instance, algorithm, step, &question),
            };
            all.push(Prediction {
                step: at,
                is_after_solving: given.is_some() && step.local.is_some(),
                given,
                prompt: question.prompt,
                options: question.options,
                answer: question.answer,
                also,
            });
        }
        for &item in step.granted.iter().flat_map(|share| &share.items) {
            *market.sold.entry(item).or_default() += 1;
        }
    }
    Ok(all)
}

/// Takes out the options that the given proposal rules out. The bids' options, if any, come first, and
/// "nothing" comes last.
fn drop_unproposed(question: &mut Question, instance: &Instance, step: &Step) {
    let bids = instance.bidder(step.bidder).bids.len();
    let count = question.options.len();
    let chance: f64 = step.proposal.iter().map(|share| share.amount).sum();
    let is_possible = |at: &usize| match *at {
        at if at == count - 1 => chance < 1.0 - 1e-9,
        at if at < bids && count == bids + 2 => {
            step.proposal.iter().any(|share| share.bid == Some(BidId::at(at)))
        }
        _ => true,
    };
    let kept = Vec::from_iter((0..count).filter(|at| *at == question.answer || is_possible(at)));
    question.answer = kept.partition_point(|&at| at < question.answer);
    question.options = kept.iter().map(|&at| question.options[at].clone()).collect();
}

/// What a newcomer meets under a rule that takes the heaviest bid which is free, or beats its price.
#[derive(Default)]
struct Market {
    prices: BTreeMap<ItemId, f64>,
    sold: BTreeMap<ItemId, u32>,
}

impl Market {
    /// The options are one for each bid or one for all, then "blocked", then "nothing".
    fn tied_answers(
        &self,
        instance: &Instance,
        algorithm: Algorithm,
        step: &Step,
        question: &Question,
    ) -> Vec<usize> {
        let blocked = question.options.len() - 2;
        let has_copy = |item| self.sold.get(item).is_none_or(|&sold| sold < instance.capacity());
        let mut offers = Vec::new();
        for (at, bid) in instance.bidder(step.bidder).bids.iter().enumerate() {
            let price: f64 = bid.items.iter().filter_map(|item| self.prices.get(item)).sum();
            let is_free = bid.items.iter().all(has_copy);
            let weight = bid.weight.get();
            if weight > 0.0 && weight >= price && (is_free || algorithm != Algorithm::GREEDY) {
                let option = if is_free { at.min(blocked - 1) } else { blocked };
                offers.push((weight, weight > price, option));
            }
        }
        let surely = offers.iter().filter(|own| own.1).map(|own| own.0).reduce(f64::max);
        let contenders = offers.iter().filter(|own| own.0 >= surely.unwrap_or(0.0));
        let nothing = (surely.is_none() && !offers.is_empty()).then_some(blocked + 1);
        let mut also = Vec::from_iter(contenders.map(|own| own.2).chain(nothing));
        also.retain(|&option| option != question.answer);
        also.sort_unstable();
        also.dedup();
        also
    }
}
