//! Runs with their whole state after each step, for going back and forth in them.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::{BidderId, Error, Instance, Plan, Replay, Share, Step, Tracer};

/// A step, and the state of the run after it.
#[derive(Clone)]
pub struct Replayed {
    pub step: Step,
    pub after: Replay,
}

/// The plan of the scene's algorithm if a lemma covers it, and else that of the paper's for this kind
/// of instance.
pub fn proved_plan(scene: &Scene) -> Result<Plan, Error> {
    let plan = scene.plan()?;
    if plan.algorithm.lemma().is_some() {
        return Ok(plan);
    }
    scene.apply(Edit::SetAlgorithm(Algorithm::default_for(scene.instance().kind())))?.plan()
}

/// The plan's run on `order`, which may stop short of the last bidder.
pub fn replay(
    instance: &Instance,
    plan: &Plan,
    order: &[BidderId],
) -> Result<Vec<Replayed>, Error> {
    let mut plan = plan.clone();
    plan.order = order.to_vec();
    let mut tracer = Tracer::new(instance, &plan)?;
    let mut state = Replay::default();
    let mut run = Vec::new();
    while let Some(step) = tracer.step(instance)? {
        state.advance(&step);
        run.push(Replayed { step, after: state.clone() });
    }
    Ok(run)
}

/// The last step of the order in which `last` comes after the others of `set`.
pub fn with_last(
    instance: &Instance,
    plan: &Plan,
    set: &[BidderId],
    last: BidderId,
) -> Result<Replayed, Error> {
    let order = Vec::from_iter(set.iter().copied().filter(|&other| other != last).chain([last]));
    replay(instance, plan, &order)?.pop().ok_or_else(|| Error::new("the run has no step"))
}

/// What a lottery is worth on average.
pub fn expected_weight(shares: &[Share]) -> f64 {
    shares.iter().fold(0.0, |sum, share| sum + share.amount * share.weight)
}
