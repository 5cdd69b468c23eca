import type { Edit, Experiment } from "../generated/types";

/** What the engine says about a screen's scene, ready for a sentence. */
export interface Facts {
  n: number;
  m: number;
  d: number;
  b: number;
  k: number;
  opt: string;
  lp: string;
  /** The online value of the run on the stage, and of its rival. */
  value: string;
  rivalValue: string;
  /** Exact averages over all orders, as shares of the fractional optimum. */
  average: string;
  rivalAverage: string;
  guarantee: string;
  /** The fractional optimum over n. */
  fairShare: string;
  /** The name of the bidder, the local optimum, and the weight proposed, at a step from 1. */
  who: (step: number) => string;
  local: (step: number) => string;
  offer: (step: number) => string;
}

export interface Screen {
  title: string;
  /** Paragraphs. `*stress*` is bold, `$tex$` is a formula, and `$$tex$$` one on its own line. */
  text: (facts: Facts) => string[];
  /** The id of an example of the gallery. */
  example: string;
  edits?: Edit[];
  /** Where the player starts: a step from 1 and a phase, or the end. */
  at?: [number, number] | "end";
  /** The text is about the rest of the run too. Otherwise an embed stops at the end of that step. */
  playsOn?: true;
  /** The student predicts each step. */
  asks?: true;
  /** In Proposition 6, an edge to pick, and a class to draw beside it. */
  picked?: [number, number];
  /** A plot of the Lab, in place of the stage. */
  plot?: [Partial<Experiment> & Pick<Experiment, "study">, string];
  /** The plot's algorithms and its vertical marks, if not the usual ones. */
  algorithms?: string[];
  marks?: string[];
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  screens: Screen[];
}
