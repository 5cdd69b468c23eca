// An axis as a scale with its ticks.

import { scaleLinear, scaleLog } from "d3-scale";
import { formatCount, formatNumber } from "../ui/format";
import type { Axis } from "./chart";

/** Takes a value to its coordinate in the picture. */
export type Scale = (value: number) => number;

interface Tick {
  value: number;
  label: string;
}

export interface Ruler {
  scale: Scale;
  ticks: Tick[];
}

/** From here on, a number written out in full would run into its neighbours. */
const LEAST_WITH_EXPONENT = 1e7;

function tickAt(value: number): Tick {
  if (value >= LEAST_WITH_EXPONENT) return { value, label: value.toExponential() };
  return { value, label: value >= 1000 ? formatCount(value) : formatNumber(value) };
}

/** Fits an axis to `values`, between the coordinates `range`, with ticks about `spacing` apart. */
export function ruler(
  axis: Axis,
  values: number[],
  range: [number, number],
  spacing: number,
): Ruler {
  if (axis.names) {
    return {
      scale: scaleLinear([-0.5, axis.names.length - 0.5], range),
      ticks: axis.names.map((label, value) => ({ value, label })),
    };
  }
  const covered = [...values, ...(axis.spans ?? [])];
  const least = covered.reduce((a, b) => Math.min(a, b), covered[0] ?? 1);
  const most = covered.reduce((a, b) => Math.max(a, b), least);
  const tickCount = Math.max(2, Math.floor(Math.abs(range[1] - range[0]) / spacing));
  if (axis.isLog) {
    const scale = scaleLog([least, Math.max(most, 2 * least)], range);
    const startingWith = (digits: string[]): number[] =>
      scale
        .ticks()
        .filter((tick) => digits.includes(tick.toExponential().replace(/e.*/, "")) && tick >= 1);
    const dense = startingWith(["1", "2", "5"]);
    return { scale, ticks: (dense.length <= tickCount ? dense : startingWith(["1"])).map(tickAt) };
  }
  const scale = scaleLinear([least, most > least ? most : least + 1], range);
  if (!axis.isWhole) scale.nice(tickCount);
  const ticks = scale.ticks(tickCount).filter((tick) => !axis.isWhole || Number.isInteger(tick));
  return { scale, ticks: ticks.map(tickAt) };
}
