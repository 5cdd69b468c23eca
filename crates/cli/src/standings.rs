//! Several algorithms side by side, for a terminal.

use arrivals_engine::words::number;
use arrivals_formats::report::CompareReport;

use crate::output;

pub const HEADINGS: &[&str] = &["algorithm", "k", "mean", "share", "guarantee", "difference"];
pub const LEGEND: &str =
    "Intervals are 95%. A difference is from the first algorithm, taken order by order.";

/// One trial has no interval.
pub fn interval(mean: f64, margin: f64, trials: u64) -> String {
    if trials > 1 { format!("{} ± {}", number(mean), number(margin)) } else { number(mean) }
}

/// A row under [`HEADINGS`] for each algorithm.
pub fn rows(report: &CompareReport) -> impl Iterator<Item = Vec<String>> {
    report.algorithms.iter().enumerate().map(|(place, compared)| {
        let share = Some(compared.alone.mean / report.fractional).filter(|share| share.is_finite());
        let rounded_down = |share: f64| output::percent((1e4 * share + 1e-9).floor() / 1e4);
        let difference =
            interval(compared.difference.mean, compared.difference.margin, report.trials);
        vec![
            compared.alone.algorithm.clone(),
            compared.sample.map_or("random".into(), |k| k.to_string()),
            interval(compared.alone.mean, compared.margin, report.trials),
            share.map_or("none".into(), output::percent),
            compared.alone.guarantee.map_or("none".into(), rounded_down),
            if place > 0 { difference } else { String::new() },
        ]
    })
}

/// `place` is empty, or says at which point of a sweep.
pub fn note_caveats(report: &CompareReport, place: &str) {
    for compared in &report.algorithms {
        if let Some(caveat) = &compared.caveat {
            let name = &compared.alone.algorithm;
            output::note(&format!(
                "note: do not trust the interval of {name}{place}: {caveat}; run more trials"
            ));
        }
    }
}
