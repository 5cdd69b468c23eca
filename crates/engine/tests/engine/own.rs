//! A user's own algorithm, with Rust closures in the place of JavaScript.

use std::collections::BTreeMap;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::lab::Search;
use arrivals_engine::online::{Arrival, Preamble, Setting};
use arrivals_engine::own::{Answer, Choice, Failure, Oracle, Program, Script};
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::story::Narrator;
use arrivals_engine::*;
use fastrand::Rng;

use crate::common::*;

type Lottery = Vec<(Option<Choice>, f64)>;

/// A rule is shown the newcomer, the copies left if it may read them, and the oracle.
struct Closure<F> {
    rule: F,
    left: Option<Vec<u32>>,
}

impl<F: FnMut(Arrival, &[u32], &mut Oracle) -> Lottery> Script for Closure<F> {
    fn begin(&mut self, setting: &Setting, _: bool, _: &mut Oracle) -> Result<(), Failure> {
        if let Some(left) = &mut self.left {
            *left = vec![setting.capacity; setting.items];
        }
        Ok(())
    }

    fn answer(
        &mut self,
        newcomer: Arrival,
        taken: &[ItemId],
        oracle: &mut Oracle,
    ) -> Result<Answer, Failure> {
        if let Some(left) = &mut self.left {
            for item in taken {
                left[item.index()] -= 1;
            }
        }
        let lottery = (self.rule)(newcomer, self.left.as_deref().unwrap_or_default(), oracle);
        Ok(Answer { lottery, has_read_stock: self.left.is_some() })
    }
}

fn program(
    reads_stock: bool,
    rule: impl FnMut(Arrival, &[u32], &mut Oracle) -> Lottery
    + Clone
    + Send
    + Sync
    + std::panic::RefUnwindSafe
    + 'static,
) -> Program {
    Program::new(move |_| {
        Box::new(Closure { rule: rule.clone(), left: reads_stock.then(Vec::new) })
    })
}

fn shares(oracle: &mut Oracle, items: Option<&[ItemId]>) -> Lottery {
    let seen = Vec::from_iter(0..oracle.arrived());
    let shares = oracle.optimum(&seen, items).unwrap().shares(seen.len() - 1).unwrap();
    let choice = |share: &Share| share.bid.map_or(Choice::Bundle(share.items.clone()), Choice::Bid);
    shares.iter().map(|share| (Some(choice(share)), share.amount)).collect()
}

fn papers_rule(k: usize) -> Program {
    program(
        false,
        move |_, _, oracle| {
            if oracle.arrived() > k { shares(oracle, None) } else { Vec::new() }
        },
    )
}

fn free_items(left: &[u32]) -> Vec<ItemId> {
    (0..left.len()).filter(|&item| left[item] > 0).map(ItemId::at).collect()
}

fn trace(instance: &Instance, program: &Program, seed: u64, order: &[BidderId]) -> Trace {
    let mut options = RunOptions::default();
    options.algorithm = Some(Algorithm::OWN);
    options.seed = seed;
    options.order = Some(order.to_vec());
    let scene = Scene::new(instance.clone()).with_options(options).unwrap();
    Trace::record(instance, &scene.with_program(program.clone()).plan().unwrap()).unwrap()
}

/// The built-in algorithm with the paper's rule, which numbers no copies.
fn twin(instance: &Instance) -> Option<Algorithm> {
    match (instance.kind(), instance.capacity()) {
        (kind, 1) => Some(Algorithm::default_for(kind)),
        (Kind::Auction, _) => None,
        _ => Some(Algorithm::HYPERMATCHING),
    }
}

#[test]
fn the_papers_rule_decides_as_the_built_in_one_and_has_its_exact_value() {
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let instance = any_instance(rng, if seed < 200 { 5 } else { 14 }, seed);
        let Some(twin) = twin(&instance) else { continue };
        let k = rng.usize(0..instance.bidders().len());
        let mut order = in_file_order(&instance);
        rng.shuffle(&mut order);
        let program = papers_rule(k);
        let decisions = |trace: Trace| {
            Vec::from_iter(trace.steps.into_iter().map(|step| (step.proposal, step.granted)))
        };
        assert_eq!(
            decisions(trace(&instance, &program, seed, &order)),
            decisions(run(&instance, twin, k, seed, &order)),
            "seed {seed}"
        );
        if seed < 200 {
            let of_code = Rule::Code(program).expectation(&instance).unwrap().expected;
            let built_in =
                exact::expectation(&instance, twin, Sample::Exactly(k)).unwrap().expected;
            assert!(
                (of_code - built_in).abs() <= 1e-9 * built_in,
                "seed {seed}: {of_code} is not {built_in}"
            );
        }
    }
}

