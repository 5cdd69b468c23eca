//! A whole scene as text: what the page stores between visits and keeps for Undo.
//!
//! Serves the page.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::Recipe;
use arrivals_engine::online::Coin;
use arrivals_engine::scene::Scene;
use arrivals_engine::{BidderId, Error, RunOptions, Sample, refuse};
use serde::{Deserialize, Serialize};

use crate::json::{self, File};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Draft<'a> {
    /// The version of this format.
    draft: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    instance: Option<File<'a>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    recipe: Option<Recipe>,
    /// With a recipe, in the place of its generator's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    title: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    algorithm: Option<Algorithm>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    rival: Option<Algorithm>,
    sample: Sample,
    seed: u64,
    #[serde(default)]
    trial: u64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    order: Option<Vec<BidderId>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    coin: Option<Coin>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    code: Option<String>,
    /// Without this, `sample-and-price` is the rule that the first release had under that id.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    ties_by_key: bool,
}

/// The draft of a scene. A generated instance is stored as its recipe.
pub fn write(scene: &Scene) -> String {
    let options = scene.options();
    json::print(&Draft {
        draft: VERSION,
        instance: scene.recipe().is_none().then(|| File::of(scene.instance())),
        recipe: scene.recipe().cloned(),
        title: scene.given_title().map(Into::into),
        algorithm: options.algorithm,
        rival: scene.rival(),
        sample: options.sample,
        seed: options.seed,
        trial: options.trial,
        order: options.order.clone(),
        coin: options.coin,
        code: scene.code().map(Into::into),
        ties_by_key: [options.algorithm, scene.rival()]
            .contains(&Some(Algorithm::SAMPLE_AND_PRICE)),
    })
}

/// The scene of a draft.
pub fn read(text: &str) -> Result<Scene, Error> {
    let draft: Draft = json::parse(text)?;
    if draft.draft != VERSION {
        refuse!(Version: "the draft has version {}, and this release of Arrivals reads version {VERSION}",
            draft.draft
        );
    }
    let mut scene = match (draft.instance, draft.recipe) {
        (Some(file), None) => Scene::new(file.validate()?),
        (None, Some(recipe)) => Scene::generated(recipe)?,
        _ => refuse!("a draft holds either an instance or a recipe"),
    };
    if let Some(title) = &draft.title {
        scene = scene.with_title(title)?;
    }
    if let Some(code) = &draft.code {
        scene = scene.with_code(code)?;
    }
    let as_meant = |algorithm| {
        if algorithm == Algorithm::SAMPLE_AND_PRICE && !draft.ties_by_key {
            Algorithm::OLD_SAMPLE_AND_PRICE
        } else {
            algorithm
        }
    };
    let mut options = RunOptions::default();
    options.algorithm = draft.algorithm.map(as_meant);
    options.sample = draft.sample;
    options.seed = draft.seed;
    options.trial = draft.trial;
    options.order = draft.order;
    options.coin = draft.coin;
    scene.with_rival(draft.rival.map(as_meant)).with_options(options)
}
