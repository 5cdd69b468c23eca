//! What a trace keeps of one arrival. It is what changed, never a whole solution: a [`Replay`] adds
//! the changes up.

mod replay;

use serde::Serialize;

pub use self::replay::Replay;
use crate::online::Outcome;
use crate::online::remarks::Remarks;
use crate::{BidderId, Holding, ItemId, LocalOptimum, Share};

/// An earlier winner who has something that a proposal needs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Blocker {
    /// The item, or `None` for the stand-in item of Corollary 5.
    pub item: Option<ItemId>,
    /// The copy that the proposal asked for. If any would do, `bidder` took the last one.
    pub copy: Option<u32>,
    /// Who has it.
    pub bidder: BidderId,
    /// When that bidder arrived, counting from 1.
    pub step: usize,
}

/// One arrival.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Step {
    /// Who arrived.
    pub bidder: BidderId,
    /// How it ended.
    pub outcome: Outcome,
    /// The local optimum with this bidder. A trace follows it through the sample too.
    pub local: Option<LocalOptimum>,
    /// The new prices of the items whose price changed. They start at 0.
    pub prices: Vec<(ItemId, f64)>,
    /// The lottery.
    pub proposal: Vec<Share>,
    /// The number in [0, 1) that it was drawn with.
    pub draw: f64,
    /// The place in `proposal` of the share drawn.
    pub drawn: Option<usize>,
    /// Who stood in its way.
    pub blockers: Vec<Blocker>,
    /// What the bidder got.
    pub granted: Option<Share>,
    /// The online value after this step.
    pub value: f64,
    /// Under a user's own code, what that has done.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub remarks: Option<Box<Remarks>>,
}

impl Step {
    /// A_ℓ, the weight gained.
    pub fn gain(&self) -> f64 {
        self.granted.as_ref().map_or(0.0, |share| share.weight)
    }

    /// The new holdings in the local optimum.
    pub(crate) fn changes(&self) -> &[Holding] {
        self.local.as_ref().map_or(&[], |local| &local.changes)
    }
}
