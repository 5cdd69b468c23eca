//! The value of each algorithm in each trial, as CSV. It is made piece by piece, so that any count
//! of trials fits in memory.

use std::fmt::Write;

use arrivals_engine::round_sum;

/// The line of headings. A sweep has one more column, for what is `varied`.
pub fn headings(varied: Option<&str>) -> String {
    let last = varied.map(|name| format!(",{name}")).unwrap_or_default();
    format!("trial,algorithm,value,optimum{last}\n")
}

/// The rows of one algorithm, in a sweep at one value of what is varied.
#[derive(Clone, Copy, Debug)]
pub struct Rows {
    algorithm: &'static str,
    varied_value: Option<u32>,
}

impl Rows {
    /// Those of the algorithm with this id.
    pub fn new(algorithm: arrivals_engine::catalog::Algorithm, varied_value: Option<u32>) -> Self {
        Self { algorithm: algorithm.id, varied_value }
    }

    /// Appends the row of a trial.
    pub fn write(self, out: &mut String, trial: u64, value: f64, optimum: f64) {
        _ = write!(out, "{trial},{},{},{optimum}", self.algorithm, round_sum(value));
        if let Some(varied_value) = self.varied_value {
            _ = write!(out, ",{varied_value}");
        }
        out.push('\n');
    }
}
