import type { Channel } from "../../engine/Channel";
import type { Catalog, Outline } from "../../generated/types";
import type { LabView } from "../../state/labView";
import { Lane } from "./Lane";

/** Outcomes wait in memory until they are paired, so no contender may be further ahead than this. */
const LONGEST_LEAD = 1 << 19;

/** All lanes of an experiment: how far each is to go, and what they add up to. */
export class Lanes {
  /** By point and then by contender. */
  readonly grid: Lane[][];
  readonly all: Lane[];

  /** In percent of the optimum, or 0 if the goal is not a precision. */
  private precision = 0;

  constructor(
    { points, contenders }: Outline,
    /** Whether each contender is compared with the first, order by order. */
    private readonly arePaired: boolean,
  ) {
    this.grid = points.map((_, point) =>
      contenders.map(([id], place) => new Lane(point, place, id)),
    );
    this.all = this.grid.flat();
  }

  /** Sets the targets: the counts that a link has reached, or else the goal's. */
  aim({ experiment, goal, reached }: LabView, { firstCheck, mostTrials }: Catalog): void {
    const isReplay = reached.some((count) => count > 0);
    this.precision = goal.kind === "precision" && !isReplay ? goal.amount : 0;
    const byGoal = { count: experiment.trials, precision: firstCheck, seconds: mostTrials };
    for (const [place, lane] of this.all.entries()) {
      const wanted = isReplay ? (reached[place] ?? reached[0] ?? 0) : byGoal[goal.kind];
      lane.target = Math.max(lane.finished, Math.min(wanted, mostTrials));
      lane.isSettled = this.precision === 0;
    }
  }

  /** The count up to which a lane may have trials handed out now. */
  limit(lane: Lane): number {
    if (!this.arePaired) return lane.target;
    const slowest = Math.min(...this.all.map(({ finished }) => finished));
    const farthest = Math.max(...this.all.map(({ target }) => target));
    // A difference is precise only if it has all of the first contender's orders.
    const shared = Math.max(
      farthest - LONGEST_LEAD,
      this.precision > 0 ? (this.all[0]?.target ?? 0) : 0,
    );
    const target = Math.max(lane.target, lane.isSettled ? shared : 0);
    return Math.min(target, slowest + LONGEST_LEAD);
  }

  /** Whether a lane waits to hear if it is precise enough. */
  get awaitCheck(): boolean {
    return this.all.some(({ isSettled, finished, target }) => !isSettled && finished === target);
  }

  /** The share of the work that is done. Trials differ in cost, so it is counted in time. */
  get done(): number {
    const costs = this.all.map(({ spent, timed }) => spent / Math.max(1, timed));
    const dearest = Math.max(...costs, 1e-9);
    const time = (count: (lane: Lane) => number): number =>
      this.all.reduce((sum, lane, place) => sum + count(lane) * (costs[place] || dearest), 0);
    return Math.min(1, time(({ finished }) => finished) / (time(({ target }) => target) || 1));
  }

  /** Brings each lane's summary up to date. Only one call may be under way. */
  async addUp(engine: Channel): Promise<void> {
    for (const lane of this.all) await this.addUpOne(lane, engine);
    const [lead, ...others] = this.arePaired ? this.all : [];
    for (const lane of this.all) {
      const needed = lane === lead ? others : others.filter((other) => other === lane);
      lane.forgetBefore(Math.min(...needed.map(({ paired }) => paired)));
    }
  }

  private async addUpOne(lane: Lane, engine: Channel): Promise<void> {
    const { finished, paired } = lane;
    const lead = this.arePaired && lane.contender > 0 ? this.all[0] : undefined;
    const pairs = Math.min(finished, lead?.finished ?? 0);
    const isDue = !lane.isSettled && finished === lane.target;
    if (finished === (lane.measured?.trials ?? 0) && pairs === paired && !isDue) return;
    const tallies = [...lane.tallies];
    const [sum, { contenders, ...shared }, needed] = await engine.call(
      "addUp",
      tallies,
      lane.outcomes(paired, pairs),
      (lead ?? lane).outcomes(paired, pairs),
      this.precision,
    );
    lane.tallies.splice(0, tallies.length, sum);
    lane.paired = pairs;
    lane.measured = contenders[0] ? { ...contenders[0], ...shared } : null;
    // The goal may have changed while the engine was adding up.
    if (!isDue || lane.isSettled || finished !== lane.target) return;
    lane.target = needed;
    lane.isSettled = needed === finished;
  }
}
