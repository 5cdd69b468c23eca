import { Channel, freshId } from "../../engine/Channel";
import type { Outline } from "../../generated/types";
import { wholeOption } from "../../state/address";
import { clamp } from "../../ui/geometry";
import type { Lane } from "./Lane";
import type { Lanes } from "./Lanes";
import type { Runner } from "./Runner";

const TICK_MILLISECONDS = 100;
const SLOWEST_REFRESH = 700;
/** A batch that takes longer than this no longer keeps the other algorithms from a worker. */
const STALLED_MILLISECONDS = 300;
const MOST_WORKERS = 16;

interface Worker {
  channel: Channel;
  ready: Promise<Outline>;
}

interface Job {
  lane: Lane;
  /** Infinity until its worker is ready and the optimum is known. */
  began: number;
}

/** Shares an experiment's trials out among workers, until all are in or the runner stops. */
export class Pool {
  private readonly id = freshId();
  private readonly size = Channel.hasWorkers
    ? clamp(wholeOption("workers") ?? navigator.hardwareConcurrency, 1, MOST_WORKERS)
    : 1;
  private readonly channels: Channel[] = [];
  private readonly idle: Worker[] = [];
  /** By point, the fractional optimum. */
  private readonly optima: Promise<number>[] = [];
  private readonly jobs = new Set<Job>();
  private readonly failures: unknown[] = [];
  private wake: () => void = () => undefined;

  constructor(
    private readonly runner: Runner,
    private readonly signal: AbortSignal,
  ) {}

  /** Starts the workers. */
  outline(): Promise<Outline> {
    this.idle.push(...Array.from({ length: this.size }, () => this.addWorker()));
    return Promise.race(this.idle.map(({ ready }) => ready));
  }

  /** `end` is the time at which to stop. */
  async run(lanes: Lanes, end: number): Promise<void> {
    const began = performance.now();
    let drawn = 0;
    try {
      while (!this.signal.aborted && performance.now() < end) {
        if (this.failures.length > 0) throw this.failures[0];
        this.dispatch(lanes);
        if (this.jobs.size === 0 && !lanes.awaitCheck) return;
        // Drawing takes time from the workers, so it slows down as the plots settle.
        const elapsed = performance.now() - began;
        const isDue = elapsed - drawn >= clamp(elapsed / 4, TICK_MILLISECONDS, SLOWEST_REFRESH);
        if (isDue) drawn = elapsed;
        if (lanes.awaitCheck) await this.runner.refresh();
        else await this.pause(isDue);
      }
    } finally {
      for (const channel of this.channels) channel.stop();
      if (!this.signal.aborted) for (const lane of lanes.all) lane.rewind();
    }
  }

  private pause(refreshes: boolean): Promise<void> {
    if (refreshes) this.runner.refresh().catch((thrown) => this.failures.push(thrown));
    return new Promise((resolve) => {
      this.wake = resolve;
      setTimeout(resolve, TICK_MILLISECONDS);
    });
  }

  private addWorker(): Worker {
    const channel = this.runner.addWorker();
    this.channels.push(channel);
    const ready = this.runner.startLab(channel, this.id);
    ready.catch(() => undefined);
    return { channel, ready };
  }

  /** Hands out batches until every worker is busy or no lane needs any. */
  private dispatch(lanes: Lanes): void {
    for (let lane = this.next(lanes); lane; lane = this.next(lanes)) {
      const since = performance.now() - STALLED_MILLISECONDS;
      const isHeldUp = this.busy(lane) === 0 && [...this.jobs].every(({ began }) => began < since);
      if (this.jobs.size >= (isHeldUp && Channel.hasWorkers ? MOST_WORKERS : this.size)) return;
      this.work(lane, Math.min(lane.size, lanes.limit(lane) - lane.issued)).then(
        () => this.wake(),
        (thrown) => this.failures.push(thrown),
      );
    }
  }

  /** How many workers the lane's algorithm has. */
  private busy({ algorithm }: Lane): number {
    return [...this.jobs].filter(({ lane }) => lane.algorithm === algorithm).length;
  }

  /** Algorithms get equal time, and within one, all points converge together. */
  private next(lanes: Lanes): Lane | undefined {
    const spent = new Map<string, number>();
    for (const lane of lanes.all)
      spent.set(lane.algorithm, (spent.get(lane.algorithm) ?? 0) + lane.spent);
    const time = ({ algorithm }: Lane): number => spent.get(algorithm) ?? 0;
    return lanes.all
      .filter((lane) => lane.issued < lanes.limit(lane))
      .sort((a, b) => this.busy(a) - this.busy(b) || time(a) - time(b) || a.issued - b.issued)[0];
  }

  private async solve({ point, measured }: Lane, { channel }: Worker): Promise<number> {
    const { view, fractional } = this.runner.results.peek();
    const isOnTheScene = ["trials", "sample"].includes(view.experiment.study);
    const known = measured?.fractional ?? (isOnTheScene ? fractional : undefined);
    const found = known ?? (await channel.call("solveAt", this.id, point));
    this.runner.update({ isSolved: true });
    return found;
  }

  private async work(lane: Lane, count: number): Promise<void> {
    const worker = this.idle.pop() ?? this.addWorker();
    const job = { lane, began: Infinity };
    const { point, contender, issued } = lane;
    lane.issued += count;
    this.jobs.add(job);
    await worker.ready;
    this.optima[point] ??= this.solve(lane, worker);
    const fractional = await this.optima[point];
    this.signal.throwIfAborted();
    job.began = performance.now();
    const batch = await worker.channel.call(
      "runTrials",
      this.id,
      { point, contender, fractional },
      issued,
      count,
    );
    const took = Math.max(1, performance.now() - job.began);
    lane.receive(batch);
    lane.spent += took;
    lane.timed += count;
    lane.size = Math.ceil(Math.min(8 * lane.size, (count * this.runner.batchMilliseconds) / took));
    this.jobs.delete(job);
    this.idle.push(worker);
  }
}
