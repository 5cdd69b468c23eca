// A plot as pgfplots code, with its numbers in the open, to be set in a paper's own fonts.

import { hexOf } from "../../figure/capture";
import { INK } from "../../figure/colours";
import { TexWriter, colourName, defineColour } from "../../figure/tex";
import { formatFixed, formatSignificant } from "../../ui/format";
import { type Box, type Point, clamp } from "../../ui/geometry";
import { type Axis, type Chart, type Datum, type Series, inPaintingOrder } from "../chart";
import { halfBar, markerStride } from "../drawing";
import { leaderOf, nearestIn } from "../labels";
import { type Label, type Layout, layOut } from "../layout";
import type { Ruler } from "../ruler";
import { type Tone, classOf, markerOf } from "../tones";

/** TeX's memory holds only some thousand points, so a longer series is thinned evenly. */
const MOST_POINTS = 400;

/**
 * The names are placed for a line of this width, which at our font size is a column of a
 * two-column paper in \footnotesize. On a wider line, each takes only a part of its place.
 */
const NARROWEST = { width: 420, height: 300 };
/** The share of the line that the plot takes. The rest is for the space around TikZ's nodes. */
const FILL = 0.96;
/** TeX's fonts are wider than ours. */
const SLACK = 1.15;

const MARKS_BY_CORNERS: Record<number, string> = { 0: "*", 3: "triangle*", 5: "pentagon*" };

/** Makes the file a document, unless it is being read inside one. */
const OPENING = String.raw`% Made by Arrivals. Compile this file, or \input it with \usepackage{pgfplots}.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\arrivalsend{}\else
\documentclass{article}\usepackage{pgfplots}\pagestyle{empty}\def\arrivalsend{\end{document}}\begin{document}\fi`;

const number = (value: number): string => formatSignificant(value, 9);

/** A share of the line's width, for a length of the layout. */
const length = (units: number): string =>
  `${formatFixed((FILL * units) / NARROWEST.width, 4)}\\linewidth`;

/** A tone's colour in the light theme, as the style sheet gives it. */
function colourOf(tone: Tone): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.dataset.theme = "light";
  probe.className = classOf(tone);
  const colour = hexOf(getComputedStyle(probe).color);
  probe.remove();
  return colour ?? INK;
}

function markOf(tone: Tone): string {
  const { corners, turn, isHollow } = markerOf(tone);
  const mark = MARKS_BY_CORNERS[corners] ?? (turn ? "square*" : "diamond*");
  const options = `solid${corners === 3 && turn ? ", rotate=180" : ""}${isHollow ? ", fill=white" : ""}`;
  return `mark=${mark}, mark size=1.8pt, mark options={${options}}`;
}

function coordinates(data: Datum[], hasRows: boolean, hasErrors = false): string {
  const pair = (x: number, y: number): string =>
    `(${(hasRows ? [y, x] : [x, y]).map(number).join()})`;
  const point = ({ x, y, margin = 0 }: Datum): string =>
    `  ${pair(x, y)}${hasErrors ? ` +- ${pair(0, margin)}` : ""}`;
  return `coordinates {\n${data.map(point).join("\n")}\n}`;
}

/** The `\addplot` commands of one series. */
function commandsOf(series: Series, { plane, y: { range } }: Layout): string[] {
  const { style, tone } = series;
  const { hasRows } = plane;
  const stride = Math.ceil(series.data.length / MOST_POINTS);
  const last = series.data.length - 1;
  const data = series.data.filter((_, index) => index % stride === 0 || index === last);
  const colour = colourName(colourOf(tone));
  const isLine = !hasRows && data.length > 1;
  const repeat = markerStride({ ...series, data });
  const errors = hasRows
    ? "error bars/x dir=both, error bars/x explicit"
    : "error bars/y dir=both, error bars/y explicit";
  const dash = hasRows
    ? `mark=|, mark size=${length(halfBar(plane) + 3)}`
    : "mark=-, mark size=9pt";
  const bars = hasRows
    ? `xbar, bar width=${length(2 * halfBar(plane))}, ${errors}`
    : `ybar, bar width=${number(0.9 / data.length)}`;
  const options = {
    band: `thick, ${markOf(tone)}, mark repeat=${repeat}, mark phase=${((data.length - 1) % repeat) + 1}`,
    points: `only marks, ${markOf(tone)}, ${errors}`,
    exact: isLine ? "no marks" : "only marks, mark=o, mark size=3pt",
    bound: isLine ? "thick, dashed, no marks" : `only marks, ${dash}, very thick`,
    steps: "thick, const plot, no marks",
    bars: `${bars}, fill=${colour}, fill opacity=0.55, draw opacity=0, error bars/error bar style={draw opacity=1}`,
  };
  const edge = (side: number): Datum[] =>
    data.map(({ x, y, margin = 0 }) => ({ x, y: clamp(y + side * margin, ...range) }));
  const commands = [`% ${series.label}`];
  if (stride > 1) commands.push(`% One point in ${stride}. The CSV file has them all.`);
  if (style === "band" && data.some(({ margin }) => margin)) {
    const outline = coordinates([...edge(1), ...edge(-1).reverse()], hasRows);
    commands.push(`\\addplot[draw=none, fill=${colour}, fill opacity=0.15] ${outline} -- cycle;`);
  }
  const hasErrors = options[style].includes(errors);
  commands.push(
    `\\addplot[color=${colour}, ${options[style]}] ${coordinates(data, hasRows, hasErrors)};`,
  );
  return commands;
}

