//! `arrivals convert`.

use arrivals_engine::words::grouped;
use arrivals_engine::{Error, Plan};
use arrivals_formats::Format;
use arrivals_formats::link::{self, View};

use crate::choices::OneOrder;
use crate::input::Input;
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    /// json, csv, cats, mtx or link
    #[arg(long, value_name = "FORMAT")]
    to: Format,
    /// For a link: where the playground is
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:4173/")]
    base: String,
    #[command(flatten)]
    run: OneOrder,
    #[command(flatten)]
    input: Input,
}

pub fn execute(arguments: Arguments) -> Result<String, Error> {
    let scene = arguments.input.open()?.scene().clone();
    if arguments.to != Format::Link {
        if scene.instance().capacity() > 1 && matches!(arguments.to, Format::Cats | Format::Mtx) {
            output::note(
                "note: the capacity is written in a comment, which other programs will not read",
            );
        }
        return arrivals_formats::write(scene.instance(), arguments.to);
    }
    let options = arguments.run.request(scene.instance())?.options(&scene)?;
    Plan::new(scene.instance(), &options)?;
    let link = format!(
        "{}#{}",
        arguments.base,
        link::write(&scene.with_options(options)?, &View::default())
    );
    if link.len() > link::SAFE_LENGTH {
        output::note(&format!(
            "note: the link has {} characters, and slides and chat apps may cut it; a file is safer",
            grouped(link.len())
        ));
    }
    Ok(link + "\n")
}
