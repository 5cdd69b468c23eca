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
    report.algorithms.iter().enumerate().map(|(at, own)| {
        let share = Some(own.alone.mean / report.fractional).filter(|share| share.is_finite());
        let rounded_down = |share: f64| format!("{:.2}%", (1e4 * share + 1e-9).floor() / 100.0);
        let difference = interval(own.difference.mean, own.difference.margin, report.trials);
        vec![
            own.alone.algorithm.clone(),
            own.sample.map_or("random".into(), |k| k.to_string()),
            interval(own.alone.mean, own.margin, report.trials),
            share.map_or("none".into(), |share| format!("{:.2}%", 100.0 * share)),
            own.alone.guarantee.map_or("none".into(), rounded_down),
            if at > 0 { difference } else { String::new() },
        ]
    })
}

/// `place` is empty, or says at which point of a sweep.
pub fn note_caveats(report: &CompareReport, place: &str) {
    for own in &report.algorithms {
        if let Some(caveat) = &own.caveat {
            let name = &own.alone.algorithm;
            output::note(&format!(
                "note: do not trust the interval of {name}{place}: {caveat}; run more trials"
            ));
        }
    }
}
