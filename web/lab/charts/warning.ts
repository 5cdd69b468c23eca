// What could mislead in a plot's measurements.

import { counted } from "../../ui/format";
import type { Series } from "../chart";
import type { Measured, Results } from "../results";
import { nameOf } from "./parts";

/** A mean that equals its guarantee can fall short of it by this share through rounding alone. */
const ROUNDING = 1e-9;

function isBelowGuarantee({ value, guarantee, fractional }: Measured): boolean {
  return value.mean < (guarantee ?? 0) * fractional * (1 - ROUNDING);
}

/** A sentence for each reason to distrust some of these intervals, and one if a mean seems too low. */
export function warningOf(results: Results, sources: Series["sources"] = []): string | undefined {
  const measurements = sources.flatMap((source) => source ?? []);
  const namesWhere = (isAffected: (measured: Measured) => boolean): string[] => {
    const algorithms = new Set(measurements.filter(isAffected).map(({ name }) => name));
    return [...algorithms].map((algorithm) => {
      const points = measurements.filter(({ name }) => name === algorithm);
      const affected = counted(points.filter(isAffected).length, "point");
      return nameOf(results, algorithm) + (points.length > 1 ? ` at ${affected}` : "");
    });
  };

  const sentences: string[] = [];
  for (const reason of new Set(measurements.flatMap(({ caveat }) => caveat ?? []))) {
    const doubted = namesWhere(({ caveat }) => caveat === reason);
    sentences.push(`Do not trust the interval of ${doubted.join(", or of ")}: ${reason}.`);
  }
  const low = namesWhere(isBelowGuarantee);
  if (low.length > 0)
    sentences.push(
      `The measured mean of ${low.join(", and of ")} is below its guarantee only by chance: the guarantee bounds the true mean.`,
    );
  return sentences.join(" ") || undefined;
}
