// What the picture of a graph must leave room for during a whole run, so that nothing jumps.

import type { Run } from "../../engine/runs";
import type { ItemId, SceneView } from "../../generated/types";
import { formatNumber } from "../../ui/format";
import type { Snapshot } from "../marks";

export const SHADOW_PRICE = {
  whole: "A shadow price is the LP’s dual value of an item. Nobody pays it.",
  brief: "Shadow price: an LP dual, which nobody pays.",
};

export interface Extras {
  /** Whether items have a price or a rank. */
  hasItemNumbers: boolean;
  /** The price that takes the most digits. */
  longestPrice: string;
  /** Whether items have the prices of an LP, which a footnote explains. */
  hasShadowPrices: boolean;
  /** The most rows in the breakdown of a valuation, and 0 outside an auction. */
  worthRows: number;
  /** Whether the items end with the stand-in of Corollary 5. */
  hasStandIn: boolean;
}

const hasPrices = ({ steps }: Run): boolean => steps.some(({ prices }) => prices.length > 0);

/** Whether a run's prices are the duals of its LP, and not thresholds that it sets. */
export const hasDuals = (run: Run): boolean => run.steps[0]?.local !== null && hasPrices(run);

/** The prices that a frame shows, if any. */
export function pricesAt({ run, frame }: Snapshot): Map<ItemId, number> | null {
  const isHidden = frame.at === "end" || (frame.hidesDuals && hasDuals(run));
  return isHidden ? null : frame.prices;
}

export function extrasOf(scene: SceneView, runs: Run[], hidesDuals = false): Extras {
  const priced = runs.filter((run) => hasPrices(run) && !(hidesDuals && hasDuals(run)));
  const prices = priced
    .flatMap(({ steps }) => steps)
    .flatMap((step) => step.prices)
    .map(([, price]) => formatNumber(price));
  const beats = runs.flatMap(({ steps }) => steps).flatMap((step) => step.beats);
  return {
    hasItemNumbers: priced.length > 0 || runs.some(({ preamble }) => preamble.kind === "ranking"),
    longestPrice: prices.reduce((a, b) => (b.length > a.length ? b : a), "00"),
    hasShadowPrices: priced.some(hasDuals),
    worthRows: Math.max(0, ...beats.map(({ worth }) => worth?.rows.length ?? 0)),
    hasStandIn: runs.some(({ preamble }) => preamble.kind === "tails"),
  };
}
