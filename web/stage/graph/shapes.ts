// The path of each bid, and where its weight is written.

import type { ItemId, SceneView } from "../../generated/types";
import { formatNumber } from "../../ui/format";
import { type Point, clamp } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import { type Layout, RADIUS } from "./layout";

const LABEL_SIZE = 16;
export const LABEL_HEIGHT = 22;
/** Past this many edges, only those that matter in a beat show their weight. */
export const MOST_LABELS = 36;

/** A slide has low rows and time to spare, so it keeps more labels clear of each other. */
const MOST_APART_ON_SLIDE = 150;

export interface Shape {
  path: string;
  label: Point;
  /** For each item: where the path ends, and a point just before that. */
  ends: { item: ItemId; from: Point; tip: Point }[];
}

export function labelWidth(text: string): number {
  return Math.max(LABEL_HEIGHT + 2, textWidth(text, LABEL_SIZE) + 13);
}

function port(layout: Layout, item: ItemId): Point {
  return { x: layout.itemX - layout.radius, y: layout.itemY[item] ?? 0 };
}

function between(from: Point, to: Point, part: number): Point {
  return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
}

/** A straight edge, with its label this far along it. */
export function edge(layout: Layout, y: number, item: ItemId, along: number): Shape {
  const from = { x: layout.bidderX, y };
  const tip = port(layout, item);
  return {
    path: `M${from.x} ${from.y}L${tip.x} ${tip.y}`,
    label: between(from, tip, along),
    ends: [{ item, from, tip }],
  };
}

/** A stem to the label, and from there a prong to each item. `slot` is 0 level with the bidder. */
export function fork(layout: Layout, y: number, items: ItemId[], slot: number): Shape {
  const { bidderX, itemX } = layout;
  const label = {
    x: bidderX + Math.min(105, (itemX - bidderX) * 0.3),
    y: y + slot * layout.forkPitch,
  };
  const bend = (bidderX + label.x) / 2;
  const junction = { x: label.x + Math.min(64, (itemX - label.x) * 0.3), y: label.y };
  const ends = items.map((item) => ({ item, from: junction, tip: port(layout, item) }));
  const stem = `M${bidderX} ${y}C${bend} ${y} ${bend - 20} ${label.y} ${label.x - 12} ${label.y}L${junction.x} ${junction.y}`;
  const prongs = ends.map(({ tip }) => `M${junction.x} ${junction.y}L${tip.x} ${tip.y}`);
  return { path: stem + prongs.join(""), label, ends };
}

const PLACES = Array.from({ length: 25 }, (_, step) => 0.12 + step * 0.03);

/**
 * For each bidder's edges, how far along the label goes: early, clear of other labels, and on as
 * few other edges as may be. It depends on the layout alone, so no label moves during a run.
 */
export function placeLabels(
  scene: SceneView,
  layout: Layout,
  leastWidth: number,
  isOnSlide: boolean,
): number[][] {
  const span = layout.itemX - RADIUS - layout.bidderX;
  const edges = scene.bidders.map(({ bids }, bidder) =>
    bids.map(({ items, weight }) => {
      const from = layout.bidderY[bidder] ?? 0;
      const to = layout.itemY[items[0] ?? 0] ?? 0;
      return {
        from,
        slope: (to - from) / span,
        half: Math.max(leastWidth, labelWidth(formatNumber(weight))) / 2,
        along: -1,
      };
    }),
  );
  const all = edges.flat();
  for (const own of edges) {
    const rivals = all.length > (isOnSlide ? MOST_APART_ON_SLIDE : MOST_LABELS) ? own : all;
    for (const placing of own) {
      const cost = (along: number): number => {
        const x = along * span;
        const { half } = placing;
        const y = placing.from + placing.slope * x;
        let total = along * 6 + (x - half < RADIUS + 8 ? 500 : 0);
        for (const other of rivals) {
          if (other === placing) continue;
          const clearance =
            Math.abs(other.from + other.slope * x - y) - Math.abs(other.slope) * half * 0.7;
          total += clamp((LABEL_HEIGHT / 2 + 7 - clearance) / 7, 0, 1) * 5;
          const otherX = other.along * span;
          const overlaps =
            Math.abs(otherX - x) < half + other.half + 3 &&
            Math.abs(other.from + other.slope * otherX - y) < LABEL_HEIGHT + 3;
          if (other.along >= 0 && overlaps) total += 100;
        }
        return total;
      };
      const costs = PLACES.map(cost);
      placing.along = PLACES[costs.indexOf(Math.min(...costs))] ?? 0.3;
    }
  }
  return edges.map((own) => own.map(({ along }) => along));
}
