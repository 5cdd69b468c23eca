// The shape of a piece of text as the browser draws it, for letters that a format has no font for.

import { FONTS } from "./svg";

/** Pixels for the font's size. At 10 pt that is over 900 to the inch. */
export const EM = 128;

export interface Tracing {
  width: number;
  /** Each is a left end, a height of its lower side above the baseline, a width and a height. */
  rectangles: [number, number, number, number][];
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

  const rectangles: Tracing["rectangles"] = [];
  /** Those that reach the row below, by their two ends. A run with the same ends makes one taller. */
  let open = new Map<string, Tracing["rectangles"][number]>();
  for (let y = canvas.height - 1; y >= 0; y--) {
    const below = open;
    open = new Map();
    for (let x = 0; x < canvas.width; x++) {
      const start = x;
      while (isInk(x, y)) x++;
      if (x === start) continue;
      const rectangle = below.get(`${start} ${x}`) ?? [
        start - margin,
        baseline - y - 1,
        x - start,
        0,
      ];
      if (rectangle[3]++ === 0) rectangles.push(rectangle);
      open.set(`${start} ${x}`, rectangle);
    }
  }
  return { width, rectangles };
}