type Tex = (text: string) => string;

/** An axis with the layout's range and ticks. `ends` are the coordinates at which the area ends. */
function axisOptions(letter: string, axis: Axis, ruler: Ruler, ends: number[], tex: Tex): string[] {
  const [least, most] = ruler.range;
  const [from, to] = [ruler.scale(least), ruler.scale(most)];
  const [min, max] = ends.map((end) => {
    const share = (end - from) / (to - from);
    return number(axis.isLog ? least * (most / least) ** share : least + share * (most - least));
  });
  return [
    `${letter}min=${min}, ${letter}max=${max}${axis.isLog ? `, ${letter}mode=log` : ""}`,
    `${letter}tick={${ruler.ticks.map(({ value }) => number(value)).join()}}`,
    `${letter}ticklabels={${ruler.ticks.map(({ label }) => `{${tex(label)}}`).join()}}`,
    axis.names ? "y dir=reverse, ytick style={draw=none}" : `${letter}label={${tex(axis.label)}}`,
  ];
}

/** The names of the series and the marks, with the marks' lines and the numbers at the bars. */
function annotationsOf({ area, series, marks, notes }: Layout, tex: Tex): string[] {
  const at = ({ x, y }: Point): string => {
    const shares = [(x - area.x) / area.width, 1 - (y - area.y) / area.height];
    return `(axis description cs:${shares.map((share) => formatFixed(share, 3)).join()})`;
  };
  // A text is held by its side that faces `target`, so that it stays near that at any size.
  const node = (lines: string[], box: Box, target: Point, colour: string): string => {
    const { x, y } = nearestIn(box, target);
    const column = Math.round((2 * (x - box.x)) / box.width);
    const row = Math.round((2 * (y - box.y)) / box.height);
    const anchor = `${["north", "", "south"][row]} ${["west", "", "east"][column]}`.trim();
    const held = { x: box.x + (column * box.width) / 2, y: box.y + (row * box.height) / 2 };
    return `\\node[anchor=${anchor || "center"}, align=left, inner sep=1pt, text=${colour}] at ${at(held)} {${lines.map(tex).join("\\\\[-2pt]")}};`;
  };
  const named = (label: Label | undefined, tone: Tone): string[] => {
    if (!label) return [];
    const { lines, spot } = label;
    const colour = colourName(colourOf(tone));
    if (!spot.hasLeader) return [node(lines, spot, spot.anchor, colour)];
    const leader = leaderOf(spot);
    return [
      `\\draw[${colour}, very thin] ${leader.map(at).join(" -- ")};`,
      node(lines, spot, leader[1] ?? spot.anchor, colour),
    ];
  };
  return [
    ...series.flatMap(({ series: { tone }, label }) => named(label, tone)),
    ...marks.flatMap(({ line, label }) => [
      `\\draw[densely dotted] ${line.map(at).join(" -- ")};`,
      ...named(label, "exact"),
    ]),
    ...notes.map(({ text, box }) =>
      node([text], box, { x: box.x, y: box.y + box.height / 2 }, colourName(colourOf(0))),
    ),
  ];
}

export function toPgfplots(chart: Chart, caption: string): string {
  const writer = new TexWriter();
  const tex: Tex = (text) => writer.text(text, false);
  const layout = layOut(chart, NARROWEST, { slack: SLACK });
  const { x: left, y: top, width, height } = layout.area;
  const [across, up] = [
    [left, left + width],
    [top + height, top],
  ];
  const options = [
    `scale only axis, width=${length(width)}, height=${length(height)}, clip mode=individual`,
    "axis x line*=bottom, axis y line*=left, scaled ticks=false, grid style={black!10}",
    ...(layout.plane.hasRows
      ? [
          "xmajorgrids",
          ...axisOptions("x", chart.y, layout.y, across, tex),
          ...axisOptions("y", chart.x, layout.x, up.toReversed(), tex),
        ]
      : [
          "ymajorgrids",
          ...axisOptions("x", chart.x, layout.x, across, tex),
          ...axisOptions("y", chart.y, layout.y, up, tex),
          `every axis y label/.style={at={(0,1)}, anchor=north west, inner sep=0pt, xshift=-${length(left)}, yshift=${length(top)}}`,
        ]),
  ];
  const drawn = inPaintingOrder(layout.series).filter(({ series }) => series.data.length > 0);
  const body = [
    "\\begin{figure}[htbp]\n\\centering\n\\begin{tikzpicture}[font=\\footnotesize]",
    `\\begin{axis}[\n${options.map((line) => `  ${line},\n`).join("")}]`,
    ...drawn.flatMap(({ series }) => commandsOf(series, layout)),
    ...annotationsOf(layout, tex),
    "\\end{axis}\n\\end{tikzpicture}",
    `\\caption[]{${tex(`${chart.title}. ${caption}`)}}`,
    "\\end{figure}",
  ];
  const tones: Tone[] = [0, "exact", ...drawn.map(({ series }) => series.tone)];
  return [
    OPENING,
    "\\begingroup\\pgfplotsset{compat=1.16}%",
    ...[...new Set(tones.map(colourOf))].map(defineColour),
    ...writer.definitions(),
    ...body,
    "\\endgroup\n\\arrivalsend\n",
  ].join("\n");
}
