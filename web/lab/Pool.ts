import { Channel, freshId } from "../engine/Channel";
import { wholeOption } from "../state/address";
import { clamp } from "../ui/geometry";
import { Runner } from "./Runner";
import { findExact } from "./findExact";

const REFRESH_MILLISECONDS = 150;
const SLOWEST_REFRESH = 900;
const MOST_WORKERS = 16;

/** Shares an experiment's trials out among workers. */
export class Pool {
  /** The search for exact values, which may outlast the trials. */
  exactValues: Promise<unknown> | undefined;

  /** By point and then by worker: that worker's latest tally there. */
  private tallies: Map<Channel, string>[] = [];
  private readonly changed = new Set<number>();
  /** By point: the trials handed out, the size of the next batch, and the time spent and counted. */
  private points: { issued: number; batch: number; finished: number; spent: number }[] = [];
  private refreshing: Promise<void> = Promise.resolve();

  constructor(private readonly runner: Runner) {}

  async run(): Promise<void> {
    const count = Channel.hasWorkers
      ? clamp(wholeOption("workers") ?? navigator.hardwareConcurrency, 1, MOST_WORKERS)
      : 1;
    const id = freshId();
    const pool = Array.from({ length: count }, () => this.runner.addWorker());
    const [outline] = await Promise.all(pool.map((channel) => this.runner.startLab(channel, id)));
    if (!outline) return;
    this.tallies = outline.points.map(() => new Map<Channel, string>());
    this.points = outline.points.map(() => ({ issued: 0, batch: 1, finished: 0, spent: 0 }));
    this.runner.update({
      outline,
      summaries: outline.points.map(() => null),
      exact: outline.points.map(() => []),
    });
    // Drawing takes time from the workers, so it slows down as the plots settle.
    let drawn = 0;
    const timer = setInterval(() => {
      const elapsed = performance.now() - this.runner.began;
      if (elapsed - drawn < Math.min(SLOWEST_REFRESH, elapsed / 4)) return;
      drawn = elapsed;
      this.refresh().catch(() => undefined);
    }, REFRESH_MILLISECONDS);
    try {
      // An exact value can take seconds, so without workers it would freeze the page.
      if (Channel.hasWorkers)
        this.exactValues = findExact(this.runner, outline).catch(() => undefined);
      await Promise.all(pool.map((channel) => this.work(channel, id)));
      pool.forEach((channel) => channel.stop());
    } finally {
      clearInterval(timer);
    }
    await this.refresh();
  }

  /** Takes batches from the point that is furthest behind, so that all converge together. */
  private async work(channel: Channel, id: number): Promise<void> {
    const { trials } = this.runner.results.peek().experiment;
    while (this.runner.isRunning) {
      const least = Math.min(...this.points.map(({ issued }) => issued));
      const at = this.points.findIndex(({ issued }) => issued === least);
      const point = this.points[at];
      if (!point || least >= trials) return;
      const count = Math.min(point.batch, trials - least);
      const began = performance.now();
      point.issued += count;
      this.tallies[at]?.set(channel, await channel.call("runTrials", id, at, least, count));
      const took = Math.max(1, performance.now() - began);
      Object.assign(point, { finished: point.finished + count, spent: point.spent + took });
      point.batch = Math.ceil(Math.min(8 * count, (count * this.runner.batchMilliseconds) / took));
      this.changed.add(at);
    }
  }

  /** Sums up the tallies that have changed. */
  refresh(): Promise<void> {
    const summarise = async (): Promise<void> => {
      if (this.changed.size === 0) return;
      const summaries = [...this.runner.results.peek().summaries];
      for (const at of [...this.changed]) {
        this.changed.delete(at);
        summaries[at] = await this.runner.engine.full.call("summarise", [
          ...(this.tallies[at]?.values() ?? []),
        ]);
      }
      // A trial at a larger point takes longer, so the work is counted in time.
      const { trials } = this.runner.results.peek().experiment;
      const costs = this.points.map(({ spent, finished }) => spent / Math.max(1, finished));
      const dearest = Math.max(...costs);
      const whole = costs.reduce((sum, cost) => sum + trials * (cost || dearest), 0);
      this.runner.update({
        summaries,
        done: this.points.reduce((sum, { spent }) => sum + spent, 0) / whole,
      });
    };
    return (this.refreshing = this.refreshing.then(summarise, summarise));
  }
}
