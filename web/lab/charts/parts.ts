// What the plots share.

import { shortNameOf } from "../../engine/runs";
import type { Estimate } from "../../generated/types";
import { counted } from "../../ui/format";
import type { Axis, Datum, Series } from "../chart";
import type { Measured, Results } from "../results";

/** Shows a trial of a contender in the player. */
export type OpenTrial = (contender: number, trial: number) => void;

/** One trial gives no interval. */
export function datum(x: number, { mean, margin }: Estimate, trials: number, unit = 1): Datum {
  return { x, y: mean / unit, margin: trials > 1 ? margin / unit : undefined };
}

/** A share in percent, with a further digit for an interval that one digit would show as 0. */
export function interval({ mean, margin }: Estimate, unit: number, trials: number): string {
  const digits = margin > 0 && margin < 5e-4 * unit ? 2 : 1;
  const percent = (value: number): string => ((100 * value) / unit).toFixed(digits);
  const least = margin > 0 ? 1e-4 * unit : 0;
  const width = trials > 1 ? ` ± ${percent(Math.max(margin, least))}` : "";
  return `${percent(mean).replace("-", "−")}%${width}`;
}

/** A sentence for each reason to distrust some of these intervals, and one if a mean seems too low. */
export function warningOf(results: Results, sources: Series["sources"] = []): string | undefined {
  const all = sources.flatMap((own) => own ?? []);
  const namesOf = (test: (own: Measured) => boolean): string[] =>
    [...new Set(all.filter(test).map(({ name }) => name))].map((id) => {
      const own = all.filter(({ name }) => name === id);
      const where = own.length > 1 ? ` at ${counted(own.filter(test).length, "point")}` : "";
      return nameOf(results, id) + where;
    });
  const doubts = [...new Set(all.flatMap(({ caveat }) => caveat ?? []))].map(
    (why) =>
      `Do not trust the interval of ${namesOf(({ caveat }) => caveat === why).join(", or of ")}: ${why}.`,
  );
  const low = namesOf(
    ({ value, guarantee, fractional }) => value.mean < (guarantee ?? 0) * fractional * (1 - 1e-9),
  );
  const excuse = `The measured mean of ${low.join(", and of ")} is below its guarantee only by chance: the guarantee bounds the true mean.`;
  return [...doubts, ...(low.length > 0 ? [excuse] : [])].join(" ") || undefined;
}

export function nameOf({ scene }: Results, id: string): string {
  return shortNameOf(scene, id);
}

export function optimumName({ scene }: Results): string {
  return scene.kind === "graph" ? "OPT" : "LP optimum";
}

export function ratioAxis(results: Results): Axis {
  const { study, parameter } = results.view.experiment;
  const isGraph = study !== "sweep" || parameter !== "size";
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
