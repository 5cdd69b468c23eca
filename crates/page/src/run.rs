//! A run that the page takes step by step, with its narration.

use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::online::Preamble;
use arrivals_engine::scene::Scene;
use arrivals_engine::story::{Beat, Narrator};
use arrivals_engine::words::count;
use arrivals_engine::{BidId, Error, Guarantee, Plan, Replay, Step, Tracer};

use crate::brief::{self, Brief};

for_page! {
    /// A step with its narration.
    pub struct ToldStep {
        #[serde(flatten)]
        pub step: Step,
        pub beats: Vec<Beat>,
        /// For a slide, a short sentence for each beat. A game has none.
        pub briefs: Vec<String>,
    }

    /// What is known of a run before its first step.
    pub struct RunHead {
        pub algorithm: &'static str,
        pub sample: usize,
        pub opening: String,
        /// The sentence for the whole sample, where that is played as one step.
        pub whole_sample: String,
        /// The short forms of those two.
        pub brief_opening: String,
        pub brief_sample: String,
        pub preamble: Preamble,
        pub is_coin_by_hand: bool,
        /// By bidder.
        pub set_aside: Vec<Vec<BidId>>,
        pub guarantee: Guarantee,
    }
}

/// The plan of the scene's algorithm, which is side 0, or of its rival, which is side 1.
pub fn plan_of(scene: &Scene, side: usize) -> Result<Plan, Error> {
    let plan = scene.plans()?.into_iter().nth(side);
    plan.ok_or_else(|| Error::new("there is no second algorithm"))
}

/// A run in progress.
pub struct ToldRun {
    scene: Scene,
    tracer: Tracer,
    narrator: Narrator,
    head: RunHead,
    /// The steps so far.
    replay: Replay,
    is_grid: bool,
}

impl ToldRun {
    /// The run of one side of a scene, before its first step.
    pub fn new(scene: &Scene, side: usize) -> Result<Self, Error> {
        let instance = scene.instance();
        let plan = plan_of(scene, side)?;
        let tracer = Tracer::new(instance, &plan)?;
        let narrator = Narrator::new(plan.algorithm, tracer.sample(), tracer.preamble());
        let is_grid = Grid::of(instance).is_some();
        let noun = if is_grid { "line" } else { "bidder" };
        let head = RunHead {
            algorithm: plan.algorithm.id,
            sample: tracer.sample(),
            opening: narrator.opening(instance),
            whole_sample: format!(
                "The first {} have arrived. They are the sample: the algorithm has learnt from them, and they get nothing.",
                count(tracer.sample(), noun)
            ),
            brief_opening: brief::opening(instance, tracer.preamble(), noun),
            brief_sample: format!("The first {} are only observed.", count(tracer.sample(), noun)),
            preamble: tracer.preamble().clone(),
            is_coin_by_hand: plan.sets_coin(),
            set_aside: tracer.preamble().set_aside_in(instance),
            guarantee: plan.guarantee(instance)?,
        };
        Ok(Self {
            scene: scene.clone(),
            tracer,
            narrator,
            head,
            replay: Replay::default(),
            is_grid,
        })
    }

    /// What is known before the first step.
    pub fn head(&self) -> &RunHead {
        &self.head
    }

    /// The next step, or nothing after the last.
    pub fn step(&mut self) -> Result<Option<ToldStep>, Error> {
        let instance = self.scene.instance();
        let Some(step) = self.tracer.step(instance)? else { return Ok(None) };
        let brief = Brief { instance, step: &step, before: &self.replay, is_grid: self.is_grid };
        let beats = self.narrator.tell(instance, &step);
        let briefs = beats.iter().map(|beat| brief.sentence(beat.kind)).collect();
        self.replay.advance(&step);
        Ok(Some(ToldStep { step, beats, briefs }))
    }

    /// What to say after the last step.
    pub fn closing(&self) -> String {
        self.narrator.closing()
    }
}
