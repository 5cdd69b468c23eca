// The path of each bid, and where its weight is written.

import type { ItemId } from "../../generated/types";
import { type Point, clamp } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import { type GraphLayout, RADIUS } from "./layout";

const LABEL_SIZE = 16;
export const LABEL_HEIGHT = 22;
/** Past this many edges, only those that matter in a beat show their weight. */
export const MOST_LABELS = 36;

/** Where the paths begin and end. */
export type Ports = Pick<GraphLayout, "bidderX" | "itemX" | "itemY" | "radius" | "copyPitch">;

/** An item, or one of its copies. */
export interface Target {
  item: ItemId;
  /** Counted in copies from the item's middle. */
  offset?: number;
}

export interface Route {
  path: string;
  label: Point;
  /** Where its straight pieces begin and end. */
  pieces: [Point, Point][];
  /** For each item: where the path ends, and a point just before that. */
  ends: { item: ItemId; from: Point; tip: Point }[];
}

export function labelWidth(text: string): number {
  return Math.max(LABEL_HEIGHT + 2, textWidth(text, LABEL_SIZE) + 13);
}

function port(layout: Ports, { item, offset = 0 }: Target): Point {
  const y = (layout.itemY[item] ?? 0) + offset * layout.copyPitch;
  return { x: layout.itemX - layout.radius, y };
}

export function between(from: Point, to: Point, part: number): Point {
  return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
}

/** A straight edge, with its label this far along it. */
export function edge(layout: Ports, y: number, targets: Target[], along: number): Route {
  const from = { x: layout.bidderX, y };
  const ends = targets.map((target) => ({ item: target.item, from, tip: port(layout, target) }));
  return {
    path: ends.map(({ tip }) => `M${from.x} ${from.y}L${tip.x} ${tip.y}`).join(""),
    label: between(from, ends[0]?.tip ?? from, along),
    pieces: ends.map(({ tip }) => [from, tip]),
    ends,
  };
}

/** A stem to the label, and from there a prong to each item. The label is `drop` below the bidder. */
export function fork(layout: Ports, y: number, targets: Target[], drop: number): Route {
  const { bidderX, itemX } = layout;
  const label = {
    x: bidderX + Math.min(105, (itemX - bidderX) * 0.3),
    y: y + drop,
  };
  const bend = (bidderX + label.x) / 2;
  const junction = { x: label.x + Math.min(64, (itemX - label.x) * 0.3), y: label.y };
  const ends = targets.map((target) => ({
    item: target.item,
    from: junction,
    tip: port(layout, target),
  }));
  const stem = `M${bidderX} ${y}C${bend} ${y} ${bend - 20} ${label.y} ${label.x - 12} ${label.y}L${junction.x} ${junction.y}`;
  const prongs = ends.map(({ tip }) => `M${junction.x} ${junction.y}L${tip.x} ${tip.y}`);
  const pieces: Route["pieces"] = [
    [{ x: bidderX, y }, label],
    [label, junction],
    ...ends.map(({ tip }): [Point, Point] => [junction, tip]),
  ];
  return { path: stem + prongs.join(""), label, pieces, ends };
}

/** What a place for a label costs: for lying late on its edge, and for each thing that it covers. */
const COSTS = { late: 6, edge: 5, label: 100, bidder: 500 };

/** The places that a label may take, as shares of its edge. */
const PLACES = Array.from({ length: 25 }, (_, step) => 0.12 + step * 0.03);

/** An edge whose label is to be placed: the heights of its two ends, and the label's width. */
export interface Labelled {
  from: number;
  to: number;
  width: number;
}

/**
 * How far along each edge its label goes: early, clear of other labels, and on as few other edges
 * as may be. Unless it `looksAhead`, an edge heeds only those before it, so later ones never move it.
 */
export function placeLabels(layout: Ports, labelled: Labelled[], looksAhead: boolean): number[] {
  const span = layout.itemX - RADIUS - layout.bidderX;
  const edges = labelled.map(({ from, to, width }) => {
    return { from, slope: (to - from) / span, half: width / 2, along: null as number | null };
  });
  for (const [index, placing] of edges.entries()) {
    const rivals = looksAhead ? edges : edges.slice(0, index);
    const cost = (along: number): number => {
      const x = along * span;
      const { half } = placing;
      const y = placing.from + placing.slope * x;
      let total = along * COSTS.late + (x - half < RADIUS + 8 ? COSTS.bidder : 0);
      for (const rival of rivals) {
        if (rival === placing) continue;
        const clearance =
          Math.abs(rival.from + rival.slope * x - y) - Math.abs(rival.slope) * half * 0.7;
        total += clamp((LABEL_HEIGHT / 2 + 7 - clearance) / 7, 0, 1) * COSTS.edge;
        if (rival.along === null) continue;
        const rivalX = rival.along * span;
        const overlaps =
          Math.abs(rivalX - x) < half + rival.half + 3 &&
          Math.abs(rival.from + rival.slope * rivalX - y) < LABEL_HEIGHT + 3;
        if (overlaps) total += COSTS.label;
      }
      return total;
    };
    const costs = PLACES.map(cost);
    placing.along = PLACES[costs.indexOf(Math.min(...costs))] ?? null;
  }
  return edges.map(({ along }) => along ?? 0);
}
