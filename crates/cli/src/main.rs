//! The `arrivals` command.

mod choices;
mod convert;
mod exact;
mod generate;
mod input;
mod optimum;
mod output;
mod run;
mod simulate;
mod standings;
mod sweep;
mod trials;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Online matching and combinatorial auctions in random order.
#[derive(Parser)]
#[command(name = "arrivals", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the result as JSON
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Run an online algorithm on one arrival order
    Run(run::Arguments),
    /// Find the offline optimum, fractional and integral
    Optimum(optimum::Arguments),
    /// Calculate the expected value over all orders, with no sampling
    Exact(exact::Arguments),
    /// Estimate the expected value from many random orders, or compare algorithms
    Simulate(simulate::Arguments),
    /// Simulate for many sample sizes, or as a generated instance grows
    Sweep(sweep::Arguments),
    /// Print a file in another format, or as a share link
    Convert(convert::Arguments),
    /// Print a generated instance file
    Generate(generate::Arguments),
}

/// The exit status for bad input, which clap uses too.
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let Arguments { command, json } = Arguments::parse();
    let result = match command {
        Command::Run(arguments) => run::execute(arguments, json),
        Command::Optimum(arguments) => optimum::execute(arguments, json),
        Command::Exact(arguments) => exact::execute(arguments, json),
        Command::Simulate(arguments) => simulate::execute(arguments, json),
        Command::Sweep(arguments) => sweep::execute(arguments, json),
        Command::Convert(arguments) => convert::execute(arguments),
        Command::Generate(arguments) => generate::execute(arguments),
    };
    match result.map(|text| std::io::stdout().write_all(text.as_bytes())) {
        Err(error) => {
            output::note(&format!("error: {error}"));
            ExitCode::from(BAD_INPUT)
        }
        Ok(Err(error)) if error.kind() != ErrorKind::BrokenPipe => {
            output::note(&format!("error: cannot write the output: {error}"));
            ExitCode::FAILURE
        }
        Ok(_) => ExitCode::SUCCESS,
    }
}
