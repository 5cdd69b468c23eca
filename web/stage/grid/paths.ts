// The shapes on a board of q × q cells: lines that wrap round, and the mark of each class.

import type { ItemId } from "../../generated/types";
import type { Point } from "../../ui/geometry";
import type { GridLine } from "./lines";

/** The point is the top left corner of the board, and `cell` is the side of a cell. */
export interface Board extends Point {
  q: number;
  cell: number;
}

const coordinates = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const polyline = (points: Point[]): string => `M${points.map(coordinates).join("L")}`;

export function place({ x, y, cell }: Board, column: number, row: number): Point {
  return { x: x + (column + 0.5) * cell, y: y + (row + 0.5) * cell };
}

/** The item v[g, h] is in column g and row h. */
export function cellAt(board: Board, item: ItemId): Point {
  return place(board, Math.floor(item / board.q), item % board.q);
}

/** A line's handle stands left of the row in which it starts. */
export const handleAt = (board: Board, { row }: GridLine): Point => place(board, -1.2, row);

export function lattice(board: Board): string {
  const last = board.q - 0.5;
  return Array.from({ length: board.q - 1 }, (_, index) => index + 0.5)
    .map(
      (between) =>
        polyline([place(board, between, -0.5), place(board, between, last)]) +
        polyline([place(board, -0.5, between), place(board, last, between)]),
    )
    .join("");
}

/**
 * Straight pieces through the line's cells. One that leaves at the bottom goes on at the top.
 * Slopes i and i − q meet the same cells, and the gentler one is drawn.
 */
export function linePath(board: Board, { group, row }: GridLine): string {
  const { q } = board;
  const slope = group > q / 2 ? group - q : group;
  const exit = slope > 0 ? q - 0.5 : -0.5;
  let path = "";
  let from = { column: 0, row };
  for (;;) {
    const column = slope === 0 ? q - 1 : Math.min(q - 1, from.column + (exit - from.row) / slope);
    const end = place(board, column, from.row + slope * (column - from.column));
    path += polyline([place(board, from.column, from.row), end]);
    if (column === q - 1) return path;
    from = { column, row: q - 1 - exit };
  }
}

/** A regular polygon, or a star if `depth` is below 1. */
interface ClassMark {
  corners: number;
  /** The angle of the first corner, in degrees. */
  first: number;
  /** How far out every second corner lies, against the others. */
  depth: number;
}

const DIAMOND: ClassMark = { corners: 4, first: 0, depth: 1 };
const MARKS: ClassMark[] = [
  { corners: 16, first: 0, depth: 1 },
  { corners: 4, first: 45, depth: 1 },
  { corners: 3, first: -90, depth: 1 },
  DIAMOND,
  { corners: 10, first: -90, depth: 0.55 },
  { corners: 3, first: 90, depth: 1 },
  { corners: 6, first: 0, depth: 1 },
];

/** The marks of a class at some points. All are about as large as a circle of this radius. */
export function marksPath(group: number, points: Point[], radius: number): string {
  const { corners, first, depth } = MARKS[group % MARKS.length] ?? DIAMOND;
  const area = (corners / 2) * Math.sin((2 * Math.PI) / corners) * depth;
  const outer = radius * (Math.PI / area) ** 0.4;
  const corner = ({ x, y }: Point, index: number): Point => {
    const angle = (first / 180 + (2 * index) / corners) * Math.PI;
    const reach = outer * (index % 2 ? depth : 1);
    return { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) };
  };
  const mark = (middle: Point): string =>
    `${polyline(Array.from({ length: corners }, (_, index) => corner(middle, index)))}Z`;
  return points.map(mark).join("");
}

/** The CSS class that sets the colour of a class. */
export const hueOf = (group: number): string => `hue-${group % MARKS.length}`;
