// Where everything in a plot goes: the axes, the series and their names. The page and all exports share it.

import type { Box, Point, Size } from "../ui/geometry";
import { textWidth, wrap } from "../ui/text";
import { type Chart, type Datum, type Series, mergedMarks, shownIn } from "./chart";
import { type Drawing, type Plane, drawingOf, subjectOf } from "./drawing";
import { COST, type Spot, type Subject, inkAlong, placeBeside, placeInColumn } from "./labels";
import { type Range, type Ruler, rangeOf, ruler, steadied } from "./ruler";

export const FONT_SIZE = 14;
export const LINE_HEIGHT = 20;
/** Lines of text come this close where there are many. */
const LEAST_LINE_HEIGHT = 15;
/** The room under the plot's area, for the ticks and the title of its axis. */
const FOOT = 48;
/** More curves than this are too tangled to be named among them. */
const MOST_NAMED_INSIDE = 5;
/** The room between the ends of the curves and the column of their names. */
const COLUMN_GAP = 22;

export interface Label {
  lines: string[];
  spot: Spot;
}

export interface Layout {
  /** What the axes enclose. */
  area: Box;
  /** The chart's axes. With rows, x runs down and y to the right. */
  x: Ruler;
  y: Ruler;
  plane: Plane;
  series: { series: Series; drawing: Drawing; label?: Label }[];
  marks: { line: Point[]; label?: Label }[];
  /** The numbers at the ends of bars. */
  notes: { text: string; box: Box }[];
  /** The names of the series that can be shown again. They follow the title of the upright axis. */
  hidden: { series: Series; lines: string[]; box: Box }[];
  hasColumn: boolean;
}

export interface LayoutOptions {
  /** How much wider the text may turn out, in a program that puts another font in the place of ours. */
  slack?: number;
  listsHidden?: boolean;
  /** The layout of a moment ago, while trials come in. Axes and labels then try to stay. */
  earlier?: Layout;
}

/** The names of all curves, each in its lines. */
interface Column {
  width: number;
  lineHeight: number;
  lines: string[][];
}

type Measure = (text: string) => number;

const isNamed = ({ isUnlisted, data }: Series): boolean => !isUnlisted && data.length > 0;

const notedIn = (chart: Chart): Datum[] =>
  shownIn(chart).flatMap(({ data }) => data.filter(({ note }) => note));

/** The least height at which a chart's rows, or the names of its curves, do not touch. */
export function leastHeightOf(chart: Chart): number {
  const rows = chart.x.names?.length ?? shownIn(chart).filter(isNamed).length;
  return rows * LEAST_LINE_HEIGHT + 2 * LINE_HEIGHT + FOOT;
}

function rangesOf(chart: Chart, earlier?: Layout): Record<"x" | "y", Range> {
  const data = shownIn(chart).flatMap((series) => series.data);
  const values = {
    x: [...data, ...(chart.marks ?? [])].map(({ x }) => x),
    y: data.flatMap(({ y, margin = 0 }) => [Math.max(0, y - margin), y + margin]),
  };
  const fit = (axis: "x" | "y"): Range => {
    const range = rangeOf(chart[axis], values[axis], chart.isRunning);
    if (!earlier || chart[axis].names) return range;
    return steadied(chart[axis], range, earlier[axis].range);
  };
  return { x: fit("x"), y: fit("y") };
}

/** Lets the names of the hidden series flow into rows, from `start` in the first. */
function listHidden(chart: Chart, start: number, room: number, measure: Measure): Layout["hidden"] {
  const hidden: Layout["hidden"] = [];
  let [x, y] = [start, 0];
  for (const series of chart.series.filter((series) => series.isHidden && isNamed(series))) {
    const text = `+ ${series.label}`;
    const width = measure(text);
    if (x + width > room) [x, y] = [2, y + LINE_HEIGHT];
    hidden.push({ series, lines: [text], box: { x, y, width, height: LINE_HEIGHT } });
    x += width + 16;
  }
  return hidden;
}

/** The narrowest column, from a third of the width on, whose wrapped names fit in `room`. */
function columnFor(names: string[], room: Size, slack: number): Column {
  for (let most = room.width / 3; ; most += 10) {
    const lines = names.map((name) => wrap(name, FONT_SIZE, most / slack));
    const count = lines.flat().length;
    if (count * LEAST_LINE_HEIGHT > room.height && count > names.length) continue;
    const width = slack * Math.max(...lines.flat().map((line) => textWidth(line, FONT_SIZE)));
    return { width, lineHeight: Math.min(LINE_HEIGHT, room.height / count), lines };
  }
}

/** The axes, and the room that they leave for names. */
interface Frame extends Pick<Layout, "area" | "x" | "y" | "plane" | "hidden"> {
  /** Where a name may stand beside its curve. */
  room: Box;
  column: Column | null;
}

