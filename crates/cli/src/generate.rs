//! `arrivals generate`.

use arrivals_engine::Error;
use arrivals_engine::generators::{Family, Parameter, Recipe, Weights};
use arrivals_engine::valuations::ValuationKind;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

#[derive(clap::Args)]
pub struct Arguments {
    /// What to generate
    #[arg(value_name = "KIND", value_parser = families())]
    family: Family,
    /// The number of bidders
    #[arg(short = 'n', long, alias = "n", value_name = "N")]
    bidders: Option<u32>,
    /// The number of items
    #[arg(short = 'm', long, alias = "m", value_name = "M")]
    items: Option<u32>,
    /// How many bids each bidder makes
    #[arg(long, value_name = "N")]
    bids: Option<u32>,
    /// The number of items in a bundle
    #[arg(short = 'd', long, alias = "d", value_name = "D")]
    size: Option<u32>,
    /// The copies of each item
    #[arg(short = 'b', long, alias = "b", value_name = "B")]
    capacity: Option<u32>,
    /// The prime of Proposition 6
    #[arg(short, long)]
    q: Option<u32>,
    /// How weights are drawn
    #[arg(long, default_value = "uniform", value_parser = weights())]
    weights: Weights,
    /// For an auction: additive, unit-demand, budget-additive, coverage, xos or table [default: all in turn]
    #[arg(long, value_name = "KIND")]
    valuation: Option<ValuationKind>,
    /// Fixes every random choice
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

fn families() -> impl TypedValueParser<Value = Family> {
    let described = Family::ALL.iter().map(|family| {
        let generator = family.generator();
        let flags = generator
            .parameters
            .iter()
            .map(|(parameter, default)| format!("--{} {default}", parameter.id()));
        let help = format!("{} [{}]", generator.summary, flags.collect::<Vec<_>>().join(" "));
        PossibleValue::new(generator.id).help(help)
    });
    PossibleValuesParser::new(described).try_map(|id| id.parse())
}

fn weights() -> impl TypedValueParser<Value = Weights> {
    let described = Weights::ALL
        .iter()
        .map(|weights| PossibleValue::new(weights.names().0).help(weights.names().1));
    PossibleValuesParser::new(described).try_map(|id| id.parse())
}

pub fn execute(arguments: Arguments) -> Result<String, Error> {
    let given = [
        (Parameter::Bidders, arguments.bidders),
        (Parameter::Items, arguments.items),
        (Parameter::Bids, arguments.bids),
        (Parameter::Size, arguments.size),
        (Parameter::Capacity, arguments.capacity),
        (Parameter::Q, arguments.q),
    ];
    let mut recipe = Recipe::new(arguments.family);
    recipe.values =
        given.into_iter().filter_map(|(parameter, value)| Some((parameter, value?))).collect();
    recipe.weights = arguments.weights;
    recipe.valuation = arguments.valuation;
    recipe.seed = arguments.seed;
    arrivals_formats::json::write_generated(&recipe)
}
