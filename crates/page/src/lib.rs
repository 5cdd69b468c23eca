//! What only the page needs. It is not published, and is no stable interface.
//!
//! The small module has [`view`], [`run`] and [`rebase`], with which the page plays and edits. The
//! feature `full` adds the rest.

/// Declares types that go to the page as JSON and to TypeScript as types.
macro_rules! for_page {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, serde::Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        #[allow(missing_docs)]
        $item
    )*};
}

mod brief;
pub mod rebase;
pub mod run;
pub mod view;

#[cfg(feature = "full")]
pub mod game;
#[cfg(feature = "full")]
mod given;
#[cfg(feature = "full")]
pub mod lab;
#[cfg(feature = "full")]
pub mod options;
#[cfg(feature = "full")]
mod phrases;
#[cfg(feature = "full")]
pub mod preview;
#[cfg(feature = "full")]
pub mod quiz;
#[cfg(feature = "full")]
mod replayed;
#[cfg(feature = "full")]
pub mod rewind;
#[cfg(feature = "full")]
pub mod sheet;
#[cfg(feature = "full")]
mod ties;
