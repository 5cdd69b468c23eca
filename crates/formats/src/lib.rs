//! Everything that enters or leaves Arrivals as text: instance files in several formats, links,
//! drafts, reports, and the messages to and from a user's code.

mod benchmarks;
mod builder;
mod costs;
mod detect;
pub mod draft;
#[cfg(feature = "full")]
#[doc(hidden)]
pub mod facade;
mod foreign;
mod format;
pub mod gallery;
pub mod json;
pub mod link;
mod options;
pub mod per_trial;
mod reading;
pub mod report;
pub mod request;
#[cfg(feature = "full")]
#[doc(hidden)]
pub mod script;
#[doc(hidden)]
pub mod table;
mod text;
#[cfg(feature = "workbooks")]
mod workbook;

use arrivals_engine::{Error, Instance, Kind, refuse};

pub use self::costs::Costs;
pub use self::format::Format;
pub use self::options::ReadOptions;
#[doc(hidden)]
pub use self::reading::{Content, Opened, open};
pub use self::reading::{Layout, Reading, layout, read};

/// Writes an instance as JSON, CSV, CATS or Matrix Market. Reading it gives the instance back.
pub fn write(instance: &Instance, format: Format) -> Result<String, Error> {
    match format {
        Format::Json => Ok(json::write(instance)),
        _ if instance.kind() == Kind::Auction => {
            refuse!(Option: "{} cannot hold valuations; write JSON", format.phrase())
        }
        Format::Csv => Ok(table::write(instance)),
        Format::Cats => Ok(benchmarks::cats::write(instance)),
        Format::Mtx => benchmarks::mtx::write(instance),
        _ => {
            refuse!(Option: "Arrivals writes json, csv, cats and mtx, and not {}", format.id())
        }
    }
}
