// The heights that the rows of a graph need.

import type { BidderId, SceneView } from "../../generated/types";
import type { Extras } from "./extras";

export const ROW = 46;
/** The distance between the labels of one bidder's bundles. */
export const FORK_PITCH = 29;
/** On a slide, a row can be as low as a line of text, and a bid's row as its label. */
const LOWEST_ROW = 19.8;
export const LOWEST_FORK = 23;
/** An item with more copies is drawn as one square. */
export const MOST_COPIES = 6;

export const sum = (numbers: number[]): number =>
  numbers.reduce((total, number) => total + number, 0);

/** The height that each bidder's row needs, in the given order. A low row is `lowRow` or more. */
export function rowsOf(scene: SceneView, order: BidderId[], lowRow?: number): number[] {
  return order.map((bidder) => {
    const forks = scene.kind === "hypergraph" ? (scene.bidders[bidder]?.bids.length ?? 0) : 0;
    return lowRow
      ? Math.max(lowRow, forks * LOWEST_FORK + 2)
      : Math.max(ROW, forks * FORK_PITCH + 10);
  });
}

/** Low rows in which all forks have a label. Spare room goes to the lowest rows first. */
export function lowRows(scene: SceneView, order: BidderId[], room: number): number[] {
  let lowRow = ROW;
  while (lowRow > LOWEST_ROW && sum(rowsOf(scene, order, lowRow)) > room) lowRow--;
  return rowsOf(scene, order, Math.max(lowRow, LOWEST_ROW));
}

export const itemNames = ({ items }: SceneView, { hasStandIn }: Extras): string[] =>
  hasStandIn ? [...items, "Stand-in"] : items;

/** The height that the items need to show their copies and notes. */
export function itemRows(scene: SceneView, extras: Extras): number {
  const row = Math.max(ROW, scene.capacity <= MOST_COPIES ? 22 * scene.capacity + 14 : 0);
  return itemNames(scene, extras).length * row;
}

/** The height that the rows need on a slide. */
export function leastRows(scene: SceneView, extras: Extras): number {
  return Math.max(scene.order.length, itemNames(scene, extras).length) * LOWEST_ROW;
}
