//! The flags that choose an algorithm and an order, which several commands share.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::{Error, Instance, Sample};
use arrivals_formats::request::RunRequest;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

#[derive(clap::Args)]
struct Shared {
    /// Fixes the arrival order and every random choice [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many bidders are only observed [default: theorem]
    #[arg(long, value_name = "K|theorem|tight", allow_hyphen_values = true)]
    sample: Option<Sample>,
}

impl Shared {
    fn request(&self, algorithm: Option<Algorithm>) -> RunRequest {
        let mut request = RunRequest::default();
        request.algorithm = algorithm;
        request.seed = self.seed;
        request.sample = self.sample;
        request
    }
}

/// The options of the commands that run one algorithm.
#[derive(clap::Args)]
pub struct Choices {
    /// The online algorithm [default: the paper's for the kind of instance]
    #[arg(long, value_name = "ID", value_parser = algorithms())]
    algorithm: Option<Algorithm>,
    #[command(flatten)]
    shared: Shared,
}

/// The options of the commands that can run several.
#[derive(clap::Args)]
pub struct Comparison {
    /// The online algorithms, which all get the same orders [default: the paper's for the kind of instance]
    #[arg(long, value_name = "ID,…", value_delimiter = ',', value_parser = algorithms())]
    pub algorithm: Vec<Algorithm>,
    #[command(flatten)]
    shared: Shared,
}

impl Comparison {
    /// All but the algorithms.
    pub fn request(&self) -> RunRequest {
        self.shared.request(None)
    }
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
    let ids = Algorithm::ALL.iter().map(|algorithm| {
        PossibleValue::new(algorithm.id).help(algorithm.name).hide(!algorithm.is_offered)
    });
    PossibleValuesParser::new(ids).try_map(|id| id.parse())
}

impl Choices {
    pub fn request(&self) -> RunRequest {
        self.shared.request(self.algorithm)
    }
}

/// The options of the commands that are about one order.
#[derive(clap::Args)]
pub struct OneOrder {
    #[command(flatten)]
    choices: Choices,
    /// All bidders, in the order of arrival. A name with a comma goes in double quotes
    #[arg(long, value_name = "NAME,NAME,…", allow_hyphen_values = true)]
    order: Option<String>,
    /// Take the order and the draws of this trial of `simulate` [default: 0]
    #[arg(long, value_name = "I")]
    trial: Option<u64>,
}

impl OneOrder {
    pub fn request(&self, instance: &Instance) -> Result<RunRequest, Error> {
        let mut request = self.choices.request();
        request.trial = self.trial;
        if let Some(typed) = &self.order {
            let places = instance
                .bidder_directory()?
                .find_all(typed)
                .map_err(|error| error.at("--order"))?;
            request.order = Some(
                places.into_iter().map(|place| instance.bidders()[place].name.clone()).collect(),
            );
        }
        Ok(request)
    }
}
