// An axis: the range that fits the data, and its scale and ticks.

import { scaleLinear, scaleLog } from "d3-scale";
import { formatCount, formatNumber } from "../ui/format";
import type { Axis } from "./chart";

/** The least and the greatest value of an axis. */
export type Range = [least: number, most: number];

interface Tick {
  value: number;
  label: string;
}

export interface Ruler {
  range: Range;
  /** Takes a value to its coordinate in the picture. One beyond the range stays at its end. */
  scale: (value: number) => number;
  ticks: Tick[];
}

/** From here on, a number written out in full would run into its neighbours. */
const LEAST_WITH_EXPONENT = 1e7;
const MOST_TICKS = 8;
/** Values that come down to this share of the greatest are drawn from 0, which costs little room. */
const NEAR_ZERO = 0.25;
/** The share of the values' spread that stays free at either end. */
const AIR = 0.04;
/** The ends of an axis are rounded to about this many parts. Coarse ones seldom move as trials come in. */
const PARTS = { settled: 20, running: 4 };

function labelOf(value: number, { isShare }: Axis): string {
  if (isShare) return `${formatNumber(100 * value)}%`;
  if (value >= LEAST_WITH_EXPONENT) return value.toExponential();
  return value >= 1000 ? formatCount(value) : formatNumber(value);
}

/** The range that holds `values`, none of which is negative, with little room to spare. */
export function rangeOf(axis: Axis, values: number[], isRunning = false): Range {
  if (axis.names) return [-0.5, axis.names.length - 0.5];
  const covered = [...values, ...(axis.spans ?? [])];
  const least = covered.reduce((a, b) => Math.min(a, b), covered[0] ?? 1);
  const most = covered.reduce((a, b) => Math.max(a, b), least);
  if (axis.isLog) {
    const end = isRunning && !axis.spans ? 10 ** Math.ceil(Math.log10(most)) : most;
    return [least, Math.max(end, 2 * least)];
  }
  if (axis.isWhole) return most > least ? [least, most] : [Math.max(0, least - 1), most + 1];
  if (most === 0) return [0, 1];
  // Values that differ only by rounding are drawn as equal.
  const air = most - least > 1e-6 * most ? AIR * (most - least) : 0.1 * most;
  const [from = 0, to = 1] = scaleLinear()
    .domain([least < NEAR_ZERO * most ? 0 : least - air, most + air])
    .nice(isRunning ? PARTS.running : PARTS.settled)
    .domain();
  return [Math.max(0, from), axis.isShare ? Math.min(1, to) : to];
}

/** The range of a running plot. It keeps all of the `earlier` one, until the data need only half of that. */
export function steadied(axis: Axis, fit: Range, earlier: Range): Range {
  const length = ([least, most]: Range): number =>
    axis.isLog ? Math.log(most / least) : most - least;
  if (length(fit) <= length(earlier) / 2) return fit;
  return [Math.min(fit[0], earlier[0]), Math.max(fit[1], earlier[1])];
}

/** The sets of values that an axis could be ticked at, from the densest on. */
function tickChoices(axis: Axis, range: Range): number[][] {
  if (!axis.isLog) {
    const counts = [8, 6, 5, 4, 3, 2, 1];
    const choices = counts.map((count) => scaleLinear(range, range).ticks(count));
    return choices.map((ticks) => ticks.filter((tick) => !axis.isWhole || Number.isInteger(tick)));
  }
  const [least, most] = range;
  const powers = Array.from(
    { length: Math.floor(Math.log10(most)) + 1 },
    (_, zeros) => 10 ** zeros,
  );
  const times = (digits: number[]): number[] =>
    powers.flatMap((power) => digits.map((digit) => digit * power));
  return [
    times([1, 2, 3, 4, 5, 6, 7, 8, 9]),
    times([1, 2, 5]),
    ...[1, 2, 3].map((stride) => powers.filter((_, zeros) => zeros % stride === 0)),
  ].map((ticks) => ticks.filter((tick) => least <= tick && tick <= most));
}

/** Lays `range` between the coordinates `ends`. `roomFor` says how much of the axis a tick's label needs. */
export function ruler(
  axis: Axis,
  range: Range,
  ends: [number, number],
  roomFor: (label: string) => number,
): Ruler {
  const scale = (axis.isLog ? scaleLog(range, ends) : scaleLinear(range, ends)).clamp(true);
  if (axis.names)
    return { range, scale, ticks: axis.names.map((label, value) => ({ value, label })) };
  const fits = (ticks: Tick[]): boolean =>
    ticks.length <= MOST_TICKS &&
    ticks.slice(1).every(({ value, label }, before) => {
      const distance = Math.abs(scale(value) - scale(ticks[before]?.value ?? value));
      return distance >= roomFor(label);
    });
  const choices = tickChoices(axis, range).map((values) =>
    values.map((value) => ({ value, label: labelOf(value, axis) })),
  );
  return { range, scale, ticks: choices.find(fits) ?? [] };
}