function frameOf(chart: Chart, size: Size, options: LayoutOptions, hasColumn: boolean): Frame {
  const { slack = 1, listsHidden, earlier } = options;
  const measure: Measure = (text) => slack * textWidth(text, FONT_SIZE);
  const hasRows = Boolean(chart.x.names);
  const shown = shownIn(chart);

  // From the top: the upright axis's title with the hidden series, a line for labels, and the area.
  const titleEnd = hasRows ? 2 : measure(chart.y.label) + 28;
  const hidden = listsHidden ? listHidden(chart, titleEnd, size.width, measure) : [];
  const head = (hidden.at(-1)?.box.y ?? (hasRows ? -LINE_HEIGHT : 0)) + LINE_HEIGHT;
  const top = head + (hasRows || chart.marks?.length ? LINE_HEIGHT + 6 : 12);
  const bottom = size.height - FOOT;
  const columnRoom = { width: size.width, height: bottom - 1 - head };
  const names = shown.filter(isNamed).map(({ label }) => label);
  const column = hasColumn ? columnFor(names, columnRoom, slack) : null;

  // From the left: the upright axis's ticks, the area, and the column or the notes.
  const ranges = rangesOf(chart, earlier);
  const upright = hasRows
    ? ruler(chart.x, ranges.x, [top, bottom], () => 0)
    : ruler(chart.y, ranges.y, [bottom, top], () => LINE_HEIGHT + 2);
  const left = 11 + Math.max(...upright.ticks.map(({ label }) => measure(label)), measure("100%"));
  const noteRoom = Math.max(0, ...notedIn(chart).map(({ note = "" }) => measure(note) + 14));
  const right = size.width - (column ? column.width + COLUMN_GAP + 2 : Math.max(14, noteRoom));
  const inset = !hasRows && (chart.x.isWhole || chart.x.isLog) ? 12 : 0;
  const level = ruler(
    chart[hasRows ? "y" : "x"],
    ranges[hasRows ? "y" : "x"],
    [left + inset, right - inset / 2],
    (label) => measure(label) + 16,
  );
  const roomEnd = column ? right : size.width - 2;
  return {
    area: { x: left, y: top, width: right - left, height: bottom - top },
    x: hasRows ? upright : level,
    y: hasRows ? level : upright,
    plane: {
      hasRows,
      at: (x, y) => ({ x: level.scale(hasRows ? y : x), y: upright.scale(hasRows ? x : y) }),
    },
    hidden,
    room: { x: left + 4, y: head, width: roomEnd - left - 4, height: columnRoom.height },
    column,
  };
}

/** The label of each named series, in the column. */
function stack(chart: Chart, { plane, room }: Frame, column: Column): Map<Series, Label> {
  const named = shownIn(chart).filter(isNamed);
  const entries = named.map(({ data }, index) => ({
    end: plane.at(data.at(-1)?.x ?? 0, data.at(-1)?.y ?? 0),
    size: { width: column.width, height: column.lineHeight * (column.lines[index]?.length ?? 1) },
  }));
  // Where the curves end early, long leaders would look like more of them. Only marks keep the column away.
  const ends = chart.marks?.length ? [room.x + room.width] : entries.map(({ end }) => end.x);
  const spots = placeInColumn(entries, { ...room, x: Math.max(...ends) + COLUMN_GAP });
  const labels = new Map<Series, Label>();
  for (const [index, series] of named.entries()) {
    const spot = spots[index];
    if (spot) labels.set(series, { lines: column.lines[index] ?? [], spot });
  }
  return labels;
}

function arrange(chart: Chart, size: Size, options: LayoutOptions, hasColumn: boolean): Layout {
  const { slack = 1, earlier } = options;
  const sizeOf = (text: string): Size => ({
    width: slack * textWidth(text, FONT_SIZE),
    height: LINE_HEIGHT,
  });
  const frame = frameOf(chart, size, options, hasColumn);
  const { area, plane, room, column } = frame;
  const shown = shownIn(chart);
  const drawn = shown.map((series) => ({ series, drawing: drawingOf(series, plane) }));
  const marks = mergedMarks(chart).map(({ x, label }) => {
    const tip = { x: frame.x.scale(x), y: area.y - 2 };
    return { name: label, tip, line: [{ ...tip, y: area.y + area.height }, tip] };
  });
  const notes = notedIn(chart).map(({ x, y, margin = 0, note = "" }) => {
    const inRow = shown.flatMap(({ data }) => data.filter((datum) => datum.x === x));
    const end = plane.at(x, Math.max(y + margin, ...inRow.map((datum) => datum.y)));
    return { text: note, box: { x: end.x + 12, y: end.y - LINE_HEIGHT / 2, ...sizeOf(note) } };
  });

  const subjects: Subject[] = [
    ...drawn.map(({ series, drawing }) => ({
      ...subjectOf(drawing),
      label: isNamed(series) && !column ? sizeOf(series.label) : undefined,
    })),
    ...marks.map(({ name, tip, line }) => ({
      ink: inkAlong(line),
      anchors: [3, 2, 1, 0].map((row) => ({ ...tip, y: tip.y + row * LINE_HEIGHT })),
      worstAnchor: COST.markLabelledBelowTop,
      label: sizeOf(name),
    })),
  ];
  const before = earlier && [...earlier.series, ...earlier.marks].map(({ label }) => label?.spot);
  const spots = placeBeside(subjects, { room, texts: notes.map(({ box }) => box) }, before);
  const beside = (name: string, subject: number): Label | undefined =>
    spots[subject] && { lines: [name], spot: spots[subject] };
  const stacked = column && stack(chart, frame, column);
  return {
    ...frame,
    series: drawn.map(({ series, drawing }, index) => {
      return { series, drawing, label: stacked?.get(series) ?? beside(series.label, index) };
    }),
    marks: marks.map(({ name, line }, index) => {
      return { line, label: beside(name, drawn.length + index) };
    }),
    notes,
    hasColumn,
  };
}

/** Names stand beside their curves. If one finds no free spot, all go to a column where the curves end. */
export function layOut(chart: Chart, size: Size, options: LayoutOptions = {}): Layout {
  const curves = chart.x.names ? 0 : shownIn(chart).filter(isNamed).length;
  if (curves === 0) return arrange(chart, size, options, false);
  if (curves <= MOST_NAMED_INSIDE && !options.earlier?.hasColumn) {
    const inside = arrange(chart, size, options, false);
    const costs = inside.series.map(({ label }) => label?.spot.cost ?? 0);
    if (Math.max(...costs) < COST.leaderCrossesLabel / 2) return inside;
  }
  return arrange(chart, size, options, true);
}
