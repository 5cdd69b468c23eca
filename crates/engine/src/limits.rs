//! How large an input may be.

use crate::words::grouped;
use crate::{Error, ErrorKind};

/// The most of something that Arrivals takes.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// The largest count allowed.
    pub most: usize,
    /// What is counted, in the plural.
    pub what: &'static str,
}

/// The size of a file.
pub const FILE_BYTES: Limit = Limit { most: 64 << 20, what: "bytes in a file (64 MB)" };
/// n, the number of bidders.
pub const BIDDERS: Limit = Limit { most: 200_000, what: "bidders" };
/// m, the number of items.
pub const ITEMS: Limit = Limit { most: 200_000, what: "items" };
/// The sum of the sizes of all bundles.
pub const MENTIONS: Limit = Limit { most: 5_000_000, what: "item mentions in all bids" };
/// The length of a name or a title.
pub const NAME: Limit = Limit { most: 200, what: "characters in a name" };
/// The length of a user's own algorithm.
pub const CODE: Limit = Limit { most: 50_000, what: "characters of code" };
/// b, the number of copies of each item.
pub const COPIES: Limit = Limit { most: 1_000_000_000, what: "copies of an item" };

impl Limit {
    /// Refuses a count past the limit, and names the limit.
    pub fn check(self, count: impl TryInto<usize>) -> Result<(), Error> {
        match count.try_into() {
            Ok(count) if count <= self.most => Ok(()),
            _ => Err(self.exceeded()),
        }
    }

    /// The error for a count that is past the limit.
    #[doc(hidden)]
    pub fn exceeded(self) -> Error {
        Error::new(format!("the limit is {} {}", grouped(self.most), self.what))
            .of_kind(ErrorKind::Limit)
    }
}
