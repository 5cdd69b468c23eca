//! Questions for predicting a run. What cannot be worked out is told first, so that no answer which
//! could have happened counts as wrong.

use arrivals_engine::catalog::Method;
use arrivals_engine::scene::Scene;
use arrivals_engine::story::{Guess, Narrator, Question};
use arrivals_engine::{BidId, Error, Instance, Replay, Step, Trace};

use crate::given::Givens;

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
        pub options: Vec<PredictionOption>,
    }

    /// An answer that can be given.
    pub struct PredictionOption {
        #[serde(skip)]
        pub guess: Guess,
        pub label: String,
        /// Whether it is what happens, or would have happened if a tie had gone another way.
        pub is_right: bool,
        /// What is said to a student who chose it.
        pub verdict: String,
    }
}

/// The questions about the run of the scene's algorithm.
pub fn predictions(scene: &Scene) -> Result<Vec<Prediction>, Error> {
    let instance = scene.instance();
    let plan = scene.plan()?;
    if instance.bidders().len() > Question::MOST_BIDDERS {
        return Ok(Vec::new());
    }
    let trace = Trace::record(instance, &plan)?;
    let narrator = Narrator::new(plan.algorithm, trace.sample, &trace.preamble);
    let mut givens = Givens::new(instance, plan.algorithm);
    let mut before = Replay::default();
    let mut predictions = Vec::new();
    for step in &trace.steps {
        let given = match &mut givens {
            Some(givens) => givens.next(instance, &before, step)?,
            None => None,
        };
        // To be told that nothing is proposed is to be told the answer.
        let is_given_away = given.is_some() && step.proposal.is_empty();
        if !is_given_away && let Some(question) = narrator.question(instance, step) {
            let tied = under_any_tie(instance, plan.algorithm.method, &before, step);
            let mut options = options(&question, &tied);
            if given.is_some() {
                options.retain(|option| option.is_right || is_open(option.guess, step));
            }
            predictions.push(Prediction {
                step: before.steps,
                is_after_solving: given.is_some() && step.local.is_some(),
                given,
                prompt: question.prompt,
                options,
            });
        }
        before.advance(step);
    }
    Ok(predictions)
}

/// The options of a question, where those in `tied` count as right too.
fn options(question: &Question, tied: &[Guess]) -> Vec<PredictionOption> {
    let answer = question.guesses[question.answer];
    let happened = &question.options[question.answer];
    let mut options = Vec::new();
    for (&guess, label) in question.guesses.iter().zip(&question.options) {
        let could_happen = match guess {
            Guess::AnyBid => tied.iter().any(|tied| matches!(tied, Guess::Bid(_))),
            _ => tied.contains(&guess),
        };
        let verdict = if guess == answer {
            "Right.".into()
        } else if could_happen {
            format!("Right: “{label}” was possible. A tie went the other way, to “{happened}”.")
        } else {
            format!("You said “{label}”, but the answer is “{happened}”.")
        };
        let is_right = guess == answer || could_happen;
        options.push(PredictionOption { guess, label: label.clone(), is_right, verdict });
    }
    options
}

/// Whether a guess is still open to a student who has been told the step's lottery.
fn is_open(guess: Guess, step: &Step) -> bool {
    match guess {
        Guess::Bid(bid) => step.proposal.iter().any(|share| share.bid == Some(bid)),
        Guess::Nothing => step.proposal.iter().map(|share| share.amount).sum::<f64>() < 1.0 - 1e-9,
        Guess::AnyBid | Guess::WholeBundle | Guess::TrimmedBundle | Guess::Blocked => true,
    }
}

/// All that could happen to the newcomer, however ties are broken, under a method that takes the
/// heaviest bid of some kind. Under the other methods a tie is told, or there is none.
fn under_any_tie(instance: &Instance, method: Method, before: &Replay, step: &Step) -> Vec<Guess> {
    /// A bid that may be proposed.
    struct Candidate {
        weight: f64,
        /// False if its weight only equals its price, so that a tie decides whether it passes.
        surely_passes: bool,
        outcome: Guess,
    }

    let needs_free_items = match method {
        Method::HeaviestFree => true,
        Method::HeaviestAbovePrice => false,
        Method::LocalOptimum | Method::FirstRanked | Method::Other => return Vec::new(),
    };
    let mut candidates = Vec::new();
    for (place, bid) in instance.bidder(step.bidder).bids.iter().enumerate() {
        let weight = bid.weight.get();
        let price: f64 = bid.items.iter().map(|&item| before.price(item)).sum();
        let is_free = before.is_free(instance, &bid.items);
        if weight > 0.0 && weight >= price && (is_free || !needs_free_items) {
            let outcome = if is_free { Guess::Bid(BidId::at(place)) } else { Guess::Blocked };
            candidates.push(Candidate { weight, surely_passes: weight > price, outcome });
        }
    }
    // No bid below the heaviest that surely passes can be proposed. Without one, all may fail.
    let sure = candidates.iter().filter(|candidate| candidate.surely_passes);
    let least = sure.map(|candidate| candidate.weight).reduce(f64::max);
    candidates.retain(|candidate| least.is_none_or(|least| candidate.weight >= least));
    let mut outcomes = Vec::from_iter(candidates.iter().map(|candidate| candidate.outcome));
    if least.is_none() {
        outcomes.push(Guess::Nothing);
    }
    outcomes
}
