import { type Signal, signal } from "@preact/signals";
import { Channel } from "../../engine/Channel";
import type { Engine } from "../../engine/Engine";
import { Refused, toRefusal } from "../../engine/refusal";
import type { Outline } from "../../generated/types";
import type { Session } from "../../state/Session";
import type { LabView } from "../../state/labView";
import type { Question, Results } from "../results";
import { topicOf } from "../studies";
import { Lanes } from "./Lanes";
import { Pool } from "./Pool";
import { findExact } from "./findExact";
import { search } from "./search";

/** One experiment. Stopping ends its workers at once and keeps what they found, to be continued. */
export class Runner {
  readonly results: Signal<Results>;
  /** Resolves when nothing more is to come, not even an exact value. */
  finished: Promise<unknown> = Promise.resolve();
  /** Null until the outline is known, and in a search. */
  lanes: Lanes | null = null;

  private stopper = new AbortController();
  private channels: Channel[] = [];
  private refreshing: Promise<void> = Promise.resolve();
  /** When it would have begun, had it never paused. */
  private began = 0;
  /** When the trials under way began, and when a time budget ends them. */
  private span = { start: 0, end: Infinity };
  /** The search for exact values, which may outlast the trials. */
  private exactValues: Promise<unknown> | undefined;

  private constructor(
    readonly engine: Engine,
    question: Question,
  ) {
    this.results = signal<Results>({
      ...question,
      catalog: engine.catalog,
      state: "stopped",
      problem: null,
      done: 0,
      elapsed: 0,
      outline: null,
      isSolved: false,
      measured: [],
      exact: [],
      descent: [],
      hardest: null,
    });
    this.runTo(question.view);
  }

  /** Starts an experiment on the session's scene as it is now. */
  static on({ engine, draft, scene, optimum }: Session, view: LabView): Runner {
    return new Runner(engine, {
      view,
      draft: draft.peek(),
      scene: scene.peek(),
      fractional: optimum.peek()?.fractional,
    });
  }

  /** Goes on to the goal of `view`, which must be of the same experiment. */
  runTo(view: LabView): void {
    this.release();
    this.stopper = new AbortController();
    const { signal } = this.stopper;
    this.began = performance.now() - this.results.peek().elapsed;
    this.update({ view, state: "running", problem: null, done: 0 });
    const work = view.experiment.study === "search" ? search(this) : this.runTrials(view, signal);
    this.finished = this.conclude(work, signal);
  }

  private async conclude(work: Promise<void>, signal: AbortSignal): Promise<void> {
    try {
      await work;
      if (!signal.aborted && this.isRunning) this.update({ state: "done", done: 1 });
    } catch (thrown) {
      if (!signal.aborted) this.fail(thrown);
    }
    await this.exactValues;
  }

  stop(problem: string | null = null): void {
    this.release();
    if (this.isRunning) this.update({ state: "stopped", problem });
    this.refresh().catch(() => undefined);
  }

  /** How long one request should take. On the page itself, it must be short enough not to be felt. */
  get batchMilliseconds(): number {
    return Channel.hasWorkers ? 80 : 20;
  }

  get isRunning(): boolean {
    return this.results.peek().state === "running";
  }

  update(changes: Partial<Results>): void {
    const elapsed = this.isRunning ? performance.now() - this.began : this.results.peek().elapsed;
    this.results.value = { ...this.results.peek(), elapsed, ...changes };
  }

  /** Sets the experiment up on a worker, which keeps it under `id`. */
  startLab(channel: Channel, id: number): Promise<Outline> {
    const { draft, scene, view } = this.results.peek();
    const isProof = topicOf(view) === "proof";
    const algorithms = isProof ? [scene.algorithm] : view.algorithms;
    return channel.call("startLab", id, draft, view.experiment, algorithms, isProof);
  }

  /** Starts a worker, which is stopped when the experiment is. */
  addWorker(): Channel {
    const channel = new Channel(
      this.results.peek().scene.code === null ? "full" : "with-interpreter",
    );
    this.channels.push(channel);
    return channel;
  }

  /** Sums up the trials that have come in. */
  refresh(): Promise<void> {
    const addUp = async (): Promise<void> => {
      const { lanes } = this;
      if (!lanes) return;
      await lanes.addUp(this.engine.full);
      const measured = lanes.grid.map((row) => row.map((lane) => lane.measured));
      this.update({ measured, ...(this.isRunning && { done: this.doneOf(lanes) }) });
    };
    this.refreshing = this.refreshing.then(addUp, addUp);
    return this.refreshing;
  }

  private fail(thrown: unknown): void {
    this.stop(toRefusal(thrown).message);
    this.update({ failedTrial: thrown instanceof Refused ? thrown.error.trial : undefined });
  }

  private doneOf(lanes: Lanes): number {
    const { start, end } = this.span;
    return end === Infinity ? lanes.done : (performance.now() - start) / (end - start);
  }

  private release(): void {
    this.stopper.abort();
    for (const channel of this.channels) channel.stop();
    this.channels = [];
    for (const lane of this.lanes?.all ?? []) lane.rewind();
  }

  private async runTrials(view: LabView, signal: AbortSignal): Promise<void> {
    const { goal, reached, experiment } = view;
    const isTimed = goal.kind === "seconds" && !reached.some((count) => count > 0);
    const start = performance.now();
    this.span = { start, end: isTimed ? start + 1000 * goal.amount : Infinity };
    const pool = new Pool(this, signal);
    const outline = await pool.outline();
    signal.throwIfAborted();
    this.lanes ??= new Lanes(outline, experiment.study === "trials");
    this.lanes.aim(view, this.engine.catalog);
    this.update({ outline });
    // An exact value can take seconds, so without workers it would freeze the page.
    if (Channel.hasWorkers || experiment.study === "lower-bound")
      this.exactValues = findExact(this, outline).catch(() => undefined);
    await pool.run(this.lanes, this.span.end);
    await this.refresh();
  }
}
