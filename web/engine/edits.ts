import type { Edit, Family, Parameter } from "../generated/types";

/** A generator's sizes as an edit takes them. */
export function asTyped(sizes: Partial<Record<Parameter, number>>): Record<string, string> {
  return Object.fromEntries(Object.entries(sizes).map(([id, value]) => [id, String(value)]));
}

/** The edit that generates an instance of these sizes. */
export function generated(
  family: Family,
  sizes: Partial<Record<Parameter, number>>,
  seed = 1,
): Edit {
  const values = asTyped(sizes);
  return { generate: { family, values, weights: "uniform", valuation: null, seed: String(seed) } };
}

/** A seed that is short enough to read out to a room. */
export function freshSeed(): string {
  return String(1 + Math.floor(Math.random() * 9999));
}

/** Whether an edit replaces the scene, and so begins a new draft. */
export function startsDraft(edit: Edit): boolean {
  return edit === "clear" || (typeof edit === "object" && "generate" in edit);
}

/** Whether an edit sets the algorithm, its sample or its coin, or places bidders in the order. */
export function setsRun(edit: Edit): boolean {
  const kinds = [
    "set-algorithm",
    "set-sample",
    "set-coin",
    "set-seed",
    "move-bidder",
    "delete-bidder",
  ];
  return edit === "add-bidder" || (typeof edit === "object" && kinds.some((kind) => kind in edit));
}
