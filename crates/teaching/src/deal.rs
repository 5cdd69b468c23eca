//! Weights that the player of the game has not seen.

use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::random::{Purpose, Random};
use arrivals_engine::scene::Scene;
use arrivals_engine::{Bid, Bidder, Error, Instance, Weight};

/// The scene with new weights on the same bids. Their top is drawn too, from 20 to 2,000, so that a
/// player learns it only from the arrivals. Proposition 6 gets the weights of Theorem 7.
pub fn deal(scene: &Scene, seed: u64) -> Result<Scene, Error> {
    let instance = scene.instance();
    if let Some(grid) = Grid::of(instance) {
        let mut recipe = Recipe::new(Family::LowerBound).with(Parameter::Q, grid.q() as u32);
        recipe.seed = seed;
        return Ok(scene.with_instance(recipe.generate()?));
    }
    let mut random = Random::new(seed, Purpose::Instance, 1);
    let top = (20 + random.below(181)) * [1, 3, 10][random.below(3)];
    let mut dealt = |bid: &Bid| {
        let weight: usize = bid.items.iter().map(|_| 1 + random.below(top)).sum();
        Ok(Bid::new(bid.items.iter().copied(), Weight::new(weight as f64).map_err(Error::new)?))
    };
    let mut bidders = Vec::new();
    for bidder in instance.bidders() {
        let bids: Result<Vec<_>, Error> = bidder.bids.iter().map(&mut dealt).collect();
        bidders.push(Bidder::new(&bidder.name, bids?));
    }
    let dealt = Instance::new(instance.items().to_vec(), instance.capacity(), bidders)?;
    Ok(scene.with_instance(dealt.with_title(instance.title().map(Into::into))?))
}
