import type { Edit, Experiment, RewindChoices, StopKind } from "../generated/types";
import type { Facts } from "./facts";

export interface Screen {
  /** The id of its figure, for the option `figure`. Decks hold it, so it never changes. docs/homework.md lists them all. */
  figure: string;
  title: string;
  /** Paragraphs. `*stress*` is bold, `$tex$` is a formula, and `$$tex$$` one on its own line. */
  text: (facts: Facts) => string[];
  /** The id of an example of the gallery. */
  example: string;
  edits?: Edit[];
  /** Where the player starts: a step from 1 and a phase, or the end. */
  at?: [step: number, phase: number] | "end";
  /** The text is about the rest of the run too. Otherwise an embed stops at the end of that step. */
  playsOn?: true;
  /** Its figure shows the shadow prices also on a slide. */
  isAboutPrices?: true;
  /** The student predicts each step. */
  asks?: true;
  /** In Proposition 6, an edge to pick, and a class to draw beside it. */
  picked?: [edge: number, besideClass: number];
  /** Rewind in place of the run: its choices, and the first and the last kind of stop to show. */
  rewind?: Partial<RewindChoices> & { part?: [StopKind, StopKind] };
  /** A plot of the Lab, in place of the stage. */
  plot?: [experiment: Partial<Experiment> & Pick<Experiment, "study">, id: string];
  /** The ids of the plot's algorithms, if not the usual ones. */
  algorithms?: string[];
  /** The ids of the plot's vertical marks, if not all. `app/screenPlot.ts` checks them against the Lab's. */
  marks?: ("mean" | "n-over-e" | "best-bound")[];
}

/** A result of the paper in full. Its paragraphs are written like a screen's. */
export interface Proof {
  title: string;
  paragraphs: string[];
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  screens: Screen[];
  /** They fold out under each of its screens. */
  proofs?: Proof[];
}
