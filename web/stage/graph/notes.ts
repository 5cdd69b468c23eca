// The few words under the name of a bidder or an item.

import type { BidderId, ItemId, SceneView } from "../../generated/types";
import { formatCount, formatNumber } from "../../ui/format";
import { textWidth } from "../../ui/text";
import { type Snapshot, statusOf } from "../marks";
import { type Extras, hasDuals, pricesAt } from "./extras";

/** In a word or two, what this beat does to the newcomer. */
function newcomerNote({ frame }: Snapshot, bidder: BidderId): string {
  switch (frame.beat?.kind) {
    case "sampled":
      return "observed";
    case "solve":
      return frame.local.has(bidder) ? "joins" : "left out";
    case "propose":
      return "proposal";
    case "unassigned":
      return "nothing";
    case "blocked":
      return "blocked";
    default:
      return "arrives";
  }
}

export function bidderNote(snapshot: Snapshot, bidder: BidderId): string {
  const { scene, frame } = snapshot;
  const before = frame.displaced.get(bidder) ?? [];
  const after = frame.local.get(bidder) ?? [];
  if (before.length > 0 && JSON.stringify(before) !== JSON.stringify(after))
    return after.length > 0 ? "moves" : "drops out";
  const isNewcomer = bidder === frame.step?.bidder && !frame.isWholeSample;
  // A gain is no part of the local optimum, and would be read as one.
  if (frame.beat?.kind === "solve" && !isNewcomer) return "";
  const won = frame.committed.get(bidder);
  const status = statusOf(frame, bidder);
  if (won) return `${status === "trimmed" ? "trimmed, " : ""}+${formatNumber(won.weight)}`;
  if (isNewcomer) return newcomerNote(snapshot, bidder);
  const valuation = status === "waiting" && scene.bidders[bidder]?.valuation;
  return valuation === "xos" ? "XOS" : valuation || "";
}

/** Who has an item or how much of it is left, and its price or rank. */
export function itemNotes(snapshot: Snapshot, item: ItemId, holders: BidderId[]): string[] {
  const { scene, run } = snapshot;
  const { capacity, bidders } = scene;
  const stock =
    capacity > 1
      ? [`${formatCount(capacity - holders.length)} of ${formatCount(capacity)} left`]
      : holders.map((holder) => `to ${bidders[holder]?.name}`);
  const prices = pricesAt(snapshot);
  const price = prices
    ? [`${hasDuals(run) ? "shadow price" : "price"} ${formatNumber(prices.get(item) ?? 0)}`]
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
  { hasItemNumbers, hasShadowPrices, longestPrice }: Extras,
): { bidder: string; item: string[] } {
  const [owner = ""] = bidders
    .map(({ name }) => name.slice(0, 12))
    .sort((a, b) => textWidth(b, 1) - textWidth(a, 1));
  const stock =
    capacity > 1 ? `${formatCount(capacity)} of ${formatCount(capacity)} left` : `to ${owner}`;
  const price = `${hasShadowPrices ? "shadow " : ""}price ${longestPrice}`;
  return {
    bidder: kind === "auction" ? "budget-additive" : "drops out",
    item: hasItemNumbers ? [stock, price] : [stock],
  };
}
