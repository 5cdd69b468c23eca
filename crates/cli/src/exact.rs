//! `arrivals exact`.

use arrivals_engine::Error;
use arrivals_engine::words::number;

use crate::choices::Choices;
use crate::input::Input;
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    choices: Choices,
    #[command(flatten)]
    steps: output::Steps,
}

pub fn execute(arguments: Arguments, json: bool) -> Result<String, Error> {
    let mut file = arguments.input.open()?;
    let (plan, report) = file.exact(&arguments.choices.request(), None)?;
    if json {
        return Ok(output::json(&report));
    }
    let guarantee = plan.guarantee(file.scene().instance())?;
    let steps = arguments.steps.table(&report.per_step, &guarantee, report.fractional);
    let share = output::share_of_optimum(report.expected, report.fractional);
    let name = plan.algorithm.name;
    let promise = guarantee.statement;
    let expected = number(report.expected);
    Ok(format!("Expected online value {expected}{share}\n{name}\n{promise}\n{steps}"))
}
