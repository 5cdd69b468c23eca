// The two halves of the proof, measured at each step.

import { algorithmOf } from "../../engine/runs";
import type { ContenderSummary } from "../../generated/types";
import type { Chart } from "../chart";
import type { Results } from "../results";
import { datum, nameOf, optimumName } from "./parts";

export function proofCharts(results: Results, own: ContenderSummary): Chart[] {
  const lemma = algorithmOf(results.scene, own.name)?.lemma;
  const steps = own.steps.map((step, at) => ({ ...step, x: at + 1 })).slice(own.sample ?? 0);
  const parts = [
    [
      "gain",
      "What each step gains",
      "Expected gain of step ℓ",
      "Its bound is the product of the bounds of the two halves. These products add up to the guarantee.",
    ],
    [
      "offer",
      "First half: the proposal is heavy",
      "Expected weight of the proposal",
      `The newcomer is a random one of those seen, so its share is at least ${optimumName(results)} ÷ n.`,
    ],
    [
      "free",
      "Second half: it is often still free",
      "Chance that the proposal is free",
      `An earlier step j takes a given item with a chance of at most ${results.scene.capacity} ÷ j.`,
    ],
  ] as const;
  return parts.map(([id, title, label, finding], part) => ({
    id,
    title,
    finding: own.guarantee === null ? `${nameOf(results, own.name)} has no such bound.` : finding,
    x: { label: "Step ℓ", isWhole: true, spans: [1, own.steps.length] },
    y: { label, spans: id === "free" ? [0, 1] : [0] },
    series: [
      {
        name: "Measured",
        style: steps.length > 40 ? "band" : "points",
        tone: 0,
        data: steps.flatMap((step) => (step[id] ? datum(step.x, step[id]) : [])),
      },
      {
        name: `Bound of ${lemma}`,
        style: "bound",
        tone: "ink",
        data: steps.flatMap(({ x, bounds }) => (bounds ? { x, y: bounds[part] ?? 0 } : [])),
      },
    ],
  }));
}
