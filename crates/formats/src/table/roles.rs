//! The layout of a table as a value: what each row and each column is.

use serde::Serialize;

/// What a row is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum RowRole {
    /// A title, a remark, a line of sizes or of totals.
    Skipped,
    Headings,
    Data,
    /// In a matrix, the copies of each item.
    Capacity,
}

/// What a column is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum ColumnRole {
    Skipped,
    /// It names the bidder of its row.
    Bidder,
    /// It names an item or a bundle.
    Item,
    /// In a matrix, it has the weights for one item.
    Weight,
    Capacity,
    Title,
}

/// How the cells of a row make bids.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A row for each bidder, and each of these columns is an item.
    Matrix(Vec<usize>),
    /// A row for each bid.
    List(List),
    /// A row for each bidder, and these columns name its choices, the best first.
    Choices(Vec<usize>),
    /// A row for each bidder: a price, and then the numbers of the goods that it is for.
    PricedBundles { goods: u64 },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct List {
    pub item: usize,
    pub weight: Option<usize>,
    /// Whether a cell of `item` may name several.
    pub bundles: bool,
    pub capacity: Option<usize>,
    pub title: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Roles {
    /// One for each row of the table.
    pub rows: Vec<RowRole>,
    /// The column that names the bidders.
    pub names: Option<usize>,
    pub shape: Shape,
}

impl Roles {
    pub fn column(&self, column: usize) -> ColumnRole {
        let is = |known: Option<usize>| known == Some(column);
        match &self.shape {
            _ if is(self.names) => ColumnRole::Bidder,
            Shape::Matrix(items) if items.contains(&column) => ColumnRole::Weight,
            Shape::Choices(ranks) if ranks.contains(&column) => ColumnRole::Item,
            Shape::PricedBundles { .. } if column == 0 => ColumnRole::Weight,
            Shape::PricedBundles { .. } => ColumnRole::Item,
            Shape::List(list) if list.item == column => ColumnRole::Item,
            Shape::List(list) if is(list.weight) => ColumnRole::Weight,
            Shape::List(list) if is(list.capacity) => ColumnRole::Capacity,
            Shape::List(list) if is(list.title) => ColumnRole::Title,
            _ => ColumnRole::Skipped,
        }
    }
}
