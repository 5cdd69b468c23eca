// What the plots share.

import { shortNameOf } from "../../engine/runs";
import type { Estimate } from "../../generated/types";
import { formatFixed } from "../../ui/format";
import type { Axis, Datum, Series } from "../chart";
import type { Results } from "../results";

/** Shows a trial of a contender in the player. */
export type OpenTrial = (contender: number, trial: number) => void;

/** An estimate in multiples of `unit`. It has no interval after only one trial. */
export function datum(x: number, { mean, margin }: Estimate, trials: number, unit = 1): Datum {
  return { x, y: mean / unit, margin: trials > 1 ? margin / unit : undefined };
}

/** As a share, a margin below this would be "0.0" in percent with one digit. */
const LEAST_MARGIN_FOR_ONE_DIGIT = 5e-4;
/** A positive margin is shown as at least this share, so that it never reads as "± 0.00". */
const LEAST_MARGIN_SHOWN = 1e-4;

/** An estimate in percent of `unit`, such as "41.2% ± 0.5". */
export function interval({ mean, margin }: Estimate, unit: number, trials: number): string {
  const digits = margin > 0 && margin < LEAST_MARGIN_FOR_ONE_DIGIT * unit ? 2 : 1;
  const percent = (value: number): string => formatFixed((100 * value) / unit, digits);
  const least = margin > 0 ? LEAST_MARGIN_SHOWN * unit : 0;
  const width = trials > 1 ? ` ± ${percent(Math.max(margin, least))}` : "";
  return `${percent(mean).replace("-", "−")}%${width}`;
}

export function nameOf({ scene }: Results, algorithm: string): string {
  return shortNameOf(scene, algorithm);
}

export function optimumName({ scene }: Results): string {
  return scene.kind === "graph" ? "OPT" : "LP optimum";
}

export function ratioAxis(results: Results): Axis {
  const { study, parameter } = results.view.experiment;
  // A sweep over the size of bundles turns even a graph into bundles.
  const growsBundles = study === "sweep" && parameter === "size";
  return {
    label: `Online value ÷ ${growsBundles ? "LP optimum" : optimumName(results)}`,
    isShare: true,
  };
}

/** The data of the shown series with this style, if there is one. */
export function dataOf(shown: Series[], style: Series["style"]): Datum[] {
  return shown.find((series) => series.style === style)?.data ?? [];
}

/** The first of the highest data. */
export function peakOf(data: Datum[]): Datum | undefined {
  return data.toSorted((a, b) => b.y - a.y)[0];
}

/** A horizontal line at the height `y`, or no series if that is not known. */
export function horizontalLine(
  series: Pick<Series, "id" | "label"> & { style: "exact" | "bound" },
  y: number | null | undefined,
  ends: number[],
): Series[] {
  if (y === null || y === undefined) return [];
  return [{ ...series, tone: series.style, data: [...new Set(ends)].map((x) => ({ x, y })) }];
}
