// A plot as pgfplots code, with its numbers in the open, to be set in a paper's own fonts.

import { hexOf } from "../../figure/capture";
import { INK } from "../../figure/colours";
import { TexWriter, colourName, defineColour } from "../../figure/tex";
import {
  type Axis,
  type Chart,
  type Datum,
  type Series,
  TONES,
  mergedMarks,
  shownIn,
} from "../chart";
import { ruler } from "../ruler";

/** TeX's memory holds only some thousand points, so a longer series is thinned evenly. */
const MOST_POINTS = 400;

const MARKS = [
  "*",
  "square*",
  "triangle*",
  "diamond*",
  "halfsquare*",
  "pentagon*",
  "halfcircle*",
  "halfdiamond*",
];

/** Makes the file a document, unless it is being read inside one. */
const OPENING = String.raw`% Made by Arrivals. Compile this file, or \input it with \usepackage{pgfplots}.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\arrivalsend{}\else
\documentclass{article}\usepackage{pgfplots}\pagestyle{empty}\def\arrivalsend{\end{document}}\begin{document}\fi`;

const number = (value: number): string => String(Number(value.toPrecision(9)));

/** The colours of the light theme. */
function colourOf(tone: Series["tone"]): string {
  if (tone === "ink") return INK;
  const probe = document.body.appendChild(document.createElement("span"));
  probe.dataset.theme = "light";
  probe.className = `tone-${tone % TONES}`;
  const colour = hexOf(getComputedStyle(probe).color);
  probe.remove();
  return colour ?? INK;
}

function coordinates(data: Datum[], hasErrors = false): string {
  const point = ({ x, y, margin = 0 }: Datum): string =>
    `  (${number(x)},${number(y)})${hasErrors ? ` +- (0,${number(margin)})` : ""}`;
  return `coordinates {\n${data.map(point).join("\n")}\n}`;
}

function plots({ style, tone, data: all, isQuiet }: Series, isApart: boolean): string[] {
  const step = Math.ceil(all.length / MOST_POINTS);
  const data = all.filter((_, at) => at % step === 0 || at === all.length - 1);
  const colour = colourName(colourOf(tone));
  const isAgain = tone !== "ink" && tone >= TONES;
  const shape = `mark=${MARKS[tone === "ink" ? 0 : tone % TONES]}, mark size=1.8pt, mark options={solid${isAgain ? ", fill=white" : ""}}`;
  const options = {
    band: `thick, ${isAgain ? "dotted, " : ""}${data.length > 28 ? "no marks" : shape}`,
    points: `only marks, ${shape}, error bars/y dir=both, error bars/y explicit`,
    exact: "only marks, mark=o, mark size=3.5pt",
    bound:
      isApart || data.length === 1
        ? "only marks, mark=-, mark size=9pt, thick"
        : "thick, dashed, no marks",
    steps: "thick, const plot, no marks",
    bars: `ybar, bar width=${number(0.9 / data.length)}, fill=${colour}, fill opacity=0.7, draw=none`,
  };
  const edge = (side: number): Datum[] =>
    data.map(({ x, y, margin = 0 }) => ({ x, y: y + side * margin }));
  const hasBand = style === "band" && data.some(({ margin }) => margin);
  return [
    ...(step > 1 ? [`% One point in ${step}. The CSV file has them all.`] : []),
    ...(hasBand
      ? [
          `\\addplot[forget plot, draw=none, fill=${colour}, fill opacity=0.18] ${coordinates([...edge(1), ...edge(-1).reverse()])} -- cycle;`,
        ]
      : []),
    `\\addplot[${isQuiet ? "forget plot, " : ""}color=${colour}, ${options[style]}] ${coordinates(data, style === "points")};`,
  ];
}

function axisOptions(
  letter: "x" | "y",
  { label, isLog, spans = [], names }: Axis,
  tex: (text: string) => string,
): string[] {
  const limits = [spans[0], spans[1]].flatMap((end, at) =>
    end === undefined || (letter === "x" && end > 0 && spans[0] !== 0)
      ? []
      : `${letter}${at ? "max" : "min"}=${end}`,
  );
  const categories = names && [
    `xmin=-0.5, xmax=${names.length - 0.5}, xtick={${[...names.keys()].join()}}`,
    `xticklabels={${names.map((name) => `{${tex(name)}}`).join()}}`,
    `x tick label style={${names.length > 3 ? "rotate=25, anchor=north east" : ""}}`,
  ];
  return [
    `${letter}label={${tex(label)}}`,
    ...(isLog ? [`${letter}mode=log, log ticks with fixed point`] : []),
    ...(categories ?? limits),
  ];
}

export function toPgfplots(chart: Chart, caption: string): string {
  const writer = new TexWriter();
  const tex = (text: string): string => writer.text(text, false);
  const series = shownIn(chart).filter(({ data }) => data.length > 0);
  const places = series.flatMap(({ data }) => data.map(({ x }) => x));
  const { ticks } = ruler(chart.x, places, [0, 8], 1);
  const options = [
    "width=0.95\\linewidth, height=0.6\\linewidth, ymajorgrids, grid style={black!10}",
    "axis x line*=bottom, axis y line*=left, scaled ticks=false",
    "tick label style={font=\\small, /pgf/number format/fixed, /pgf/number format/precision=4}",
    ...axisOptions("x", chart.x, tex),
    ...(chart.x.isLog || (chart.x.isWhole && !chart.x.names)
      ? [`xtick={${ticks.map(([value]) => value).join()}}`]
      : []),
    ...axisOptions("y", chart.y, tex),
    ...(chart.series.some(({ style }) => style === "bars")
      ? ["enlarge y limits={upper, value=0.3}"]
      : []),
    "reverse legend, legend columns=3, legend cell align=left",
    "legend style={at={(0.5,1.04)}, anchor=south, draw=none, font=\\footnotesize, /tikz/every even column/.append style={column sep=1em}}",
  ];
  const marks = mergedMarks(chart).map(
    ({ x, name }, at) =>
      `\\draw[densely dotted] ({axis cs:${number(x)},0}|-{rel axis cs:0,0}) -- ({axis cs:${number(x)},0}|-{rel axis cs:0,${number(0.92 - 0.07 * (at % 3))}}) node[above, font=\\footnotesize, inner sep=1pt, fill=white] {${tex(name)}};`,
  );
  const body = [
    "\\begin{figure}[htbp]\n\\centering\n\\begin{tikzpicture}",
    `\\begin{axis}[\n${options.map((line) => `  ${line},\n`).join("")}]`,
    // As on the page, the first series lies on top.
    ...series
      .toReversed()
      .flatMap((own) => [
        ...plots(own, Boolean(chart.x.names)),
        ...(own.isQuiet ? [] : [`\\addlegendentry{${tex(own.name)}}`]),
      ]),
    ...marks,
    "\\end{axis}\n\\end{tikzpicture}",
    `\\caption[]{${tex(`${chart.title}. ${caption}`)}}`,
    "\\end{figure}",
  ];
  return [
    OPENING,
    "\\begingroup\\pgfplotsset{compat=1.16}%",
    ...[...new Set(series.map(({ tone }) => colourOf(tone)))].map(defineColour),
    ...writer.definitions(),
    ...body,
    "\\endgroup\n\\arrivalsend\n",
  ].join("\n");
}
