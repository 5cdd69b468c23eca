//! The title, the capacity and the names, which CATS and Matrix Market have no place for. They
//! travel as JSON in a comment, where a line that ends in a backslash goes on in the next.

use arrivals_engine::{Instance, Note};
use serde::{Deserialize, Serialize};

use crate::builder::Builder;
use crate::json;

const PREFIX: &str = "% arrivals ";
/// The reference readers take lines of 1,000 characters (CATS) and 1,024 (Matrix Market).
const LONGEST_PIECE: usize = 900;

#[derive(Serialize, Deserialize)]
pub(super) struct Labels {
    title: Option<String>,
    capacity: u32,
    items: Vec<String>,
    pub bidders: Vec<String>,
}

impl Labels {
    /// The lines of the comment that holds an instance's labels.
    pub fn comment(instance: &Instance) -> String {
        let bidders = instance.bidders().iter().map(|bidder| bidder.name.clone()).collect();
        let labels = Self {
            title: instance.title().map(Into::into),
            capacity: instance.capacity(),
            items: instance.items().to_vec(),
            bidders,
        };
        let whole = json::print(&labels);
        let mut rest = whole.as_str();
        let mut comment = String::new();
        while rest.len() > LONGEST_PIECE {
            let end = (0..=LONGEST_PIECE).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0);
            comment += &format!("{PREFIX}{}\\\n", &rest[..end]);
            rest = &rest[end..];
        }
        format!("{comment}{PREFIX}{rest}\n")
    }

    /// The labels in a file's comment, if it has a sound one.
    pub fn of(text: &str) -> Option<Self> {
        let mut whole = String::new();
        for piece in text.lines().filter_map(|line| line.trim_start().strip_prefix(PREFIX)) {
            match piece.trim_end().strip_suffix('\\') {
                Some(start) => whole += start,
                None => return json::parse(&(whole + piece)).ok(),
            }
        }
        None
    }

    /// Puts the labels in the place of the numbered names, unless the file's sizes have changed.
    pub fn apply(self, builder: &mut Builder) {
        if self.bidders.len() == builder.bidders.names.len()
            && self.items.len() == builder.items.names.len()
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
