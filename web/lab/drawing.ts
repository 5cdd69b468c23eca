// Where the lines, dots and bars of a series lie in the picture.

import type { Box, Point } from "../ui/geometry";
import type { Datum, Series } from "./chart";
import { type Subject, boxAround, boxBetween, inkAlong, pointsAlong } from "./labels";

export interface Drawing {
  lines: Point[][];
  /** The outline of the interval around a line. */
  band: Point[];
  whiskers: Point[][];
  markers: Point[];
  rings: Point[];
  bars: { box: Box; datum: Datum }[];
}

/** How values become points of the picture. */
export interface Plane {
  at: (x: number, y: number) => Point;
  /** Whether x is an axis of categories. Each then has a row, and y runs to the right. */
  hasRows: boolean;
}

export const MARKER_RADIUS = 5;
export const RING_RADIUS = 6.5;
/** A longer line has a marker on only some of its points. */
const MOST_MARKERS = 14;
/** A label is tried beside about this many points of a line. */
const ANCHORS = 24;
/** A line with more corners may zigzag for miles. It is covered by strips of this width, not followed. */
const MOST_CORNERS = 200;
const STRIP = 4;
/** A label is best at the right end of its curve, but not by much. */
const WORST_ANCHOR = 8;
/** The share of a row's height that its bar takes, up to a greatest height. A bound reaches a little beyond. */
const ROW = { barShare: 0.62, mostHeight: 56, overhang: 3 };

/** Of so many points of a line, counted from its end, one has a marker. A long first line has it only there. */
export function markerStride({ tone, data: { length } }: Series): number {
  return tone === 0 && length > MOST_MARKERS ? length : Math.ceil(length / MOST_MARKERS);
}

/** Half the height of a bar in a row, in the picture's units. */
export function halfBar({ at }: Plane): number {
  return Math.min(ROW.mostHeight, ROW.barShare * 2 * (at(0.5, 0).y - at(0, 0).y)) / 2;
}

export function drawingOf(series: Series, plane: Plane): Drawing {
  const { style, data } = series;
  const { at, hasRows } = plane;
  // A `side` of 1 or -1 gives the upper or the lower end of the interval.
  const points = (side = 0): Point[] =>
    data.map(({ x, y, margin = 0 }) => at(x, y + side * margin));
  const middles = points();
  const whiskers = data.flatMap(({ x, y, margin }) =>
    margin ? [[at(x, y - margin), at(x, y + margin)]] : [],
  );
  const empty: Drawing = { lines: [], band: [], whiskers: [], markers: [], rings: [], bars: [] };
  const isLine = !hasRows && data.length > 1;
  switch (style) {
    case "band": {
      const stride = markerStride(series);
      const markers = middles.filter((_, index) => (data.length - 1 - index) % stride === 0);
      return { ...empty, lines: [middles], band: [...points(1), ...points(-1).reverse()], markers };
    }
    case "points":
      return { ...empty, whiskers, markers: middles };
    case "exact":
      return isLine ? { ...empty, lines: [middles] } : { ...empty, rings: middles };
    case "bound": {
      if (isLine) return { ...empty, lines: [middles] };
      const [across, down] = hasRows ? [0, halfBar(plane) + ROW.overhang] : [18, 0];
      const dash = ({ x, y }: Point): Point[] =>
        [1, -1].map((side) => ({ x: x + side * across, y: y + side * down }));
      return { ...empty, lines: middles.map(dash) };
    }
    case "steps": {
      const corners = middles.flatMap((point, index) => [
        { x: point.x, y: (middles[index - 1] ?? point).y },
        point,
      ]);
      return { ...empty, lines: [corners] };
    }
    case "bars": {
      // Upright bars share the range from 0 to 1.
      const half = 0.5 / data.length;
      const bars = data.map((datum) => {
        const { x, y } = datum;
        if (!hasRows) return { datum, box: boxBetween(at(x - half, 0), at(x + half, y)) };
        const row = boxBetween(at(x, 0), at(x, y));
        return { datum, box: { ...row, y: row.y - halfBar(plane), height: 2 * halfBar(plane) } };
      });
      return { ...empty, whiskers, bars };
    }
  }
}

/** Upright strips that cover a line from left to right, however many corners it has. */
function stripsOver(line: Point[]): Box[] {
  const strips: Box[] = [];
  for (const [index, point] of line.entries()) {
    const strip = strips.at(-1);
    if (strip && point.x < strip.x + STRIP) {
      const bottom = Math.max(strip.y + strip.height, point.y);
      strip.y = Math.min(strip.y, point.y);
      strip.height = bottom - strip.y;
    } else strips.push({ ...boxBetween(line[index - 1] ?? point, point), width: 2 * STRIP });
  }
  return strips;
}

/** A drawing as the search for labels sees it. A band is so pale that a label may lie on it. */
export function subjectOf({ lines, whiskers, markers, rings, bars }: Drawing): Subject {
  const [line = []] = lines;
  if (line.length > MOST_CORNERS) {
    const strips = stripsOver(line);
    const stride = Math.ceil(strips.length / ANCHORS);
    const anchors = strips
      .filter((_, index) => index % stride === 0)
      .flatMap(({ x, y, height }) => [
        { x, y: y + height },
        { x, y },
      ]);
    return { ink: strips, anchors, worstAnchor: WORST_ANCHOR };
  }
  const ink = [
    ...[...lines, ...whiskers].flatMap(inkAlong),
    ...markers.map((point) => boxAround(point, MARKER_RADIUS)),
    ...rings.map((point) => boxAround(point, RING_RADIUS - 1)),
    ...bars.map(({ box }) => box),
  ];
  const width = (line.at(-1)?.x ?? 0) - (line[0]?.x ?? 0);
  if (width > 0 && lines.length === 1) {
    // The count of a line's anchors is fixed, so that a label can keep its own while the line moves.
    const points = pointsAlong(line, 1);
    const anchors = Array.from({ length: ANCHORS + 1 }, (_, index) => {
      return points[Math.round((index * (points.length - 1)) / ANCHORS)] ?? [];
    });
    return { ink, anchors: anchors.flat(), worstAnchor: WORST_ANCHOR };
  }
  // Of several rows, the first is the best to be labelled.
  const edges = bars.flatMap(({ box: { x, y, width, height } }) =>
    [0.15, 0.5, 0.85].flatMap((share) => [y, y + height].map((y) => ({ x: x + share * width, y }))),
  );
  const ofRows = [...edges, ...rings, ...lines.flatMap((dash) => dash.toReversed())];
  return {
    ink,
    anchors: [...markers, ...ofRows.reverse()],
    worstAnchor: WORST_ANCHOR,
    isSmall: markers.length === 0,
  };
}
