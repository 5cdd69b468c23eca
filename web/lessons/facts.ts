// The numbers that a screen may mention. One that the engine has not given throws when it is read,
// so that the screen says so and shows no made-up value.

import type { Run } from "../engine/runs";
import type { Expectation, Optimum, SceneView, ToldStep } from "../generated/types";
import { formatGuarantee, formatNumber, formatRatio } from "../ui/format";

export interface Known {
  scene: SceneView;
  runs: Run[];
  optimum: Optimum | null;
  /** For each run, its exact expectation if that could be found. */
  exact: (Expectation | null)[];
}

function need<Value>(value: Value | null | undefined, what: string): Value {
  if (value === null || value === undefined) throw new Error(`this screen lacks ${what}`);
  return value;
}

/** What the engine says about a screen's scene, ready for a sentence. Steps count from 1. */
export class Facts {
  constructor(private readonly known: Known) {}

  get n(): number {
    return this.known.scene.bidders.length;
  }
  get m(): number {
    return this.known.scene.items.length;
  }
  get d(): number {
    return this.known.scene.largestBundle;
  }
  get b(): number {
    return this.known.scene.capacity;
  }
  get k(): number {
    return this.run(0).sample;
  }
  /** "2 to 9". */
  get weights(): string {
    const all = this.known.scene.bidders.flatMap(({ bids }) => bids.map(({ weight }) => weight));
    all.sort((a, b) => a - b);
    return [all[0], all.at(-1)].map((own) => formatNumber(need(own, "a bid"))).join(" to ");
  }
  get opt(): string {
    return formatNumber(this.optimum.integral);
  }
  get lp(): string {
    return formatNumber(this.optimum.fractional);
  }
  /** The online value of the run on the stage, and of its rival. */
  get value(): string {
    return formatNumber(this.step(this.n).value);
  }
  get rivalValue(): string {
    return formatNumber(this.step(this.n, 1).value);
  }
  /** Exact averages over all orders, as shares of the fractional optimum. */
  get average(): string {
    return formatRatio(this.share(0));
  }
  get rivalAverage(): string {
    return formatRatio(this.share(1));
  }
  get guarantee(): string {
    return formatGuarantee(this.promised);
  }
  /** The guarantee and the average to the same three places, for where they are close. */
  get finely(): string[] {
    return [this.promised, this.share(0)].map((share) => `${(100 * share).toFixed(3)}%`);
  }

  /** The name of the bidder, the local optimum, and the weight proposed. */
  who = (step: number): string =>
    need(this.known.scene.bidders[this.step(step).bidder], "a bidder").name;
  local = (step: number): string =>
    formatNumber(need(this.step(step).local, `the local optimum of step ${step}`).value);
  offer = (step: number): string =>
    formatNumber(need(this.step(step).proposal[0], `the proposal of step ${step}`).weight);

  private get optimum(): Optimum {
    return need(this.known.optimum, "the optimum");
  }
  private get promised(): number {
    return need(this.run(0).guarantee.share, "a guarantee");
  }
  private run(side: number): Run {
    return need(this.known.runs[side], "a second algorithm");
  }
  private step(step: number, side = 0): ToldStep {
    return need(this.run(side).steps[step - 1], `step ${step}`);
  }
  private share(side: number): number {
    return need(this.known.exact[side], "an exact average").expected / this.optimum.fractional;
  }
}
