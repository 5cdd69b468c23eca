import type {
  Catalog,
  ContenderSummary,
  Outline,
  Progress,
  SceneView,
  Summary,
} from "../generated/types";
import type { LabView } from "../state/labView";

/** What one contender's trials have shown at one point. */
export type Measured = ContenderSummary & Omit<Summary, "contenders">;

/** One plot of an experiment. */
export interface PlotChoice {
  view: LabView;
  /** The vertical marks to show, if not all. */
  marks?: string[];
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
  /** The share of the work that is done, and the milliseconds that it took. */
  done: number;
  elapsed: number;
  outline: Outline | null;
  /** Whether an optimum is known, without which there is no ratio. */
  isSolved: boolean;
  /** By point and then by contender. Null until its first trial has finished. */
  measured: (Measured | null)[][];
  exact: (number | undefined)[][];
  /** Of a search: each improvement and the latest move, and the hardest instance. */
  descent: Progress[];
  hardest: string | null;
}

/** The trials of each contender at each point in turn. */
export function countsOf({ measured }: Results): number[] {
  return measured.flat().map((own) => own?.trials ?? 0);
}
