// The numbers that a screen may mention. One that the engine has not given throws when it is read,
// so that the screen says so and shows no made-up value.

import type { Run } from "../engine/runs";
import type { Expectation, Optimum, SceneView, ToldStep } from "../generated/types";
import { formatFixed, formatGuarantee, formatNumber, formatRatio } from "../ui/format";

/** What the engine has computed for a screen. */
export interface Computed {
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
  constructor(private readonly computed: Computed) {}

  get n(): number {
    return this.computed.scene.bidders.length;
  }
  get m(): number {
    return this.computed.scene.items.length;
  }
  get d(): number {
    return this.computed.scene.largestBundle;
  }
  get b(): number {
    return this.computed.scene.capacity;
  }
  get k(): number {
    return this.run(0).sample;
  }
  /** The range of the weights, such as "2 to 9". */
  get weights(): string {
    const weights = this.computed.scene.bidders.flatMap(({ bids }) =>
      bids.map(({ weight }) => weight),
    );
    weights.sort((a, b) => a - b);
    return [weights[0], weights.at(-1)]
      .map((weight) => formatNumber(need(weight, "a bid")))
      .join(" to ");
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
    return formatGuarantee(this.guaranteedShare);
  }
  /** The guarantee and the average to the same three places, for where they are close. */
  get finely(): string[] {
    return [this.guaranteedShare, this.share(0)].map((share) => `${formatFixed(100 * share, 3)}%`);
  }

  /** For a step: the name of its bidder, the value of its local optimum, and its proposal's weight. */
  who = (step: number): string =>
    need(this.computed.scene.bidders[this.step(step).bidder], "a bidder").name;
  local = (step: number): string =>
    formatNumber(need(this.step(step).local, `the local optimum of step ${step}`).value);
  offer = (step: number): string =>
    formatNumber(need(this.step(step).proposal[0], `the proposal of step ${step}`).weight);

  private get optimum(): Optimum {
    return need(this.computed.optimum, "the optimum");
  }
  private get guaranteedShare(): number {
    return need(this.run(0).guarantee.share, "a guarantee");
  }
  /** Side 0 is the algorithm on the stage, and side 1 its rival. */
  private run(side: number): Run {
    return need(this.computed.runs[side], "a second algorithm");
  }
  private step(step: number, side = 0): ToldStep {
    return need(this.run(side).steps[step - 1], `step ${step}`);
  }
  private share(side: number): number {
    return need(this.computed.exact[side], "an exact average").expected / this.optimum.fractional;
  }
}
