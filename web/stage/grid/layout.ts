// Where everything goes in the picture of Proposition 6: the classes beside the grid of items, or
// above it on a narrow screen.

import type { Point, Size } from "../../ui/geometry";

export interface Layout extends Size {
  q: number;
  isOnSlide: boolean;
  /** Pixels per unit. */
  scale: number;
  /** The top left corner of the table of classes, and the size of one edge's cell in it. */
  classes: Point;
  cell: Size;
  /** The top left corner of the grid, whose items are one cell apart. */
  grid: Point;
}

const HEAD = 54;
const FOOT = 14;
/** The room for the names of rows. */
const GUTTER = 46;

/** The least size at which the picture fits a slide. */
export function leastSize(q: number): Size {
  return { width: 2 * GUTTER + 44 + 2 * Math.max(150, 26 * q), height: HEAD + FOOT + 22 * q };
}

export function layOut(q: number, size: Size, isOnSlide: boolean): Layout {
  const isStacked = size.width < 440 && !isOnSlide;
  const scale = isOnSlide
    ? 1
    : isStacked
      ? size.width / 410
      : Math.min(size.width / 760, size.height / 400, 1.9);
  const width = size.width / scale;
  const height = isStacked
    ? Math.max(size.height / scale, 2 * (HEAD + FOOT + Math.min(270, q * 52)))
    : size.height / scale;
  const room = isStacked
    ? { width: width - GUTTER - 12, height: height / 2 }
    : { width: (width - 2 * GUTTER - 44) / 2, height };
  const row = Math.min(92, (room.height - HEAD - FOOT) / q);
  const column = Math.min(104, room.width / q);
  const top = HEAD + (room.height - HEAD - FOOT - row * q) / 2;
  const left = GUTTER + (isStacked ? (room.width - column * q) / 2 : room.width - column * q + 6);
  const grid = isStacked
    ? { x: left, y: top + room.height }
    : { x: left + column * q + GUTTER + 24, y: top };
  const cell = { width: column, height: row };
  return { q, isOnSlide, scale, width, height, classes: { x: left, y: top }, cell, grid };
}

/** The middle of a bidder's cell: its class is the row. */
export function cellAt({ q, classes, cell }: Layout, bidder: number): Point {
  return {
    x: classes.x + ((bidder % q) + 0.5) * cell.width,
    y: classes.y + (Math.floor(bidder / q) + 0.5) * cell.height,
  };
}

/** The bidder whose cell holds a point. */
export function bidderAt({ q, classes, cell }: Layout, { x, y }: Point): number | null {
  const column = Math.floor((x - classes.x) / cell.width);
  const row = Math.floor((y - classes.y) / cell.height);
  return Math.min(column, row) >= 0 && Math.max(column, row) < q ? row * q + column : null;
}

/** The item v[g, h] is in column g and row h. */
export function itemAt({ q, grid, cell }: Layout, item: number): Point {
  return {
    x: grid.x + (Math.floor(item / q) + 0.5) * cell.width,
    y: grid.y + ((item % q) + 0.5) * cell.height,
  };
}

/** An edge as a line through its items. */
export function lineThrough(layout: Layout, items: number[]): string {
  return `M${items
    .map((item) => itemAt(layout, item))
    .map(({ x, y }) => `${x} ${y}`)
    .join("L")}`;
}
