// What the engine can be asked. This runs in a worker, or on the page where there are none.
// Every request names its scene by the draft, so a worker that is replaced has lost nothing.

import type { Host } from "../contract/host";
import init, * as wasm from "../generated/engine";
import type * as T from "../generated/types";
import { NeedsInterpreter } from "./protocol";

export type Source = { draft: string } | { example: string } | { link: string };

/** A scene on its way to the page. Its view is JSON, which the page reads faster than a clone. */
export interface Packed {
  draft: string;
  scene: string;
  /** What its link was looking at. */
  view: T.View;
}

/** Some more steps of a run. After the last there is a closing sentence. */
export interface Slice {
  steps: T.ToldStep[];
  closing: string | null;
}

/** Some trials of one algorithm. */
export interface Batch {
  first: number;
  count: number;
  /** Their sums, as text to hand to `addUp`. */
  tally: string;
  /** The value and the optimum of one trial after another. */
  outcomes: Float64Array;
}

/** Some more steps of a search, and the draft of the hardest instance after them. */
export interface SearchSlice {
  steps: T.SearchStep[];
  hardest: string | null;
}

/** The types of these are generated from the Rust ones, so they need no check. */
const parse = JSON.parse as <Value>(json: string) => Value;
const print = JSON.stringify;

let latest: { draft: string; scene: wasm.OpenScene } | undefined;
/** Runs, labs and searches in progress, by an id that the page chooses. */
const kept = new Map<number, wasm.OpenRun | wasm.OpenLab | wasm.OpenSearch>();

let openHost: ((code: string) => Promise<Host>) | undefined;

/** Gives the service a way to run the user's own code. */
export function useHosts(open: typeof openHost): void {
  openHost = open;
}

function remember(
  scene: wasm.OpenScene,
  draft: string = scene.draft(),
): NonNullable<typeof latest> {
  latest?.scene.free();
  latest = { draft, scene };
  return latest;
}

function sceneFrom(source: Source): wasm.OpenScene {
  if ("draft" in source) return wasm.OpenScene.fromDraft(source.draft);
  return "example" in source
    ? wasm.OpenScene.fromExample(source.example)
    : wasm.OpenScene.fromLink(source.link);
}

function sceneOf(draft: string): wasm.OpenScene {
  return (latest?.draft === draft ? latest : remember(wasm.OpenScene.fromDraft(draft), draft))
    .scene;
}

/** Hands `use` the draft's scene, ready to run. Any code in use gets a host of its own. */
async function withRunnable<Result>(
  draft: string,
  use: (scene: wasm.OpenScene) => Result,
): Promise<Result> {
  const code = sceneOf(draft).code();
  if (code === undefined) return use(sceneOf(draft));
  if (!openHost) throw new NeedsInterpreter();
  const host = await openHost(code);
  const scene = wasm.hosted(sceneOf(draft), host);
  try {
    return use(scene);
  } finally {
    scene.free();
  }
}

function pack(scene: wasm.OpenScene): Packed {
  return { draft: remember(scene).draft, scene: scene.view(), view: parse(scene.linkedView()) };
}

function recall<Kept>(id: number, kind: { prototype: Kept }): Kept {
  const found = kept.get(id);
  if (found && Object.getPrototypeOf(found) === kind.prototype) return found as Kept;
  throw new Error("the work in progress was lost when the engine restarted");
}

