//! The search among a generator's seeds for instances that make good exercises.

use arrivals_engine::scene::{LARGEST_SEED, Scene};
use arrivals_engine::words::grouped;
use arrivals_engine::{Error, refuse};

use super::exercise::Exercise;

/// It gives up after so many seeds in a row.
const PATIENCE: usize = 3000;

/// The first `count` seeds from the scene's own on whose run there is a reshuffle, a blocked proposal,
/// and no tie. One seed makes both the instance and the order.
pub(super) fn of(scene: &Scene, count: usize) -> Result<Vec<Scene>, Error> {
    let Some(mut recipe) = scene.recipe().cloned() else {
        refuse!("variants come from a generator, and this instance was drawn, read or edited");
    };
    let mut options = scene.options().clone();
    options.order = None;
    options.trial = 0;
    let mut found = Vec::new();
    let mut misses = 0;
    let mut nearest = Lack::Block;
    while found.len() < count {
        options.seed = recipe.seed;
        let variant = scene.with_recipe(recipe.clone())?.with_options(options.clone())?;
        recipe.seed = recipe.seed.wrapping_add(1) & LARGEST_SEED;
        let Some(lack) = Lack::of(&Exercise::new(&variant)?)? else {
            found.push(variant);
            misses = 0;
            continue;
        };
        nearest = nearest.max(lack);
        misses += 1;
        if misses == PATIENCE {
            let seeds = grouped(PATIENCE);
            refuse!(
                "none of {seeds} seeds of this generator gives a run with {}",
                nearest.advice()
            );
        }
    }
    Ok(found)
}

/// The first demand that a run does not meet. A later one means a nearer miss.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Lack {
    Block,
    Reshuffle,
    UniqueOptima,
}

impl Lack {
    fn of(exercise: &Exercise) -> Result<Option<Self>, Error> {
        Ok(if !exercise.has_block() {
            Some(Self::Block)
        } else if exercise.reshuffles().is_empty() {
            Some(Self::Reshuffle)
        } else if !exercise.is_unique()? {
            Some(Self::UniqueOptima)
        } else {
            None
        })
    }

    /// The demands up to this one, and how to meet them.
    fn advice(self) -> &'static str {
        match self {
            Self::Block => "a blocked proposal; try more bidders, fewer items or a shorter sample",
            Self::Reshuffle => {
                "both a blocked proposal and a reshuffle; try a random graph with several bids for each bidder"
            }
            Self::UniqueOptima => {
                "a blocked proposal, a reshuffle and no tie; try uniform weights, or fewer bidders"
            }
        }
    }
}
