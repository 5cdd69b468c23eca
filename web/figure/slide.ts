// A slide: a drawing, and boxes of text that a format may keep editable.

import type { Point } from "../ui/geometry";
import { wrap } from "../ui/text";
import { type Figure, type Shape, moved, text } from "./shapes";

export const SLIDE = { width: 960, height: 540 };
/** Just over 9 pt on a Beamer page, which is 160 mm wide. */
export const LEAST_TEXT = 19.36;
export const LEADING = 1.2;

export interface TextBox extends Point {
  role: "title" | "narration" | "label";
  text: string;
  width: number;
  height: number;
  size: number;
  colour: string;
  isBold?: boolean;
  isRight?: boolean;
}

export interface Slide {
  width: number;
  height: number;
  drawing: Figure & Point;
  boxes: TextBox[];
  /** For the speaker: the whole narration, where the slide has only a short sentence. */
  notes?: string;
}

export function narrationOn({ boxes }: Slide): string {
  return boxes
    .filter(({ role }) => role === "narration")
    .map((box) => box.text)
    .join(" ");
}

function linesOf(box: TextBox): Shape[] {
  const { x, y, width, size, colour, isBold = false, isRight } = box;
  return wrap(box.text, size, width).map((line, row) =>
    text(line, isRight ? x + width : x, y + (row + 0.5) * LEADING * size, size, {
      colour,
      isBold,
      anchor: isRight ? "end" : "start",
    }),
  );
}

/** All of a slide as shapes. */
export function flatten({ width, height, drawing, boxes }: Slide): Figure {
  const shapes = drawing.shapes.map((shape) => moved(shape, drawing.x, drawing.y));
  return { width, height, shapes: shapes.concat(boxes.flatMap(linesOf)) };
}
