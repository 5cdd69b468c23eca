// The few words under the name of a bidder or an item.

import type { BidderId, ItemId, SceneView } from "../../generated/types";
import { formatCount, formatNumber } from "../../ui/format";
import { type Snapshot, chainOf, statusOf } from "../marks";
import { type Extras, hasDuals } from "./extras";

export function bidderNote({ scene, frame }: Snapshot, bidder: BidderId): string {
  const move = chainOf(frame).find((link) => link.bidder === bidder);
  if (move && move.from !== null) return move.to === null ? "drops out" : "moves";
  const won = frame.committed.get(bidder);
  const status = statusOf(frame, bidder);
  if (won) return `${status === "trimmed" ? "trimmed, " : ""}+${formatNumber(won.weight)}`;
  if (status === "unassigned") return "nothing";
  if (status === "blocked") return "blocked";
  const valuation = scene.bidders[bidder]?.valuation;
  if (status === "hidden" || !valuation) return "";
  return valuation === "xos" ? "XOS" : valuation;
}

/** Who has an item or how much of it is left, and its price or rank. */
export function itemNotes(
  { scene, run, frame }: Snapshot,
  item: ItemId,
  holders: BidderId[],
): string[] {
  const { capacity, bidders } = scene;
  const stock =
    capacity > 1
      ? [`${formatCount(capacity - holders.length)} of ${formatCount(capacity)} left`]
      : holders.map((holder) => `to ${bidders[holder]?.name}`);
  const price =
    frame.prices && frame.at !== "end"
      ? [`${hasDuals(run) ? "shadow price" : "price"} ${formatNumber(frame.prices.get(item) ?? 0)}`]
      : [];
  const rank =
    run.preamble.kind === "ranking"
      ? [`rank ${formatCount(run.preamble.items.indexOf(item) + 1)}`]
      : [];
  // Where only one fits, the first is shown. What is left of several copies is also drawn.
  return capacity > 1 ? [...price, ...stock] : [...stock, ...price, ...rank];
}

/** Notes as long as any that a run is likely to have, to leave room for. */
export function longestNotes(
  { kind, capacity, bidders }: SceneView,
  { hasItemNumbers, hasShadowPrices }: Extras,
): { bidder: string; item: string[] } {
  const [owner = ""] = bidders.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const stock =
    capacity > 1
      ? `${formatCount(capacity)} of ${formatCount(capacity)} left`
      : `to ${owner.slice(0, 12)}`;
  const price = hasShadowPrices ? "shadow price 00" : "price 00";
  return {
    bidder: kind === "auction" ? "budget-additive" : "drops out",
    item: hasItemNumbers ? [stock, price] : [stock],
  };
}
