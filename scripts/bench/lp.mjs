// Algorithm 2 beside HiGHS, which keeps one model and is warm-started at each arrival.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import loadHighs from "highs";
import { arrivals, assertEqual, instance, race, seeded, time } from "./measure.mjs";

const highs = await loadHighs();
const CATS = "../shared/public/cats";
const [DUAL, PRIMAL] = [1, 4];

/**
 * The LP's value at each arrival after the sample.
 * @param {import("./measure.mjs").InstanceFile} file
 * @param {string[]} order
 * @param {number} sample
 * @param {number} strategy
 * @returns {number[]}
 */
function withHighs(file, order, sample, strategy) {
  const rows = new Map(file.items.map((item, row) => [item, row]));
  const bidders = new Map(file.bidders.map(({ name, bids }) => [name, bids]));
  const model = highs.createModel();
  model.options.set({ output_flag: false, presolve: "off", simplex_strategy: strategy });
  const addRow = () => model.addRow(-highs.infinity, 1, { indices: [], values: [] });
  file.items.forEach(addRow);
  const values = order.flatMap((name, step) => {
    addRow();
    for (const { items, weight } of bidders.get(name) ?? []) {
      const indices = [...items.map((item) => rows.get(item) ?? 0), rows.size + step];
      model.addCol(-weight, 0, highs.infinity, { indices, values: indices.map(() => 1) });
    }
    if (step < sample) return [];
    model.run();
    return [-model.getObjectiveValue()];
  });
  model.dispose();
  return values;
}

/**
 * @param {string} name
 * @param {import("./measure.mjs").InstanceFile} file
 * @returns {void}
 */
function compare(name, file) {
  const ours = arrivals.open(file);
  const sample = Math.floor(file.bidders.length / 2);
  const options = { algorithm: "hypermatching", sample };
  const { steps, value } = ours.run(options);
  const order = steps.map(({ bidder }) => bidder);
  withHighs(file, order, sample, DUAL).forEach((theirs, at) =>
    assertEqual(steps[sample + at]?.local_value ?? NaN, theirs),
  );
  // `run` also solves through the sample, for the trace. Trial 0 is the same run without that.
  assertEqual(ours.simulate({ ...options, trials: 1 }).mean, value);
  const theirs = Math.min(
    ...[DUAL, PRIMAL].map((strategy) => time(() => withHighs(file, order, sample, strategy))),
  );
  race(
    `\`hypermatching\` ${name}: HiGHS`,
    time(() => ours.simulate({ ...options, trials: 1 })),
    theirs,
    3,
  );
}

/** @returns {void} */
export function linearPrograms() {
  for (const [n, m, d, top] of /** @type {const} */ ([
    [30, 15, 3, 1e4],
    [100, 50, 3, 1e4],
    [300, 100, 4, 1e4],
    [1000, 200, 4, 1e4],
    [100, 50, 3, 1],
    [1000, 200, 4, 1],
  ])) {
    const below = seeded(n);
    /** @returns {[number[], number]} */
    const bid = () => {
      const items = new Set();
      while (items.size < d) items.add(below(m));
      return [[...items], 1 + below(top)];
    };
    compare(
      `(${n}, ${m}), ${d} bids of ${d} items, ${top > 1 ? "uniform" : "all equal"}`,
      instance(
        m,
        Array.from({ length: n }, () => Array.from({ length: d }, bid)),
      ),
    );
  }
  for (const name of existsSync(CATS) ? readdirSync(CATS) : []) {
    const convert = [
      "run",
      "-q",
      "-p",
      "arrivals",
      "--",
      "convert",
      `${CATS}/${name}`,
      "--to",
      "json",
    ];
    compare(name, JSON.parse(execFileSync("cargo", convert, { encoding: "utf8", stdio: "pipe" })));
  }
}
