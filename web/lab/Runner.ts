import { type Signal, signal } from "@preact/signals";
import { Cancelled, Channel } from "../engine/Channel";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import type { Outline } from "../generated/types";
import { Pool } from "./Pool";
import type { Results } from "./results";
import { search } from "./search";

/** One experiment under way. Stopping ends its workers at once, and keeps what they found. */
export class Runner {
  readonly results: Signal<Results>;
  readonly began = performance.now();
  /** Resolves when nothing more is to come, not even an exact value. */
  readonly finished: Promise<unknown>;

  private readonly channels: Channel[] = [];
  private readonly pool = new Pool(this);

  constructor(
    readonly engine: Engine,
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
    this.results = signal<Results>({
      ...asked,
      ...nothing,
      catalog: engine.catalog,
      state: "running",
    });
    const work = asked.experiment.study === "search" ? search(this) : this.pool.run();
    this.finished = work
      .then(
        () => this.isRunning && this.update({ state: "done", done: 1 }),
        (thrown) => thrown instanceof Cancelled || this.stop(toRefusal(thrown).message),
      )
      .then(() => this.pool.exactValues);
  }

  stop(problem: string | null = null): void {
    this.channels.forEach((channel) => channel.stop());
    if (this.isRunning) this.update({ state: "stopped", problem });
    this.pool.refresh().catch(() => undefined);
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
    const { draft, experiment, only } = this.results.peek();
    return channel.call("startLab", id, draft, experiment, only);
  }

  /** Starts a worker, which is stopped when the experiment is. */
  addWorker(): Channel {
    const channel = new Channel("full");
    this.channels.push(channel);
    return channel;
  }
}
