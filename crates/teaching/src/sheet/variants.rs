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
    // How many of the three demands the best miss has met.
    let mut met = 0;
    while found.len() < count {
        options.seed = recipe.seed;
        let variant = Scene::generated(recipe.clone())?.with_options(options.clone())?;
        recipe.seed = recipe.seed.wrapping_add(1) & LARGEST_SEED;
        let exercise = Exercise::new(&variant)?;
        let own = match () {
            () if exercise.blocked().is_empty() => 0,
            () if exercise.reshuffles().is_empty() => 1,
            () if !exercise.is_unique()? => 2,
            () => {
                found.push(variant);
                misses = 0;
                continue;
            }
        };
        met = met.max(own);
        misses += 1;
        if misses == PATIENCE {
            let lack = [
                "a blocked proposal; try more bidders, fewer items or a shorter sample",
                "both a blocked proposal and a reshuffle; try a random graph with several bids for each bidder",
                "a blocked proposal, a reshuffle and no tie; try uniform weights, or fewer bidders",
            ][met];
            refuse!(
                "none of {} seeds of this generator gives a run with {lack}",
                grouped(PATIENCE)
            );
        }
    }
    Ok(found)
}
