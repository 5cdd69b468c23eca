// Which part of the matrix is in view.

import { type Size, clamp } from "../../ui/geometry";

/** The room for the names of bidders and of items, in pixels. */
export const LEFT = 86;
export const TOP = 58;
/** Zooming stops when a cell has room for its weight. */
const LARGEST_CELL = { width: 56, height: 30 };

export interface Camera {
  /** 1 shows everything. */
  zoom: number;
  /** The middle of the view, in columns and rows. */
  x: number;
  y: number;
}

export interface Viewport extends Size {
  cell: Size;
  /** The column and the row at the top left corner, with fractions. */
  column: number;
  row: number;
  camera: Camera;
}

/** The camera, kept within a matrix of `rows` × `columns`, on a canvas of `size`. */
export function viewport(camera: Camera, rows: number, columns: number, size: Size): Viewport {
  const width = Math.max(1, size.width - LEFT - 8);
  const height = Math.max(1, size.height - TOP - 4);
  const whole = { width: width / Math.max(1, columns), height: height / Math.max(1, rows) };
  const closest = Math.max(LARGEST_CELL.width / whole.width, LARGEST_CELL.height / whole.height);
  const zoom = clamp(camera.zoom, 1, closest);
  const cell = {
    width: Math.min(whole.width * zoom, LARGEST_CELL.width),
    height: Math.min(whole.height * zoom, LARGEST_CELL.height),
  };
  const start = (middle: number, shown: number, all: number): number =>
    clamp(middle - shown / 2, 0, all - shown);
  const across = width / cell.width;
  const down = height / cell.height;
  const column = start(camera.x, across, columns);
  const row = start(camera.y, down, rows);
  return {
    width,
    height,
    cell,
    column,
    row,
    camera: { zoom, x: column + across / 2, y: row + down / 2 },
  };
}
