//! What the page calls.

use arrivals_engine::exact::expectation;
use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::scene::{Scene, Sheet};
use arrivals_engine::{BidderId, Error, Plan, Tracer, optimum};
use arrivals_formats::link::{self, View};
use arrivals_formats::{draft, gallery, json, request, view};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::run::OpenRun;

/// The `Catalog`.
#[wasm_bindgen]
pub fn catalog() -> String {
    json::print(&view::catalog())
}

/// A scene, which never changes.
#[wasm_bindgen]
pub struct OpenScene(pub(crate) Scene, View);

impl From<Scene> for OpenScene {
    fn from(scene: Scene) -> Self {
        Self(scene, View::default())
    }
}

#[wasm_bindgen]
impl OpenScene {
    /// The scene of a draft.
    #[wasm_bindgen(js_name = fromDraft)]
    pub fn from_draft(text: &str) -> Result<Self, Refusal> {
        Ok(draft::read(text)?.into())
    }

    /// The scene of an example.
    #[wasm_bindgen(js_name = fromExample)]
    pub fn from_example(id: &str) -> Result<Self, Refusal> {
        Ok(gallery::open(id)?.into())
    }

    /// The scene of a link.
    #[wasm_bindgen(js_name = fromLink)]
    pub fn from_link(text: &str) -> Result<Self, Refusal> {
        let (scene, view) = link::read(text)?;
        Ok(Self(scene, view))
    }

    /// The `View` that its link had.
    #[wasm_bindgen(js_name = linkedView)]
    pub fn linked_view(&self) -> String {
        json::print(&self.1)
    }

    /// The fragment of a link to it, with a `View`.
    pub fn link(&self, view: &str) -> Result<String, Refusal> {
        Ok(link::write(&self.0, &json::parse_message(view)?))
    }

    /// The instance file in our own format.
    pub fn text(&self) -> String {
        json::write(self.0.instance())
    }

    /// The scene with the instance of such a file.
    #[wasm_bindgen(js_name = withText)]
    pub fn with_text(&self, text: &str) -> Result<Self, Refusal> {
        Ok(self.0.with_instance(json::read(text)?).into())
    }

    /// The scene after an `Edit`.
    pub fn apply(&self, edit: &str) -> Result<Self, Refusal> {
        Ok(self.0.apply(json::parse_message(edit)?)?.into())
    }

    /// The code of the user's own algorithm, if that is the scene's or its rival.
    pub fn code(&self) -> Option<String> {
        self.0.code_in_use().map(Into::into)
    }

    /// The scene with the algorithms and the code of the one that it replaces.
    #[wasm_bindgen(js_name = withCodeOf)]
    pub fn with_code_of(self, before: &OpenScene) -> Self {
        self.0.with_code_of(&before.0).into()
    }

    /// The draft.
    pub fn draft(&self) -> String {
        draft::write(&self.0)
    }

    /// The `SceneView`.
    pub fn view(&self) -> Result<String, Refusal> {
        Ok(json::print(&view::scene(&self.0)?))
    }

    /// The `Optimum`.
    pub fn optimum(&self, seconds: f64) -> Result<String, Refusal> {
        Ok(json::print(&optimum(self.0.instance(), request::time_limit(seconds)?)?))
    }

    /// In Proposition 6, for each bidder the item where its edge meets that of `picked`.
    pub fn meetings(&self, picked: u32) -> String {
        let grid = Grid::of(self.0.instance());
        json::print(&grid.map(|grid| grid.meetings(BidderId(picked))).unwrap_or_default())
    }

    /// The `Sheet` of a bidder's valuation.
    pub fn sheet(&self, bidder: usize) -> String {
        json::print(&self.0.instance().bidders().get(bidder).map(Sheet::of))
    }

    /// From a `[Sheet, ValuationKind, ItemId[]]` to the `Sheet` of that kind on those items.
    #[cfg(feature = "full")]
    pub fn reshape(&self, request: &str) -> Result<String, Refusal> {
        let (sheet, kind, items): (Sheet, _, _) = json::parse_message(request)?;
        Ok(json::print(&sheet.reshaped(kind, items, self.0.instance().items())?))
    }

    /// The `Expectation` of the first run, or of its rival.
    pub fn exact(&self, side: usize) -> Result<String, Refusal> {
        let plan = self.plan(side)?;
        Ok(json::print(&expectation(self.0.instance(), plan.algorithm, plan.sample)?))
    }

    /// The first run or its rival, before the first step.
    pub fn start(&self, side: usize) -> Result<OpenRun, Refusal> {
        let plan = self.plan(side)?;
        Ok(OpenRun::new(&self.0, &plan, Tracer::new(self.0.instance(), &plan)?)?)
    }

    pub(crate) fn plan(&self, side: usize) -> Result<Plan, Error> {
        self.0
            .plans()?
            .into_iter()
            .nth(side)
            .ok_or_else(|| Error::new("there is no second algorithm"))
    }
}
