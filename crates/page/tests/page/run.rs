//! What the small module does too.

use arrivals_engine::Trace;
use arrivals_engine::catalog::Algorithm;
use arrivals_engine::scene::Edit;
use arrivals_formats::gallery;
use arrivals_page::run::ToldRun;
use arrivals_page::view;

#[test]
fn every_example_is_told_step_by_step_as_the_engine_runs_it() {
    for example in gallery::EXAMPLES {
        let scene = gallery::open(example.id).unwrap().with_rival(Some(Algorithm::GREEDY));
        view::scene(&scene).unwrap();
        for (side, plan) in scene.plans().unwrap().iter().enumerate() {
            let mut run = ToldRun::new(&scene, side).unwrap();
            assert_eq!(run.head().algorithm, plan.algorithm.id);
            for step in Trace::record(scene.instance(), plan).unwrap().steps {
                let told = run.step().unwrap().unwrap();
                assert_eq!(told.step, step, "{}", example.id);
                assert!(told.beats.len() >= 2);
            }
            assert!(run.step().unwrap().is_none());
        }
    }
}

#[test]
fn code_with_nothing_to_run_it_has_a_view_and_is_refused_before_its_first_step() {
    let scene = gallery::open("jobs").unwrap().apply(Edit::SetAlgorithm(Algorithm::OWN)).unwrap();
    view::scene(&scene).unwrap();
    let refusal = ToldRun::new(&scene, 0).err().unwrap().to_string();
    assert!(refusal.contains("runs only in the page"), "{refusal}");
}
