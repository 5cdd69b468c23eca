//! `arrivals optimum`.

use arrivals_engine::words::number;
use arrivals_engine::{Error, optimum};
use arrivals_formats::report::OptimumReport;
use arrivals_formats::request;

use crate::input::Input;
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// How long to search for the integral optimum of a hypergraph
    #[arg(long, value_name = "SECONDS", default_value_t = request::DEFAULT_TIME_LIMIT, allow_negative_numbers = true)]
    time_limit: f64,
}

pub fn execute(arguments: Arguments, json: bool) -> Result<String, Error> {
    let limit = request::time_limit(arguments.time_limit)?;
    let reading = arguments.input.reading()?;
    let instance = reading.scene.instance();
    let best = optimum(instance, limit)?;
    let mut report = OptimumReport::new(instance, &best);
    if let Some(costs) = &reading.costs {
        report.total_cost = Some(costs.total(&best));
        if let Some(note) = costs.left_out(instance, &best, limit)? {
            output::note(&format!("note: {note}"));
        }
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
    let doubt = if report.proven { "" } else { " (the best found, not proven)" };
    let cost =
        report.total_cost.map(|cost| format!("Total cost         {cost}\n")).unwrap_or_default();
    Ok(format!(
        "{table}\nFractional optimum {fractional}\nIntegral optimum   {integral}{doubt}\n{cost}"
    ))
}
