// The shape of a piece of text as the browser draws it, for letters that a format has no font for.

import { FONTS } from "./svg";

/** Pixels for the font's size. At 10 pt that is over 900 to the inch. */
export const EM = 128;

/** In pixels, rightwards from the start of the text and upwards from its baseline. */
interface Rectangle {
  left: number;
  bottom: number;
  width: number;
  height: number;
}

export interface Tracing {
  width: number;
  /** Together they cover the ink. */
  rectangles: Rectangle[];
}

export function trace(text: string, isBold: boolean): Tracing {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("the browser cannot draw the letters");
  const font = `${isBold ? 600 : 400} ${EM}px ${FONTS}`;
  context.font = font;
  const { width } = context.measureText(text);
  const margin = EM / 2;
  const baseline = 1.25 * EM;
  canvas.width = Math.ceil(width) + 2 * margin;
  canvas.height = 1.75 * EM;
  context.font = font;
  context.fillText(text, margin, baseline);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  const isInk = (x: number, y: number): boolean =>
    x < canvas.width && (data[4 * (y * canvas.width + x) + 3] ?? 0) > 127;

  // The rows are scanned upwards. A stretch of ink with the same two ends as one in the row below
  // makes that rectangle taller, and any other starts a new one.
  const rectangles: Rectangle[] = [];
  let open = new Map<string, Rectangle>();
  for (let y = canvas.height - 1; y >= 0; y--) {
    const below = open;
    open = new Map();
    for (let x = 0; x < canvas.width; x++) {
      const start = x;
      while (isInk(x, y)) x++;
      if (x === start) continue;
      const ends = `${start} ${x}`;
      let rectangle = below.get(ends);
      if (!rectangle) {
        rectangle = { left: start - margin, bottom: baseline - y - 1, width: x - start, height: 0 };
        rectangles.push(rectangle);
      }
      rectangle.height++;
      open.set(ends, rectangle);
    }
  }
  return { width, rectangles };
}
