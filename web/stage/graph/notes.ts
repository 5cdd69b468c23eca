// The few words under the name of a bidder or an item.

import type { BidderId, ItemId, SceneView, Share } from "../../generated/types";
import type { Frame } from "../../state/frame";
import { formatCount, formatNumber } from "../../ui/format";
import { textWidth } from "../../ui/text";
import { type Snapshot, newcomerNote, newcomerOf, statusOf } from "../marks";
import { type Extras, hasDuals, pricesAt } from "./extras";

/** What the solving of the local optimum does to a bidder who came earlier. */
function changeNote({ displaced, local }: Frame, bidder: BidderId): string {
  const before = displaced.get(bidder);
  const after = local.get(bidder) ?? [];
  if (!before || JSON.stringify(before) === JSON.stringify(after)) return "";
  if (before.length === 0) return "joins";
  if (after.length === 0) return "drops out";
  const amountOf = (shares: Share[]): number => shares.reduce((sum, { amount }) => sum + amount, 0);
  return amountOf(after) < amountOf(before) - 1e-9 ? "gets less" : "moves";
}

export function bidderNote({ scene, frame }: Snapshot, bidder: BidderId): string {
  const won = frame.committed.get(bidder);
  const gain = won ? `+${formatNumber(won.weight)}` : "";
  if (bidder === newcomerOf(frame)) {
    if (frame.beat?.kind === "trimmed") return `trimmed, ${gain}`;
    return gain || newcomerNote(frame);
  }
  // A gain is no part of the local optimum, and would be read as one.
  if (frame.beat?.kind === "solve") return changeNote(frame, bidder);
  const valuation = statusOf(frame, bidder) === "waiting" && scene.bidders[bidder]?.valuation;
  return valuation === "xos" ? "XOS" : valuation || gain;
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
    .map(({ name }) => name.slice(0, 20))
    .sort((a, b) => textWidth(b, 1) - textWidth(a, 1));
  const stock =
    capacity > 1 ? `${formatCount(capacity)} of ${formatCount(capacity)} left` : `to ${owner}`;
  const price = `${hasShadowPrices ? "shadow " : ""}price ${longestPrice}`;
  return {
    bidder: kind === "auction" ? "budget-additive" : "drops out",
    item: hasItemNumbers ? [stock, price] : [stock],
  };
}
