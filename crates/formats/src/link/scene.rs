//! The body of a link: a recipe or an instance, the options, and tagged fields for the rest.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Parameter, Recipe, Weights};
use arrivals_engine::lab::Experiment;
use arrivals_engine::limits::BIDDERS;
use arrivals_engine::online::Coin;
use arrivals_engine::scene::Scene;
use arrivals_engine::valuations::ValuationKind;
use arrivals_engine::{BidderId, Error, RunOptions, Sample};
use serde::{Deserialize, Serialize};

use super::activity::Activity;
use super::bytes::{Reader, Writer};
use super::lab::{self, LabChoices};
use super::{instance, unknown};

/// A place in a run.
///
/// Serves the page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Position {
    /// Before the first arrival.
    #[default]
    Start,
    /// 4 · (the step, from 0) + 0 for revealed, 1 for solved, 2 for proposed or 3 for settled.
    Beat(u32),
    /// After the last.
    End,
}

/// What is being looked at.
///
/// Serves the page.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(default)]
#[non_exhaustive]
pub struct View {
    /// Where the player is.
    pub at: Position,
    /// Whether the optimum is laid over the result.
    pub optimum: bool,
    /// The picture, if it is not the default.
    pub picture: Option<String>,
    /// In Proposition 6: the picked edge, and the class drawn beside it.
    pub picked: Option<(u32, u32)>,
    /// In the Lab: the experiment, and the name of the plot that is looked at.
    pub lab: Option<(Experiment, String)>,
    #[serde(rename = "labChoices", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    lab_choices: Option<LabChoices>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    activity: Option<Activity>,
}

// These are the tags of the fields that follow the options.
const BEAT: u32 = 1;
const END: u32 = 2;
const OPTIMUM: u32 = 3;
const PICTURE: u32 = 4;
const PICKED: u32 = 5;
const LAB: u32 = 6;
const HEADS: u32 = 7;
const TAILS: u32 = 8;
const LAB_CHOICES: u32 = 9;
const CODE: u32 = 10;
const ACTIVITY: u32 = 11;
const TITLE: u32 = 12;

// The user's algorithm has no place in `Algorithm::ALL`. The field of its code starts with these
// bits, which say where it runs.
const CODE_IS_ALGORITHM: u32 = 1;
const CODE_IS_RIVAL: u32 = 2;

pub fn write(out: &mut Writer, scene: &Scene, view: &View) {
    out.one_of(Family::ALL, scene.recipe().map(|recipe| recipe.family));
    match scene.recipe() {
        None => instance::write(out, scene.instance()),
        Some(recipe) => write_recipe(out, recipe),
    }
    let options = scene.options();
    out.one_of(Algorithm::ALL, options.algorithm);
    out.one_of(Algorithm::ALL, scene.rival());
    out.size(match options.sample {
        Sample::Theorem => 0,
        Sample::Tight => 1,
        Sample::Exactly(k) => k.min(BIDDERS.most) + 2,
    });
    out.number(options.seed);
    out.number(options.trial);
    out.list(options.order.as_deref().unwrap_or_default(), |out, bidder| {
        out.size(bidder.index());
    });
    match options.coin {
        None => {}
        Some(Coin::Heads) => out.number(HEADS.into()),
        Some(Coin::Tails) => out.number(TAILS.into()),
    }
    if let Some(title) = scene.given_title() {
        out.number(TITLE.into());
        out.text(title);
    }
    if let Some(code) = scene.code_in_use() {
        let mut sides = 0;
        if options.algorithm == Some(Algorithm::OWN) {
            sides |= CODE_IS_ALGORITHM;
        }
        if scene.rival() == Some(Algorithm::OWN) {
            sides |= CODE_IS_RIVAL;
        }
        out.smalls(&[CODE, sides]);
        out.text(code);
    }
    write_view(out, view);
}

