use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Parameter, Recipe, Weights};
use arrivals_engine::scene::Scene;
use arrivals_engine::{BidderId, Instance, RunOptions, Sample};

pub fn recipe(family: Family, sizes: &[(Parameter, u32)], weights: Weights, seed: u64) -> Recipe {
    let mut recipe = Recipe::new(family);
    recipe.values.extend(sizes.iter().copied());
    recipe.weights = weights;
    recipe.seed = seed;
    recipe
}

pub fn graph(n: u32, m: u32, weights: Weights, seed: u64) -> Recipe {
    let sizes = [(Parameter::Bidders, n), (Parameter::Items, m), (Parameter::Bids, m.min(2))];
    recipe(Family::Graph, &sizes, weights, seed)
}

pub fn scene(recipe: Recipe, algorithm: Algorithm, k: usize) -> Scene {
    let mut options = RunOptions::default();
    options.algorithm = Some(algorithm);
    options.sample = Sample::Exactly(k);
    options.seed = recipe.seed;
    Scene::generated(recipe).unwrap().with_options(options).unwrap()
}

/// Every heaviest allocation of whole bids to `bidders`, as the place of each one's bid.
pub fn best_allocations(instance: &Instance, bidders: &[BidderId]) -> Vec<Vec<Option<usize>>> {
    let mut all = vec![(Vec::new(), vec![0; instance.items().len()], 0.0)];
    for &bidder in bidders {
        let mut longer = Vec::new();
        for (chosen, used, weight) in all {
            for (at, bid) in instance.bidder(bidder).bids.iter().enumerate() {
                let mut used = used.clone();
                for item in bid.items.iter() {
                    used[item.index()] += 1;
                }
                if used.iter().all(|&copies| copies <= instance.capacity()) {
                    longer.push((
                        [&chosen[..], &[Some(at)]].concat(),
                        used,
                        weight + bid.weight.get(),
                    ));
                }
            }
            longer.push(([&chosen[..], &[None]].concat(), used, weight));
        }
        all = longer;
    }
    let best = all.iter().map(|&(_, _, weight)| weight).fold(0.0, f64::max);
    all.into_iter().filter(|&(_, _, weight)| weight == best).map(|(chosen, ..)| chosen).collect()
}
