// The state behind the Lab's page: which experiments have run, and which of them is shown.
//
// - A scene is an instance with its settings: the algorithm, the sample and the seed. A draft is a
//   scene written as text. The session holds the current ones.
// - A topic is one of the Lab's kinds of experiment, such as "Trials" or "Sample size". It is an
//   experiment's `study`, except that the study of trials serves two topics.
// - A view (`session.lab`) is what the Lab is set to: the experiment, the ticked algorithms, the
//   goal at which to stop, the hidden series, and `reached`. Links and the browser's history store
//   it. It is null while another page is open.
// - A runner runs one experiment on workers. Its results name the view and the scene that they are for.
//
// A link holds no results. It holds `view.reached`, from which the seed gives them again:
//
//   []          The experiment has not been started, and waits for the Run button. A runner that is
//               handed such a view goes to its goal.
//   UNDER_WAY   That is [0]. It has been started, and has no final counts. It is to run to its goal.
//   counts      It ended after so many trials, or moves of a search. It is to run to exactly those counts.

import { type Signal, effect, signal, untracked } from "@preact/signals";
import type { SceneView } from "../generated/types";
import type { Session } from "../state/Session";
import { type LabView, UNDER_WAY } from "../state/labView";
import { withIds } from "./releasedLabels";
import { type Results, countsOf } from "./results";
import { Runner } from "./run/Runner";
import { type Topic, firstView, sweepOf, sweptParameters, topicOf } from "./studies";

/** A runner holds the outcomes of thousands of trials in memory, so older ones are dropped. */
const MOST_RUNNERS = 12;

const notebooks = new WeakMap<Session, Notebook>();

/**
 * A session's latest experiments with their results, which outlast the Lab's page. An experiment
 * starts when the user asks for it, or when a view arrives that says that it had been started. A
 * change of the settings starts nothing: it brings back the results for those settings if they are
 * kept, and otherwise leaves the topic's latest results on the screen as stale. An experiment goes on
 * while another topic or page is shown, until it ends, is stopped, or another one starts.
 */
export class Notebook {
  /** The newest is first. At most one of them is running trials. */
  private readonly runners: Signal<Runner[]> = signal([]);
  /** For each topic, the view and the scene with which it was last on the screen. */
  private readonly lastSeen = new Map<Topic, { view: LabView; scene: SceneView }>();

  private constructor(private readonly session: Session) {
    // This runs again whenever the view, the scene or the shown results change, and so also after
    // its own changes of the view. It settles because each step writes only what differs.
    effect(() => {
      const view = session.lab.value;
      const { scene } = this;
      if (!view) return;
      untracked(() => this.followView(view, scene));
      this.updateViewForLinks();
    });
  }

  /** The session's one notebook, which is made when it is first asked for. */
  static of(session: Session): Notebook {
    const notebook = notebooks.get(session) ?? new Notebook(session);
    notebooks.set(session, notebook);
    return notebook;
  }

  get view(): LabView {
    return this.session.lab.value ?? firstView();
  }

  /** The runner to show: the one for the current view and scene, or else the topic's newest. */
  get runner(): Runner | undefined {
    const { view, scene } = this;
    const onTopic = this.runners.value.filter(
      ({ results }) => topicOf(results.peek().view) === topicOf(view),
    );
    return onTopic.find((runner) => isRunnerFor(runner, view, scene)) ?? onTopic[0];
  }

  /** Whether the runner that is shown is for another instance or other settings. */
  get isStale(): boolean {
    const { runner } = this;
    return runner !== undefined && !isRunnerFor(runner, this.view, this.scene);
  }

  /**
   * The results to show. Renaming an instance does not make them stale, so they get its current
   * title. Stale results keep the title of the instance that they are for.
   */
  get results(): Results | undefined {
    const results = this.runner?.results.value;
    if (!results || this.isStale) return results;
    return { ...results, scene: { ...results.scene, title: this.session.scene.value.title } };
  }

