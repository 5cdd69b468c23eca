// What a frame marks in the matrix, for the canvas and for export.

import type { BidderId, ItemId, Share } from "../../generated/types";
import type { Snapshot } from "../marks";

export type MarkKind = "optimum" | "local" | "committed" | "proposed" | "blocked";

export interface MarkedCell {
  kind: MarkKind;
  /** Rows are in order of arrival. */
  row: number;
  item: ItemId;
}

/** The marked cells, the most important last. */
export function markedCells({ scene, frame, overlay }: Snapshot): MarkedCell[] {
  const rows = new Uint32Array(scene.order.length);
  for (const [row, bidder] of scene.order.entries()) rows[bidder] = row;
  const cells: MarkedCell[] = [];
  const mark = (kind: MarkKind, bidder: BidderId, shares: Share[]): void => {
    for (const { items } of shares)
      for (const item of items) cells.push({ kind, row: rows[bidder] ?? 0, item });
  };
  for (const { bidder, lots } of overlay ?? []) mark("optimum", bidder, lots);
  if (frame.at !== "end") for (const [bidder, lots] of frame.local) mark("local", bidder, lots);
  if (frame.step && frame.proposed && frame.beat?.kind !== "accepted") {
    const { bidder } = frame.step;
    mark(frame.outcomes.has(bidder) ? "blocked" : "proposed", bidder, [frame.proposed]);
  }
  for (const [bidder, share] of frame.committed) mark("committed", bidder, [share]);
  return cells;
}
