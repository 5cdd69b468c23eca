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

impl Activity {
    pub(super) fn write(&self, out: &mut Writer) {
        let numbers = match self {
            Self::Predict => &[0][..],
            Self::Game(deals) => &[1, u32::from(*deals)],
            Self::Sheet(variants) => &[2, *variants],
            Self::Rewind(own) => &[
                3,
                own.step.unwrap_or(0),
                own.ties_by_arrival.into(),
                own.item.map_or(0, |item| item.0.saturating_add(1)),
                own.draws,
                own.stop,
            ],
        };
        numbers.iter().for_each(|&number| out.number(number.into()));
        if let Self::Rewind(own) = self {
            for bidders in [&own.tried, &own.lasts] {
                out.list(bidders, |out, bidder| out.number(bidder.0.into()));
            }
        }
    }

    pub(super) fn read(input: &mut Reader) -> Result<Self, Error> {
        let bidder = |input: &mut Reader, _| input.small().map(BidderId);
        Ok(match input.small()? {
            0 => Self::Predict,
            1 => Self::Game(input.small()? > 0),
            2 => Self::Sheet(input.small()?),
            3 => Self::Rewind(RewindChoices {
                step: Some(input.small()?).filter(|&step| step > 0),
                ties_by_arrival: input.small()? > 0,
                item: input.small()?.checked_sub(1).map(ItemId),
                draws: input.small()?,
                stop: input.small()?,
                tried: input.list(BIDDERS, bidder)?,
                lasts: input.list(BIDDERS, bidder)?,
            }),
            _ => return Err(unknown()),
        })
    }
}
