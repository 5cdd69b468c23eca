import { type Signal, effect, signal, untracked } from "@preact/signals";
import type { Sample, SceneView } from "../generated/types";
import type { Session } from "../state/Session";
import type { Outcome } from "../state/Work";
import { type LabView, UNDER_WAY } from "../state/labView";
import { type Results, countsOf } from "./results";
import { Runner } from "./run/Runner";
import { type Topic, firstView, topicOf } from "./studies";

const MOST_KEPT = 12;

const notebooks = new WeakMap<Session, Notebook>();

/** All of a scene that an experiment's numbers depend on. */
function basis(topic: Topic, scene: SceneView): string {
  const { seed, fingerprint, algorithm, sample, recipe, codeFingerprint } = scene;
  const instance = topic === "lower-bound" ? [] : [fingerprint, algorithm, sample];
  return JSON.stringify([seed, codeFingerprint, instance, topic === "sweep" && recipe]);
}

/** All of a view but how far to go and how to show it. */
function design({ experiment, algorithms }: LabView): string {
  return JSON.stringify([experiment.study, experiment.parameter, experiment.largest, algorithms]);
}

function goalOf({ experiment, goal }: LabView): string {
  return JSON.stringify(goal.kind === "count" ? experiment.trials : goal);
}

function answers({ results }: Runner, view: LabView, scene: SceneView): boolean {
  const asked = results.peek();
  const topic = topicOf(view);
  return design(asked.view) === design(view) && basis(topic, asked.scene) === basis(topic, scene);
}

/** How far the results have come, as a link holds it. */
function reachedBy(results: Results): number[] {
  const counts = countsOf(results);
  if (results.state === "running" || counts.length === 0)
    return results.view.reached.length > 0 ? results.view.reached : UNDER_WAY;
  return new Set(counts).size === 1 ? counts.slice(0, 1) : counts;
}

/** A session's latest experiments with their results. They outlast the Lab's page. */
export class Notebook {
  /** The newest first. */
  private readonly runners: Signal<Runner[]> = signal([]);
  /** By topic: how it was left, and on which scene. */
  private readonly left = new Map<Topic, { view: LabView; scene: SceneView }>();
  /** The draft that shows one trial in the playground, and the scene before that. */
  private readonly visited: Signal<{ draft: string; before: SceneView } | null> = signal(null);

  private constructor(private readonly session: Session) {
    effect(() => {
      const view = session.lab.value;
      const { scene } = this;
      if (!view) return;
      untracked(() => this.arrive(view, scene));
      const results = this.runner?.results.value;
      const reached = !results ? this.view.reached : this.isStale ? [] : reachedBy(results);
      if (String(reached) !== String(this.view.reached)) this.change({ reached });
    });
  }

  static of(session: Session): Notebook {
    const own = notebooks.get(session) ?? new Notebook(session);
    notebooks.set(session, own);
    return own;
  }

  get view(): LabView {
    return this.session.lab.value ?? firstView();
  }

  /** That of the present settings, or else the latest on the topic. */
  get runner(): Runner | undefined {
    const { view, scene } = this;
    const own = this.runners.value.filter(
      ({ results }) => topicOf(results.peek().view) === topicOf(view),
    );
    return own.find((runner) => answers(runner, view, scene)) ?? own[0];
  }

  /** Of the present topic. Unless they are stale, they follow a change of title. */
  get results(): Results | undefined {
    const results = this.runner?.results.value;
    if (!results || this.isStale) return results;
    return { ...results, scene: { ...results.scene, title: this.session.scene.value.title } };
  }

  /** Whether the instance or the settings are no longer those of the results. */
  get isStale(): boolean {
    const { runner } = this;
    return runner !== undefined && !answers(runner, this.view, this.scene);
  }

  change(changes: Partial<LabView>): void {
    this.session.lab.value = { ...this.view, ...changes };
  }

  turnTo(topic: Topic): void {
    this.session.lab.value = this.left.get(topic)?.view ?? firstView(topic);
  }

  /** Starts anew. */
  run(): void {
    this.start({ ...this.view, reached: [] });
  }

  /** Goes on to the goal. If that has been reached, it first moves the goal on. */
  more(): void {
    const { runner, view } = this;
    if (!runner) return;
    const results = runner.results.peek();
    const { experiment, goal } = view;
    const counts = countsOf(results);
    if (goal.kind === "count" && Math.min(...counts) >= experiment.trials) {
      const trials = Math.min(2 * Math.max(...counts), results.catalog.mostTrials);
      this.change({ experiment: { ...experiment, trials } });
    }
    if (
      goal.kind === "precision" &&
      results.state === "done" &&
      goalOf(view) === goalOf(results.view)
    )
      this.change({ goal: { ...goal, amount: goal.amount / 2 } });
    this.stopAll();
    runner.runTo({ ...this.view, reached: [] });
  }

  /** Sets the scene to one trial of a contender. Coming back to the Lab undoes that. */
  async visit([algorithm, sample]: [string, Sample], trial: number): Outcome {
    const { session } = this;
    const draft = session.draft.value;
    const before = session.scene.value;
    session.playback.rewind();
    const refusal = await session.work.edit({ "open-trial": { algorithm, sample, trial } });
    if (session.draft.value !== draft) this.visited.value = { draft: session.draft.value, before };
    return refusal;
  }

  /** Call this when the Lab's page opens. */
  endVisit(): void {
    if (this.visited.value?.draft !== this.session.draft.value) this.visited.value = null;
    else void this.session.work.travel("undo").then(() => (this.visited.value = null));
  }

  private get scene(): SceneView {
    const visited = this.visited.value;
    return visited?.draft === this.session.draft.value ? visited.before : this.session.scene.value;
  }

  /** An experiment runs unasked only if its link or its address says that it had been started. */
  private arrive(view: LabView, scene: SceneView): void {
    const topic = topicOf(view);
    const isLinked = view === this.session.linkedLab;
    const before = this.left.get(topic)?.scene ?? scene;
    this.session.linkedLab = null;
    this.left.set(topic, { view, scene });
    if (!isLinked && topic !== "lower-bound") this.followAlgorithm(before, scene);
    if (view.reached.length === 0) return;
    const results = this.runner?.results.value;
    const isAsLinked = (own: Results): boolean =>
      String(view.reached) === String(UNDER_WAY)
        ? goalOf(view) === goalOf(own.view)
        : String(view.reached) === String(reachedBy(own));
    if (!results || (isLinked && (this.isStale || !isAsLinked(results)))) this.start(view);
  }

  /** Ticks end with their kind of instance, and a newly chosen algorithm gets one. */
  private followAlgorithm(before: SceneView, { kind, algorithm }: SceneView): void {
    const { algorithms } = this.view;
    if (algorithms.length === 0 || before.algorithm === algorithm) return;
    this.change({
      algorithms: before.kind === kind ? [...new Set([...algorithms, algorithm])].sort() : [],
    });
  }

  private start(view: LabView): void {
    this.stopAll();
    const replaced = this.isStale ? undefined : this.runner;
    const all = [
      Runner.on(this.session, view),
      ...this.runners.value.filter((own) => own !== replaced),
    ];
    all.splice(MOST_KEPT).forEach((runner) => runner.stop());
    replaced?.stop();
    this.runners.value = all;
  }

  private stopAll(): void {
    for (const runner of this.runners.value) if (runner.isRunning) runner.stop();
  }
}
