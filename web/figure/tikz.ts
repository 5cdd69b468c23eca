import { type Figure, type Paint, type Shape, coloursOf, round } from "./shapes";
import { TexWriter, colourName as colour, defineColour } from "./tex";

/** Points per unit. At this size TeX's fonts exist, and \resizebox does the rest. */
const UNIT = 0.55;

const length = (units: number): string => `${round(units * UNIT)}pt`;
const point = (x = 0, y = 0): string => `(${round(x)},${round(y)})`;

function options({ fill, stroke, width, dashes, isRound, opacity }: Paint): string[] {
  const pattern = dashes.map((dash, at) => `${at % 2 ? "off" : "on"} ${length(dash)}`).join(" ");
  const parts = [
    fill && `fill=${colour(fill)}`,
    stroke && `draw=${colour(stroke)}, line width=${length(width)}`,
    stroke && pattern && `dash pattern=${pattern}`,
    stroke && isRound && "line cap=round",
    opacity < 1 && `opacity=${round(opacity)}`,
  ];
  return parts.filter((part) => typeof part === "string" && part !== "") as string[];
}

function segment([letter, [x, y, ...more]]: [string, number[]]): string {
  if (letter === "C")
    return `.. controls ${point(x, y)} and ${point(more[0], more[1])} .. ${point(more[2], more[3])}`;
  return letter === "Z" ? "-- cycle" : `${letter === "L" ? "-- " : ""}${point(x, y)}`;
}

function command(shape: Shape, writer: TexWriter): string {
  if (shape.kind === "text") {
    const anchor = { start: "mid west", end: "mid east" }[shape.anchor] ?? "mid";
    const look = `anchor=${anchor}, text=${colour(shape.colour)}, scale=${round((shape.size * UNIT * 0.95) / 10)}`;
    const y = shape.isUpright ? shape.y : shape.y + 0.11 * shape.size;
    return `\\node[${look}${shape.isUpright ? ", rotate=90" : ""}] at ${point(shape.x, y)} {${writer.text(shape.text, shape.isBold)}};`;
  }
  if (shape.kind === "path")
    return `\\path[${options(shape).join(", ")}] ${shape.commands.map(segment).join(" ")};`;
  const { x, y, w, h, radius } = shape;
  if (w === h && 2 * radius >= w)
    return `\\path[${options(shape).join(", ")}] ${point(x + w / 2, y + h / 2)} circle (${length(w / 2)});`;
  const corners = `rounded corners=${length(Math.min(radius, w / 2, h / 2))}`;
  return `\\path[${[...options(shape), corners].join(", ")}] ${point(x, y)} rectangle ${point(x + w, y + h)};`;
}

function picture({ width, height, shapes }: Figure, writer: TexWriter): string {
  return [
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, line join=round, inner sep=0pt, font=\\sffamily\\fontsize{10}{12}\\selectfont]`,
    `\\useasboundingbox (0,0) rectangle ${point(width, height)};`,
    ...shapes.map((shape) => command(shape, writer)),
    "\\end{tikzpicture}%",
  ].join("\n");
}

export function toTikz(figure: Figure): string {
  const writer = new TexWriter();
  const body = picture(figure, writer);
  return [
    "% Made by Arrivals. \\input this file; it needs \\usepackage{tikz}.",
    ...[...new Set(figure.shapes.flatMap(coloursOf))].map(defineColour),
    ...writer.definitions(),
    "\\resizebox{\\linewidth}{!}{%",
    body,
    "}\n",
  ].join("\n");
}
