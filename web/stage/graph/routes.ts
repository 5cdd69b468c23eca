// The path of each bid.

import type { ItemId } from "../../generated/types";
import type { Point } from "../../ui/geometry";
import type { GraphLayout } from "./layout";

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
