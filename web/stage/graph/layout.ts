// Where everything goes in the picture of a graph or hypergraph. Units are scaled to the screen,
// so that labels grow with the room.

import type { BidderId, SceneView } from "../../generated/types";
import { type Box, type Size, clamp } from "../../ui/geometry";
import { widestOf } from "../../ui/text";
import { SUM_HEIGHT, WORTH_WIDTH, worthHeight } from "./breakdown";
import type { Extras } from "./extras";
import { longestNotes } from "./notes";
import {
  FORK_PITCH,
  LOWEST_FORK,
  MOST_COPIES,
  ROW,
  itemNames,
  itemRows,
  leastRows,
  lowRows,
  rowsOf,
  sum,
} from "./rows";

export const RADIUS = 14;
/** From the middle of a node to its name. */
export const NAME_GAP = RADIUS + 12;

/** The room above the rows, which has the headings, and the room below them. */
export const HEAD = 36;
const FOOT = 10;
const TALLEST_ROW = 88;

export interface GraphLayout extends Size {
  /** Pixels per unit. */
  scale: number;
  isOnSlide: boolean;
  /** Where the rows end, above any footnote and breakdown. */
  foot: number;
  /** Whether bids are forks with their label at the junction, and not straight edges. */
  hasForks: boolean;
  /** 0 if there is no room for the labels of all forks. */
  forkPitch: number;
  /** Whether rows are lower than their labels, so that lines must be thin. */
  isDense: boolean;
  /** From one copy of an item to the next, and 0 if an item is drawn as one square. */
  copyPitch: number;
  /** How many lines of notes an item has room for. */
  itemLines: number;
  /** Whether a gain fits by every name. If only some had theirs, the others would seem to have none. */
  hasRoomForGains: boolean;
  /** Where a valuation is broken down. */
  worth: Box | null;
  footnoteY: number;
  /** The radius of a bidder's circle. An item's square is as wide as that circle. */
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
  /** The height of each bidder, by its id and not by its place in the order. */
  bidderY: number[];
  itemY: number[];
  /** By position in the order: where each row begins, and where the last ends. */
  rowTops: number[];
}

/** In a row lower than this, a note stands beside its name. */
const TWO_LINES = { page: 38, slide: 43 };

/** With up to this many bidders, rows get lower until all fit, or are this many pixels high. */
const MOST_FITTED = 40;
const LOWEST_PIXELS = 6.5;
export const FOOTNOTE = 22;
export const LEAST_WIDTH = 375;
/** However long the names, the edges keep this share of the width. */
const EDGES_SHARE = 0.36;
/** What the nodes and the margins take of the rest. */
const BESIDE_NAMES = 2 * NAME_GAP + 40;

/** The width at which names of this width in all are not cut. */
export const widthFor = (names: number): number => (names + BESIDE_NAMES) / (1 - EDGES_SHARE);

export interface Circumstances extends Extras {
  /** If the picture is taller than the stage, the items follow these pixels and stay in view. */
  scrolled: number;
  slideScale: number | undefined;
}

/**
 * What the breakdown and the footnote take from the right side and from the bottom. A slide does
 * not shrink its text for the breakdown: without room for the blocks, it has only their sum.
 */
function reserved(scene: SceneView, pixels: Size, given: Circumstances): Size {
  const footnote = given.hasShadowPrices ? FOOTNOTE : 0;
  if (given.worthRows === 0) return { width: 0, height: footnote };
  const { slideScale } = given;
  const width = pixels.width / (slideScale ?? 1);
  const height = pixels.height / (slideScale ?? 1);
  const isBeside = slideScale ? width >= LEAST_WIDTH + WORTH_WIDTH : width > 2.1 * height;
  if (isBeside) return { width: WORTH_WIDTH, height: footnote };
  const below = footnote + worthHeight(given.worthRows, width < 560);
  // In rows much lower than this, the weights of a bundle would lie on each other.
  const rows = 1.6 * leastRows(scene, given);
  const fitsBelow = !slideScale || HEAD + rows + below <= height;
  return { width: 0, height: fitsBelow ? below : footnote + SUM_HEIGHT };
}

interface Fit {
  scale: number;
  /** The picture's height in units. It is more than the stage's if that has to scroll. */
  height: number;
  /** Whether rows are as low as they need to be. */
  isLow: boolean;
}

/** The scale at which the rows fill the stage. Rows get lower before text gets small, and past that the stage scrolls. */
function fit(scene: SceneView, size: Size, given: Circumstances, aside: Size): Fit {
  const { slideScale } = given;
  if (slideScale) return { scale: slideScale, height: size.height / slideScale, isLow: true };
  const items = itemNames(scene, given).length;
  const frame = HEAD + FOOT + aside.height;
  const rows = Math.max(sum(rowsOf(scene, scene.order)), itemRows(scene, given));
  const needed = frame + Math.max(rows, (aside.height > 0 ? 4 : 6) * ROW);
  const narrowest = (scene.kind === "hypergraph" ? 480 : 430) + aside.width;
  const byWidth = Math.max(Math.min(1, size.width / narrowest), size.width / (640 + aside.width));
  const leastScale = Math.min(0.68, size.height / 420);

  const lowRowScale = Math.min(byWidth, Math.max(leastScale, size.height / 470));
  const rowPixels = (size.height - frame * lowRowScale) / Math.max(scene.order.length, items);
  const isTight = size.height / (frame + rows) < Math.max(0.78 * lowRowScale, leastScale);
  if (isTight && scene.order.length <= MOST_FITTED && rowPixels >= LOWEST_PIXELS)
    return { scale: lowRowScale, height: size.height / lowRowScale, isLow: true };
  const scale = clamp(Math.min(byWidth, size.height / needed), leastScale, 1.9);
  return { scale, height: Math.max(needed, size.height / scale), isLow: false };
}

