import type {
  Catalog,
  ContenderSummary,
  Outline,
  Progress,
  SceneView,
  Summary,
} from "../generated/types";
import type { LabView } from "../state/labView";
import type { MarkId } from "./chart";

/**
 * What one contender's trials have shown at one point. A contender is an algorithm with its sample,
 * and `name` is the algorithm's id. A point is one value of what the experiment varies.
 */
export type Measured = ContenderSummary & Omit<Summary, "contenders">;

/** One plot of an experiment. */
export interface PlotChoice {
  view: LabView;
  /** The vertical marks to show, if not all. */
  marks?: MarkId[];
}

/** An experiment on a scene. */
export interface Question {
  view: LabView;
  draft: string;
  scene: SceneView;
  /** Its fractional optimum, if that is known. */
  fractional?: number;
}

/** All that an experiment has found so far. */
export interface Results extends Question {
  catalog: Catalog;
  state: "running" | "done" | "stopped";
  problem: string | null;
  /** The trial in which the user's own code has failed. */
  failedTrial?: number;
  /** In a search, the draft of the run in which it has failed. */
  failedDraft?: string;
  /** The share of the work that is done, and the milliseconds that it took. */
  done: number;
  elapsed: number;
  outline: Outline | null;
  /** Whether an optimum is known, without which there is no ratio. */
  isSolved: boolean;
  /** By point and then by contender. Null until its first trial has finished. */
  measured: (Measured | null)[][];
  /** By point and then by contender, the exact expected value where it has been found. */
  exact: (number | undefined)[][];
  /** In a search, each improvement and then the latest move. */
  descent: Progress[];
  /** In a search, the draft of the hardest instance so far. */
  hardest: string | null;
}

/** The trials of each contender at each point in turn. */
export function countsOf({ measured }: Results): number[] {
  return measured.flat().map((contender) => contender?.trials ?? 0);
}