/// Writes all of a recipe but its family, which comes before.
fn write_recipe(out: &mut Writer, recipe: &Recipe) {
    out.size(recipe.values.len());
    for (&parameter, &value) in &recipe.values {
        out.one_of(Parameter::ALL, Some(parameter));
        out.number(value.into());
    }
    out.one_of(Weights::ALL, Some(recipe.weights));
    out.one_of(ValuationKind::ALL, recipe.valuation);
    out.number(recipe.seed);
}

fn write_view(out: &mut Writer, view: &View) {
    match view.at {
        Position::Start => {}
        Position::Beat(beat) => out.smalls(&[BEAT, beat]),
        Position::End => out.smalls(&[END]),
    }
    if view.optimum {
        out.smalls(&[OPTIMUM]);
    }
    if let Some((edge, class)) = view.picked {
        out.smalls(&[PICKED, edge, class]);
    }
    if let Some(picture) = &view.picture {
        out.number(PICTURE.into());
        out.text(picture);
    }
    if let Some(experiment) = &view.lab {
        out.number(LAB.into());
        lab::write_experiment(out, experiment);
    }
    if let Some(choices) = &view.lab_choices {
        out.number(LAB_CHOICES.into());
        choices.write(out);
    }
    if let Some(activity) = &view.activity {
        out.number(ACTIVITY.into());
        activity.write(out);
    }
}

pub fn read(input: &mut Reader) -> Result<(Scene, View), Error> {
    let scene = match input.one_of(Family::ALL)? {
        None => Scene::new(instance::read(input)?),
        Some(family) => Scene::generated(read_recipe(input, family)?)?,
    };
    let mut options = RunOptions::default();
    options.algorithm = input.one_of(Algorithm::ALL)?;
    let rival = input.one_of(Algorithm::ALL)?;
    options.sample = match input.small()? {
        0 => Sample::Theorem,
        1 => Sample::Tight,
        k => Sample::Exactly(k as usize - 2),
    };
    options.seed = input.number()?;
    options.trial = input.number()?;
    let order = input.list(BIDDERS, |input, _| input.small().map(BidderId))?;
    if !order.is_empty() {
        options.order = Some(order);
    }
    read_fields(input, scene.with_rival(rival), options)
}

fn read_recipe(input: &mut Reader, family: Family) -> Result<Recipe, Error> {
    let mut recipe = Recipe::new(family);
    let parameter_and_value = |input: &mut Reader, _| {
        Ok((input.one_of(Parameter::ALL)?.ok_or_else(unknown)?, input.small()?))
    };
    recipe.values.extend(input.list(BIDDERS, parameter_and_value)?);
    recipe.weights = input.one_of(Weights::ALL)?.ok_or_else(unknown)?;
    recipe.valuation = input.one_of(ValuationKind::ALL)?;
    recipe.seed = input.number()?;
    Ok(recipe)
}

fn read_fields(
    input: &mut Reader,
    mut scene: Scene,
    mut options: RunOptions,
) -> Result<(Scene, View), Error> {
    let mut view = View::default();
    while !input.rest.is_empty() {
        match input.small()? {
            BEAT => view.at = Position::Beat(input.small()?),
            END => view.at = Position::End,
            OPTIMUM => view.optimum = true,
            PICTURE => view.picture = Some(input.text()?),
            PICKED => view.picked = Some((input.small()?, input.small()?)),
            LAB => view.lab = Some(lab::read_experiment(input)?),
            LAB_CHOICES => view.lab_choices = Some(LabChoices::read(input)?),
            ACTIVITY => view.activity = Some(Activity::read(input)?),
            HEADS => options.coin = Some(Coin::Heads),
            TAILS => options.coin = Some(Coin::Tails),
            TITLE => scene = scene.with_title(&input.text()?)?,
            CODE => {
                let sides @ 1..=3 = input.small()? else { return Err(unknown()) };
                if sides & CODE_IS_ALGORITHM != 0 {
                    options.algorithm = Some(Algorithm::OWN);
                }
                if sides & CODE_IS_RIVAL != 0 {
                    scene = scene.with_rival(Some(Algorithm::OWN));
                }
                scene = scene.with_code(&input.text()?)?;
            }
            _ => return Err(unknown()),
        }
    }
    Ok((scene.with_options(options)?, view))
}
