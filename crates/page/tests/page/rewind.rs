use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::Parameter::*;
use arrivals_engine::generators::{Family, Weights};
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::{BidderId, ItemId, Plan, Share, Step, Trace, exact};
use arrivals_formats::gallery;
use arrivals_formats::link::RewindChoices;
use arrivals_page::rewind::{Gesture, LARGEST, Rewind, Role, Stop, StopKind, rewind};

use crate::common::{graph, recipe, scene};

/// The steps of the run on each of the n! orders.
fn all_runs(scene: &Scene, plan: &Plan) -> Vec<Vec<Step>> {
    let mut orders = vec![Vec::new()];
    for &bidder in &plan.order {
        let with = |order: Vec<BidderId>| {
            (0..=order.len()).map(move |at| [&order[..at], &[bidder], &order[at..]].concat())
        };
        orders = orders.into_iter().flat_map(with).collect();
    }
    let run = |order| {
        let mut plan = plan.clone();
        plan.order = order;
        Trace::record(scene.instance(), &plan).unwrap().steps
    };
    orders.into_iter().map(run).collect()
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let values = Vec::from_iter(values);
    values.iter().sum::<f64>() / values.len() as f64
}

fn offered(step: &Step) -> f64 {
    step.proposal.iter().map(|share| share.amount * share.weight).sum()
}

fn of_kind(story: &Rewind, kind: StopKind) -> impl Iterator<Item = &Stop> {
    story.stops.iter().filter(move |stop| stop.kind == kind)
}

fn last_in(stop: &Stop) -> BidderId {
    stop.rows.iter().find(|row| row.role == Role::Last).unwrap().bidder
}

/// Whether a run has the set of a stop, and the places that are drawn after it.
fn agrees(run: &[Step], stop: &Stop, frozen: usize) -> bool {
    stop.rows.iter().all(|row| {
        let step = 1 + run.iter().position(|step| step.bidder == row.bidder).unwrap();
        (row.role == Role::Later) == (step > frozen) && row.came.is_none_or(|came| came == step)
    })
}

/// Graphs, bundles and auctions, with and without ties and copies.
fn scenes() -> impl Iterator<Item = (u64, Scene)> {
    (0..48).map(|seed| {
        let weights = [Weights::Uniform, Weights::Ties][seed as usize / 6 % 2];
        let b = 1 + (seed as u32 / 3 % 2);
        let sizes = [(Bidders, 6), (Items, 3), (Capacity, b)];
        let (family, size, algorithm) = [
            (Family::Graph, (Bids, 2), Algorithm::MATCHING),
            (Family::Hypergraph, (Size, 2), Algorithm::HYPERMATCHING),
            (Family::Auction, (Size, 2), Algorithm::SUBMODULAR),
        ][seed as usize % 3];
        let recipe = recipe(family, &[&sizes[..], &[size]].concat(), weights, seed);
        (seed, scene(recipe, algorithm, seed as usize / 12))
    })
}