/// It spreads a chance that depends on the whole past, draws included, over the bids.
fn moody(bids: &[Bid], mood: u32) -> Vec<f64> {
    bids.iter().map(|_| f64::from(1 + mood % 3) / 3.0 / bids.len() as f64).collect()
}

fn next_mood(mood: u32, left: &[u32]) -> u32 {
    left.iter().fold(mood, |mood, copies| (mood * 7 + copies) % 101)
}

/// Every order and every draw, by plain recursion.
fn enumerate(instance: &Instance, waiting: &[usize], left: &[u32], mood: u32) -> f64 {
    let mood = next_mood(mood, left);
    let arrival = |&bidder: &usize| {
        let rest = Vec::from_iter(waiting.iter().copied().filter(|&other| other != bidder));
        let bids = &instance.bidders()[bidder].bids;
        let passed = enumerate(instance, &rest, left, mood);
        let gains = bids.iter().zip(moody(bids, mood)).map(|(bid, chance)| {
            if !bid.weight.is_positive() || bid.items.iter().any(|item| left[item.index()] == 0) {
                return 0.0;
            }
            let mut after = left.to_vec();
            for item in bid.items.iter() {
                after[item.index()] -= 1;
            }
            chance * (bid.weight.get() + enumerate(instance, &rest, &after, mood) - passed)
        });
        (passed + gains.sum::<f64>()) / waiting.len() as f64
    };
    waiting.iter().map(arrival).sum()
}

#[test]
fn exact_agrees_with_a_plain_enumeration_for_a_rule_that_remembers_its_draws() {
    for seed in 0..120 {
        let instance = random_instance(&mut Rng::with_seed(seed), 5, 2, seed);
        let mut mood = 0;
        let program = program(true, move |newcomer, left, _| {
            mood = next_mood(mood, left);
            let choices = (0..).map(|place| Some(Choice::Bid(BidId(place))));
            choices.zip(moody(newcomer.bids, mood)).collect()
        });
        let of_code = Rule::Code(program).expectation(&instance).unwrap().expected;
        let all = Vec::from_iter(0..instance.bidders().len());
        let plain =
            enumerate(&instance, &all, &vec![instance.capacity(); instance.items().len()], 0);
        assert!((of_code - plain).abs() <= 1e-9 * plain, "seed {seed}: {of_code} is not {plain}");
    }
}

#[test]
fn exact_takes_eight_bidders_and_refuses_nine_or_a_random_number() {
    let secretaries = |n: u32| instance(1, 1, (1..=n).map(|weight| vec![bid(&[0], weight.into())]));
    let first = |instance: &Instance| {
        let program = program(true, |_, _, _| vec![(Some(Choice::Bid(BidId(0))), 1.0)]);
        Rule::Code(program).expectation(instance)
    };
    assert!((first(&secretaries(8)).unwrap().expected - 4.5).abs() < 1e-9);
    assert!(first(&secretaries(9)).unwrap_err().to_string().contains("the limit is 8 bidders"));
    let coin = program(false, |_, _, oracle| vec![(None, oracle.random())]);
    let refusal = Rule::Code(coin).expectation(&secretaries(3)).unwrap_err();
    assert!(refusal.to_string().contains("calls random"), "{refusal}");
}

#[test]
fn an_optimum_on_some_items_is_that_of_the_instance_without_the_others() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let instance = any_instance(rng, 7, seed);
        let kept =
            Vec::from_iter((0..instance.items().len()).filter(|_| rng.bool()).map(ItemId::at));
        let gone =
            (0..instance.items().len()).rev().map(ItemId::at).filter(|item| !kept.contains(item));
        let smaller = gone.fold(Scene::new(instance.clone()), |scene, item| {
            scene.apply(Edit::DeleteItem(item)).unwrap()
        });
        let expected = optimum(smaller.instance(), std::time::Duration::ZERO).unwrap().fractional;
        let program = program(false, move |_, _, oracle| shares(oracle, Some(&kept)));
        let trace = trace(&instance, &program, seed, &in_file_order(&instance));
        let found = trace.steps.last().unwrap().local.as_ref().unwrap().value;
        assert!(
            (found - expected).abs() <= 1e-9 * expected,
            "seed {seed}: {found} is not {expected}"
        );
    }
}

#[test]
fn prices_do_not_depend_on_the_order() {
    for seed in 0..200 {
        let rng = &mut Rng::with_seed(seed);
        let instance = any_instance(rng, 8, seed);
        let mut order = in_file_order(&instance);
        let found = std::sync::Arc::new(std::sync::Mutex::new(Vec::new()));
        let last = found.clone();
        let program = program(false, move |_, _, oracle| {
            let seen = Vec::from_iter(0..oracle.arrived());
            *last.lock().unwrap() = oracle.optimum(&seen, None).unwrap().prices().unwrap();
            Vec::new()
        });
        let [first, second] = [(); 2].map(|()| {
            rng.shuffle(&mut order);
            trace(&instance, &program, seed, &order);
            found.lock().unwrap().clone()
        });
        assert_eq!(first.len(), instance.items().len());
        assert_eq!(first, second, "seed {seed}");
    }
}

