// Measures and shortens text, since SVG neither wraps nor cuts it.

const context = document.createElement("canvas").getContext("2d");
/** The width of each text that has been measured, at a font size of 100. */
const widths = new Map<string, number>();
const MOST_REMEMBERED = 10_000;
/** At that size, a character is about this wide. It serves where there is no canvas to measure on. */
const USUAL_CHARACTER_WIDTH = 55;

export function textWidth(text: string, size: number): number {
  let width = widths.get(text);
  if (width === undefined) {
    if (widths.size > MOST_REMEMBERED) widths.clear();
    if (context) context.font = '600 100px "Source Sans 3 Variable", sans-serif';
    width = context?.measureText(text).width ?? text.length * USUAL_CHARACTER_WIDTH;
    widths.set(text, width);
  }
  return (width * size) / 100;
}

export const widestOf = (texts: string[], size: number): number =>
  Math.max(0, ...texts.map((text) => textWidth(text, size)));

/** The pixels of 1rem. */
export const rootFontSize = (): number =>
  parseFloat(getComputedStyle(document.documentElement).fontSize);

/** The text, cut short with an ellipsis if it is wider than `room`. */
export function fitText(text: string, size: number, room: number): string {
  if (textWidth(text, size) <= room + 0.5) return text;
  // Hardly a character is narrower than a quarter of the font size, so no more than these can fit.
  const kept = [...text].slice(0, Math.ceil((4 * room) / size));
  while (kept.length > 1 && textWidth(`${kept.join("")}…`, size) > room) kept.pop();
  return `${kept.join("").trimEnd()}…`;
}

/** A name that is wider than `room` loses its middle, since names that begin alike differ at their ends. */
export function fitName(name: string, size: number, room: number): string {
  if (textWidth(name, size) <= room + 0.5) return name;
  const letters = [...name];
  const end = letters
    .slice(-Math.max(1, Math.floor((0.85 * room) / size)))
    .join("")
    .trimStart();
  return fitText(name, size, room - textWidth(end, size)) + end;
}

/** The text in lines no wider than `room`. A word that is wider still is broken. */
export function wrap(text: string, size: number, room: number): string[] {
  const fits = (line: string): boolean => textWidth(line, size) <= room;
  const lines: string[] = [];
  let line = "";
  for (const word of text.split(" ")) {
    const gap = line && " ";
    const pieces = fits(word) ? [word] : [...word];
    for (const [index, piece] of pieces.entries()) {
      const longer = line + (index === 0 ? gap : "") + piece;
      if (line && !fits(longer)) {
        lines.push(line);
        line = piece;
      } else line = longer;
    }
  }
  return [...lines, line];
}
