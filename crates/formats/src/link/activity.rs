//! What a link does with its scene, other than play it.

use arrivals_engine::limits::BIDDERS;
use arrivals_engine::{BidderId, Error, ItemId};
use serde::{Deserialize, Serialize};

use super::bytes::{Reader, Writer};
use super::unknown;

/// A page or a mode that takes the place of the ordinary player.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Activity {
    /// The player asks before each decision.
    Predict,
    /// The user decides. True if each round has new weights.
    Game(bool),
    Rewind(RewindChoices),
    /// An exercise sheet: so many variants, or with 0 the scene as it is.
    Sheet(u32),
}

/// What has been chosen in Rewind. Whatever does not fit the scene is passed over.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct RewindChoices {
    /// ℓ, unless it is the usual one.
    pub step: Option<u32>,
    pub ties_by_arrival: bool,
    /// The bidders that are tried as the last before the others are.
    pub tried: Vec<BidderId>,
    /// Who came at step ℓ, at ℓ − 1 and so on, as far as that is chosen.
    pub lasts: Vec<BidderId>,
    pub item: Option<ItemId>,
    /// How often the rest of the order has been drawn anew. At 0 it is the scene's.
    pub draws: u32,
    /// The stop on show, from 0.
    pub stop: u32,
}

// A link has one of these tags, and then the activity's choices.
const PREDICT: u32 = 0;
const GAME: u32 = 1;
const SHEET: u32 = 2;
const REWIND: u32 = 3;

impl Activity {
    pub(super) fn write(&self, out: &mut Writer) {
        match self {
            Self::Predict => out.smalls(&[PREDICT]),
            Self::Game(has_new_weights) => out.smalls(&[GAME, u32::from(*has_new_weights)]),
            Self::Sheet(variants) => out.smalls(&[SHEET, *variants]),
            Self::Rewind(choices) => {
                out.smalls(&[REWIND]);
                choices.write(out);
            }
        }
    }

    pub(super) fn read(input: &mut Reader) -> Result<Self, Error> {
        Ok(match input.small()? {
            PREDICT => Self::Predict,
            GAME => Self::Game(input.small()? > 0),
            SHEET => Self::Sheet(input.small()?),
            REWIND => Self::Rewind(RewindChoices::read(input)?),
            _ => return Err(unknown()),
        })
    }
}

/// In a link, the step and the item count from 1, and 0 stands for none.
impl RewindChoices {
    fn write(&self, out: &mut Writer) {
        out.smalls(&[
            self.step.unwrap_or(0),
            self.ties_by_arrival.into(),
            self.item.map_or(0, |ItemId(item)| item.saturating_add(1)),
            self.draws,
            self.stop,
        ]);
        for bidders in [&self.tried, &self.lasts] {
            out.list(bidders, |out, bidder| out.size(bidder.index()));
        }
    }

    fn read(input: &mut Reader) -> Result<Self, Error> {
        let bidder = |input: &mut Reader, _| input.small().map(BidderId);
        Ok(Self {
            step: Some(input.small()?).filter(|&step| step > 0),
            ties_by_arrival: input.small()? > 0,
            item: input.small()?.checked_sub(1).map(ItemId),
            draws: input.small()?,
            stop: input.small()?,
            tried: input.list(BIDDERS, bidder)?,
            lasts: input.list(BIDDERS, bidder)?,
        })
    }
}