  change(changes: Partial<LabView>): void {
    this.session.setPage({ lab: { ...this.view, ...changes } });
  }

  /** Shows a topic as it was left, or with its defaults if it has not been shown yet. */
  turnTo(topic: Topic): void {
    this.session.setPage({ lab: this.lastSeen.get(topic)?.view ?? firstView(topic) });
  }

  /** Starts the experiment from its first trial, and runs it to the view's goal. */
  run(): void {
    this.start({ ...this.view, reached: [] });
  }

  /** Keeps the trials so far and goes on to the goal, which is first raised if it has been met. */
  runMore(): void {
    const { runner } = this;
    if (!runner) return;
    this.raiseGoalIfMet(runner.results.peek());
    this.stopAll();
    runner.runTo({ ...this.view, reached: [] });
  }

  private get scene(): SceneView {
    return this.session.scene.value;
  }

  /** Remembers the view, keeps its ticks in step with the scene, and starts it if it asks for that. */
  private followView(view: LabView, scene: SceneView): void {
    // The session sets `linkedLab` when it opens a link. Clearing it makes the link count only once.
    const isFromLink = view === this.session.linkedLab;
    this.session.linkedLab = null;

    const topic = topicOf(view);
    const sceneBefore = this.lastSeen.get(topic)?.scene ?? scene;
    this.lastSeen.set(topic, { view, scene });

    // A link brings its own ticks, and the topic "lower-bound" ignores the scene's algorithm.
    if (!isFromLink && topic !== "lower-bound") this.tickNewAlgorithm(sceneBefore, scene);
    if (topic === "sweep") this.varyWhatExists(scene);
    if (this.mustStartUnasked(view, isFromLink)) this.start(view);
  }

  /**
   * When the scene gets another algorithm, that one is ticked too. If the kind of instance has
   * changed with it, as from a graph to bundles, the ticks go back to the default instead, since the
   * old ones may not fit. The default is the empty list, and always has the scene's algorithm.
   */
  private tickNewAlgorithm(sceneBefore: SceneView, scene: SceneView): void {
    const ticked = this.view.algorithms;
    if (ticked.length === 0 || scene.algorithm === sceneBefore.algorithm) return;
    if (scene.kind !== sceneBefore.kind) this.change({ algorithms: [] });
    else this.change({ algorithms: [...new Set([...ticked, scene.algorithm])].sort() });
  }

  /** After a change of generator, a sweep turns to a parameter that the new one has. */
  private varyWhatExists({ recipe }: SceneView): void {
    const { experiment } = this.view;
    const known = sweptParameters(this.session.engine.catalog, recipe).map(([id]) => id);
    const [first] = known;
    if (first && !known.includes(experiment.parameter))
      this.change({ experiment: { ...experiment, ...sweepOf(first, recipe) } });
  }

  private mustStartUnasked(view: LabView, isFromLink: boolean): boolean {
    const wasStarted = view.reached.length > 0;
    if (!wasStarted) return false;
    // With nothing to show on this topic, as after a reload, the results are computed again.
    const results = this.runner?.results.value;
    if (!results) return true;
    // A link must show its own numbers. Any other view makes do with the results that are kept.
    return isFromLink && (this.isStale || !goAsFarAs(results, view));
  }

  /** Writes into the view what a link needs in order to give the results on the screen again. */
  private updateViewForLinks(): void {
    const results = this.runner?.results.value;
    if (results) {
      // The current settings have not been run if the results are stale.
      const reached = this.isStale ? [] : reachedBy(results);
      if (!areEqual(reached, this.view.reached)) this.change({ reached });
    }
    // An old link names its hidden series by their labels. New links name them by their ids.
    const toggled = withIds(this.view.toggled);
    if (!areEqual(toggled, this.view.toggled)) this.change({ toggled });
  }

