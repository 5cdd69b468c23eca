//! A run that the page takes step by step.

use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::scene::Scene;
use arrivals_engine::story::Narrator;
use arrivals_engine::words::count;
use arrivals_engine::{Error, Plan, Tracer};
use arrivals_formats::json;
use arrivals_formats::view::{RunHead, ToldStep};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;

/// A run in progress.
#[wasm_bindgen]
pub struct OpenRun {
    scene: Scene,
    tracer: Tracer,
    narrator: Narrator,
    head: RunHead,
}

impl OpenRun {
    pub(crate) fn new(scene: &Scene, plan: &Plan, tracer: Tracer) -> Result<Self, Error> {
        let instance = scene.instance();
        let narrator = Narrator::new(plan.algorithm, tracer.sample(), tracer.preamble());
        let head = RunHead {
            algorithm: plan.algorithm.id,
            sample: tracer.sample(),
            opening: narrator.opening(instance),
            whole_sample: format!(
                "The first {} have arrived. They are the sample: the algorithm has learnt from them, and they get nothing.",
                count(
                    tracer.sample(),
                    if Grid::of(instance).is_some() { "line" } else { "bidder" }
                )
            ),
            preamble: tracer.preamble().clone(),
            is_coin_by_hand: plan.sets_coin(),
            set_aside: tracer.preamble().set_aside_in(instance),
            guarantee: plan.guarantee(instance)?,
        };
        Ok(Self { scene: scene.clone(), tracer, narrator, head })
    }
}

#[wasm_bindgen]
impl OpenRun {
    /// The `RunHead`.
    pub fn head(&self) -> String {
        json::print(&self.head)
    }

    /// The next `ToldStep`, or nothing after the last.
    pub fn step(&mut self) -> Result<Option<String>, Refusal> {
        let instance = self.scene.instance();
        Ok(self.tracer.step(instance)?.map(|step| {
            let beats = self.narrator.tell(instance, &step);
            json::print(&ToldStep { step, beats })
        }))
    }

    /// What to say after the last step.
    pub fn closing(&self) -> String {
        self.narrator.closing()
    }
}
