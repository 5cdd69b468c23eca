//! What the page is told, so that it can draw without deciding anything. These types follow the
//! page's needs and are not a stable interface.
#![doc(hidden)]
#![allow(missing_docs)]

/// Declares structs that go to the page as JSON and to TypeScript as types.
macro_rules! for_page {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, serde::Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        $item
    )*};
}

mod catalog;
mod cells;
mod preview;
mod run;
mod scene;

pub use self::catalog::{Catalog, GeneratorView, catalog};
pub use self::preview::{Preview, Understood, preview, preview_with};
pub use self::run::{GameView, RunHead, ToldStep};
pub use self::scene::{AlgorithmView, BidView, BidderView, SceneView, scene};
