//! What the page is told, so that it can draw without deciding anything. These types follow the
//! page's needs and are not a stable interface.
#![doc(hidden)]
#![allow(missing_docs)]

use arrivals_engine::words::short_list;
use std::hash::{DefaultHasher, Hash, Hasher};

use arrivals_engine::algorithms::Algorithm;
use arrivals_engine::generators::lower_bound::Grid;
use arrivals_engine::generators::{Family, Parameter, Recipe, Weights};
use arrivals_engine::online::{Preamble, Setting};
use arrivals_engine::scene::Scene;
use arrivals_engine::story::{Beat, Line, Question};
use arrivals_engine::valuations::{ValuationKind, strands};
use arrivals_engine::{Bid, BidderId, Error, Instance, ItemId, Kind, Sample, Step};
use arrivals_engine::{BidId, Guarantee};
use serde::Serialize;

use crate::gallery::{EXAMPLES, Example};
use crate::{Format, Layout, Reading};

/// Declares structs that go to the page as JSON and to TypeScript as types.
macro_rules! for_page {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        $item
    )*};
}

for_page! {
    /// What does not depend on the scene.
    pub struct Catalog {
        examples: &'static [Example],
        formats: Vec<(Format, &'static str)>,
        safe_link_length: usize,
        generators: Vec<GeneratorView>,
        weights: Vec<(Weights, &'static str)>,
        /// Each with its name and rule.
        valuations: Vec<(ValuationKind, &'static str, &'static str)>,
    }

    pub struct GeneratorView {
        family: Family,
        name: &'static str,
        summary: &'static str,
        /// Each with its label and default.
        parameters: Vec<(Parameter, &'static str, u32)>,
        weighted: bool,
    }

    pub struct SceneView {
        title: Option<String>,
        kind: Kind,
        items: Vec<String>,
        capacity: u32,
        largest_bundle: usize,
        bidders: Vec<BidderView>,
        /// q, if the instance is that of Proposition 6.
        grid: Option<usize>,
        recipe: Option<Recipe>,
        /// Changes when the offline optimum may have.
        fingerprint: String,
        algorithm: &'static str,
        /// The algorithm beside it, if one is chosen and fits.
        rival: Option<&'static str>,
        algorithms: Vec<AlgorithmView>,
        sample: Sample,
        /// The k of `theorem` and `tight`, where they exist.
        presets: [Option<usize>; 2],
        seed: u64,
        trial: u64,
        order: Vec<BidderId>,
        own_order: bool,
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
        /// What bounds the gain of each step.
        lemma: Option<&'static str>,
        misfit: Option<&'static str>,
    }

    /// What a file was understood to be, before it replaces anything.
    pub struct Preview {
        layout: Option<Layout>,
        refusal: Option<String>,
        understood: Option<Understood>,
    }

    pub struct Understood {
        format: Format,
        notes: Vec<String>,
        /// Bidders, items and bids.
        sizes: [usize; 3],
        kind: Kind,
        /// The first few: bidder, items, weight.
        bids: Vec<(String, String, f64)>,
    }

    /// A game as far as it has been played. The last step is undecided while there are choices.
    pub struct GameView {
        pub steps: Vec<ToldStep>,
        /// For each bid of the newcomer, whether it can be had. Null once everyone has arrived.
        pub choices: Option<Vec<bool>>,
    }

    /// A step with its narration.
    pub struct ToldStep {
        #[serde(flatten)]
        pub step: Step,
        pub beats: Vec<Beat>,
        /// For predicting the step, on an instance of classroom size.
        pub question: Option<Question>,
    }

    /// What is known of a run before its first step.
    pub struct RunHead {
        pub algorithm: &'static str,
        pub sample: usize,
        pub opening: String,
        pub preamble: Preamble,
        /// By bidder.
        pub set_aside: Vec<Vec<BidId>>,
        pub guarantee: Guarantee,
    }
}

pub fn catalog() -> Catalog {
    let generator = |&family: &Family| {
        let generator = family.generator();
        let parameters =
            generator.parameters.iter().map(|&(id, default)| (id, id.label(), default));
        let (name, summary, weighted) = (generator.name, generator.summary, generator.weighted);
        GeneratorView { family, name, summary, parameters: parameters.collect(), weighted }
    };
    Catalog {
        examples: EXAMPLES,
        formats: Format::ALL.iter().map(|&format| (format, format.names().1)).collect(),
        safe_link_length: crate::link::SAFE_LENGTH,
        generators: Family::ALL.iter().map(generator).collect(),
        valuations: ValuationKind::ALL
            .iter()
            .map(|&kind| (kind, kind.names().1, kind.names().2))
            .collect(),
        weights: Weights::ALL.iter().map(|&weights| (weights, weights.names().1)).collect(),
    }
}

pub fn scene(scene: &Scene) -> Result<SceneView, Error> {
    let (instance, plan) = (scene.instance(), scene.plan()?);
    let setting = Setting::of(instance);
    let bid = |bid: &Bid| BidView { items: bid.items.to_vec(), weight: bid.weight.get() };
    let bidders = (instance.bidders().iter()).map(|bidder| BidderView {
        name: bidder.name.clone(),
        bids: strands(bidder).iter().map(bid).collect(),
        valuation: bidder.valuation.as_ref().map(|own| ValuationKind::of(own.form())),
    });
    let algorithms = Algorithm::ALL
        .iter()
        .filter(|&&algorithm| {
            algorithm.is_offered || [Some(plan.algorithm), scene.rival()].contains(&Some(algorithm))
        })
        .map(|algorithm| AlgorithmView {
            id: algorithm.id,
            name: algorithm.name,
            summary: algorithm.summary,
            pseudocode: algorithm.pseudocode,
            rounds: algorithm.rounds,
            lemma: algorithm.lemma(),
            misfit: algorithm.misfit(&setting),
        });
    let size = |preset| plan.sample_size(instance, preset).ok();
    Ok(SceneView {
        title: instance.title().map(Into::into),
        kind: instance.kind(),
        items: instance.items().to_vec(),
        capacity: instance.capacity(),
        largest_bundle: instance.largest_bundle(),
        bidders: bidders.collect(),
        grid: Grid::of(instance).map(Grid::q),
        recipe: scene.recipe().cloned(),
        fingerprint: fingerprint(instance),
        algorithm: plan.algorithm.id,
        rival: scene.plans()?.get(1).map(|rival| rival.algorithm.id),
        algorithms: algorithms.collect(),
        sample: plan.sample,
        presets: [Sample::Theorem, Sample::Tight].map(size),
        seed: plan.seed,
        trial: plan.trial,
        order: plan.order.clone(),
        own_order: scene.options().order.is_some(),
    })
}

pub fn preview(bytes: &[u8], reading: &Result<Reading, Error>) -> Preview {
    let understood = reading.as_ref().ok().map(|Reading { scene, format, notes }| {
        let instance = scene.instance();
        let bids = instance
            .bidders()
            .iter()
            .flat_map(|bidder| strands(bidder).into_iter().map(move |bid| (bidder, bid)));
        let first = bids.clone().take(5).map(|(bidder, bid)| {
            (
                bidder.name.clone(),
                short_list(bid.items.iter().map(|&item| instance.item(item)), 5),
                bid.weight.get(),
            )
        });
        let sizes = [instance.bidders().len(), instance.items().len(), bids.count()];
        Understood {
            format: *format,
            notes: notes.clone(),
            sizes,
            kind: instance.kind(),
            bids: first.collect(),
        }
    });
    Preview {
        layout: crate::layout(bytes),
        refusal: reading.as_ref().err().map(Error::to_string),
        understood,
    }
}

fn fingerprint(instance: &Instance) -> String {
    let mut hasher = DefaultHasher::new();
    (instance.capacity(), instance.items().len()).hash(&mut hasher);
    for bidder in instance.bidders() {
        bidder.bids.len().hash(&mut hasher);
        bidder
            .valuation
            .as_ref()
            .map(|own| crate::json::print_valuation(instance, own))
            .hash(&mut hasher);
        bidder
            .bids
            .iter()
            .for_each(|bid| (&bid.items, bid.weight.get().to_bits()).hash(&mut hasher));
    }
    format!("{:x}", hasher.finish())
}
