// Where weights are written: near their bidders, and clear of each other.

import { clamp } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import type { Ports } from "./routes";

const LABEL_SIZE = 17;
export const LABEL_HEIGHT = 22;

export const labelWidth = (text: string): number => textWidth(text, LABEL_SIZE) + 12;

/** What a place for a label costs: for lying late on its edge, and for each thing that it covers. */
const COSTS = { late: 22, edge: 8, cross: 70, label: 100, node: 500 };

/** The cross of a blocked bid lies this far from its item. */
export const CROSS = { distance: 30, radius: 13 };

/** The places that a label may take, as shares of its edge. */
const PLACES = Array.from({ length: 41 }, (_, step) => 0.1 + step * 0.02);

/** An edge whose label is to be placed. */
export interface Labelled {
  /** The heights of its two ends. */
  from: number;
  to: number;
  width: number;
  /** A label does not heed edges of a higher rank, so those come and go without moving it. */
  rank: number;
}

/** How far along each edge its label goes: early, clear of other labels, and on few other edges. */
export function placeLabels(layout: Ports, labelled: Labelled[]): number[] {
  const span = layout.itemX - layout.radius - layout.bidderX;
  const edges = labelled.map(({ from, to, width, rank }) => {
    return { from, slope: (to - from) / span, half: width / 2, rank, x: null as number | null };
  });
  for (const placing of edges.toSorted((a, b) => a.rank - b.rank)) {
    const { half } = placing;
    const others = edges.filter((other) => other !== placing && other.rank <= placing.rank);
    const cost = (along: number): number => {
      const x = along * span;
      const y = placing.from + placing.slope * x;
      const isOnNode = x - half < layout.radius + 10 || x + half > span - 4;
      let total = along * COSTS.late + (isOnNode ? COSTS.node : 0);
      if (x + half > span - CROSS.distance - CROSS.radius) total += COSTS.cross;
      for (const other of others) {
        const clearance =
          Math.abs(other.from + other.slope * x - y) - Math.abs(other.slope) * half * 0.5;
        total += clamp((LABEL_HEIGHT / 2 + 4 - clearance) / 7, 0, 1) * COSTS.edge;
        if (other.x === null) continue;
        const overlaps =
          Math.abs(other.x - x) < half + other.half + 2 &&
          Math.abs(other.from + other.slope * other.x - y) < LABEL_HEIGHT + 2;
        if (overlaps) total += COSTS.label;
      }
      return total;
    };
    const costs = PLACES.map(cost);
    placing.x = (PLACES[costs.indexOf(Math.min(...costs))] ?? 0) * span;
  }
  return edges.map(({ x }) => (x ?? 0) / span);
}
