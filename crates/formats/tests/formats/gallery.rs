//! Each example makes the point that the gallery claims for it.

use arrivals_engine::online::{Outcome, Preamble};
use arrivals_engine::{Step, Trace, optimum};
use arrivals_formats::gallery::{self, EXAMPLES};

fn with(trace: &Trace, outcome: Outcome) -> impl Iterator<Item = &Step> {
    trace.steps.iter().filter(move |step| step.outcome == outcome)
}

#[test]
fn every_example_makes_its_point() {
    for example in EXAMPLES {
        let scene = gallery::open(example.id).unwrap();
        let instance = scene.instance();
        let traces: Vec<Trace> = scene
            .plans()
            .unwrap()
            .iter()
            .map(|plan| Trace::record(instance, plan).unwrap())
            .collect();
        let run = &traces[0];
        let rival = traces.last().unwrap();
        let best = optimum(instance, std::time::Duration::MAX).unwrap();
        let blocked = || with(run, Outcome::Blocked);
        let blocker = |step: &Step| &run.steps[step.blockers[0].step - 1];
        let holds = match example.id {
            "jobs" => blocked().any(|step| step.proposal[0].weight > blocker(step).gain()),
            "secretary" => {
                run.value() == best.integral && run.steps[run.sample].outcome == Outcome::Unassigned
            }
            "ads" => {
                run.value() == best.integral
                    && rival.value() < 0.05 * best.integral
                    && with(rival, Outcome::Accepted).count() == 2
            }
            "projects" => run.steps[run.sample..]
                .iter()
                .any(|step| step.local.as_ref().unwrap().changes.len() == 4),
            "ties" => run.value() == best.integral && rival.value() == 0.0,
            "spectrum" => run
                .steps
                .iter()
                .any(|step| step.drawn.is_some_and(|drawn| step.proposal[drawn].amount == 0.5)),
            "seats" => blocked().any(|step| {
                let item = step.blockers[0].item.unwrap();
                run.steps
                    .iter()
                    .flat_map(|step| &step.granted)
                    .filter(|share| share.items.contains(&item))
                    .count()
                    == 2
            }),
            "freight" => {
                run.preamble == (Preamble::Heads { largest: 2 })
                    && run.preamble.set_aside_in(instance).concat().len() == 2
            }
            "lower-bound" => {
                let class = |step: &Step| step.bidder.index() / 3;
                run.value() < best.integral
                    && blocked().any(|step| class(step) != class(blocker(step)))
            }
            "streaming" => with(run, Outcome::Trimmed)
                .any(|step| 0.0 < step.gain() && step.gain() < step.proposal[0].weight),
            "taxis" => {
                !run.steps[run.sample - 1].prices.is_empty()
                    && with(run, Outcome::Unassigned).count() > 0
            }
            "tutors" => run.value() > rival.value(),
            id => panic!("{id} has no check"),
        };
        assert!(holds, "{}: {}", example.id, example.point);
    }
}
