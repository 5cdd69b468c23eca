//! What CATS and Matrix Market have no place for. It travels in a comment.

use arrivals_engine::{Instance, Note};
use serde::{Deserialize, Serialize};

use crate::builder::Builder;
use crate::json;

const LABELS: &str = "% arrivals ";

#[derive(Serialize, Deserialize)]
pub(super) struct Labels {
    title: Option<String>,
    capacity: u32,
    items: Vec<String>,
    pub bidders: Vec<String>,
}

impl Labels {
    pub fn comment(instance: &Instance) -> String {
        let bidders = instance.bidders().iter().map(|bidder| bidder.name.clone()).collect();
        let labels = Self {
            title: instance.title().map(Into::into),
            capacity: instance.capacity(),
            items: instance.items().to_vec(),
            bidders,
        };
        format!("{LABELS}{}\n", json::print(&labels))
    }

    pub fn of(text: &str) -> Option<Self> {
        json::parse(text.lines().find_map(|line| line.trim_start().strip_prefix(LABELS))?).ok()
    }

    pub fn apply(self, builder: &mut Builder) {
        if (self.bidders.len(), self.items.len())
            == (builder.bidders.names.len(), builder.items.names.len())
        {
            builder.title = self.title;
            builder.capacity = self.capacity;
            builder.bidders.names = self.bidders;
            builder.items.names = self.items;
        } else {
            builder.notes.push(Note::new("the names and the capacity in the file's comment no longer fit its sizes, and were left out"));
        }
    }
}
