// The two halves of the proof, measured at each step.

import { algorithmOf } from "../../engine/runs";
import type { Chart } from "../chart";
import type { Measured, Results } from "../results";
import { datum, nameOf, optimumName } from "./parts";

/** With more steps than this, their whiskers would run together, so they are drawn as a band. */
const MOST_WHISKERS = 40;

/** The proof follows one copy if the algorithm numbers them, and else all copies of an item. */
function chanceOfLoss({ scene }: Results, algorithm: string): string {
  const isOfCopy = algorithmOf(scene, algorithm)?.numbersCopies && scene.capacity > 1;
  return isOfCopy
    ? "An earlier step j takes a given copy with a chance of at most 1 ÷ j."
    : `An earlier step j takes a given item with a chance of at most ${scene.capacity} ÷ j.`;
}

export function proofCharts(results: Results, measured: Measured): Chart[] {
  const algorithm = measured.name;
  const lemma = algorithmOf(results.scene, algorithm)?.lemma;
  const steps = measured.steps
    .map((step, index) => ({ ...step, x: index + 1 }))
    .slice(measured.sample ?? 0);
  // They are in the order of a step's `bounds`, and each id is a field of a step.
  const quantities = [
    {
      id: "gain",
      title: "What each step gains",
      label: "Expected gain of step ℓ",
      finding:
        "Its bound is the product of the bounds of the two halves. These products add up to the guarantee.",
    },
    {
      id: "offer",
      title: "First half: the proposal is heavy",
      label: "Expected weight of the proposal",
      finding: `The newcomer is a random one of those seen, so its share is at least ${optimumName(results)} ÷ n.`,
    },
    {
      id: "free",
      title: "Second half: it is often still free",
      label: "Chance that the proposal is free",
      finding: chanceOfLoss(results, algorithm),
    },
  ] as const;
  return quantities.map(({ id, title, label, finding }, index) => ({
    id,
    title,
    finding: lemma ? finding : `${nameOf(results, algorithm)} has no such bound.`,
    x: { label: "Step ℓ", isWhole: true, spans: [1, measured.steps.length] },
    y: { label, spans: id === "free" ? [0, 1] : [0] },
    series: [
      {
        id: "measured",
        label: "Measured",
        style: steps.length > MOST_WHISKERS ? "band" : "points",
        tone: 0,
        sources: [measured],
        data: steps.flatMap((step) => (step[id] ? datum(step.x, step[id], measured.trials) : [])),
      },
      {
        id: `bound:${algorithm}`,
        label: `Bound of ${lemma}`,
        style: "bound",
        tone: "ink",
        data: steps.flatMap(({ x, bounds }) => (bounds ? { x, y: bounds[index] ?? 0 } : [])),
      },
    ],
  }));
}
