//! Text for a terminal.

use std::io::Write;

use arrivals_engine::Guarantee;
use arrivals_engine::words::{fixed, number};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A user's text, with its control characters spelt out so that it cannot drive the terminal.
pub fn harmless(text: &str) -> String {
    let spell =
        |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(spell).collect()
}

/// A line on standard error.
pub fn note(text: &str) {
    _ = writeln!(std::io::stderr(), "{}", harmless(text));
}

/// One line of JSON.
pub fn json(report: &impl serde::Serialize) -> String {
    arrivals_formats::json::print(report) + "\n"
}

/// Rows in aligned columns.
pub fn table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let rows: Vec<Vec<String>> =
        rows.into_iter().map(|row| row.iter().map(|cell| harmless(cell)).collect()).collect();
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| cell.chars().count())
            .fold(0, usize::max)
    };
    let widths: Vec<usize> =
        (0..rows.first().map_or(0, Vec::len)).map(|column| width(column).min(40)).collect();
    let line = |row: &Vec<String>| {
        let cells: Vec<String> =
            row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        cells.join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// A [`table`] under a row of headings.
pub fn headed(headings: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    table(std::iter::once(headings.iter().map(|&heading| heading.into()).collect()).chain(rows))
}

/// A bar on standard error. It shows only on a terminal.
pub fn progress(total: u64, what: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!(
        "{{bar:30}} {{human_pos}} of {{human_len}} {what}, {{eta}} left"
    ));
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(total).with_style(style).with_finish(ProgressFinish::AndClear)
}

/// The flag for the table of steps.
#[derive(clap::Args)]
pub struct Steps {
    /// Print the gain of each step, also if there are more than 30
    #[arg(long)]
    steps: bool,
}

const MOST_UNASKED_STEPS: usize = 30;

impl Steps {
    pub fn are_asked_for(&self) -> bool {
        self.steps
    }

    /// After an empty line, the expected gain of each step, beside what the lemma promises.
    pub fn table(&self, gains: &[f64], guarantee: &Guarantee, fractional: f64) -> String {
        if gains.len() > MOST_UNASKED_STEPS && !self.steps {
            return "For the gain of each step, use --steps.\n".into();
        }
        let row = |(step, &gain): (usize, &f64)| {
            let bound = guarantee
                .factors
                .get(step)
                .map(|factor| number(factor * fractional / gains.len() as f64));
            vec![(step + 1).to_string(), number(gain), bound.unwrap_or("none".into())]
        };
        format!(
            "\n{}",
            headed(&["step", "expected gain", "bound"], gains.iter().enumerate().map(row))
        )
    }
}

/// A share in percent, with two decimals.
pub fn percent(share: f64) -> String {
    fixed(100.0 * share, 2) + "%"
}

/// The end of a sentence about a value.
pub fn share_of_optimum(value: f64, fractional: f64) -> String {
    if fractional > 0.0 {
        let share = percent(value / fractional);
        format!(", which is {share} of the fractional optimum {}", number(fractional))
    } else {
        "; the optimum is 0, so there is no ratio".into()
    }
}
