// The search for whole bundles beside HiGHS's, with the same time.

import { catsFiles, highs, modelOf } from "./lp.mjs";
import { arrivals, command, report } from "./measure.mjs";

const SECONDS = 5;

/** @type {(value: number, bound: number) => string} */
const withGap = (value, bound) =>
  `${Number(value.toPrecision(7))} (gap ${Math.max(0, 100 * (bound / value - 1)).toFixed(1)}%)`;

/** @returns {void} */
export function integralOptima() {
  const recipe = "hypergraph -n 1500 -m 1500 --bids 1 -d 5";
  /** @type {ReturnType<typeof catsFiles>} */
  const files = [...catsFiles(), [recipe, JSON.parse(command(`generate ${recipe}`))]];
  for (const [name, file] of files) {
    const ours = arrivals.open(file).optimum({ timeLimit: SECONDS });
    const { model, add } = modelOf(file);
    for (const { bids } of file.bidders) add(bids);
    const columns = file.bidders.flatMap(({ bids }) => bids);
    for (const column of columns.keys())
      model.changeColIntegrality(column, highs.constants.variableType.integer);
    model.options.set({ time_limit: SECONDS, mip_rel_gap: 0 });
    model.run();
    const value = -model.getObjectiveValue();
    const bound = -Number(model.info.get("mip_dual_bound"));
    model.dispose();
    const ourBound = ours.proven ? ours.integral : ours.fractional;
    if (value > ourBound * (1 + 1e-7) || ours.integral > bound * (1 + 1e-7))
      throw new Error(`on ${name}, one value is above the other's bound`);
    report(
      `The integral optimum of ${name} in ${SECONDS} s: HiGHS`,
      `${withGap(ours.integral, ourBound)} against ${withGap(value, bound)}`,
      "within 1%",
      ours.integral >= 0.99 * value,
    );
  }
}