#[test]
fn every_number_agrees_with_an_enumeration_of_all_orders() {
    let mut followed = 0;
    for (seed, scene) in scenes() {
        let close = |a: f64, b: f64| assert!((a - b).abs() < 1e-8, "{a} and {b}, seed {seed}");
        let plan = scene.plan().unwrap();
        let runs = all_runs(&scene, &plan);
        let step = Some(5 + seed as u32 % 2);
        let choices = RewindChoices { step, draws: seed as u32 % 5, ..Default::default() };
        let story = rewind(&scene, &choices).unwrap();
        let k = story.sample;
        let frozen = story.step;
        let like = |stop| Vec::from_iter(runs.iter().filter(|run| agrees(run, stop, frozen)));

        let average = of_kind(&story, StopKind::Average).next().unwrap();
        for run in like(average) {
            let newcomer = &run[frozen - 1];
            let row = average.rows.iter().find(|row| row.bidder == newcomer.bidder).unwrap();
            close(row.entry.unwrap(), offered(newcomer));
        }
        close(
            average.value.unwrap(),
            mean(like(average).iter().map(|run| offered(&run[frozen - 1]))),
        );
        let fair = of_kind(&story, StopKind::Subset).next().unwrap().value.unwrap();
        close(fair, runs[0][5].local.as_ref().unwrap().value / 6.0);
        assert!(fair <= mean(runs.iter().map(|run| offered(&run[frozen - 1]))) + 1e-9);

        let fix = of_kind(&story, StopKind::Fix).next().unwrap();
        let item = fix.item.unwrap();
        let copy_in = |share: &Share| {
            let at = share.items.iter().position(|&other| other == item)?;
            Some(share.copies.get(at).copied())
        };
        let copy = like(fix)[0][frozen - 1].proposal.iter().find_map(copy_in).unwrap();
        let chance = |step: &Step| -> f64 {
            step.proposal
                .iter()
                .filter(|share| copy_in(share) == Some(copy))
                .map(|share| share.amount)
                .sum()
        };
        let supply = if copy.is_some() { 1 } else { scene.instance().capacity() as usize };
        for ask in of_kind(&story, StopKind::Ask) {
            for run in like(ask) {
                let last = &run[ask.step - 1];
                let row = ask.rows.iter().find(|row| row.bidder == last.bidder).unwrap();
                close(row.entry.unwrap(), chance(last));
            }
            let sum: f64 = ask.rows.iter().filter_map(|row| row.entry).sum();
            close(
                sum / ask.step as f64,
                mean(like(ask).iter().map(|run| chance(&run[ask.step - 1]))),
            );
            assert!(sum <= supply as f64 + 1e-9, "seed {seed}");
            followed += usize::from(sum > 0.0);
        }

        // In one order, the chance that fewer proposals than its supply name the item.
        let spared = |run: &&Vec<Step>| {
            let mut by_count = [1.0, 0.0];
            for hit in run[k..frozen - 1].iter().map(chance) {
                by_count =
                    [by_count[0] * (1.0 - hit), by_count[1] * (1.0 - hit) + by_count[0] * hit];
            }
            by_count[..supply].iter().sum::<f64>()
        };
        let free = mean(like(fix).iter().map(spared));
        let bound = of_kind(&story, StopKind::Product).next().unwrap().value.unwrap();
        if supply == 1 {
            close(bound, k as f64 / (frozen - 1) as f64);
            assert!(free >= bound - 1e-9, "seed {seed}");
        } else {
            let pairs = (k + 1..frozen).flat_map(|i| (k + 1..i).map(move |j| 4.0 / (i * j) as f64));
            close(bound, pairs.sum());
            assert!(1.0 - free <= bound + 1e-9, "seed {seed}");
        }
        let means =
            exact::expectation(scene.instance(), plan.algorithm, plan.sample).unwrap().steps;
        assert!(story.stops.last().unwrap().value.unwrap() <= means[frozen - 1].gain + 1e-9);
    }
    assert!(followed > 80, "only {followed} steps had a taker");
}

#[test]
fn with_one_item_the_product_is_the_true_chance() {
    let scene = scene(graph(6, 1, Weights::Uniform, 3), Algorithm::MATCHING, 2);
    let story = rewind(&scene, &RewindChoices::default()).unwrap();
    let fix = of_kind(&story, StopKind::Fix).next().unwrap();
    let runs = all_runs(&scene, &scene.plan().unwrap());
    let wins =
        runs.iter().filter(|run| agrees(run, fix, 6)).map(|run| f64::from(run[5].gain() > 0.0));
    let products = Vec::from_iter(of_kind(&story, StopKind::Draw).map(|stop| stop.value.unwrap()));
    for (product, expected) in products.iter().zip([0.8, 0.6, mean(wins)]) {
        assert!((product - expected).abs() < 1e-12, "{products:?}");
    }
    assert_eq!(products.len(), 3);
}

#[test]
fn with_ties_to_the_earlier_bidder_the_optimum_moves_and_the_proof_breaks() {
    let scene = gallery::open("ties").unwrap();
    let story = |ties_by_arrival| {
        rewind(&scene, &RewindChoices { step: Some(5), ties_by_arrival, ..Default::default() })
            .unwrap()
    };
    let moves = |story: &Rewind| {
        let has_moved = |stop: &&Stop| stop.rows.iter().any(|row| !row.dropped.is_empty());
        of_kind(story, StopKind::Try).filter(has_moved).count()
    };
    let [fair, broken] = [false, true].map(story);
    assert_eq!([moves(&fair), moves(&broken)], [0, 2]);
    assert_eq!(of_kind(&fair, StopKind::Average).next().unwrap().value, Some(0.4));
    let end = broken.stops.last().unwrap();
    assert_eq!((end.kind, end.value), (StopKind::Average, Some(0.0)));
    assert!(end.text.ends_with("The proof breaks here."));
}

