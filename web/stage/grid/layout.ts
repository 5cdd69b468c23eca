// Where the boards of Proposition 6 go: one for each class, and one that all of them share.

import { type Box, type Size, clamp } from "../../ui/geometry";
import type { Board } from "./paths";

/** The least size at which the picture fits a slide. */
export const LEAST_SIZE = { width: 400, height: 250 };

/** The room for a board's title, in units. */
export const HEAD = 25;
/** The room for the handles of a board's lines, in cells. */
export const HANDLES = 1.25;
const LARGEST_CELL = 70;

/** Pixels per unit. */
export function scaleOf({ width, height }: Size): number {
  return clamp(Math.min(width / (width < 480 ? 374 : 640), height / 400), 0.62, 1.9);
}

/** `count` boards in rows, as large as `room` allows. */
export function pack(q: number, count: number, room: Box): Board[] {
  const gap = clamp(room.width / 40, 8, 20);
  const options = Array.from({ length: count }, (_, index) => {
    const columns = index + 1;
    const rows = Math.ceil(count / columns);
    const cell = Math.min(
      (room.width / columns - gap) / (q + HANDLES),
      (room.height / rows - HEAD - 5) / q,
    );
    return { columns, rows, cell: clamp(cell, 1, LARGEST_CELL) };
  });
  const [best] = options.toSorted((a, b) => b.cell - a.cell);
  if (!best) return [];
  const { columns, rows, cell } = best;
  const width = (q + HANDLES) * cell;
  const height = q * cell + HEAD;
  const pitch = {
    x: Math.min(room.width / columns, width + 3 * gap),
    y: Math.min(room.height / rows, height + gap),
  };
  const left = room.x + (room.width - (columns - 1) * pitch.x - width) / 2;
  const top = room.y + (room.height - (rows - 1) * pitch.y - height) / 2;
  return Array.from({ length: count }, (_, index) => ({
    q,
    cell,
    x: left + (index % columns) * pitch.x + HANDLES * cell,
    y: top + Math.floor(index / columns) * pitch.y + HEAD,
  }));
}

/** At the end: the room of the two boards that are compared, and that of the others. */
export function divide(room: Box, others: number): { pair: Box; rest: Box } {
  if (room.width > 2 * room.height) {
    const width = (others > 1 ? 0.72 : 0.82) * room.width;
    return { pair: { ...room, width }, rest: { ...room, x: width, width: room.width - width } };
  }
  const height = (others * room.height > 3.5 * room.width ? 0.62 : 0.75) * room.height;
  return { pair: { ...room, height }, rest: { ...room, y: height, height: room.height - height } };
}
