// A run as an instance file and plain options, which a deck can hold in the place of a link.

import { Refused } from "../engine/refusal";
import { unpack } from "../engine/runs";
import type { EmbedOptions, SceneView } from "../generated/types";
import type { Session } from "../state/Session";
import { FRESH_REWIND, rewindIn } from "../state/activity";
import type { Query } from "../state/address";

export interface AsFile {
  format: "csv" | "json";
  text: string;
  options: Query;
}

/** What the scene or its view has that no option can say. */
function obstacleIn(session: Session): string | null {
  const { code, trial, ownOrder, order } = session.scene.value;
  const { picture, picked, activity } = session.view.value;
  const rewind = rewindIn(session.activity.value);
  if (code !== null) return "your own code";
  if (session.lab.value) return "the Lab’s settings";
  if (activity && !rewind) return "this activity";
  if (
    rewind &&
    JSON.stringify({ ...FRESH_REWIND, ...rewind, stop: 0 }) !== JSON.stringify(FRESH_REWIND)
  )
    return "your choices in Rewind";
  if (trial !== 0) return "a trial of the Lab";
  if (ownOrder && order.some((bidder, place) => bidder !== place))
    return "an order that was set by hand";
  if (session.runs.value.some((run) => run.isCoinByHand)) return "a coin that was set by hand";
  return picture !== null || picked !== null ? "your choice of picture" : null;
}

/** The options that lead from a file as it opens to the scene. */
function optionsFor(scene: SceneView, opened: SceneView): EmbedOptions {
  const options: EmbedOptions = {};
  if (scene.algorithm !== opened.algorithm) options.algorithm = scene.algorithm;
  if (scene.rival !== null) options.compare = scene.rival;
  // Another algorithm starts from the sample of its own theorem.
  if (scene.sample !== (options.algorithm ? "theorem" : opened.sample))
    options.sample = String(scene.sample);
  if (scene.seed !== opened.seed) options.seed = String(scene.seed);
  if (scene.ownOrder) options.order = "listed";
  return options;
}

/** All that decides a run and its picture. */
function essenceOf(scene: SceneView): string {
  const { kind, items, capacity, bidders, grid, algorithm, rival, sample, seed, order } = scene;
  return JSON.stringify([
    kind,
    items,
    capacity,
    bidders,
    grid,
    algorithm,
    rival,
    sample,
    seed,
    order,
  ]);
}

/** The file is read back as a slide would read it. The result is null if that gives another run. */
async function written(session: Session, format: AsFile["format"]): Promise<AsFile | null> {
  const { full } = session.engine;
  const sceneOf = async (draft: string): Promise<SceneView> =>
    unpack(await full.call("open", { draft })).scene;
  const scene = session.scene.value;
  try {
    const plain = await full.call("write", session.draft.value, format);
    // Without the byte-order mark, Excel garbles accents.
    const text = format === "csv" ? `\uFEFF${plain}` : plain;
    const [, draft] = await full.call("preview", new TextEncoder().encode(text), {});
    if (draft === null) return null;
    const options = optionsFor(scene, await sceneOf(draft));
    const replayed = await sceneOf(await full.call("withOptions", draft, options));
    return essenceOf(replayed) === essenceOf(scene) ? { format, text, options } : null;
  } catch (thrown) {
    if (thrown instanceof Refused) return null;
    throw thrown;
  }
}

/** A table if that gives the same run, and else JSON. If neither does, what stands in the way. */
export async function asFile(session: Session): Promise<AsFile | string> {
  const obstacle = obstacleIn(session);
  if (obstacle) return obstacle;
  const file = (await written(session, "csv")) ?? (await written(session, "json"));
  if (!file) return "this run";
  return session.activity.value ? { ...file, options: { ...file.options, view: "rewind" } } : file;
}
