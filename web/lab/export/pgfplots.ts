// A plot as pgfplots code, with its numbers in the open, to be set in a paper's own fonts.

import { hexOf } from "../../figure/capture";
import { INK } from "../../figure/colours";
import { TexWriter, colourName, defineColour } from "../../figure/tex";
import { formatSignificant } from "../../ui/format";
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

/** More markers than this on one line would only blur it. */
const MOST_MARKERS = 28;

/** The marker of each tone. */
const MARKERS = [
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

const number = (value: number): string => formatSignificant(value, 9);

/** A tone's colour in the light theme, as the style sheet gives it. */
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

/** The `\addplot` commands of one series. */
function commandsOf(series: Series, isCategorical: boolean): string[] {
  const { style, tone } = series;
  const stride = Math.ceil(series.data.length / MOST_POINTS);
  const last = series.data.length - 1;
  const data = series.data.filter((_, index) => index % stride === 0 || index === last);
  const colour = colourName(colourOf(tone));
  const reusesColour = tone !== "ink" && tone >= TONES;
  const shape = `mark=${MARKERS[tone === "ink" ? 0 : tone % TONES]}, mark size=1.8pt, mark options={solid${reusesColour ? ", fill=white" : ""}}`;
  const options = {
    band: `thick, ${reusesColour ? "dotted, " : ""}${data.length > MOST_MARKERS ? "no marks" : shape}`,
    points: `only marks, ${shape}, error bars/y dir=both, error bars/y explicit`,
    exact: "only marks, mark=o, mark size=3.5pt",
    bound:
      isCategorical || data.length === 1
        ? "only marks, mark=-, mark size=9pt, thick"
        : "thick, dashed, no marks",
    steps: "thick, const plot, no marks",
    bars: `ybar, bar width=${number(0.9 / data.length)}, fill=${colour}, fill opacity=0.7, draw=none`,
  };
  const edge = (side: number): Datum[] =>
    data.map(({ x, y, margin = 0 }) => ({ x, y: y + side * margin }));
  const commands: string[] = [];
  if (stride > 1) commands.push(`% One point in ${stride}. The CSV file has them all.`);
  if (style === "band" && data.some(({ margin }) => margin)) {
    const outline = coordinates([...edge(1), ...edge(-1).reverse()]);
    commands.push(
      `\\addplot[forget plot, draw=none, fill=${colour}, fill opacity=0.18] ${outline} -- cycle;`,
    );
  }
  commands.push(
    `\\addplot[${series.isUnlisted ? "forget plot, " : ""}color=${colour}, ${options[style]}] ${coordinates(data, style === "points")};`,
  );
  return commands;
}

function axisOptions(
  letter: "x" | "y",
  { label, isLog, spans = [], names }: Axis,
  tex: (text: string) => string,
): string[] {
  const options = [`${letter}label={${tex(label)}}`];
  if (isLog) options.push(`${letter}mode=log, log ticks with fixed point`);
  if (names) {
    return [
      ...options,
      `xmin=-0.5, xmax=${names.length - 0.5}, xtick={${[...names.keys()].join()}}`,
      `xticklabels={${names.map((name) => `{${tex(name)}}`).join()}}`,
      `x tick label style={${names.length > 3 ? "rotate=25, anchor=north east" : ""}}`,
    ];
  }
  // An x axis that does not start at 0 is left to pgfplots, which keeps its ends clear of the markers.
  const [least, most] = spans;
  if (letter === "x" && least !== 0) return options;
  if (least !== undefined) options.push(`${letter}min=${least}`);
  if (most !== undefined) options.push(`${letter}max=${most}`);
  return options;
}

export function toPgfplots(chart: Chart, caption: string): string {
  const writer = new TexWriter();
  const tex = (text: string): string => writer.text(text, false);
  const drawn = shownIn(chart).filter(({ data }) => data.length > 0);
  const places = drawn.flatMap(({ data }) => data.map(({ x }) => x));
  const { ticks } = ruler(chart.x, places, [0, 8], 1);
  const options = [
    "width=0.95\\linewidth, height=0.6\\linewidth, ymajorgrids, grid style={black!10}",
    "axis x line*=bottom, axis y line*=left, scaled ticks=false",
    "tick label style={font=\\small, /pgf/number format/fixed, /pgf/number format/precision=4}",
    ...axisOptions("x", chart.x, tex),
    ...(chart.x.isLog || (chart.x.isWhole && !chart.x.names)
      ? [`xtick={${ticks.map(({ value }) => value).join()}}`]
      : []),
    ...axisOptions("y", chart.y, tex),
    ...(chart.series.some(({ style }) => style === "bars")
      ? ["enlarge y limits={upper, value=0.3}"]
      : []),
    "reverse legend, legend columns=3, legend cell align=left",
    "legend style={at={(0.5,1.04)}, anchor=south, draw=none, font=\\footnotesize, /tikz/every even column/.append style={column sep=1em}}",
  ];
  const marks = mergedMarks(chart).map(
    ({ x, label }, index) =>
      `\\draw[densely dotted] ({axis cs:${number(x)},0}|-{rel axis cs:0,0}) -- ({axis cs:${number(x)},0}|-{rel axis cs:0,${number(0.92 - 0.07 * (index % 3))}}) node[above, font=\\footnotesize, inner sep=1pt, fill=white] {${tex(label)}};`,
  );
  const body = [
    "\\begin{figure}[htbp]\n\\centering\n\\begin{tikzpicture}",
    `\\begin{axis}[\n${options.map((line) => `  ${line},\n`).join("")}]`,
    // As on the page, the first series lies on top.
    ...drawn
      .toReversed()
      .flatMap((series) => [
        ...commandsOf(series, Boolean(chart.x.names)),
        ...(series.isUnlisted ? [] : [`\\addlegendentry{${tex(series.label)}}`]),
      ]),
    ...marks,
    "\\end{axis}\n\\end{tikzpicture}",
    `\\caption[]{${tex(`${chart.title}. ${caption}`)}}`,
    "\\end{figure}",
  ];
  return [
    OPENING,
    "\\begingroup\\pgfplotsset{compat=1.16}%",
    ...[...new Set(drawn.map(({ tone }) => colourOf(tone)))].map(defineColour),
    ...writer.definitions(),
    ...body,
    "\\endgroup\n\\arrivalsend\n",
  ].join("\n");
}
