//! An experiment of the Lab in a link.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::Parameter;
use arrivals_engine::lab::{Experiment, Study};
use arrivals_engine::limits::BIDDERS;
use arrivals_engine::{Error, Weight};
use serde::{Deserialize, Serialize};

use super::bytes::{Reader, Writer};
use super::unknown;

/// When an experiment ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", content = "amount", rename_all = "kebab-case")]
enum Goal {
    /// After the experiment's count of trials.
    Count,
    /// When each interval is within so many percent of the optimum.
    Precision(f64),
    /// After so many seconds.
    Seconds(f64),
}

/// The rest of an experiment. A link without it has all algorithms that fit, and runs to its count.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub(super) struct LabChoices {
    /// The algorithms to compare. An empty list means those that fit and are not the same rule as another.
    #[cfg_attr(feature = "typescript", ts(type = "string[]"))]
    algorithms: Vec<Algorithm>,
    goal: Goal,
    /// How many trials each algorithm came to, by point and then by algorithm. One count stands for all.
    /// The list is empty if the experiment has not been started.
    reached: Vec<u64>,
    /// The series that the user has hidden, or has shown although they start hidden. Each is a
    /// plot's id, a slash and the series' id. Older links have its label in the place of that id, which
    /// the page translates in `web/lab/releasedLabels.ts`.
    toggled: Vec<String>,
}

pub(super) fn write_experiment(out: &mut Writer, (experiment, plot): &(Experiment, String)) {
    out.one_of(Study::ALL, Some(experiment.study));
    out.number(experiment.trials);
    out.one_of(Parameter::ALL, Some(experiment.parameter));
    out.number(experiment.largest.into());
    out.text(plot);
}

pub(super) fn read_experiment(input: &mut Reader) -> Result<(Experiment, String), Error> {
    let study = input.one_of(Study::ALL)?.ok_or_else(unknown)?;
    let trials = input.number()?;
    let parameter = input.one_of(Parameter::ALL)?.ok_or_else(unknown)?;
    let largest = input.small()?;
    Ok((Experiment { study, trials, parameter, largest }, input.text()?))
}

impl LabChoices {
    pub fn write(&self, out: &mut Writer) {
        out.list(&self.algorithms, |out, &algorithm| out.one_of(Algorithm::ALL, Some(algorithm)));
        let (kind, amount) = match self.goal {
            Goal::Count => (0, 0.0),
            Goal::Precision(percent) => (1, percent),
            Goal::Seconds(seconds) => (2, seconds),
        };
        out.number(kind);
        out.weight(Weight::new(amount).unwrap_or(Weight::ONE));
        out.list(&self.reached, |out, &count| out.number(count));
        out.list(&self.toggled, |out, key| out.text(key));
    }

    pub fn read(input: &mut Reader) -> Result<Self, Error> {
        // The user's own algorithm is not in `Algorithm::ALL`, so it is written as none of them.
        let algorithm =
            |input: &mut Reader, _| Ok(input.one_of(Algorithm::ALL)?.unwrap_or(Algorithm::OWN));
        let algorithms = input.list(BIDDERS, algorithm)?;
        let goal = match (input.number()?, input.weight()?.get()) {
            (0, _) => Goal::Count,
            (1, percent) => Goal::Precision(percent),
            (2, seconds) => Goal::Seconds(seconds),
            _ => return Err(unknown()),
        };
        let reached = input.list(BIDDERS, |input, _| input.number())?;
        Ok(Self {
            algorithms,
            goal,
            reached,
            toggled: input.list(BIDDERS, |input, _| input.text())?,
        })
    }
}
