import type { AlgorithmView, RunHead, SceneView, View } from "../generated/types";
import type { Packed, Slice } from "./service";

export interface Opened {
  draft: string;
  scene: SceneView;
  /** What its link was looking at. */
  view: View;
}

export function unpack(packed: Packed): Opened {
  return { ...packed, scene: JSON.parse(packed.scene) as SceneView };
}

/** What a scene knows of the algorithm with this id. */
export function algorithmOf(scene: SceneView, id: string | undefined): AlgorithmView | undefined {
  return scene.algorithms.find((known) => known.id === id);
}

/** Whether the id is that of the user's own code. */
export function isCode(scene: SceneView, id: string | null): boolean {
  return algorithmOf(scene, id ?? undefined)?.isCode ?? false;
}

/** Its name without the part after the colon, such as "Algorithm 1". */
export function shortNameOf(scene: SceneView, id: string): string {
  return algorithmOf(scene, id)?.name.replace(/:.*/, "") ?? id;
}

/** A run as far as it has been computed. */
export type Run = RunHead & Slice;
