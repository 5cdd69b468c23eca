//! What a file was understood to be, before it replaces anything.

use std::time::Duration;

use arrivals_engine::words::{count, number, short_list};
use arrivals_engine::{Error, Hint, Kind, Note, optimum};

use super::cells::{CellsView, cells};
use crate::reading::{Content, open};
use crate::{Format, Layout, ReadOptions, Reading};

/// The optimum of costs is shown for a graph of up to this many bids.
const MOST_SOLVED: usize = 100_000;

for_page! {
    pub struct Preview {
        layout: Option<Layout>,
        cells: Option<CellsView>,
        /// Of a workbook: the sheet that was read, and all of them.
        sheets: Option<(String, Vec<String>)>,
        /// Whether it is a text in some encoding that it does not name.
        is_legacy: bool,
        refusal: Option<Error>,
        understood: Option<Understood>,
        /// For each hint of the refusal or of a note, the options that follow it.
        offers: Vec<(Hint, ReadOptions)>,
    }

    pub struct Understood {
        format: Format,
        summary: Option<String>,
        /// What the optimum costs.
        total: Option<String>,
        notes: Vec<Note>,
        /// Bidders, items and bids.
        sizes: [usize; 3],
        kind: Kind,
        /// The first few: bidder, items, weight.
        bids: Vec<(String, String, f64)>,
    }
}

/// For a file that was read with the default options.
pub fn preview(bytes: &[u8], reading: &Result<Reading, Error>) -> Preview {
    Preview {
        layout: crate::layout(bytes),
        ..preview_with(bytes, &ReadOptions::default(), reading)
    }
}

pub fn preview_with(
    bytes: &[u8],
    options: &ReadOptions,
    reading: &Result<Reading, Error>,
) -> Preview {
    let understood = reading.as_ref().ok().map(understood);
    let refusal = reading.as_ref().err().cloned();
    let notes = understood.iter().flat_map(|own| &own.notes).chain(refusal.iter().map(Error::note));
    let offers = notes
        .flat_map(|note| &note.hints)
        .map(|hint| (hint.clone(), options.clone().with(&hint.remedy)))
        .collect();
    let (content, sheets) = open(bytes, options, &mut Vec::new())
        .map_or((None, None), |opened| (Some(opened.content), opened.sheets));
    let cells = match content {
        Some(Content::Table(table)) => Some(cells(table, options)),
        _ => None,
    };
    let is_legacy = sheets.is_none() && !bytes.contains(&0) && std::str::from_utf8(bytes).is_err();
    Preview { layout: None, cells, sheets, is_legacy, refusal, understood, offers }
}

fn understood(reading: &Reading) -> Understood {
    let instance = reading.scene.instance();
    let bids = (instance.bidders().iter())
        .flat_map(|bidder| bidder.edges().into_iter().map(move |bid| (bidder, bid)));
    let first = bids.clone().take(5).map(|(bidder, bid)| {
        let items = short_list(bid.items.iter().map(|&item| instance.item(item)), 5);
        (bidder.name.clone(), items, bid.weight.get())
    });
    let sizes = [instance.bidders().len(), instance.items().len(), bids.count()];
    let costs = reading
        .costs
        .as_ref()
        .filter(|_| instance.kind() == Kind::Graph && sizes[2] <= MOST_SOLVED);
    let solve = |instance: &_| optimum(instance, Duration::ZERO);
    let solved = costs.and_then(|costs| Some((costs, solve(instance).ok()?)));
    let total = solved.as_ref().map(|(costs, best)| {
        format!(
            "the optimum serves {} at a total cost of {}",
            count(best.allocation.len(), "bidder"),
            number(costs.total(best))
        )
    });
    let left_out = solved.and_then(|(costs, best)| costs.left_out(instance, &best, solve).ok()?);
    Understood {
        format: reading.format,
        summary: reading.summary.clone(),
        total,
        notes: reading.raw_notes.iter().cloned().chain(left_out).collect(),
        sizes,
        kind: instance.kind(),
        bids: first.collect(),
    }
}
