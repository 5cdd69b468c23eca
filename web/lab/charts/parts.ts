// What the plots share.

import { algorithmOf } from "../../engine/runs";
import type { Estimate } from "../../generated/types";
import type { Axis, Datum, Series } from "../chart";
import type { Results } from "../results";

/** Standard errors to either side of a 95% interval. */
export const Z = 1.96;

/** Shows a trial of a contender in the player. */
export type OpenTrial = (contender: number, trial: number) => void;

export const datum = (x: number, { mean, stderr }: Estimate, unit = 1): Datum => ({
  x,
  y: mean / unit,
  margin: (Z * stderr) / unit,
});

export function nameOf({ scene }: Results, id: string): string {
  return algorithmOf(scene, id)?.name.replace(/:.*/, "") ?? id;
}

export function optimumName({ scene }: Results): string {
  return scene.kind === "graph" ? "OPT" : "LP optimum";
}

export function ratioAxis(results: Results): Axis {
  const isGraph = results.experiment.study !== "sweep" || results.experiment.parameter !== "size";
  return {
    label: `Online value ÷ ${isGraph ? optimumName(results) : "LP optimum"}`,
    spans: [0, 1],
  };
}

export function flat(
  name: string,
  style: Series["style"],
  y: number | null | undefined,
  xs: number[],
): Series[] {
  return y === null || y === undefined
    ? []
    : [{ name, style, tone: "ink", data: xs.map((x) => ({ x, y })) }];
}
