import {
  BASELINE,
  type Commands,
  type Figure,
  type Paint,
  type Shape,
  printable,
  round,
} from "./shapes";

export const FONTS = "'Source Sans 3', 'Source Sans 3 Variable', Helvetica, Arial, sans-serif";

function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function pathData(commands: Commands): string {
  return commands.map(([letter, numbers]) => letter + numbers.map(round).join(" ")).join("");
}

function paint({ fill, stroke, width, dashes, isRound, opacity }: Paint): string {
  const parts = [
    `fill="${fill ?? "none"}"`,
    stroke && `stroke="${stroke}" stroke-width="${round(width)}"`,
    stroke && dashes.length > 0 && `stroke-dasharray="${dashes.join(" ")}"`,
    stroke && isRound && 'stroke-linecap="round"',
    opacity < 1 && `opacity="${round(opacity)}"`,
  ];
  return parts.filter(Boolean).join(" ");
}

function element(shape: Shape): string {
  if (shape.kind === "path") return `<path d="${pathData(shape.commands)}" ${paint(shape)}/>`;
  const x = round(shape.x);
  const y = round(shape.y);
  if (shape.kind === "box") {
    return `<rect x="${x}" y="${y}" width="${round(shape.w)}" height="${round(shape.h)}" rx="${round(shape.radius)}" ${paint(shape)}/>`;
  }
  // The baseline is given outright, as many programs ignore dominant-baseline.
  const place = `x="${x}" y="${round(y + BASELINE * shape.size)}"${shape.isUpright ? ` transform="rotate(-90 ${x} ${y})"` : ""}`;
  const look = `font-size="${round(shape.size)}" text-anchor="${shape.anchor}" fill="${shape.colour}"${shape.isBold ? ' font-weight="600"' : ""}`;
  return `<text ${place} ${look}>${escaped(shape.text)}</text>`;
}

/** `extra` is markup to put before the shapes. */
export function toSvg(figure: Figure, extra = ""): string {
  const width = Math.ceil(figure.width);
  const height = Math.ceil(figure.height);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONTS}" stroke-linejoin="round">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...(extra ? [extra] : []),
    ...figure.shapes.map(element),
    "</svg>\n",
  ].join("\n");
}
