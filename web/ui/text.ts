// Measures and shortens text, since SVG neither wraps nor cuts it.

const context = document.createElement("canvas").getContext("2d");
const widths = new Map<string, number>();

export function textWidth(text: string, size: number): number {
  let width = widths.get(text);
  if (width === undefined) {
    if (widths.size > 10_000) widths.clear();
    if (context) context.font = '600 100px "Source Sans 3 Variable", sans-serif';
    widths.set(text, (width = context?.measureText(text).width ?? text.length * 55));
  }
  return (width * size) / 100;
}

/** The text, cut short with an ellipsis if it is wider than `room`. */
export function fitText(text: string, size: number, room: number): string {
  if (textWidth(text, size) <= room + 0.5) return text;
  const kept = [...text].slice(0, Math.ceil((4 * room) / size));
  while (kept.length > 1 && textWidth(`${kept.join("")}…`, size) > room) kept.pop();
  return `${kept.join("").trimEnd()}…`;
}

/** The text in lines no wider than `room`. A word that is wider still is broken. */
export function wrap(text: string, size: number, room: number): string[] {
  const fits = (line: string): boolean => textWidth(line, size) <= room;
  const lines: string[] = [];
  let line = "";
  for (const word of text.split(" ")) {
    const gap = line && " ";
    for (const [at, piece] of (fits(word) ? [word] : [...word]).entries()) {
      const longer = line + (at === 0 ? gap : "") + piece;
      if (line && !fits(longer)) {
        lines.push(line);
        line = piece;
      } else line = longer;
    }
  }
  return [...lines, line];
}
