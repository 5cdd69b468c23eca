import type { Batch } from "../../engine/service";
import type { Measured } from "../results";

/** The outcomes of so many first trials stay, so that a slow experiment need not run again to export them. */
export const KEPT_TRIALS = 1 << 14;

export function joined(lists: Float64Array[]): Float64Array {
  const all = new Float64Array(lists.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  return all;
}

/**
 * The trials of one contender at one point. A batch counts only once all before it are in, so the
 * result is always that of the first so many trials, whenever the workers are stopped.
 */
export class Lane {
  /** How many trials it is to have, and whether that can still grow. */
  target = 0;
  isSettled = true;
  /** How many have been handed out, have counted, and have been paired with the first contender's. */
  issued = 0;
  finished = 0;
  paired = 0;
  /** The size of the next batch. */
  size = 1;
  /** The milliseconds spent, and the trials that they gave. */
  spent = 0;
  timed = 0;
  measured: Measured | null = null;
  /** The sum so far, and then those of the batches that have counted since. */
  tallies: string[] = [];

  /** By their first trial, the batches that have come in before an earlier one. */
  private readonly early = new Map<number, Batch>();
  private kept: Omit<Batch, "tally">[] = [];

  constructor(
    readonly point: number,
    readonly contender: number,
    readonly algorithm: string,
  ) {}

  receive(batch: Batch): void {
    this.early.set(batch.first, batch);
    let next = this.early.get(this.finished);
    while (next) {
      const { tally, ...rest } = next;
      this.early.delete(next.first);
      this.tallies.push(tally);
      this.kept.push(rest);
      this.finished += next.count;
      next = this.early.get(this.finished);
    }
  }

  /** Gives up the batches that have not counted. */
  rewind(): void {
    this.early.clear();
    this.issued = this.finished;
  }

  /** Those of the trials from `from` to before `to`, which must not have been forgotten. */
  outcomes(from: number, to: number): Float64Array {
    const part = ({ first, outcomes }: Omit<Batch, "tally">): Float64Array =>
      outcomes.subarray(2 * Math.max(0, from - first), 2 * Math.max(0, to - first));
    return joined(this.kept.map(part));
  }

  /** Drops the outcomes before this trial, except those of the first trials. */
  forgetBefore(trial: number): void {
    this.kept = this.kept.filter(
      ({ first, count }) => first < KEPT_TRIALS || first + count > trial,
    );
  }
}
