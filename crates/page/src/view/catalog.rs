//! What does not depend on the scene.

use arrivals_engine::generators::{Family, Parameter, Weights};
use arrivals_engine::lab::MOST_TRIALS;
use arrivals_engine::limits::FILE_BYTES;
use arrivals_engine::valuations::ValuationKind;
use arrivals_formats::gallery::{EXAMPLES, Example};
use arrivals_formats::{Format, link};

/// An experiment that runs to a precision first checks it after so many trials. `lab::trials_for`
/// says how it goes on from there.
pub const FIRST_CHECK: u64 = 50;

for_page! {
    pub struct Catalog {
        examples: &'static [Example],
        formats: Vec<(Format, &'static str)>,
        safe_link_length: usize,
        most_trials: u64,
        first_check: u64,
        most_file_bytes: usize,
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
}

/// The examples, formats, generators and limits.
pub fn catalog() -> Catalog {
    let generator = |&family: &Family| {
        let generator = family.generator();
        let parameters =
            generator.parameters.iter().map(|&(id, default)| (id, id.label(), default));
        let name = generator.name;
        let summary = generator.summary;
        let weighted = generator.weighted;
        GeneratorView { family, name, summary, parameters: parameters.collect(), weighted }
    };
    Catalog {
        examples: EXAMPLES,
        formats: Format::ALL.iter().map(|&format| (format, format.names().1)).collect(),
        safe_link_length: link::SAFE_LENGTH,
        most_trials: MOST_TRIALS,
        first_check: FIRST_CHECK,
        most_file_bytes: FILE_BYTES.most,
        generators: Family::ALL.iter().map(generator).collect(),
        valuations: ValuationKind::ALL
            .iter()
            .map(|&kind| {
                let (_, name, rule) = kind.names();
                (kind, name, rule)
            })
            .collect(),
        weights: Weights::ALL.iter().map(|&weights| (weights, weights.names().1)).collect(),
    }
}
