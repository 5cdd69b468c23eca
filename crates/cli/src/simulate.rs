//! `arrivals simulate`.

use arrivals_engine::words::{count, number};
use arrivals_engine::{Error, Plan};
use arrivals_formats::report::CompareReport;

use crate::output::{self, Steps};
use crate::{standings, trials};

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    #[command(flatten)]
    steps: Steps,
    #[command(flatten)]
    trials: trials::Arguments,
}

pub fn execute(Arguments { steps, trials: flags }: Arguments, json: bool) -> Result<String, Error> {
    let mut file = flags.input.open()?;
    let simulation = file.simulation(&flags.request(), &flags.choices.algorithm, None)?;
    let report = CompareReport::new(&flags.start(1, None)?.run(&simulation)?);
    standings::note_caveats(&report, "");

    let scene = file.scene();
    let plans = &simulation.plans;
    let made = format!("{}, seed {}", count(report.trials as usize, "trial"), plans[0].seed);
    let table = |plan: &Plan, gains: &[f64]| {
        Ok::<_, Error>(steps.table(gains, &plan.guarantee(scene.instance())?, report.fractional))
    };
    match &report.algorithms[..] {
        [only] if json => Ok(output::json(&only.alone)),
        _ if json => Ok(output::json(&report)),
        [only] => {
            let plan = &plans[0];
            let mean = standings::interval(only.alone.mean, only.margin, report.trials);
            let level = if report.trials > 1 { " (95%)" } else { "" };
            let share = output::share_of_optimum(only.alone.mean, report.fractional);
            Ok(format!(
                "Mean online value {mean}{level}{share}\n{}; {made}\n{}\n{}",
                plan.algorithm.name,
                plan.guarantee(scene.instance())?.statement,
                table(plan, &only.alone.per_step)?
            ))
        }
        all => {
            let mut text = format!(
                "{}\n{made}; the fractional optimum is {}\n{}\n",
                output::headed(standings::HEADINGS, standings::rows(&report)),
                number(report.fractional),
                standings::LEGEND
            );
            if steps.are_asked_for() {
                for (plan, compared) in plans.iter().zip(all) {
                    let gains = table(plan, &compared.alone.per_step)?;
                    text += &format!("\n{}{gains}", plan.algorithm.name);
                }
            }
            Ok(text)
        }
    }
}
