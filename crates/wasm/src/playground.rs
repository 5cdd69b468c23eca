//! What the page calls.

use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::scene::Scene;
#[cfg(feature = "full")]
use arrivals_engine::scene::Sheet;
use arrivals_engine::{BidderId, optimum};
use arrivals_formats::link::{self, View};
use arrivals_formats::{draft, gallery, json, request};
use arrivals_page::run::{ToldRun, plan_of};
use arrivals_page::view;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Refusal;
use crate::run::OpenRun;

/// The `Catalog`.
#[wasm_bindgen]
pub fn catalog() -> String {
    json::print(&view::catalog())
}

/// From an `Edit`, and the changes that it has missed, to the `Edit` that means the same after them.
#[wasm_bindgen]
pub fn rebase(edit: &str, missed: &str) -> Result<String, Refusal> {
    let edit = json::parse_message(edit)?;
    Ok(json::print(&arrivals_page::rebase::rebase(edit, json::parse_message(missed)?)?))
}

/// A scene, which never changes.
#[wasm_bindgen]
pub struct OpenScene {
    pub(crate) scene: Scene,
    /// What its link was looking at.
    view: View,
}

impl From<Scene> for OpenScene {
    fn from(scene: Scene) -> Self {
        Self { scene, view: View::default() }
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
        Ok(Self { scene, view })
    }

    /// The `View` that its link had.
    #[wasm_bindgen(js_name = linkedView)]
    pub fn linked_view(&self) -> String {
        json::print(&self.view)
    }

    /// The fragment of a link to it, with a `View`.
    pub fn link(&self, view: &str) -> Result<String, Refusal> {
        Ok(link::write(&self.scene, &json::parse_message(view)?))
    }

    /// The instance file in our own format.
    pub fn text(&self) -> String {
        json::write(self.scene.instance())
    }

    /// The scene with the instance of such a file.
    #[wasm_bindgen(js_name = withText)]
    pub fn with_text(&self, text: &str) -> Result<Self, Refusal> {
        Ok(self.scene.with_instance(json::read(text)?).into())
    }

    /// The scene under some `EmbedOptions`.
    #[cfg(feature = "full")]
    #[wasm_bindgen(js_name = withOptions)]
    pub fn with_options(&self, options: &str) -> Result<Self, Refusal> {
        let options: arrivals_page::options::EmbedOptions = json::parse_message(options)?;
        Ok(options.apply(&self.scene)?.into())
    }

    /// The scene after an `Edit`.
    pub fn apply(&self, edit: &str) -> Result<Self, Refusal> {
        Ok(self.scene.apply(json::parse_message(edit)?)?.into())
    }

    /// The code of the user's own algorithm, if that is the scene's or its rival.
    pub fn code(&self) -> Option<String> {
        self.scene.code_in_use().map(Into::into)
    }

    /// The scene with the algorithms and the code of the one that it replaces.
    #[wasm_bindgen(js_name = withCodeOf)]
    pub fn with_code_of(self, before: &OpenScene) -> Self {
        self.scene.with_code_of(&before.scene).into()
    }

    /// The draft.
    pub fn draft(&self) -> String {
        draft::write(&self.scene)
    }

    /// The `SceneView`.
    pub fn view(&self) -> Result<String, Refusal> {
        Ok(json::print(&view::scene(&self.scene)?))
    }

    /// The `Optimum`.
    pub fn optimum(&self, seconds: f64) -> Result<String, Refusal> {
        Ok(json::print(&optimum(self.scene.instance(), request::time_limit(seconds)?)?))
    }

    /// In Proposition 6, for each bidder the item where its edge meets that of `picked`.
    pub fn meetings(&self, picked: u32) -> String {
        let grid = Grid::of(self.scene.instance());
        json::print(&grid.map(|grid| grid.meetings(BidderId(picked))).unwrap_or_default())
    }

    /// The `Sheet` of a bidder's valuation.
    #[cfg(feature = "full")]
    pub fn sheet(&self, bidder: usize) -> String {
        json::print(&self.scene.instance().bidders().get(bidder).map(Sheet::of))
    }

    /// From a `[Sheet, ValuationKind, ItemId[]]` to the `Sheet` of that kind on those items.
    #[cfg(feature = "full")]
    pub fn reshape(&self, request: &str) -> Result<String, Refusal> {
        let (sheet, kind, items): (Sheet, _, _) = json::parse_message(request)?;
        Ok(json::print(&sheet.reshaped(kind, items, self.scene.instance().items())?))
    }

    /// The `Expectation` of the first run, or of its rival.
    pub fn exact(&self, side: usize) -> Result<String, Refusal> {
        let rule = plan_of(&self.scene, side)?.rule()?;
        Ok(json::print(&rule.expectation(self.scene.instance())?))
    }

    /// The first run or its rival, before the first step.
    pub fn start(&self, side: usize) -> Result<OpenRun, Refusal> {
        Ok(OpenRun(ToldRun::new(&self.scene, side)?))
    }
}
