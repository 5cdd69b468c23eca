//! The instance and the settings.

use std::hash::{DefaultHasher, Hash, Hasher};

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::Recipe;
use arrivals_engine::generators::lower_bound::{Grid, LARGEST_Q};
use arrivals_engine::online::Setting;
use arrivals_engine::scene::Scene;
use arrivals_engine::story::Line;
use arrivals_engine::valuations::ValuationKind;
use arrivals_engine::{Bid, BidderId, Error, Instance, ItemId, Kind, Sample};
use arrivals_formats::json::print_valuation;

for_page! {
    pub struct SceneView {
        title: Option<String>,
        kind: Kind,
        items: Vec<String>,
        capacity: u32,
        largest_bundle: usize,
        bidders: Vec<BidderView>,
        /// q, if the instance is that of Proposition 6.
        grid: Option<usize>,
        classes: Option<ClassesView>,
        recipe: Option<Recipe>,
        /// Changes when the offline optimum may have.
        fingerprint: String,
        algorithm: &'static str,
        /// The algorithm beside it, if one is chosen and fits.
        rival: Option<&'static str>,
        algorithms: Vec<AlgorithmView>,
        /// That of the user's own algorithm, if it is one of the two.
        code: Option<String>,
        /// Whether it has any, in use or not.
        has_code: bool,
        /// Changes with that code, and with the names, which it can read.
        code_fingerprint: Option<String>,
        sample: Sample,
        /// The k of `theorem` and `tight`, where they exist.
        presets: [Option<usize>; 2],
        seed: u64,
        trial: u64,
        order: Vec<BidderId>,
        own_order: bool,
    }

    /// The classes of Proposition 6.
    pub struct ClassesView {
        weights: Vec<f64>,
        best: usize,
        /// The expected OPT under Theorem 7's weights, for this q and for the largest.
        averages: [(usize, f64); 2],
    }

    pub struct BidderView {
        name: String,
        /// Under a valuation, one for each of its items.
        bids: Vec<BidView>,
        valuation: Option<ValuationKind>,
    }

    pub struct BidView {
        items: Vec<ItemId>,
        weight: f64,
    }

    pub struct AlgorithmView {
        id: &'static str,
        name: &'static str,
        summary: &'static str,
        pseudocode: &'static [Line],
        rounds: bool,
        /// Whether it stands for the user's code.
        is_code: bool,
        /// Whether a proposal asks for one particular copy.
        numbers_copies: bool,
        /// The theorem that gives its sample `theorem`, if its sample `tight` is another.
        sample_theorem: Option<&'static str>,
        /// Whether its expected value under Theorem 7 is known exactly.
        is_exact_on_lower_bound: bool,
        /// What bounds the gain of each step.
        lemma: Option<&'static str>,
        why_unfit: Option<&'static str>,
    }
}

/// The view of a scene.
pub fn scene(scene: &Scene) -> Result<SceneView, Error> {
    let instance = scene.instance();
    let plan = scene.plan()?;
    let setting = Setting::of(instance);
    let bid = |bid: &Bid| BidView { items: bid.items.to_vec(), weight: bid.weight.get() };
    let bidders = (instance.bidders().iter()).map(|bidder| BidderView {
        name: bidder.name.clone(),
        bids: bidder.edges().iter().map(bid).collect(),
        valuation: bidder.valuation.as_ref().map(|valuation| ValuationKind::of(valuation.form())),
    });
    let algorithms = Algorithm::ALL
        .iter()
        .filter(|&&algorithm| {
            algorithm.is_offered || [Some(plan.algorithm), scene.rival()].contains(&Some(algorithm))
        })
        .chain(&[Algorithm::OWN])
        .map(|algorithm| AlgorithmView {
            id: algorithm.id,
            name: algorithm.name,
            summary: algorithm.summary,
            pseudocode: algorithm.pseudocode,
            rounds: algorithm.rounds,
            is_code: algorithm.is_code(),
            numbers_copies: algorithm.numbers_copies,
            sample_theorem: algorithm.sample_theorem,
            is_exact_on_lower_bound: algorithm.on_lower_bound.is_some(),
            lemma: algorithm.lemma(),
            why_unfit: algorithm.why_unfit(&setting),
        });
    let grid = Grid::of(instance);
    let size = |preset| plan.sample_size(instance, preset).ok();
    Ok(SceneView {
        title: instance.title().map(Into::into),
        kind: instance.kind(),
        items: instance.items().to_vec(),
        capacity: instance.capacity(),
        largest_bundle: instance.largest_bundle(),
        bidders: bidders.collect(),
        grid: grid.map(Grid::q),
        classes: grid.map(|grid| classes(grid, instance)).transpose()?,
        recipe: scene.recipe().cloned(),
        fingerprint: fingerprint(instance),
        algorithm: plan.algorithm.id,
        rival: scene.plans()?.get(1).map(|rival| rival.algorithm.id),
        algorithms: algorithms.collect(),
        code: scene.code_in_use().map(Into::into),
        has_code: scene.code().is_some(),
        code_fingerprint: scene.code_in_use().map(|code| code_fingerprint(code, instance)),
        sample: plan.sample,
        presets: [Sample::Theorem, Sample::Tight].map(size),
        seed: plan.seed,
        trial: plan.trial,
        order: plan.order.clone(),
        own_order: scene.options().order.is_some(),
    })
}

fn classes(grid: Grid, instance: &Instance) -> Result<ClassesView, Error> {
    Ok(ClassesView {
        weights: grid.class_weights(instance),
        best: grid.best_class(instance),
        averages: [grid, Grid::new(LARGEST_Q)?].map(|grid| (grid.q(), grid.expected_optimum())),
    })
}

fn fingerprint(instance: &Instance) -> String {
    let mut hasher = DefaultHasher::new();
    (instance.capacity(), instance.items().len()).hash(&mut hasher);
    for bidder in instance.bidders() {
        bidder.bids.len().hash(&mut hasher);
        let valuation = bidder.valuation.as_ref();
        valuation.map(|valuation| print_valuation(instance, valuation)).hash(&mut hasher);
        for bid in bidder.bids.iter() {
            (&bid.items, bid.weight.get().to_bits()).hash(&mut hasher);
        }
    }
    format!("{:x}", hasher.finish())
}

fn code_fingerprint(code: &str, instance: &Instance) -> String {
    let mut hasher = DefaultHasher::new();
    (code, instance.items()).hash(&mut hasher);
    for bidder in instance.bidders() {
        bidder.name.hash(&mut hasher);
    }
    format!("{:x}", hasher.finish())
}
