//! What a file was understood to be, before it replaces anything.

use arrivals_engine::words::short_list;
use arrivals_engine::{Error, Kind, Note};

use crate::{Format, Layout, Reading};

for_page! {

    pub struct Preview {
        layout: Option<Layout>,
        refusal: Option<Error>,
        understood: Option<Understood>,
    }

    pub struct Understood {
        format: Format,
        notes: Vec<Note>,
        /// Bidders, items and bids.
        sizes: [usize; 3],
        kind: Kind,
        /// The first few: bidder, items, weight.
        bids: Vec<(String, String, f64)>,
    }
}

pub fn preview(bytes: &[u8], reading: &Result<Reading, Error>) -> Preview {
    let understood = reading.as_ref().ok().map(|Reading { scene, format, raw_notes, .. }| {
        let instance = scene.instance();
        let bids = instance
            .bidders()
            .iter()
            .flat_map(|bidder| bidder.edges().into_iter().map(move |bid| (bidder, bid)));
        let first = bids.clone().take(5).map(|(bidder, bid)| {
            (
                bidder.name.clone(),
                short_list(bid.items.iter().map(|&item| instance.item(item)), 5),
                bid.weight.get(),
            )
        });
        let sizes = [instance.bidders().len(), instance.items().len(), bids.count()];
        Understood {
            format: *format,
            notes: raw_notes.clone(),
            sizes,
            kind: instance.kind(),
            bids: first.collect(),
        }
    });
    Preview { layout: crate::layout(bytes), refusal: reading.as_ref().err().cloned(), understood }
}
