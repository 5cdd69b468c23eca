//! Runs with the whole local optimum at each step. A trace holds only what changed.

use std::collections::BTreeMap;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::{BidderId, Error, Instance, Plan, Share, Step, Tracer};

/// A step, and the local optimum after it.
#[derive(Clone)]
pub struct Moment {
    pub step: Step,
    pub local: BTreeMap<BidderId, Vec<Share>>,
    pub local_value: f64,
}

impl Moment {
    pub fn held_by(&self, bidder: BidderId) -> &[Share] {
        self.local.get(&bidder).map_or(&[], Vec::as_slice)
    }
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
pub fn moments(instance: &Instance, plan: &Plan, order: &[BidderId]) -> Result<Vec<Moment>, Error> {
    let mut plan = plan.clone();
    plan.order = order.to_vec();
    let mut tracer = Tracer::new(instance, &plan)?;
    let mut local = BTreeMap::new();
    let mut all = Vec::new();
    while let Some(step) = tracer.step(instance)? {
        for holding in step.local.iter().flat_map(|own| &own.changes) {
            local.insert(holding.bidder, holding.lots.clone());
        }
        local.retain(|_, shares| !shares.is_empty());
        let local_value = step.local.as_ref().map_or(0.0, |own| own.value);
        all.push(Moment { step, local: local.clone(), local_value });
    }
    Ok(all)
}

/// The last step of the order in which `last` comes after the others of `set`.
pub fn with_last(
    instance: &Instance,
    plan: &Plan,
    set: &[BidderId],
    last: BidderId,
) -> Result<Moment, Error> {
    let order = Vec::from_iter(set.iter().copied().filter(|&own| own != last).chain([last]));
    moments(instance, plan, &order)?.pop().ok_or_else(|| Error::new("the run has no step"))
}

/// What a lottery is worth on average.
pub fn expected_weight(shares: &[Share]) -> f64 {
    shares.iter().fold(0.0, |sum, share| sum + share.amount * share.weight)
}
