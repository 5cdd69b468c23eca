// Where Rewind's parts go. It is the same at every stop, so that only what changes moves.

import type { Rewind, SceneView, Stop } from "../../generated/types";
import { type Size, clamp } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import type { Ports } from "../graph/routes";

export const TOP = 34;
const LEAST_PITCH = 19;
const WIDEST = 820;
/** Of more bidders, those who come after the frozen set are left out. */
const MOST_WITH_LATER = 12;

export interface RewindLayout extends Ports, Size {
  left: number;
  /** The width of the column of entries, and of a bidder's or an item's name. */
  ledger: number;
  nameRoom: number;
  itemRoom: number;
  /** From one row to the next, and the size of their text. */
  pitch: number;
  textSize: number;
  /** The middle of each row of a stop. */
  rowY: number[];
}

export function rowCount({ bidders }: SceneView, { step }: Rewind): number {
  return bidders.length > MOST_WITH_LATER ? step : bidders.length;
}

/** The height below which rows would overlap. */
export function leastHeight(scene: SceneView, rows: number): number {
  return TOP + 14 + LEAST_PITCH * Math.max(rows, scene.items.length);
}

export function layoutOf(scene: SceneView, { rows }: Stop, size: Size): RewindLayout {
  const height = Math.max(size.height, leastHeight(scene, rows.length));
  const width = Math.min(size.width - 12, Math.max(WIDEST, 1.6 * height));
  const left = (size.width - width) / 2;
  const room = height - TOP - 14;
  const pitch = Math.min(room / rows.length, 84);
  const textSize = clamp(pitch * 0.6, 16, 18);
  const radius = clamp(pitch * 0.3, 5, 11);
  const widest = (names: string[]): number =>
    Math.min(width * 0.2, Math.max(30, ...names.map((name) => textWidth(name, textSize))));
  const ledger = clamp(width * 0.2, 78, 140);
  const nameRoom = widest(scene.bidders.map(({ name }) => name));
  const itemRoom = widest(scene.items);
  const top = TOP + 4 + (room - pitch * rows.length) / 2;
  const span = Math.max(pitch * rows.length, LEAST_PITCH * scene.items.length);
  const itemPitch = Math.min(span / scene.items.length, 110);
  const middle = TOP + 4 + room / 2;
  return {
    width: size.width,
    height,
    left,
    ledger,
    nameRoom,
    itemRoom,
    pitch,
    textSize,
    radius: Math.min(radius, itemPitch * 0.35),
    copyPitch: 0,
    bidderX: left + ledger + nameRoom + radius + 18,
    itemX: left + width - itemRoom - radius - 16,
    rowY: rows.map(({ role }, index) => top + (index + 0.5) * pitch + (role === "later" ? 6 : 0)),
    itemY: scene.items.map(
      (_, index) => middle + (index - (scene.items.length - 1) / 2) * itemPitch,
    ),
  };
}
