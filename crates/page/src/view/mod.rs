//! What the page is told, so that it can draw without deciding anything.

mod catalog;
mod scene;

pub use self::catalog::{Catalog, FIRST_CHECK, catalog};
pub use self::scene::{BidView, SceneView, scene};
