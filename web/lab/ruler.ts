// An axis as a scale with its ticks.

import { scaleLinear, scaleLog } from "d3-scale";
import { formatCount, formatNumber } from "../ui/format";
import type { Axis } from "./chart";

export interface Ruler {
  at: (value: number) => number;
  ticks: [number, string][];
}

export function ruler(axis: Axis, values: number[], range: [number, number], room: number): Ruler {
  if (axis.names) {
    return {
      at: scaleLinear([-0.5, axis.names.length - 0.5], range),
      ticks: axis.names.map((name, at) => [at, name]),
    };
  }
  const all = [...values, ...(axis.spans ?? [])];
  const least = all.reduce((a, b) => Math.min(a, b), all[0] ?? 1);
  const most = all.reduce((a, b) => Math.max(a, b), least);
  const count = Math.max(2, Math.floor(Math.abs(range[1] - range[0]) / room));
  const label = (value: number): [number, string] => [
    value,
    value >= 1e7 ? value.toExponential() : value >= 1000 ? formatCount(value) : formatNumber(value),
  ];
  if (axis.isLog) {
    const scale = scaleLog([least, Math.max(most, 2 * least)], range);
    const leading = (digits: string[]): number[] =>
      scale
        .ticks()
        .filter((tick) => digits.includes(tick.toExponential().replace(/e.*/, "")) && tick >= 1);
    const dense = leading(["1", "2", "5"]);
    return { at: scale, ticks: (dense.length <= count ? dense : leading(["1"])).map(label) };
  }
  const scale = scaleLinear([least, most > least ? most : least + 1], range);
  if (!axis.isWhole) scale.nice(count);
  return {
    at: scale,
    ticks: scale
      .ticks(count)
      .filter((tick) => !axis.isWhole || Number.isInteger(tick))
      .map(label),
  };
}
