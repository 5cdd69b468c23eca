//! The per-trial CSV, from the outcomes of lanes that ran apart.

use arrivals_engine::catalog::Algorithm;
use arrivals_formats::per_trial::Rows;

/// One lane's part of a piece of the file.
#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct LaneRows {
    /// Its contender.
    #[cfg_attr(feature = "typescript", ts(type = "string"))]
    pub algorithm: Algorithm,
    /// In a sweep, the value of what is varied.
    pub varied_value: Option<u32>,
    /// How many of the outcomes are its.
    pub count: usize,
}

/// The rows from trial `first` on, trial by trial as the command writes them. `outcomes` has those
/// of one lane after another.
pub fn per_trial_rows(lanes: &[LaneRows], first: u64, mut outcomes: &[[f64; 2]]) -> String {
    let mut columns = Vec::new();
    for lane in lanes {
        let of_lane = outcomes.split_off(..lane.count).unwrap_or_default();
        columns.push((Rows::new(lane.algorithm, lane.varied_value), of_lane));
    }
    let longest = columns.iter().map(|(_, of_lane)| of_lane.len()).max().unwrap_or(0);
    let mut csv = String::new();
    for nth in 0..longest {
        for (rows, of_lane) in &columns {
            if let Some(&[value, optimum]) = of_lane.get(nth) {
                rows.write(&mut csv, first + nth as u64, value, optimum);
            }
        }
    }
    csv
}