/** Two widths within `room`. Where that is too little, the larger one is cut first. */
function shareOut(room: number, first: number, second: number): [number, number] {
  return [
    Math.min(first, Math.max(room / 2, room - second)),
    Math.min(second, Math.max(room / 2, room - first)),
  ];
}

export function layOut(
  scene: SceneView,
  order: BidderId[],
  size: Size,
  given: Circumstances,
): GraphLayout {
  const { scrolled } = given;
  const isOnSlide = given.slideScale !== undefined;
  const hasForks = scene.kind === "hypergraph";
  const items = itemNames(scene, given);
  const aside = reserved(scene, size, given);
  const { scale, height, isLow } = fit(scene, size, given, aside);
  const whole = size.width / scale;
  const width = whole - aside.width;
  const foot = (isOnSlide ? 0 : FOOT) + aside.height;
  const room = height - HEAD - foot;

  const labelled = isLow ? lowRows(scene, order, room) : rowsOf(scene, order);
  const hasForkRoom = sum(labelled) <= (isOnSlide ? room : room / 0.93);
  const rows = hasForkRoom ? labelled : order.map(() => ROW);
  const stretch = Math.min(TALLEST_ROW / ROW, room / Math.max(1, sum(rows)));
  const rowTops = [HEAD + (room - sum(rows) * stretch) / 2];
  const bidderY: number[] = [];
  for (const [position, bidder] of order.entries()) {
    const top = rowTops[position] ?? 0;
    const row = (rows[position] ?? ROW) * stretch;
    bidderY[bidder] = top + row / 2;
    rowTops.push(top + row);
  }
  const inView = size.height / scale - HEAD - foot;
  const [itemTop, itemSpan] =
    items.length * ROW * 0.8 <= inView
      ? [HEAD + Math.min(scrolled / scale, room - inView), inView]
      : [HEAD, room];
  const copies = scene.capacity <= MOST_COPIES ? scene.capacity : 1;
  const tallest = Math.max(TALLEST_ROW * 1.3, 28 * copies + 20);
  const itemPitch = Math.min(tallest, itemSpan / Math.max(1, items.length));
  const itemY = items.map(
    (_, item) => itemTop + itemSpan / 2 + (item - (items.length - 1) / 2) * itemPitch,
  );
  const copyPitch = Math.min(28, (itemPitch - 6) / copies);

  const lowestRow = isLow ? Math.min(itemPitch, ...rows.map((row) => row * stretch)) : ROW;
  const twoLines = TWO_LINES[isOnSlide ? "slide" : "page"];
  const isCompact = { bidders: lowestRow < twoLines, items: isLow && itemPitch < twoLines };
  const compactSize = isOnSlide ? 16 : Math.min(16, 1.05 * lowestRow);
  const nameSize = isCompact.bidders ? compactSize : 19;
  const noteSize = isOnSlide ? 16 : Math.min(13, nameSize);
  const itemLines = !isCompact.items && itemPitch >= nameSize + 2 * noteSize + 2 ? 2 : 1;
  const notes = longestNotes(scene, given);
  const roomFor = (names: string[], isBeside: boolean, lines: string[]): number => {
    const widest = widestOf(names, nameSize);
    const noteRoom = widestOf(lines, noteSize);
    // In a narrow picture the edges need the room more than notes beside the names do.
    if (isBeside) return widest + (width < 480 ? 0 : 8 + noteRoom);
    return Math.max(widest, noteRoom);
  };
  const names = scene.bidders.map(({ name }) => name);
  const [bidderRoom, itemRoom] = shareOut(
    (1 - EDGES_SHARE) * width - BESIDE_NAMES,
    roomFor(names, isCompact.bidders, [notes.bidder]),
    roomFor(items, isCompact.items, itemLines > 1 ? notes.item : [notes.item.join(", ")]),
  );
  const left = bidderRoom + NAME_GAP + 30;
  const right = itemRoom + NAME_GAP + 10;
  const margin = isOnSlide
    ? 0
    : Math.max(0, (width - left - right - Math.max(600, 800 / scale)) / 2);

  const view = { top: scrolled / scale, bottom: (scrolled + size.height) / scale };
  const footnote = given.hasShadowPrices ? FOOTNOTE : 0;
  const worth =
    aside.width > 0
      ? { x: width, y: view.top, width: aside.width, height: size.height / scale }
      : { x: 0, y: view.bottom - aside.height + footnote, width, height: aside.height - footnote };
  return {
    scale,
    isOnSlide,
    foot: height - foot,
    width: whole,
    height,
    hasForks,
    forkPitch: hasForkRoom ? Math.min(FORK_PITCH, isLow ? LOWEST_FORK * stretch : Infinity) : 0,
    isDense: lowestRow < 24,
    copyPitch: copies > 1 && copyPitch >= 10 ? copyPitch : 0,
    itemLines,
    hasRoomForGains: !isCompact.bidders || bidderRoom >= widestOf(names, nameSize) + 2 * noteSize,
    worth: given.worthRows > 0 ? worth : null,
    footnoteY: view.bottom - aside.height + FOOTNOTE / 2 - 1,
    radius: Math.min(RADIUS, lowestRow / 2 - 1.5),
    nameSize,
    noteSize,
    isCompact,
    bidderX: margin + left,
    itemX: width - margin - right,
    bidderRoom,
    itemRoom,
    bidderY,
    itemY,
    rowTops,
  };
}

/** The position in the order that a height belongs to. */
export function rowAt(layout: GraphLayout, y: number): number {
  return clamp(
    layout.rowTops.findLastIndex((top) => top <= y),
    0,
    layout.rowTops.length - 2,
  );
}
