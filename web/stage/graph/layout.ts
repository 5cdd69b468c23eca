// Where everything goes in the picture of a graph or hypergraph. Units are scaled to the screen,
// so that labels grow with the room.

import type { BidderId, SceneView } from "../../generated/types";
import { type Size, clamp } from "../../ui/geometry";
import { textWidth } from "../../ui/text";

export const RADIUS = 16;
/** The distance between the labels of one bidder's bundles. */
const FORK_PITCH = 29;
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
  forkPitch: number;
  /** Of a bidder's circle. An item's square is as wide. */
  radius: number;
  nameSize: number;
  noteSize: number;
  /** Whether a note stands beside its name, and not under it. */
  isCompact: { bidders: boolean; items: boolean };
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

/** On a slide, a row can be as low as a line of text, and a bid's row as its label. */
const LOWEST_ROW = 19.8;
const LOWEST_FORK = 23;
/** In a row lower than this, a note stands beside its name. */
const TWO_LINES = 36;

export interface Circumstances {
  /** If the picture is taller than the stage, the items follow these pixels and stay in view. */
  scrolled: number;
  hasLongNotes: boolean;
  isOnSlide: boolean;
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function rowsOf(scene: SceneView, order: BidderId[], isOnSlide: boolean): number[] {
  return order.map((bidder) => {
    const forks = scene.kind === "hypergraph" ? (scene.bidders[bidder]?.bids.length ?? 0) : 0;
    return isOnSlide
      ? Math.max(LOWEST_ROW, forks * LOWEST_FORK + 2)
      : Math.max(ROW, forks * FORK_PITCH + 10);
  });
}

/** The least size at which the picture fits a slide. */
export function leastSize(scene: SceneView): Size {
  const rows = Math.max(sum(rowsOf(scene, scene.order, true)), scene.items.length * LOWEST_ROW);
  return { width: 375, height: HEAD + rows };
}

export function layOut(
  scene: SceneView,
  order: BidderId[],
  size: Size,
  { scrolled, hasLongNotes, isOnSlide }: Circumstances,
): Layout {
  const hasForks = scene.kind === "hypergraph";
  const rows = rowsOf(scene, order, isOnSlide);
  const rowsHeight = sum(rows);
  const foot = isOnSlide ? 0 : FOOT;
  const needed = isOnSlide
    ? 0
    : HEAD + foot + Math.max(rowsHeight, scene.items.length * ROW, 6 * ROW);
  const byWidth =
    size.width < 640 ? Math.min(1, size.width / (hasForks ? 480 : 430)) : size.width / 640;
  const scale = isOnSlide
    ? 1
    : clamp(Math.min(byWidth, size.height / needed), Math.min(0.68, size.height / 420), 1.9);
  const width = size.width / scale;
  const height = Math.max(needed, size.height / scale);

  const room = height - HEAD - foot;
  const stretch = Math.min(
    TALLEST_ROW / (isOnSlide ? LOWEST_FORK : ROW),
    room / Math.max(1, rowsHeight),
  );
  const rowTops = [HEAD + (room - rowsHeight * stretch) / 2];
  const bidderY: number[] = [];
  order.forEach((bidder, position) => {
    const top = rowTops[position] ?? 0;
    const row = (rows[position] ?? ROW) * stretch;
    bidderY[bidder] = top + row / 2;
    rowTops.push(top + row);
  });
  const inView = size.height / scale - HEAD - foot;
  const [itemTop, itemSpan] =
    scene.items.length * ROW * 0.8 <= inView
      ? [HEAD + Math.min(scrolled / scale, room - inView), inView]
      : [HEAD, room];
  const itemPitch = Math.min(TALLEST_ROW * 1.3, itemSpan / Math.max(1, scene.items.length));
  const itemY = scene.items.map(
    (_, item) => itemTop + itemSpan / 2 + (item - (scene.items.length - 1) / 2) * itemPitch,
  );

  const lowest = isOnSlide ? Math.min(itemPitch, ...rows.map((row) => row * stretch)) : ROW;
  const isCompact = { bidders: lowest < TWO_LINES, items: isOnSlide && itemPitch < TWO_LINES };
  const nameSize = lowest < TWO_LINES ? 16 : 19;
  const noteSize = isOnSlide ? 16 : 13;
  const most = width * (isOnSlide ? 0.25 : 0.2);
  const roomFor = (names: string[], isBeside: boolean, isWordy: boolean): number => {
    const widest = Math.max(0, ...names.map((name) => textWidth(name, nameSize)));
    const noteRoom = isOnSlide ? (isWordy ? 135 : 60) : isWordy ? 112 : 68;
    return isBeside
      ? Math.min(widest + 8 + noteRoom, most)
      : clamp(widest, isWordy ? Math.min(noteRoom, most) : noteRoom, most);
  };
  // On the page both sides have the same room for notes. A slide has none to spare.
  const areBiddersWordy = isOnSlide ? scene.kind === "auction" : hasLongNotes;
  const bidderRoom = roomFor(
    scene.bidders.map(({ name }) => name),
    isCompact.bidders,
    areBiddersWordy,
  );
  const itemRoom = roomFor(
    scene.items,
    isCompact.items,
    hasLongNotes || (isOnSlide && width > 480),
  );
  const left = bidderRoom + NAME_GAP + 30;
  const right = itemRoom + NAME_GAP + 10;
  const margin = isOnSlide
    ? 0
    : Math.max(0, (width - left - right - Math.max(600, 800 / scale)) / 2);
  const bidderX = margin + left;
  const itemX = width - margin - right;
  return {
    scale,
    width,
    height,
    hasForks,
    forkPitch: isOnSlide ? Math.min(FORK_PITCH, LOWEST_FORK * stretch) : FORK_PITCH,
    radius: Math.min(RADIUS, lowest / 2 - 1.5),
    nameSize,
    noteSize,
    isCompact,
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
