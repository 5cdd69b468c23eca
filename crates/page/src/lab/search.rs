//! The search for a hard instance, which can hand over the run in which a user's code has failed.

use arrivals_engine::lab::{Progress, Search};
use arrivals_engine::scene::Scene;
use arrivals_engine::{Error, Instance};
use arrivals_formats::draft;

for_page! {
    /// What came of a move.
    pub enum SearchStep {
        Moved(Progress),
        /// The user's code has failed, and this is the draft of that run.
        Failed { error: Error, draft: String },
    }
}

/// A search on a scene.
pub struct SearchWorker {
    scene: Scene,
    /// `None` before the first step.
    search: Option<Search>,
}

impl SearchWorker {
    /// Nothing is calculated yet.
    pub fn new(scene: &Scene) -> Self {
        Self { scene: scene.clone(), search: None }
    }

    /// The first call finds the ratio of the scene's own weights, and each later one makes a move.
    pub fn step(&mut self) -> Result<SearchStep, Error> {
        let progress = match &mut self.search {
            Some(search) => search.step(),
            None => Search::new(&self.scene).map(|search| self.search.insert(search).progress()),
        };
        let error = match progress {
            Ok(progress) => return Ok(SearchStep::Moved(progress)),
            Err(error) => error,
        };
        let Some(order) = error.order() else { return Err(error) };
        let tried: &Instance = self.search.as_ref().map_or(self.scene.instance(), Search::tried);
        let failing =
            self.scene.with_instance(tried.clone()).with_title("Where your code fails")?;
        let mut options = failing.options().clone();
        options.order = Some(order.to_vec());
        Ok(SearchStep::Failed { draft: draft::write(&failing.with_options(options)?), error })
    }

    /// The draft of the hardest instance so far.
    pub fn hardest(&self) -> Result<Option<String>, Error> {
        let Some(search) = &self.search else { return Ok(None) };
        Ok(Some(draft::write(&search.scene()?)))
    }
}