  /** Doubles a count of trials, or halves the interval of a precision. A time budget stays, and is spent again. */
  private raiseGoalIfMet(results: Results): void {
    const { view } = this;
    const { experiment, goal } = view;
    const counts = countsOf(results);
    if (goal.kind === "count" && Math.min(...counts) >= experiment.trials) {
      const trials = Math.min(2 * Math.max(...counts), results.catalog.mostTrials);
      this.change({ experiment: { ...experiment, trials } });
    }
    if (goal.kind === "precision" && results.state === "done" && haveSameGoal(view, results.view))
      this.change({ goal: { ...goal, amount: goal.amount / 2 } });
  }

  /** Starts a new runner. It replaces the one for the same settings, while a stale one is kept. */
  private start(view: LabView): void {
    this.stopAll();
    const replaced = this.isStale ? undefined : this.runner;
    const others = this.runners.value.filter((runner) => runner !== replaced);
    const runners = [Runner.on(this.session, view), ...others];
    // A runner that has finished its trials may still have a worker that looks for exact values.
    for (const dropped of runners.slice(MOST_RUNNERS)) dropped.stop();
    replaced?.stop();
    this.runners.value = runners.slice(0, MOST_RUNNERS);
  }

  private stopAll(): void {
    for (const runner of this.runners.value) if (runner.isRunning) runner.stop();
  }
}

/** Whether a runner has the trials that this view would have on this scene, however many of them. */
function isRunnerFor(runner: Runner, view: LabView, scene: SceneView): boolean {
  const results = runner.results.peek();
  const topic = topicOf(view);
  return (
    areEqual(inputsOfView(results.view), inputsOfView(view)) &&
    areEqual(inputsOfScene(results.scene, topic), inputsOfScene(scene, topic))
  );
}

/** The parts of a view that decide its trials. The goal and the choice of what is drawn do not. */
function inputsOfView({ experiment, algorithms }: LabView): unknown[] {
  return [experiment.study, experiment.parameter, experiment.largest, algorithms];
}

/** The parts of a scene that decide a topic's trials. The fingerprints are hashes of the instance and of the user's code. */
function inputsOfScene(scene: SceneView, topic: Topic): unknown[] {
  const inputs: unknown[] = [scene.seed, scene.codeFingerprint];
  // The topic "lower-bound" makes its own instances, and has its own algorithms.
  if (topic !== "lower-bound") inputs.push(scene.fingerprint, scene.algorithm, scene.sample);
  // A sweep generates instances of other sizes from the recipe that made the scene's instance.
  if (topic === "sweep") inputs.push(scene.recipe);
  return inputs;
}

/** The value of `view.reached` that gives these results again. */
function reachedBy(results: Results): number[] {
  // There is a count for each algorithm at each point of the plot. A search has that of its moves.
  const isSearch = results.view.experiment.study === "search";
  const counts = isSearch ? results.descent.slice(-1).map(({ moves }) => moves) : countsOf(results);
  // The link of an experiment that has failed runs into the same failure.
  if (results.problem) return UNDER_WAY;
  if (results.state === "stopped" && counts.every((count) => count === 0)) return [];
  const hasFinalCounts = results.state !== "running" && counts.length > 0;
  if (hasFinalCounts) {
    // One count stands for all if they are equal, which keeps the link short.
    return new Set(counts).size === 1 ? counts.slice(0, 1) : counts;
  }
  // A runner that was started from a link's counts is on its way to those.
  return results.view.reached.length > 0 ? results.view.reached : UNDER_WAY;
}

/** Whether the results end where a linked view says: at its counts, or else at its goal. */
function goAsFarAs(results: Results, linked: LabView): boolean {
  if (areEqual(linked.reached, UNDER_WAY)) return haveSameGoal(linked, results.view);
  return areEqual(linked.reached, reachedBy(results));
}

function haveSameGoal(first: LabView, second: LabView): boolean {
  // The amount of a goal of the kind "count" is in the experiment.
  const goalOf = ({ experiment, goal }: LabView): unknown =>
    goal.kind === "count" ? experiment.trials : goal;
  return areEqual(goalOf(first), goalOf(second));
}

/** Compares plain data by value. */
function areEqual(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
