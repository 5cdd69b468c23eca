// The two halves of the proof, measured at each step.

import { algorithmOf } from "../../engine/runs";
import type { Chart } from "../chart";
import type { Measured, Results } from "../results";
import { datum, nameOf, optimumName } from "./parts";

/** Lemma 1 is about one numbered copy, and Lemma 3 about all copies of an item. */
function chanceOfLoss({ scene }: Results, lemma: string | null | undefined): string {
  const isOfCopy = lemma === "Lemma 1" && scene.capacity > 1;
  return isOfCopy
    ? "An earlier step j takes a given copy with a chance of at most 1 ÷ j."
    : `An earlier step j takes a given item with a chance of at most ${scene.capacity} ÷ j.`;
}

export function proofCharts(results: Results, own: Measured): Chart[] {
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
      chanceOfLoss(results, lemma),
    ],
  ] as const;
  return parts.map(([id, title, label, finding], part) => ({
    id,
    title,
    finding: lemma ? finding : `${nameOf(results, own.name)} has no such bound.`,
    x: { label: "Step ℓ", isWhole: true, spans: [1, own.steps.length] },
    y: { label, spans: id === "free" ? [0, 1] : [0] },
    series: [
      {
        name: "Measured",
        style: steps.length > 40 ? "band" : "points",
        tone: 0,
        sources: [own],
        data: steps.flatMap((step) => (step[id] ? datum(step.x, step[id], own.trials) : [])),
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
