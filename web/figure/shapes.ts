// A picture as a flat list of shapes, which every exported format is written from.

import { INK } from "./colours";

export interface Paint {
  /** As #rrggbb, or null for none. */
  fill: string | null;
  stroke: string | null;
  width: number;
  dashes: number[];
  isRound: boolean;
  opacity: number;
}

export interface Text {
  kind: "text";
  text: string;
  /** Where its anchor is, at half the height of its letters. */
  x: number;
  y: number;
  size: number;
  anchor: "start" | "middle" | "end";
  isBold: boolean;
  /** Whether it reads from bottom to top. */
  isUpright: boolean;
  colour: string;
}

export type PathLetter = "M" | "L" | "C" | "Z";

/** SVG's absolute path commands, each with its coordinates. */
export type Commands = [PathLetter, number[]][];

export type PaintedShape =
  | ({ kind: "path"; commands: Commands } & Paint)
  | ({ kind: "box"; x: number; y: number; w: number; h: number; radius: number } & Paint);

export type Shape = Text | PaintedShape;

export interface Figure {
  width: number;
  height: number;
  shapes: Shape[];
}

/** How far below its `y` a text has its baseline, as a share of its size. */
export const BASELINE = 0.33;

export const round = (value: number): number => Math.round(value * 100) / 100;

export function text(
  words: string,
  x: number,
  y: number,
  size: number,
  more: Partial<Text> = {},
): Text {
  return {
    kind: "text",
    text: words,
    x,
    y,
    size,
    anchor: "start",
    isBold: false,
    isUpright: false,
    colour: INK,
    ...more,
  };
}

export function moved(shape: Shape, dx: number, dy: number): Shape {
  if (shape.kind !== "path") return { ...shape, x: shape.x + dx, y: shape.y + dy };
  return {
    ...shape,
    commands: shape.commands.map(([letter, numbers]) => [
      letter,
      numbers.map((value, index) => value + (index % 2 ? dy : dx)),
    ]),
  };
}

export function scaled(shape: Shape, factor: number): Shape {
  const times = (value: number): number => value * factor;
  if (shape.kind === "text")
    return { ...shape, x: times(shape.x), y: times(shape.y), size: times(shape.size) };
  const paint = { width: times(shape.width), dashes: shape.dashes.map(times) };
  if (shape.kind === "path")
    return {
      ...shape,
      ...paint,
      commands: shape.commands.map(([letter, numbers]) => [letter, numbers.map(times)]),
    };
  const { x, y, w, h, radius } = shape;
  return {
    ...shape,
    ...paint,
    x: times(x),
    y: times(y),
    w: times(w),
    h: times(h),
    radius: times(radius),
  };
}

export function filledBox(
  x: number,
  y: number,
  w: number,
  h: number,
  fill: string,
  radius = 0,
): Shape {
  return {
    kind: "box",
    x,
    y,
    w,
    h,
    radius,
    fill,
    stroke: null,
    width: 0,
    dashes: [],
    isRound: false,
    opacity: 1,
  };
}

/** How far from a corner the control points of a quarter circle lie, as a share of its radius. */
const CONTROL = 1 - (4 * (Math.SQRT2 - 1)) / 3;

/** The outline of a path or a box. */
export function outlineOf(shape: PaintedShape): Commands {
  if (shape.kind === "path") return shape.commands;
  const { x, y, w, h } = shape;
  const r = Math.min(shape.radius, w / 2, h / 2);
  // Each corner, with the direction in which the outline arrives there.
  const corners = [
    [x + w, y, 1, 0],
    [x + w, y + h, 0, 1],
    [x, y + h, -1, 0],
    [x, y, 0, -1],
  ] as const;
  const commands = corners.flatMap(([cx, cy, dx, dy], index): Commands => {
    const before = (distance: number): number[] => [cx - dx * distance, cy - dy * distance];
    const after = (distance: number): number[] => [cx - dy * distance, cy + dx * distance];
    const side: Commands = [[index === 0 ? "M" : "L", before(r)]];
    return r > 0
      ? [...side, ["C", [...before(r * CONTROL), ...after(r * CONTROL), ...after(r)]]]
      : side;
  });
  return [...commands, ["Z", []]];
}

/** Text without the characters that XML and fonts have no way to write. */
export function printable(words: string): string {
  return words.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}

export function coloursOf(shape: Shape): string[] {
  if (shape.kind === "text") return [shape.colour];
  return [shape.fill, shape.stroke].filter((colour) => colour !== null);
}
