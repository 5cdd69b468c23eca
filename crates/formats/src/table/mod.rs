//! Tables: CSV, TSV, pasted cells and arrays, and sheets.
//!
//! ```text
//! text → split → Table → margins, infer → Roles → read → bids
//! ```
//!
//! [`Roles`] is the layout as a value. It is inferred from all of the evidence, each part can be set
//! by an option, and a part that stays in doubt gets a note with the option for the other reading.

mod cells;
mod coded;
mod evidence;
mod headings;
mod infer;
mod labels;
mod margins;
mod names;
mod numbers;
mod read;
mod roles;
mod split;
mod write;

pub use self::cells::{Origin, Row, Table};
pub use self::infer::infer;
pub(crate) use self::read::read;
pub use self::roles::{ColumnRole, Roles, RowRole, Shape};
pub use self::split::split;
pub use self::write::write;
