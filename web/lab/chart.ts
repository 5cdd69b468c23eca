// What a plot shows, apart from how it is drawn.

import type { Measured } from "./results";

export interface Datum {
  x: number;
  y: number;
  /** Half the width of its 95% interval. */
  margin?: number;
  /** What pressing it does, and the name of that. */
  action?: { label: string; run: () => void };
}

/** How many colours there are. Further series use them again, with hollow markers and dotted lines. */
export const TONES = 8;

export interface Series {
  name: string;
  /** `band` is a line within its interval; `exact` is hollow rings; `bound` is dashed. */
  style: "band" | "points" | "exact" | "bound" | "bars" | "steps";
  /** Picks its colour and its marker. */
  tone: number | "ink";
  data: Datum[];
  /** Left out of the legend, because another series explains it. */
  isQuiet?: boolean;
  /** Only in the page's legend, where it can be shown again. */
  isHidden?: boolean;
  /** The measurements behind its intervals. */
  sources?: (Measured | null | undefined)[];
}

export interface Axis {
  label: string;
  isLog?: boolean;
  isWhole?: boolean;
  /** The axis reaches at least this far to either side. */
  spans?: number[];
  /** For an axis of categories, numbered from 0. */
  names?: string[];
}

export interface Chart {
  id: string;
  title: string;
  /** What it shows, in a sentence or two. */
  finding: string;
  /** What could mislead in its measurements, if anything. */
  warning?: string;
  x: Axis;
  y: Axis;
  series: Series[];
  /** Vertical lines. */
  marks?: { x: number; name: string }[];
  /** Leaves out all but what was measured. The axes stay as they are. */
  hidesTheory?: boolean;
}

export function shownIn({ series }: Chart): Series[] {
  return series.filter(({ isHidden }) => !isHidden);
}

/** From left to right. Marks at one place share a label. */
export function mergedMarks({ marks = [] }: Chart): { x: number; name: string }[] {
  const places = [...new Set(marks.map(({ x }) => x))].sort((a, b) => a - b);
  const namesAt = (x: number): string[] => marks.flatMap((mark) => (mark.x === x ? mark.name : []));
  return places.map((x) => ({ x, name: namesAt(x).join(", ") }));
}

/** A series as `LabView.toggled` names it. */
export function keyOf(chart: Chart, series: Series): string {
  return `${chart.id}/${series.name}`;
}

/** Hides the `toggled` series, or shows those of them that start hidden. */
export function withToggled(chart: Chart, toggled: string[]): Chart {
  const toggle = (own: Series): Series =>
    toggled.includes(keyOf(chart, own)) ? { ...own, isHidden: !own.isHidden } : own;
  return { ...chart, series: chart.series.map(toggle) };
}

export function toggling(toggled: string[], key: string): string[] {
  return toggled.includes(key) ? toggled.filter((other) => other !== key) : [...toggled, key];
}

/** The rows of a chart's table, the first being the header. */
export function tableOf(chart: Chart): (string | number)[][] {
  const { x, y, marks = [] } = chart;
  const row = (name: string, datum: Datum): (string | number)[] => {
    const interval =
      datum.margin === undefined ? ["", ""] : [datum.y - datum.margin, datum.y + datum.margin];
    return [name, x.names?.[datum.x] ?? datum.x, datum.y, ...interval];
  };
  return [
    ["Series", x.label, y.label, "95% from", "95% to"],
    ...shownIn(chart).flatMap(({ name, data }) => data.map((datum) => row(name, datum))),
    ...marks.map((mark) => [mark.name, mark.x, "", "", ""]),
  ];
}

/** No user's text is in a chart, so no cell can be a formula. */
export function toCsv(chart: Chart): string {
  const cell = (value: string | number): string =>
    typeof value === "number"
      ? String(Number(value.toPrecision(12)))
      : value && `"${value.replaceAll('"', '""')}"`;
  return `\uFEFF${tableOf(chart)
    .map((row) => row.map(cell).join())
    .join("\n")}\n`;
}
