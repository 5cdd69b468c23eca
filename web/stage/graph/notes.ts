// The few words under the name of a bidder or an item.

import type { Run } from "../../engine/runs";
import type { BidderId, ItemId, SceneView } from "../../generated/types";
import { formatCount, formatNumber } from "../../ui/format";
import { type Snapshot, statusOf } from "../marks";

export function bidderNote({ scene, frame }: Snapshot, bidder: BidderId): string {
  const won = frame.committed.get(bidder);
  const status = statusOf(frame, bidder);
  if (won) return `${status === "trimmed" ? "trimmed, " : ""}+${formatNumber(won.weight)}`;
  if (status === "unassigned" || status === "blocked")
    return status === "blocked" ? status : "nothing";
  return status === "hidden" ? "" : (scene.bidders[bidder]?.valuation?.replace("xos", "XOS") ?? "");
}

export function itemNote(
  { scene, run, frame }: Snapshot,
  item: ItemId,
  holders: BidderId[],
): string {
  const { capacity, bidders } = scene;
  const stock =
    capacity > 1
      ? [`${formatCount(capacity - holders.length)} of ${formatCount(capacity)} left`]
      : holders.map((holder) => `to ${bidders[holder]?.name}`);
  const price =
    frame.prices && frame.at !== "end"
      ? [`price ${formatNumber(frame.prices.get(item) ?? 0)}`]
      : [];
  const rank =
    run.preamble.kind === "ranking" ? [`rank ${run.preamble.items.indexOf(item) + 1}`] : [];
  return [...price, ...rank, ...stock].join(", ");
}

/** Whether some note will have a valuation, a price or a rank, and so needs more room. */
export function hasLongNotes(scene: SceneView, runs: Run[]): boolean {
  const isWordy = ({ preamble, steps }: Run): boolean =>
    preamble.kind === "ranking" || steps.some(({ prices }) => prices.length > 0);
  return scene.kind === "auction" || runs.some(isWordy);
}