#[test]
fn the_trace_shows_the_optimum_last_asked_for_and_every_beat_lights_a_line() {
    for seed in 0..300 {
        let instance = any_instance(&mut Rng::with_seed(seed), 9, seed);
        let mut rng = Rng::with_seed(seed);
        let program = program(true, move |_, left, oracle| {
            let some = Vec::from_iter((0..oracle.arrived()).filter(|_| rng.bool()));
            let asks = (0..rng.u8(0..3)).map(|_| match rng.u8(0..3) {
                0 => oracle.optimum(&some, None).map(|_| Vec::new()).unwrap(),
                1 => shares(oracle, Some(&free_items(left))),
                _ => shares(oracle, None),
            });
            asks.fold(Vec::new(), |_, lottery| lottery)
        });
        let mut narrator = Narrator::new(Algorithm::OWN, 0, &Preamble::None);
        let mut shown = BTreeMap::new();
        for step in trace(&instance, &program, seed, &in_file_order(&instance)).steps {
            for beat in narrator.tell(&instance, &step) {
                let lit =
                    Algorithm::OWN.pseudocode.iter().filter(|line| line.beats.contains(&beat.kind));
                assert_eq!(lit.count(), 1, "{beat:?}");
            }
            let Some(local) = step.local else { continue };
            shown.extend(local.changes.into_iter().map(|holding| (holding.bidder, holding.lots)));
            let total: f64 = shown.values().flatten().map(|lot| lot.weight * lot.amount).sum();
            assert!((total - local.value).abs() <= 1e-9 * total, "seed {seed}");
        }
    }
}

#[test]
fn a_script_cannot_reach_ahead_or_make_up_a_bid() {
    let instance =
        instance(1, 1, [vec![bid(&[0], 1.0)], vec![bid(&[0], 2.0)], vec![bid(&[0], 3.0)]]);
    let nth_bid = |place| Some(Choice::Bid(BidId(place)));
    for (lottery, cause) in [
        (vec![(nth_bid(1), 1.0)], "it answers with a bid that the bidder did not make"),
        (
            vec![(Some(Choice::Bundle(vec![ItemId(0)])), 1.0)],
            "it answers with a bid that the bidder did not make",
        ),
        (
            vec![(nth_bid(0), 0.75), (None, 0.5)],
            "its lottery adds up to 1.25, which is more than 1",
        ),
        (vec![(nth_bid(0), 2.0), (nth_bid(0), -1.0)], "its lottery has a probability of -1"),
    ] {
        let program = program(false, move |_, _, oracle| {
            assert!(oracle.optimum(&[oracle.arrived()], None).is_err());
            if oracle.arrived() == 1 { Vec::new() } else { lottery.clone() }
        });
        let trace = trace(&instance, &program, 1, &in_file_order(&instance));
        let failures = trace.steps.iter().map(|step| Some(step.remarks.clone()?.failure?.text));
        let expected = format!("the code failed at arrival 2, “Ben”: {cause}");
        assert_eq!(Vec::from_iter(failures), [None, Some(expected), None]);
        assert_eq!(trace.value(), 0.0);
    }
}

#[test]
fn the_search_lowers_the_exact_ratio_of_a_rule_with_and_without_a_screen() {
    for n in [4, 6] {
        let instance =
            instance(1, 1, (1..=n).map(|weight| vec![bid(&[0], f64::from(10 + weight))]));
        let first = program(false, |_, _, _| vec![(Some(Choice::Bid(BidId(0))), 1.0)]);
        let scene = Scene::new(instance).apply(Edit::SetAlgorithm(Algorithm::OWN)).unwrap();
        let mut search = Search::new(&scene.with_program(first)).unwrap();
        let ratio = (0..300).map(|_| search.step().unwrap().ratio).last().unwrap();
        let hardest = search.scene().unwrap();
        let weights = Vec::from_iter(
            hardest.instance().bidders().iter().map(|bidder| bidder.bids[0].weight.get()),
        );
        // Taking whoever comes first, unless the bid is 0, earns the mean of the others.
        let bids = weights.iter().filter(|&&weight| weight > 0.0).count() as f64;
        let truth =
            weights.iter().sum::<f64>() / bids / weights.iter().copied().fold(0.0, f64::max);
        assert!((ratio - truth).abs() < 1e-9 && ratio < 0.4, "{ratio} on {weights:?}");
    }
}
