import type { AlgorithmView, RunHead, SceneView, View } from "../generated/types";
import { type Channel, Upgraded, freshId } from "./Channel";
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

/** Long enough for any classroom run, and short enough to leave the page responsive. */
const SLICE_MILLISECONDS = 30;

/** The runs of a scene, growing slice by slice. Leaving the loop cancels the rest. */
export async function* compute(channel: Channel, opened: Opened): AsyncGenerator<Run[], void> {
  const { draft, scene } = opened;
  const ids = scene.rival === null ? [freshId()] : [freshId(), freshId()];
  const start = async (id: number, side: number): Promise<Run> => ({
    ...(await channel.call("startRun", id, draft, side)),
    steps: [],
    closing: null,
  });
  const grow = async (run: Run, side: number): Promise<Run> => {
    if (run.closing !== null) return run;
    const { steps, closing } = await channel.call(
      "continueRun",
      ids[side] ?? 0,
      SLICE_MILLISECONDS,
    );
    return { ...run, steps: run.steps.concat(steps), closing };
  };
  try {
    let runs = await Promise.all(ids.map(start));
    while (runs.some((run) => run.closing === null)) {
      runs = await Promise.all(runs.map(grow));
      yield runs;
    }
  } catch (thrown) {
    if (!(thrown instanceof Upgraded)) throw thrown;
    yield* compute(channel, opened);
  } finally {
    for (const id of ids) channel.call("forget", id).catch(() => undefined);
  }
}
