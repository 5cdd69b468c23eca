//! `arrivals optimum`.

use arrivals_engine::Error;
use arrivals_engine::words::number;

use crate::input::Input;
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// How long the whole may take. With 0, solve only the LP [default: the LP, and then 10 seconds of search]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    time_limit: Option<f64>,
}

pub fn execute(arguments: Arguments, json: bool) -> Result<String, Error> {
    let mut file = arguments.input.open()?;
    let printed = file.notes.len();
    let report = file.optimum(arguments.time_limit)?;
    for note in &file.notes[printed..] {
        output::note(&format!("note: {note}"));
    }
    let is_bound = report.fractional_is_bound == Some(true);
    if is_bound {
        output::note(
            "note: time ran out on the LP, so the fractional value is only an upper bound",
        );
    }
    if !report.proven {
        output::note(
            "note: the integral optimum is not proven; a higher --time-limit may improve it",
        );
    }
    if json {
        return Ok(output::json(&report));
    }

    let winners = (report.allocation.iter())
        .map(|winner| vec![winner.bidder.clone(), winner.items.join(" "), number(winner.weight)]);
    let table = output::headed(&["bidder", "items", "weight"], winners);
    let fractional = report.fractional;
    let integral = report.integral;
    let bound = if is_bound { " (an upper bound)" } else { "" };
    let doubt = if report.proven { "" } else { " (the best found, not proven)" };
    let cost =
        report.total_cost.map(|cost| format!("Total cost         {cost}\n")).unwrap_or_default();
    Ok(format!(
        "{table}\nFractional optimum {fractional}{bound}\nIntegral optimum   {integral}{doubt}\n{cost}"
    ))
}
