// The two halves of the proof, measured at each step.

import { algorithmOf } from "../../engine/runs";
import type { Chart } from "../chart";
import type { Measured, Results } from "../results";
import { dataOf, datum, nameOf, optimumName } from "./parts";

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
      subject: "the average gain",
      bound: `${lemma} bounds each step from below, and the bounds add up to the guarantee.`,
      finding:
        "Its bound is the product of the bounds of the two halves. These products add up to the guarantee.",
    },
    {
      id: "offer",
      title: "First half: the proposal is heavy",
      label: "Expected weight of the proposal",
      subject: "the proposal’s average weight",
      bound: `At every step, the proposal averages at least ${optimumName(results)} ÷ n.`,
      finding: `The newcomer is a random one of those seen, so its share is at least ${optimumName(results)} ÷ n.`,
    },
    {
      id: "free",
      title: "Second half: it is often still free",
      label: "Chance that the proposal is free",
      subject: "how often the proposal is free",
      bound: `${lemma} bounds the chance that the proposal is still free.`,
      finding: chanceOfLoss(results, algorithm),
    },
  ] as const;
  return quantities.map(({ id, title, label, finding, subject, bound }, index) => ({
    id,
    title,
    finding: lemma ? finding : `${nameOf(results, algorithm)} has no such bound.`,
    gist: (shown) => [
      `This is ${subject} at each step of ${nameOf(results, algorithm)}, over many orders.`,
      dataOf(shown, "bound").length > 0 && bound,
    ],
    x: { label: "Step ℓ", isWhole: true, spans: steps.map(({ x }) => x) },
    y: { label, isShare: id === "free" },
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
        tone: "bound",
        data: steps.flatMap(({ x, bounds }) => (bounds ? { x, y: bounds[index] ?? 0 } : [])),
      },
    ],
  }));
}
