import type {
  Catalog,
  Experiment,
  Outline,
  Progress,
  SceneView,
  Summary,
} from "../generated/types";

/** All that an experiment has found so far. */
export interface Results {
  experiment: Experiment;
  /** The algorithms that take part, or null for all that fit. */
  only: string[] | null;
  draft: string;
  scene: SceneView;
  catalog: Catalog;
  state: "running" | "done" | "stopped";
  problem: string | null;
  /** The share of the work that is done, and the milliseconds that it took. */
  done: number;
  elapsed: number;
  outline: Outline | null;
  /** By point. */
  summaries: (Summary | null)[];
  /** By point and then by contender. */
  exact: (number | undefined)[][];
  /** Of a search: each improvement and the latest move, and the hardest instance. */
  descent: Progress[];
  hardest: string | null;
}
