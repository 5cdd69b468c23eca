//! Weights that the player of the game has not seen.

use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::random::{Purpose, Random};
use arrivals_engine::scene::Scene;
use arrivals_engine::{Bidder, Error, Instance, Weight};

/// The scene with new weights on the same bids. Their top is drawn too, from 20 to 2,000, so that a
/// player learns it only from the arrivals. Proposition 6 gets the weights of Theorem 7.
pub fn deal(scene: &Scene, seed: u64) -> Result<Scene, Error> {
    let instance = scene.instance();
    let bidders = match Grid::of(instance) {
        Some(grid) => {
            let mut recipe = Recipe::new(Family::LowerBound).with(Parameter::Q, grid.q() as u32);
            recipe.seed = seed;
            recipe.generate()?.bidders().to_vec()
        }
        None => with_new_weights(instance.bidders(), seed)?,
    };
    let dealt = Instance::new(instance.items().to_vec(), instance.capacity(), bidders)?;
    Ok(scene.with_instance(dealt.with_title(instance.title().map(Into::into))?))
}

/// Each item of a bid adds a weight of its own, so that larger bundles tend to be heavier.
fn with_new_weights(bidders: &[Bidder], seed: u64) -> Result<Vec<Bidder>, Error> {
    let mut random = Random::new(seed, Purpose::Instance, 1);
    let top = (20 + random.below(181)) * [1, 3, 10][random.below(3)];
    let mut dealt = Vec::new();
    for bidder in bidders {
        let mut bids = bidder.bids.to_vec();
        for bid in &mut bids {
            let mut weight = 0;
            for _ in 0..bid.items.len() {
                weight += 1 + random.below(top);
            }
            bid.weight = Weight::new(weight as f64)?;
        }
        dealt.push(Bidder::new(&bidder.name, bids));
    }
    Ok(dealt)
}
