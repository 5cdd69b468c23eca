import { type Signal, effect, signal, untracked } from "@preact/signals";
import type { Sample, SceneView } from "../generated/types";
import type { Session } from "../state/Session";
import type { Outcome } from "../state/Work";
import { type LabView, UNDER_WAY } from "../state/labView";
import { type Results, countsOf } from "./results";
import { Runner } from "./run/Runner";
import { type Topic, firstView, topicOf } from "./studies";

const notebooks = new WeakMap<Session, Notebook>();

/** All of a scene that an experiment's numbers depend on. */
function basis(topic: Topic, { seed, fingerprint, algorithm, sample, recipe }: SceneView): string {
  const instance = topic === "lower-bound" ? [] : [fingerprint, algorithm, sample];
  return JSON.stringify([seed, instance, topic === "sweep" && recipe]);
}

/** All of a view but how far to go and how to show it. */
function design({ experiment, algorithms }: LabView): string {
  return JSON.stringify([experiment.study, experiment.parameter, experiment.largest, algorithms]);
}

function goalOf({ experiment, goal }: LabView): string {
  return JSON.stringify(goal.kind === "count" ? experiment.trials : goal);
}

/** A session's latest results on each topic. They outlast the Lab's page. */
export class Notebook {
  private readonly runners: Signal<Partial<Record<Topic, Runner>>> = signal({});
  private readonly views = new Map<Topic, LabView>();
  /** The draft that shows one trial in the playground. */
  private readonly visited: Signal<string | null> = signal(null);

  private constructor(private readonly session: Session) {
    effect(() => {
      const view = session.lab.value;
      if (view) untracked(() => this.arrive(view));
      this.noteReached();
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

  get runner(): Runner | undefined {
    return this.runners.value[topicOf(this.view)];
  }

  /** Of the present topic. Unless they are stale, they follow a change of title. */
  get results(): Results | undefined {
    const results = this.runner?.results.value;
    if (!results || this.isStale) return results;
    return { ...results, scene: { ...results.scene, title: this.session.scene.value.title } };
  }

  /** Whether the instance or the settings are no longer those of the results. */
  get isStale(): boolean {
    const results = this.runner?.results.value;
    if (!results) return false;
    const topic = topicOf(this.view);
    const isVisit = this.visited.value === this.session.draft.value;
    return (
      design(results.view) !== design(this.view) ||
      (!isVisit && basis(topic, results.scene) !== basis(topic, this.session.scene.value))
    );
  }

  change(changes: Partial<LabView>): void {
    this.session.lab.value = { ...this.view, ...changes };
  }

  turnTo(topic: Topic): void {
    this.session.lab.value = this.views.get(topic) ?? firstView(topic);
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
    const before = session.draft.value;
    session.playback.rewind();
    const refusal = await session.work.edit({ "open-trial": { algorithm, sample, trial } });
    if (session.draft.value !== before) this.visited.value = session.draft.value;
    return refusal;
  }

  /** Call this when the Lab's page opens. */
  endVisit(): void {
    const draft = this.visited.value;
    if (draft !== this.session.draft.value) return void (this.visited.value = null);
    void this.session.work.travel("undo").then(() => (this.visited.value = null));
  }

  /** An experiment runs unasked only if its link or its address says that it had been started. */
  private arrive(view: LabView): void {
    const { session } = this;
    const topic = topicOf(view);
    const isLinked = view === session.linkedLab;
    session.linkedLab = null;
    this.views.set(topic, view);
    if (view.reached.length > 0 && (isLinked || !this.runners.value[topic])) this.start(view);
  }

  private start(view: LabView): void {
    this.stopAll();
    const runner = Runner.on(this.session, view);
    this.runners.value = { ...this.runners.value, [topicOf(view)]: runner };
  }

  private stopAll(): void {
    for (const runner of Object.values(this.runners.value)) if (runner.isRunning) runner.stop();
  }

  /** Lets a link hold how far the results on show have come, so that it gives the same numbers. */
  private noteReached(): void {
    const view = this.session.lab.value;
    const results = this.runner?.results.value;
    if (!view || !results) return;
    const counts = countsOf(results);
    const short = new Set(counts).size === 1 ? counts.slice(0, 1) : counts;
    const isOver = results.state !== "running" && counts.length > 0;
    const aim = results.view.reached.length > 0 ? results.view.reached : UNDER_WAY;
    const reached = this.isStale ? [] : isOver ? short : aim;
    if (String(reached) !== String(view.reached)) this.change({ reached });
  }
}
