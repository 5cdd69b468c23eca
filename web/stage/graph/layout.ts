// Where everything goes in the picture of a graph or hypergraph. Units are scaled to the screen,
// so that labels grow with the room.

import type { BidderId, SceneView } from "../../generated/types";
import { type Size, clamp } from "../../ui/geometry";
import { textWidth } from "../text";

export const RADIUS = 16;
export const NAME_SIZE = 19;
export const NOTE_SIZE = 13;
/** The distance between the labels of one bidder's bundles. */
export const FORK_PITCH = 29;
/** From the middle of a node to its name. */
export const NAME_GAP = RADIUS + 10;

const HEAD = 36;
const FOOT = 10;
const ROW = 46;
const TALLEST_ROW = 88;

export interface Layout extends Size {
  /** Pixels per unit. */
  scale: number;
  /** Whether bids are forks with their label at the junction, and not straight edges. */
  hasForks: boolean;
  bidderX: number;
  itemX: number;
  /** The room for names on each side. */
  bidderRoom: number;
  itemRoom: number;
  /** By bidder. */
  bidderY: number[];
  itemY: number[];
  /** By position in the order: where each row begins, and where the last ends. */
  rowTops: number[];
}

/** If the picture is taller than the stage, the items follow its `scrolled` pixels and stay in view. */
export function layOut(
  scene: SceneView,
  order: BidderId[],
  size: Size,
  scrolled: number,
  hasLongNotes: boolean,
): Layout {
  const hasForks = scene.kind === "hypergraph";
  const rows = order.map((bidder) =>
    Math.max(ROW, hasForks ? (scene.bidders[bidder]?.bids.length ?? 0) * FORK_PITCH + 10 : 0),
  );
  const rowsHeight = rows.reduce((sum, row) => sum + row, 0);
  const needed = HEAD + FOOT + Math.max(rowsHeight, scene.items.length * ROW, 6 * ROW);
  const byWidth =
    size.width < 640 ? Math.min(1, size.width / (hasForks ? 480 : 430)) : size.width / 640;
  const scale = clamp(
    Math.min(byWidth, size.height / needed),
    Math.min(0.68, size.height / 420),
    1.9,
  );
  const width = size.width / scale;
  const height = Math.max(needed, size.height / scale);

  const room = height - HEAD - FOOT;
  const stretch = Math.min(TALLEST_ROW / ROW, room / Math.max(1, rowsHeight));
  const rowTops = [HEAD + (room - rowsHeight * stretch) / 2];
  const bidderY: number[] = [];
  order.forEach((bidder, position) => {
    const top = rowTops[position] ?? 0;
    const row = (rows[position] ?? ROW) * stretch;
    bidderY[bidder] = top + row / 2;
    rowTops.push(top + row);
  });
  const inView = size.height / scale - HEAD - FOOT;
  const [itemTop, itemSpan] =
    scene.items.length * ROW * 0.8 <= inView
      ? [HEAD + Math.min(scrolled / scale, room - inView), inView]
      : [HEAD, room];
  const itemPitch = Math.min(TALLEST_ROW * 1.3, itemSpan / Math.max(1, scene.items.length));
  const itemY = scene.items.map(
    (_, item) => itemTop + itemSpan / 2 + (item - (scene.items.length - 1) / 2) * itemPitch,
  );

  const least = hasLongNotes ? Math.min(112, width * 0.2) : 68;
  const roomFor = (names: string[]): number =>
    clamp(Math.max(0, ...names.map((name) => textWidth(name, NAME_SIZE))), least, width * 0.2);
  const bidderRoom = roomFor(scene.bidders.map(({ name }) => name));
  const itemRoom = roomFor(scene.items);
  const left = bidderRoom + NAME_GAP + 30;
  const right = itemRoom + NAME_GAP + 10;
  const margin = Math.max(0, (width - left - right - Math.max(600, 800 / scale)) / 2);
  const bidderX = margin + left;
  const itemX = width - margin - right;
  return {
    scale,
    width,
    height,
    hasForks,
    bidderX,
    itemX,
    bidderRoom,
    itemRoom,
    bidderY,
    itemY,
    rowTops,
  };
}

/** The position in the order that a height belongs to. */
export function rowAt(layout: Layout, y: number): number {
  return clamp(
    layout.rowTops.findLastIndex((top) => top <= y),
    0,
    layout.rowTops.length - 2,
  );
}
