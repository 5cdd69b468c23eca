// A picture as a flat list of shapes, which SVG, PNG and TikZ are all written from.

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
  anchor: string;
  isBold: boolean;
  /** Whether it reads from bottom to top. */
  isUpright: boolean;
  colour: string;
}

export type Shape =
  | Text
  | ({ kind: "path"; /** Absolute M, L, C and Z. */ commands: [string, number[]][] } & Paint)
  | ({ kind: "box"; x: number; y: number; w: number; h: number; radius: number } & Paint);

export interface Figure {
  width: number;
  height: number;
  shapes: Shape[];
}

export const INK = "#1b2230";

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
      numbers.map((value, at) => value + (at % 2 ? dy : dx)),
    ]),
  };
}