#[test]
fn gestures_choose_who_is_tried_followed_and_last() {
    let scene = gallery::open("jobs").unwrap();
    let act = |story: &Rewind, gesture| rewind(&scene, &story.after(gesture)).unwrap();
    let present = |story: &Rewind| story.stops[story.choices.stop as usize].clone();
    let at = |story: &Rewind, kind| {
        let stop = story.stops.iter().position(|stop| stop.kind == kind).unwrap() as u32;
        rewind(&scene, &RewindChoices { stop, ..story.choices.clone() }).unwrap()
    };
    let [ada, cy, dee, eli, fay] = [0, 2, 3, 4, 5].map(BidderId);
    let start = rewind(&scene, &RewindChoices::default()).unwrap();
    assert_eq!(start.after(Gesture::Bidder(fay)), start.choices, "Fay comes after step 6");

    let tried = act(&act(&start, Gesture::Bidder(eli)), Gesture::Bidder(cy));
    let stop = present(&tried);
    let entries = Vec::from_iter(stop.rows.iter().filter_map(|row| row.entry));
    assert_eq!((last_in(&stop), entries), (cy, vec![8.0, 5.0]));

    let fixed = act(&at(&tried, StopKind::Fix), Gesture::Bidder(dee));
    assert_eq!((last_in(&present(&fixed)), present(&fixed).item), (dee, Some(ItemId(2))));
    let chosen = act(&at(&fixed, StopKind::Ask), Gesture::Bidder(ada));
    let stop = present(&chosen);
    assert_eq!((stop.kind, stop.step, last_in(&stop)), (StopKind::Draw, 5, ada));

    let mut counts = [0; 7];
    let mut story = chosen;
    for _ in 0..500 {
        story = act(&story, Gesture::Draw);
        counts[last_in(&present(&story)).index()] += 1;
    }
    assert_eq!([counts[dee.index()], counts[fay.index()]], [0, 0]);
    assert_eq!(counts.iter().filter(|count| (70..130).contains(*count)).count(), 5, "{counts:?}");
}

#[test]
fn any_choices_on_any_example_give_a_story() {
    let rng = &mut fastrand::Rng::with_seed(1);
    for example in gallery::EXAMPLES.iter().flat_map(|example| [example; 12]) {
        let scene = gallery::open(example.id).unwrap();
        let sampled = scene.apply(Edit::SetSample(rng.usize(0..4).to_string()));
        let scene = sampled.unwrap_or(scene);
        let mut bidders = || Vec::from_iter((0..rng.u32(0..5)).map(|_| BidderId(rng.u32(0..10))));
        let mut choices =
            RewindChoices { tried: bidders(), lasts: bidders(), ..Default::default() };
        choices.step = Some(rng.u32(0..12));
        choices.item = Some(ItemId(rng.u32(0..9)));
        choices.ties_by_arrival = rng.u8(0..4) == 0;
        for _ in 0..6 {
            choices.stop = rng.u32(0..30);
            let story = rewind(&scene, &choices).unwrap();
            let text = format!("{:?}", story.stops);
            assert!(!text.contains("NaN") && !text.contains("/0"), "{}: {choices:?}", example.id);
            let gestures =
                [Gesture::Draw, Gesture::Bidder(BidderId(rng.u32(0..9))), Gesture::Item(ItemId(1))];
            choices = story.after(gestures[rng.usize(0..3)]);
        }
    }
}

#[test]
fn it_takes_instances_up_to_its_limit() {
    let sized = |n, m| {
        let scene = scene(graph(n as u32, m as u32, Weights::Equal, 1), Algorithm::MATCHING, 1);
        rewind(&scene, &RewindChoices { step: Some(u32::MAX), ..Default::default() })
    };
    assert_eq!(sized(LARGEST, LARGEST).unwrap().stops.len(), 3 + 60 + 3 + 2 * 58);
    for refused in [sized(LARGEST + 1, 5), sized(5, LARGEST + 1)] {
        assert!(refused.unwrap_err().to_string().contains("up to 60 bidders and 60 items"));
    }
}

/// Links hold these choices, so what they lead to must never change.
#[test]
fn frozen_choices_replay() {
    let choices = RewindChoices {
        step: Some(7),
        tried: vec![BidderId(4)],
        lasts: vec![BidderId(5), BidderId(0)],
        draws: 3,
        ..Default::default()
    };
    let scene = gallery::open("jobs").unwrap();
    let told = |stop: &Stop| {
        let last = stop.rows.iter().find(|row| row.role == Role::Last);
        let name = last.map(|row| format!(" {}", scene.instance().bidder(row.bidder).name));
        format!("{:?}{}", stop.kind, name.unwrap_or_default())
    };
    let story = rewind(&scene, &choices).unwrap();
    assert_eq!(
        Vec::from_iter(story.stops.iter().map(told)).join(", "),
        "Freeze, Try Eli, Try Ada, Try Ben, Try Cy, Try Dee, Try Fay, Try Gus, Average, Subset, Fix Fay, Ask, Draw Ada, Ask, Draw Cy, Ask, Draw Eli, Ask, Draw Dee, Product, Gain Fay"
    );
}
