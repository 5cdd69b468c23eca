//! What the page teaches with, beyond a run: the proofs on an instance, predictions, new weights for
//! the game, and exercise sheets. It is not published, and is no stable interface.

/// Declares types that go to the page as JSON and to TypeScript as types.
macro_rules! for_page {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        #[allow(missing_docs)]
        $item
    )*};
}

mod deal;
mod given;
mod moments;
mod phrases;
pub mod quiz;
pub mod rewind;
pub mod sheet;
mod ties;

pub use self::deal::deal;
