// The pages that take the playground's place for a scene: Rewind, the game and the exercise sheet.

import type { Activity, RewindChoices } from "../generated/types";

/** Predicting is a mode of the player, and no page. */
export type ActivityPage = Exclude<Activity, "predict">;

export const FRESH_REWIND: RewindChoices = {
  step: null,
  tiesByArrival: false,
  tried: [],
  lasts: [],
  item: null,
  draws: 0,
  stop: 0,
};

export function rewindIn(activity: ActivityPage | null): RewindChoices | null {
  return activity && "rewind" in activity ? activity.rewind : null;
}
