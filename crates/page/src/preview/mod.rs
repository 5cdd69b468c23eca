//! What a file was understood to be, before it replaces anything.

mod cells;

use std::time::Duration;

use arrivals_engine::scene::Scene;
use arrivals_engine::words::{count, number, short_list};
use arrivals_engine::{Error, Hint, Kind, Note, optimum};
use arrivals_formats::{Content, Format, ReadOptions, Reading, draft, open};

use self::cells::{CellsView, cells};

/// The optimum of costs is shown for a graph of up to this many bids.
const MOST_SOLVED: usize = 100_000;

for_page! {
    pub struct Preview {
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

/// What a file is understood to be, and its draft if it can be read.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> (Preview, Option<String>) {
    let reading = arrivals_formats::read(bytes, options);
    let understood = reading.as_ref().ok().map(understood);
    let refusal = reading.as_ref().err().cloned();
    let notes = understood.iter().flat_map(|understood| &understood.notes);
    let offers = (notes.chain(refusal.iter().map(Error::note)))
        .flat_map(|note| &note.hints)
        .map(|hint| (hint.clone(), options.clone().with(&hint.remedy)))
        .collect();
    let mut table_cells = None;
    let mut sheets = None;
    if let Ok(opened) = open(bytes, options, &mut Vec::new()) {
        sheets = opened.sheets;
        if let Content::Table(table) = opened.content {
            table_cells = Some(cells(table, options));
        }
    }
    let is_legacy = sheets.is_none() && !bytes.contains(&0) && std::str::from_utf8(bytes).is_err();
    let preview = Preview { cells: table_cells, sheets, is_legacy, refusal, understood, offers };
    (preview, reading.as_ref().ok().map(draft_of))
}

/// On the page a file gets the playground's defaults, and only a link has options of its own.
fn draft_of(reading: &Reading) -> String {
    match reading.format {
        Format::Link => draft::write(&reading.scene),
        _ => draft::write(&Scene::new(reading.scene.instance().clone())),
    }
}

fn understood(reading: &Reading) -> Understood {
    let instance = reading.scene.instance();
    let bids = (instance.bidders().iter())
        .flat_map(|bidder| bidder.edges().into_iter().map(move |bid| (bidder, bid)));
    let first = bids.clone().take(5).map(|(bidder, bid)| {
        let items = short_list(bid.items.iter().map(|&item| instance.item(item)), 5);
        (bidder.name.clone(), items, bid.weight.get())
    });
    let bid_count = bids.count();
    let mut notes = reading.raw_notes.clone();
    let mut total = None;
    let solve = |instance: &_| optimum(instance, Duration::ZERO);
    if let Some(costs) = &reading.costs
        && instance.kind() == Kind::Graph
        && bid_count <= MOST_SOLVED
        && let Ok(best) = solve(instance)
    {
        total = Some(format!(
            "the optimum serves {} at a total cost of {}",
            count(best.allocation.len(), "bidder"),
            number(costs.total(&best))
        ));
        if let Ok(Some(left_out)) = costs.left_out(instance, &best, solve) {
            notes.push(left_out);
        }
    }
    Understood {
        format: reading.format,
        summary: reading.summary.clone(),
        total,
        notes,
        sizes: [instance.bidders().len(), instance.items().len(), bid_count],
        kind: instance.kind(),
        bids: first.collect(),
    }
}