export const service = {
  async start(...[engine]: [engine: ArrayBuffer, interpreter?: ArrayBuffer]): Promise<void> {
    await init({ module_or_path: engine });
  },

  catalog: (): T.Catalog => parse(wasm.catalog()),

  open: (source: Source): Packed => pack(sceneFrom(source)),

  /** Opens `source` with the algorithms and the code of the draft that it replaces. */
  openWithCode: (source: Source, before: string): Packed =>
    pack(sceneFrom(source).withCodeOf(sceneOf(before))),

  /** The name and the code of each. */
  starters: (): [string, string][] => parse(wasm.starters()),

  edit: (draft: string, edit: T.Edit): Packed => pack(sceneOf(draft).apply(print(edit))),

  /** The edit that means the same after the changes that it missed. Null is any other change. */
  rebase: (edit: T.Edit, missed: (T.Edit | null)[]): T.Edit =>
    parse(wasm.rebase(print(edit), print(missed))),

  text: (draft: string): string => sceneOf(draft).text(),

  withText: (draft: string, text: string): Packed => pack(sceneOf(draft).withText(text)),

  /** The draft under the options of an embed's address. */
  withOptions: (draft: string, options: T.EmbedOptions): string =>
    remember(sceneOf(draft).withOptions(print(options))).draft,

  link: (draft: string, view: T.View): string => sceneOf(draft).link(print(view)),

  /** What a file is understood to be, and the draft of it if it can be read. */
  preview: (file: Uint8Array, options: T.ReadOptions): [T.Preview, string | null] =>
    parse(wasm.preview(file, print(options))),

  write: (draft: string, format: T.Format): string => wasm.write(sceneOf(draft), format),

  optimum: (draft: string, seconds: number): T.Optimum => parse(sceneOf(draft).optimum(seconds)),

  meetings: (draft: string, picked: number): (T.ItemId | null)[] =>
    parse(sceneOf(draft).meetings(picked)),

  sheet: (draft: string, bidder: number): T.Sheet | null => parse(sceneOf(draft).sheet(bidder)),

  reshape: (draft: string, sheet: T.Sheet, kind: T.ValuationKind, items: T.ItemId[]): T.Sheet =>
    parse(sceneOf(draft).reshape(print([sheet, kind, items]))),

  /** The draft of a round of the game. If it `deals`, that has new weights. */
  round: (draft: string, seed: number, deals: boolean): string =>
    remember(wasm.round(sceneOf(draft), seed, deals)).draft,

  game: (draft: string, choices: (T.BidId | null)[], move: T.GameMove | null): T.GameView =>
    parse(wasm.game(sceneOf(draft), print([choices, move]))),

  rewind: (draft: string, choices: T.RewindChoices, gesture: T.Gesture | null): T.Rewind =>
    parse(wasm.rewind(sceneOf(draft), print([choices, gesture]))),

  predictions: (draft: string): Promise<T.Prediction[]> =>
    withRunnable(draft, (scene) => parse(wasm.predictions(scene))),

  /** With 0 variants, of the scene as it is. */
  handout: (draft: string, variants: number): T.Handout =>
    parse(wasm.handout(sceneOf(draft), variants)),

  /** `side` is 0 for the scene's algorithm, and 1 for its rival. */
  exact: (draft: string, side: number): Promise<T.Expectation> =>
    withRunnable(draft, (scene) => parse(scene.exact(side))),

  async startRun(id: number, draft: string, side: number): Promise<T.RunHead> {
    const run = await withRunnable(draft, (scene) => scene.start(side));
    kept.set(id, run);
    return parse(run.head());
  },

  continueRun(id: number, milliseconds: number): Slice {
    const run = recall(id, wasm.OpenRun);
    const steps = [] as T.ToldStep[];
    const end = performance.now() + milliseconds;
    do {
      const step = run.step();
      if (step === undefined) return { steps, closing: run.closing() };
      steps.push(parse(step));
    } while (performance.now() < end);
    return { steps, closing: null };
  },

  /** The algorithms that an experiment can have, each with an earlier one that is the same rule. */
  lineup: (draft: string, experiment: T.Experiment): [string, string | null][] =>
    parse(wasm.lineup(sceneOf(draft), print(experiment))),

  /** With no `algorithms`, each rule that fits takes part once. */
  async startLab(
    id: number,
    draft: string,
    experiment: T.Experiment,
    algorithms: string[],
    keepsSteps: boolean,
  ): Promise<T.Outline> {
    const lab = await withRunnable(
      draft,
      (scene) => new wasm.OpenLab(scene, print(experiment), print(algorithms), keepsSteps),
    );
    kept.set(id, lab);
    return parse(lab.outline());
  },

  solveAt: (id: number, point: number): number => recall(id, wasm.OpenLab).solve(point),

  runTrials(
    id: number,
    { point, contender, fractional }: { point: number; contender: number; fractional: number },
    first: number,
    count: number,
  ): Batch {
    const lab = recall(id, wasm.OpenLab);
    const tally = lab.run(point, contender, fractional, first, count);
    return { first, count, tally, outcomes: lab.outcomes() };
  },

  exactAt: (id: number, point: number, contender: number): number | undefined =>
    recall(id, wasm.OpenLab).exact(point, contender),

  /** The sum of some tallies, its summary, and the count of trials that `precision` calls for. */
  addUp: (
    tallies: string[],
    outcomes: Float64Array,
    ofFirst: Float64Array,
    precision: number,
  ): [string, T.Summary, number] =>
    parse(wasm.addUp(`[${tallies.join()}]`, outcomes, ofFirst, precision)),

  perTrialHeadings: (varied: string | undefined): string => wasm.perTrialHeadings(varied),

  perTrialRows: (lanes: T.LaneRows[], first: number, outcomes: Float64Array): string =>
    wasm.perTrialRows(print(lanes), first, outcomes),

  async startSearch(id: number, draft: string): Promise<void> {
    kept.set(id, await withRunnable(draft, (scene) => new wasm.OpenSearch(scene)));
  },

  /** Takes at most `count` more steps of a search. It stops early at a failure. */
  continueSearch(id: number, count: number, milliseconds: number): SearchSlice {
    const search = recall(id, wasm.OpenSearch);
    const steps: T.SearchStep[] = [];
    const end = performance.now() + milliseconds;
    do {
      const step = parse<T.SearchStep>(search.step());
      steps.push(step);
      if ("failed" in step) break;
    } while (steps.length < count && performance.now() < end);
    return { steps, hardest: search.hardest() ?? null };
  },

  forget(id: number): void {
    kept.get(id)?.free();
    kept.delete(id);
  },
};

export type Service = typeof service;
