// What a plot shows, apart from how it is drawn.

import { formatSignificant } from "../ui/format";
import { withIds } from "./releasedLabels";
import type { Measured } from "./results";
import type { Tone } from "./tones";

export interface Datum {
  x: number;
  y: number;
  /** Half the width of its 95% interval. */
  margin?: number;
  /** Its value in words, at the end of its bar. */
  note?: string;
  /** What pressing it does, and how a screen reader announces that. */
  action?: { label: string; run: () => void };
}

export interface Series {
  /**
   * In lower case, and unique in its chart. Links store it, so it never changes, and nor does whether the series starts
   * hidden. Where it depends on an algorithm, it ends in that one's id, as in "measured:greedy".
   */
  id: string;
  /** Its name in the plot, which is free to change. */
  label: string;
  /** `band` is a line within its interval; `exact` is a thin line, or rings in rows; `bound` is dashed. */
  style: "band" | "points" | "exact" | "bound" | "bars" | "steps";
  /** Picks its colour and its marker. No two series of a chart have the same. */
  tone: Tone;
  data: Datum[];
  /** It has no name in the plot, because the axes explain it. */
  isUnlisted?: boolean;
  /** It is not drawn or exported, but the page lists its name, so that it can be shown again. */
  isHidden?: boolean;
  /** The measurements behind its intervals. */
  sources?: (Measured | null | undefined)[];
}

export type MarkId = "mean" | "guarantee" | "n-over-e" | "theorem-4" | "best-bound" | "best-k";

/** A vertical line with a label. */
export interface Mark {
  id: MarkId;
  label: string;
  x: number;
}

export interface Axis {
  label: string;
  isLog?: boolean;
  isWhole?: boolean;
  /** Its values are shares of a whole, and are given in percent. */
  isShare?: boolean;
  /** The axis reaches at least this far to either side. */
  spans?: number[];
  /** For an x axis of categories, numbered from 0. Each is drawn as a row. */
  names?: string[];
}

export interface Chart {
  /** Links store it, so it never changes. */
  id: string;
  title: string;
  /** What it shows, in a sentence or two. */
  finding: string;
  /** For a slide, one short sentence on what was measured, and one on the bounds and exact values. */
  gist: (shown: Series[]) => [measured: string, theory?: string | false];
  /** What could mislead in its measurements, if anything. */
  warning?: string;
  x: Axis;
  y: Axis;
  series: Series[];
  marks?: Mark[];
  /** Leaves out all but what was measured. The axes stay as they are. */
  hidesTheory?: boolean;
  /** More trials are to come, so its axes should hold still rather than fit closely. */
  isRunning?: boolean;
}

export function shownIn({ series }: Chart): Series[] {
  return series.filter(({ isHidden }) => !isHidden);
}

export function isTheory({ tone }: Series): boolean {
  return tone === "exact" || tone === "bound";
}

/**
 * From the bottom up: bars, exact values, the measured curves, and the bounds, whose dashes hide
 * nothing. Of the curves the first lies on top, as other algorithms may have the same one.
 */
export function inPaintingOrder<Entry extends { series: Series }>(entries: Entry[]): Entry[] {
  const layers: Partial<Record<Series["style"], number>> = { bars: -2, exact: -1, bound: 1 };
  const layerOf = ({ series }: Entry): number => layers[series.style] ?? 0;
  return entries.toReversed().sort((a, b) => layerOf(a) - layerOf(b));
}

/** The sentence of a chart on a slide. It tells of the theory only while some of that is drawn. */
export function gistOf(chart: Chart): string {
  const shown = shownIn(chart).filter(({ data }) => data.length > 0);
  const [measured, theory] = chart.gist(shown);
  const showsTheory = !chart.hidesTheory && (shown.some(isTheory) || Boolean(chart.marks?.length));
  return (showsTheory && theory) || measured;
}

/** The marks from left to right. Those at one place become one, with all their labels. */
export function mergedMarks({ marks = [] }: Chart): Omit<Mark, "id">[] {
  const places = [...new Set(marks.map(({ x }) => x))].sort((a, b) => a - b);
  return places.map((x) => {
    const labels = marks.filter((mark) => mark.x === x).map(({ label }) => label);
    return { x, label: labels.join(", ") };
  });
}

/** How `LabView.toggled` names a series, such as "sweep/measured:greedy". */
export function keyOf(chart: Chart, series: Series): string {
  return `${chart.id}/${series.id}`;
}

/** Hides the `toggled` series, or shows those of them that start hidden. */
export function withToggled(chart: Chart, toggled: string[]): Chart {
  const keys = withIds(toggled);
  const toggle = (series: Series): Series =>
    keys.includes(keyOf(chart, series)) ? { ...series, isHidden: !series.isHidden } : series;
  return { ...chart, series: chart.series.map(toggle) };
}

/** The toggled keys after a press on the name of the series with this key. */
export function toggling(toggled: string[], pressed: string): string[] {
  const keys = withIds(toggled);
  return keys.includes(pressed) ? keys.filter((key) => key !== pressed) : [...keys, pressed];
}

/** The rows of a chart's table, the first being the header. */
export function tableOf(chart: Chart): (string | number)[][] {
  const { x, y, marks = [] } = chart;
  const row = (label: string, datum: Datum): (string | number)[] => {
    const interval =
      datum.margin === undefined ? ["", ""] : [datum.y - datum.margin, datum.y + datum.margin];
    return [label, x.names?.[datum.x] ?? datum.x, datum.y, ...interval];
  };
  return [
    ["Series", x.label, y.label, "95% from", "95% to"],
    ...shownIn(chart).flatMap(({ label, data }) => data.map((datum) => row(label, datum))),
    ...marks.map((mark) => [mark.label, mark.x, "", "", ""]),
  ];
}

/** Without this mark at its start, Excel does not read a file as UTF-8. */
const BYTE_ORDER_MARK = "\uFEFF";

/** No user's text is in a chart, so no cell can be a formula. */
export function toCsv(chart: Chart): string {
  const cell = (value: string | number): string =>
    typeof value === "number"
      ? formatSignificant(value, 12)
      : value && `"${value.replaceAll('"', '""')}"`;
  const lines = tableOf(chart).map((row) => row.map(cell).join());
  return `${BYTE_ORDER_MARK}${lines.join("\n")}\n`;
}
