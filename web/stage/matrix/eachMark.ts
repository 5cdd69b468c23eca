// What a frame marks in the matrix, for the canvas and for export.

import type { Share } from "../../generated/types";
import type { Snapshot } from "../marks";

export type MarkKind = "optimum" | "local" | "committed" | "proposal" | "blocked";

/** Calls `mark` for each marked cell, the most important last. Rows are in order of arrival. */
export function eachMark(
  { scene, frame, overlay }: Snapshot,
  mark: (kind: MarkKind, row: number, item: number) => void,
): void {
  const rows = new Uint32Array(scene.order.length);
  scene.order.forEach((bidder, row) => (rows[bidder] = row));
  const markLots = (kind: MarkKind, bidder: number, lots: Share[]): void =>
    lots.forEach(({ items }) => items.forEach((item) => mark(kind, rows[bidder] ?? 0, item)));
  overlay?.forEach(({ bidder, lots }) => markLots("optimum", bidder, lots));
  if (frame.at !== "end") frame.local.forEach((lots, bidder) => markLots("local", bidder, lots));
  if (frame.step && frame.proposed && frame.beat?.kind !== "accepted") {
    markLots(frame.outcomes.has(frame.step.bidder) ? "blocked" : "proposal", frame.step.bidder, [
      frame.proposed,
    ]);
  }
  frame.committed.forEach((part, bidder) => markLots("committed", bidder, [part]));
}
