use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Parameter, Recipe, Weights};
use arrivals_engine::names::{default_bidder, default_item};
use arrivals_engine::online::Setting;
use arrivals_engine::story::Narrator;
use arrivals_engine::valuations::ValuationKind;
use arrivals_engine::*;
use fastrand::Rng;

pub fn bid(items: &[u32], weight: f64) -> Bid {
    Bid::new(items.iter().copied().map(ItemId), Weight::new(weight).unwrap())
}

/// Bidders Ada, Ben, … and items A, B, …
pub fn instance(m: usize, capacity: u32, bids: impl IntoIterator<Item = Vec<Bid>>) -> Instance {
    let bidders =
        bids.into_iter().enumerate().map(|(v, bids)| Bidder::new(default_bidder(v), bids));
    Instance::new((0..m).map(default_item).collect(), capacity, bidders.collect()).unwrap()
}

/// A few bids of at most `d` items. Three styles in four are full of ties.
pub fn random_bids(rng: &mut Rng, m: usize, d: usize, style: u64) -> Vec<Bid> {
    let count = rng.usize(0..4);
    let mut one = |_| {
        let size = rng.usize(1..=d.min(m));
        let weight = match style % 4 {
            0 => 1.0,
            1 => f64::from(rng.u8(0..3)) / 10.0,
            2 => [1.0, 1.0, 1.0, 50.0][rng.usize(0..4)],
            _ => rng.f64() * 100.0,
        };
        bid(&rng.choose_multiple(0..m as u32, size), weight)
    };
    (0..count).map(&mut one).collect()
}

pub fn random_instance(rng: &mut Rng, most_bidders: usize, d: usize, style: u64) -> Instance {
    let n = rng.usize(1..=most_bidders);
    let m = rng.usize(1..=5);
    let capacity = [1, 1, 2, 3][rng.usize(0..4)];
    instance(m, capacity, (0..n).map(|_| random_bids(rng, m, d, style)))
}

/// Valuations of every kind, or of one. Two seeds in three are full of ties.
pub fn random_auction(rng: &mut Rng, most_bidders: u32, seed: u64) -> Instance {
    let m = rng.u32(1..=4);
    let sized = Recipe::new(Family::Auction)
        .with(Parameter::Bidders, rng.u32(1..=most_bidders))
        .with(Parameter::Items, m);
    let mut recipe = sized
        .with(Parameter::Size, rng.u32(1..=m))
        .with(Parameter::Capacity, [1, 1, 2][rng.usize(0..3)]);
    recipe.weights = [Weights::Uniform, Weights::Ties, Weights::Equal][seed as usize % 3];
    recipe.valuation = ValuationKind::ALL.get(rng.usize(0..9)).copied();
    recipe.seed = seed;
    recipe.generate().unwrap()
}

pub fn in_file_order(instance: &Instance) -> Vec<BidderId> {
    instance.each_bidder().map(|(id, _)| id).collect()
}

pub fn plan(
    instance: &Instance,
    algorithm: Algorithm,
    k: usize,
    seed: u64,
    order: &[BidderId],
) -> Plan {
    let mut options = RunOptions::default();
    options.algorithm = Some(algorithm);
    options.sample = Sample::Exactly(k);
    options.seed = seed;
    options.order = Some(order.to_vec());
    Plan::new(instance, &options).unwrap()
}

pub fn run(
    instance: &Instance,
    algorithm: Algorithm,
    k: usize,
    seed: u64,
    order: &[BidderId],
) -> Trace {
    Trace::record(instance, &plan(instance, algorithm, k, seed, order)).unwrap()
}

/// Calls `visit` with every permutation.
pub fn each_order(order: &mut [BidderId], from: usize, visit: &mut impl FnMut(&[BidderId])) {
    if from == order.len() {
        return visit(order);
    }
    for next in from..order.len() {
        order.swap(from, next);
        each_order(order, from + 1, visit);
        order.swap(from, next);
    }
}

/// A graph, a hypergraph or an auction.
pub fn any_instance(rng: &mut Rng, most_bidders: usize, seed: u64) -> Instance {
    match rng.u8(0..3) {
        0 => random_instance(rng, most_bidders, 1, seed),
        1 => random_instance(rng, most_bidders, 3, seed),
        _ => random_auction(rng, most_bidders as u32, seed),
    }
}

/// The sentences of each step, in the order of the file. Every beat must light one line.
pub fn told(instance: &Instance, algorithm: Algorithm, k: usize, seed: u64) -> Vec<Vec<String>> {
    let trace = run(instance, algorithm, k, seed, &in_file_order(instance));
    let mut narrator = Narrator::new(algorithm, trace.sample, &trace.preamble);
    let mut tell = |step| {
        let beats = narrator.tell(instance, step);
        for beat in &beats {
            let lit = algorithm.pseudocode.iter().filter(|line| line.beats.contains(&beat.kind));
            assert_eq!(
                lit.count(),
                1,
                "the pseudocode of {algorithm} needs one line for {beat:?}; if that cannot be, check `why_unfit`"
            );
        }
        beats.into_iter().map(|beat| beat.text).collect()
    };
    trace.steps.iter().map(&mut tell).collect()
}

pub fn gains(trace: &Trace) -> Vec<f64> {
    trace.steps.iter().map(Step::gain).collect()
}

/// The algorithms that can run on an instance.
pub fn fitting(instance: &Instance) -> impl Iterator<Item = Algorithm> {
    let setting = Setting::of(instance);
    Algorithm::ALL.iter().copied().filter(move |algorithm| algorithm.why_unfit(&setting).is_none())
}
