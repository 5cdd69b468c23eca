//! The options in an embed's address that choose its run.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::online::Setting;
use arrivals_engine::scene::{LARGEST_SEED, Scene};
use arrivals_engine::words::quoted;
use arrivals_engine::{BidderId, Error, Plan, Sample, refuse};
use arrivals_formats::request::RunRequest;
use serde::Deserialize;

/// The options as they were written. They mean what the command's flags do.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(default)]
pub struct EmbedOptions {
    /// The id of an algorithm.
    pub algorithm: Option<String>,
    /// The id of a rival, or `none`.
    pub compare: Option<String>,
    /// A number, `theorem` or `tight`.
    pub sample: Option<String>,
    /// A whole number.
    pub seed: Option<String>,
    /// `listed`, for the order of the file.
    pub order: Option<String>,
}

impl EmbedOptions {
    /// The scene with these options in the place of its own. One that does not fit it is refused.
    pub fn apply(&self, scene: &Scene) -> Result<Scene, Error> {
        let instance = scene.instance();
        let mut request = RunRequest::default();
        request.algorithm = self.algorithm.as_deref().map(str::parse).transpose()?;
        request.sample = self.sample.as_deref().map(str::parse).transpose()?;
        request.seed = self.seed.as_deref().map(seed_of).transpose()?;
        let mut options = request.options(scene)?;
        match self.order.as_deref() {
            None => {}
            Some("listed") => {
                options.order = Some((0..instance.bidders().len()).map(BidderId::at).collect());
            }
            Some(other) => refuse!(Option: "the order can be “listed”, not {}", quoted(other)),
        }
        // A scene works around options that do not fit, and a plan refuses them.
        Plan::new(instance, &options)?;

        let rival = match self.compare.as_deref() {
            None => scene.rival(),
            Some("none") => None,
            Some(id) => {
                let rival: Algorithm = id.parse()?;
                rival.check(&Setting::of(instance), Sample::Theorem)?;
                Some(rival)
            }
        };
        Ok(scene.clone().with_options(options)?.with_rival(rival))
    }
}

fn seed_of(text: &str) -> Result<u64, Error> {
    match text.parse() {
        Ok(seed) if seed <= LARGEST_SEED => Ok(seed),
        _ => refuse!(Option: "the seed must be a whole number below 2^53, not {}", quoted(text)),
    }
}
