//! Experiments: many trials of some algorithms on the same orders.
//!
//! Trial t has its own random streams, and a [`Tally`] adds up integers. So a seed gives the same
//! numbers however the trials are shared out, and memory does not grow with their number.
//!
//! ```
//! use arrivals_engine::generators::{Family, Recipe};
//! use arrivals_engine::lab::{Contender, Trials};
//! use arrivals_engine::online::{Arrival, OnlineAlgorithm, Proposal, Stock};
//! use arrivals_engine::{Error, Sample, algorithms::Algorithm};
//!
//! /// An algorithm of our own: take the best available bid, if it is worth at least 50.
//! struct Threshold;
//!
//! impl OnlineAlgorithm for Threshold {
//!     fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
//!         let best = newcomer.heaviest_bid(|bid| bid.weight.get() >= 50.0 && stock.has_all(&bid.items));
//!         Ok(newcomer.propose_surely(best))
//!     }
//! }
//!
//! let instance = Recipe::new(Family::Graph).generate()?;
//! let contenders = vec![
//!     Contender::built_in(Algorithm::MATCHING, Sample::Theorem),
//!     Contender::own("threshold", |_setting, _random| Box::new(Threshold)),
//! ];
//! let mut trials = Trials::new(instance.into(), contenders, 1)?;
//! trials.run(0..1000)?;
//! let summary = trials.tally().summary();
//! let [paper, ours] = &summary.contenders[..] else { unreachable!() };
//! assert!(paper.value.mean >= paper.guarantee.unwrap() * summary.fractional);
//! assert!(0.0 < ours.value.mean && ours.value.mean <= summary.fractional);
//! # Ok::<(), Error>(())
//! ```

mod contender;
mod experiment;
mod memo;
mod outline;
mod search;
mod study;
mod summary;
mod tally;
mod trials;

pub use self::contender::Contender;
pub use self::experiment::Lab;
pub use self::outline::Outline;
pub use self::search::{Progress, Search};
pub use self::study::{Experiment, Study};
pub use self::summary::{ContenderSummary, Estimate, Summary};
pub use self::tally::Tally;
pub use self::trials::{MOST_TRIALS, Trials};
