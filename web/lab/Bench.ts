import { type Signal, signal } from "@preact/signals";
import { Cancelled, Channel, freshId } from "../engine/Channel";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import type { Experiment, Outline, Progress, SceneView, Summary } from "../generated/types";
import { wholeOption } from "../share/address";

/** All that an experiment has found so far. */
export interface Results {
  experiment: Experiment;
  /** The algorithms that take part, or null for all that fit. */
  only: string[] | null;
  draft: string;
  scene: SceneView;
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

const REFRESH_MILLISECONDS = 150;
const SLOWEST_REFRESH = 900;
const MOST_WORKERS = 16;

/** On the page itself, a batch must be short enough not to be felt. */
const batchMilliseconds = (): number => (Channel.hasWorkers ? 80 : 20);

/** Runs one experiment on a pool of workers. Stopping ends them at once, and keeps what they found. */
export class Bench {
  readonly results: Signal<Results>;

  private readonly channels: Channel[] = [];
  private readonly began = performance.now();
  /** By point and then by worker: that worker's latest tally there. */
  private tallies: Map<Channel, string>[] = [];
  private readonly changed = new Set<number>();
  /** By point: the trials handed out, the size of the next batch, and the time spent and counted. */
  private points: { issued: number; batch: number; finished: number; spent: number }[] = [];
  private refreshing: Promise<void> = Promise.resolve();

  constructor(
    private readonly engine: Engine,
    asked: Pick<Results, "experiment" | "only" | "draft" | "scene">,
  ) {
    const nothing = {
      problem: null,
      done: 0,
      elapsed: 0,
      outline: null,
      summaries: [],
      exact: [],
      descent: [],
      hardest: null,
    };
    this.results = signal<Results>({ ...asked, ...nothing, state: "running" });
    const work = asked.experiment.study === "search" ? this.search() : this.runTrials();
    work.then(
      () => this.isRunning && this.update({ state: "done", done: 1 }),
      (thrown) => thrown instanceof Cancelled || this.stop(toRefusal(thrown).message),
    );
  }

  stop(problem: string | null = null): void {
    this.channels.forEach((channel) => channel.stop());
    if (this.isRunning) this.update({ state: "stopped", problem });
    this.refresh().catch(() => undefined);
  }

  private get isRunning(): boolean {
    return this.results.peek().state === "running";
  }

  private update(changes: Partial<Results>): void {
    const elapsed = this.isRunning ? performance.now() - this.began : this.results.peek().elapsed;
    this.results.value = { ...this.results.peek(), elapsed, ...changes };
  }

  private hire(): Channel {
    const channel = new Channel("full");
    this.channels.push(channel);
    return channel;
  }

  private async runTrials(): Promise<void> {
    const { draft, experiment, only } = this.results.peek();
    const count = Channel.hasWorkers
      ? Math.max(1, Math.min(MOST_WORKERS, wholeOption("workers") ?? navigator.hardwareConcurrency))
      : 1;
    const [id, pool] = [freshId(), Array.from({ length: count }, () => this.hire())];
    const [outline] = await Promise.all(
      pool.map((channel) => channel.call("startLab", id, draft, experiment, only)),
    );
    if (!outline) return;
    this.tallies = outline.points.map(() => new Map<Channel, string>());
    this.points = outline.points.map(() => ({ issued: 0, batch: 1, finished: 0, spent: 0 }));
    this.update({
      outline,
      summaries: outline.points.map(() => null),
      exact: outline.points.map(() => []),
    });
    // Drawing takes time from the workers, so it slows down as the plots settle.
    let drawn = 0;
    const timer = setInterval(() => {
      const elapsed = performance.now() - this.began;
      if (elapsed - drawn < Math.min(SLOWEST_REFRESH, elapsed / 4)) return;
      drawn = elapsed;
      this.refresh().catch(() => undefined);
    }, REFRESH_MILLISECONDS);
    try {
      // An exact value can take seconds, so without workers it would freeze the page.
      const exact = Channel.hasWorkers ? this.findExact(outline) : null;
      exact?.catch(() => undefined);
      await Promise.all(pool.map((channel) => this.work(channel, id)));
      pool.forEach((channel) => channel.stop());
    } finally {
      clearInterval(timer);
    }
    await this.refresh();
  }

  /** Takes batches from the point that is furthest behind, so that all converge together. */
  private async work(channel: Channel, id: number): Promise<void> {
    const { trials } = this.results.peek().experiment;
    while (this.isRunning) {
      const least = Math.min(...this.points.map(({ issued }) => issued));
      const at = this.points.findIndex(({ issued }) => issued === least);
      const point = this.points[at];
      if (!point || least >= trials) return;
      const [count, began] = [Math.min(point.batch, trials - least), performance.now()];
      point.issued += count;
      this.tallies[at]?.set(channel, await channel.call("runTrials", id, at, least, count));
      const took = Math.max(1, performance.now() - began);
      Object.assign(point, { finished: point.finished + count, spent: point.spent + took });
      point.batch = Math.ceil(Math.min(8 * count, (count * batchMilliseconds()) / took));
      this.changed.add(at);
    }
  }

  private refresh(): Promise<void> {
    const summarise = async (): Promise<void> => {
      if (this.changed.size === 0) return;
      const summaries = [...this.results.peek().summaries];
      for (const at of [...this.changed]) {
        this.changed.delete(at);
        summaries[at] = await this.engine.full.call("summarise", [
          ...(this.tallies[at]?.values() ?? []),
        ]);
      }
      // A trial at a larger point takes longer, so the work is counted in time.
      const { trials } = this.results.peek().experiment;
      const costs = this.points.map(({ spent, finished }) => spent / Math.max(1, finished));
      const dearest = Math.max(...costs);
      const whole = costs.reduce((sum, cost) => sum + trials * (cost || dearest), 0);
      this.update({
        summaries,
        done: this.points.reduce((sum, { spent }) => sum + spent, 0) / whole,
      });
    };
    return (this.refreshing = this.refreshing.then(summarise, summarise));
  }

  private async findExact({ points, contenders }: Outline): Promise<void> {
    const [{ draft, experiment, only }, channel, id] = [
      this.results.peek(),
      this.hire(),
      freshId(),
    ];
    await channel.call("startLab", id, draft, experiment, only);
    for (let point = 0; point < points.length; point++) {
      for (let contender = 0; contender < contenders.length; contender++) {
        const value = await channel.call("exactAt", id, point, contender);
        if (value !== undefined)
          this.update({
            exact: this.results
              .peek()
              .exact.map((row, at) =>
                at === point ? Object.assign([...row], { [contender]: value }) : row,
              ),
          });
      }
    }
    channel.stop();
  }

  private async search(): Promise<void> {
    const [{ draft, experiment }, channel, id] = [this.results.peek(), this.hire(), freshId()];
    let latest = await channel.call("startSearch", id, draft);
    const improvements = [latest];
    while (this.isRunning && latest.moves < experiment.trials) {
      const [moves, hardest] = await channel.call(
        "continueSearch",
        id,
        experiment.trials - latest.moves,
        batchMilliseconds(),
      );
      for (latest of moves)
        if (latest.ratio < (improvements.at(-1)?.ratio ?? 0) - 1e-6) improvements.push(latest);
      this.update({
        descent: [...improvements, latest],
        hardest,
        done: latest.moves / experiment.trials,
      });
    }
    channel.stop();
  }
}
