//! `arrivals run`.

use arrivals_engine::story::Narrator;
use arrivals_engine::words::{count, number};
use arrivals_engine::{Error, Instance, Plan, Trace};
use arrivals_formats::facade::{Detail, FinishedRun};
use arrivals_formats::report::RunReport;

use crate::choices::OneOrder;
use crate::input::Input;
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    run: OneOrder,
    /// Tell each arrival in sentences, as the page does
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    input: Input,
}

pub fn execute(arguments: Arguments, json: bool) -> Result<String, Error> {
    let file = arguments.input.open()?;
    let instance = file.scene().instance();
    let request = arguments.run.request(instance)?;
    let detail = if arguments.explain { Detail::Changes } else { Detail::Values };
    let progress = output::progress(instance.bidders().len() as u64, "arrivals");
    let FinishedRun { plan, trace, report } =
        file.run(&request, None, detail, |_| progress.inc(1))?;
    if json {
        return Ok(output::json(&report));
    }
    let body = if arguments.explain { story(instance, &plan, &trace) } else { steps(&report) };
    let name = plan.algorithm.name;
    let bidders = count(plan.order.len(), "bidder");
    let sample = report.sample;
    let seed = report.seed;
    let value = number(report.value);
    let by_hand = if plan.sets_coin() { " (set by hand)" } else { "" };
    let coin = report.coin.map(|side| format!(", coin {side}{by_hand}")).unwrap_or_default();
    let promise = plan.guarantee(instance)?.statement;
    Ok(format!(
        "{name}; {bidders}, sample {sample}, seed {seed}{coin}\n{promise}\n\n{body}\nOnline value {value}\n"
    ))
}

fn steps(report: &RunReport) -> String {
    let rows = report.steps.iter().zip(1..).map(|(step, place)| {
        let blockers = step.blocked_by.as_ref().map(|names| format!(" by {}", names.join(", ")));
        vec![
            format!("{place}"),
            step.bidder.clone(),
            step.local_value.map(number).unwrap_or_default(),
            step.drawn.as_ref().map(|items| items.join(" ")).unwrap_or_default(),
            format!("{:?}", step.outcome).to_lowercase() + &blockers.unwrap_or_default(),
            if step.gain > 0.0 { number(step.gain) } else { String::new() },
        ]
    });
    output::headed(&["step", "bidder", "local optimum", "proposed", "outcome", "gain"], rows)
}

fn story(instance: &Instance, plan: &Plan, trace: &Trace) -> String {
    let mut narrator = Narrator::new(plan.algorithm, trace.sample, &trace.preamble);
    let mut rows = vec![vec![String::new(), narrator.opening(instance)]];
    for (step, place) in trace.steps.iter().zip(1..) {
        for (nth, beat) in narrator.tell(instance, step).into_iter().enumerate() {
            let label = if nth == 0 { format!("{place}") } else { String::new() };
            rows.push(vec![label, beat.text]);
        }
    }
    output::table(rows)
}
