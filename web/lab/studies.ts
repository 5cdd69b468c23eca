// The experiments that the Lab offers, and what each starts with.

import type {
  Catalog,
  Experiment,
  GeneratorView,
  Parameter,
  Recipe,
  Study,
} from "../generated/types";
import { type LabView, USUAL_TRIALS, freshLabView } from "../state/labView";

/** "Inside the proof" is trials of the scene's algorithm alone, step by step. */
export type Topic = Study | "proof";

interface TopicDescription {
  name: string;
  question: string;
  method: string;
  /** The count of trials, or of a search's moves, that it starts with. */
  trials: number;
  /** The value up to which it varies its parameter at first, or 0 if it has none. */
  largest: number;
}

export const TOPICS: Record<Topic, TopicDescription> = {
  trials: {
    name: "Trials",
    question: "How much does each algorithm earn on average, over many random orders?",
    method: "In each trial, every ticked algorithm meets the same random order.",
    trials: USUAL_TRIALS,
    largest: 0,
  },
  proof: {
    name: "Inside the proof",
    question:
      "Each step earns its proposal, if that is still free. Do both halves meet their bounds?",
    method: "The algorithm runs on many random orders, and each step is measured by itself.",
    trials: 10_000,
    largest: 0,
  },
  sample: {
    name: "Sample size",
    question: "How many bidders should the algorithm only observe?",
    method: "The algorithm runs on the same random orders with each size k.",
    trials: 5000,
    largest: 0,
  },
  sweep: {
    name: "Growing instances",
    question: "What happens to the ratios as a generated instance grows?",
    method: "An instance is generated at each size, and every ticked algorithm runs on it.",
    trials: 1000,
    largest: 100,
  },
  "lower-bound": {
    name: "Theorem 7",
    question:
      "On Proposition 6 with new weights in every trial, OPT grows with q. Can any algorithm follow?",
    method: "For each prime q, every trial draws new weights and a new order.",
    trials: 200,
    largest: 101,
  },
  search: {
    name: "Find a hard instance",
    question: "How low can other weights on the same bids push the exact ratio?",
    method: "Each move changes some weights, and is kept unless the ratio rises.",
    trials: 1500,
    largest: 0,
  },
};

/** How far a sweep over each parameter goes at first. */
const SWEEP_ENDS: Partial<Record<Parameter, number>> = {
  bidders: 100,
  items: 40,
  size: 4,
  bids: 5,
  capacity: 6,
};

/** What a sweep can vary, each with its label. The prime q has the topic "lower-bound" for that. */
export function sweptParameters(
  { generators }: Catalog,
  recipe: Recipe | null,
): GeneratorView["parameters"] {
  const generator = generators.find(({ family }) => family === recipe?.family);
  return generator?.parameters.filter(([id]) => id in SWEEP_ENDS) ?? [];
}

/** The sweep over a parameter as it starts out. Bundles must fit among the items all the way. */
export function sweepOf(
  parameter: Parameter,
  recipe: Recipe | null,
): Pick<Experiment, "parameter" | "largest"> {
  const { items = Infinity, size = 0 } = recipe?.values ?? {};
  const usual = SWEEP_ENDS[parameter] ?? 0;
  if (parameter === "size") return { parameter, largest: Math.min(usual, items) };
  return { parameter, largest: parameter === "items" ? Math.max(usual, 2 * size) : usual };
}

/** A link tells the topic "proof" from plain trials only by naming one of these plots. */
const PROOF_PLOTS = ["gain", "offer", "free"];

/** What a topic starts with. */
export function firstView(topic: Topic = "trials"): LabView {
  const { trials, largest } = TOPICS[topic];
  return freshLabView(
    { study: topic === "proof" ? "trials" : topic, trials, parameter: "bidders", largest },
    topic === "proof" ? "gain" : "",
  );
}

export function topicOf({ experiment: { study }, plot }: LabView): Topic {
  return study === "trials" && PROOF_PLOTS.includes(plot) ? "proof" : study;
}
