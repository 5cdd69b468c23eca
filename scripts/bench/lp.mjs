// Algorithm 2 beside HiGHS, which keeps one model and is warm-started at each arrival.

import { existsSync, readdirSync } from "node:fs";
import loadHighs from "highs";
import { hypergraph } from "./instances.mjs";
import { arrivals, assertEqual, command, once, race, time } from "./measure.mjs";

export const highs = await loadHighs();
const CATS = "../shared/public/cats";
/** Values of HiGHS's option `simplex_strategy`. */
const DUAL = 1;
const PRIMAL = 4;

/**
 * A model with the file's items, and a function that adds a bidder to it.
 * @param {import("./instances.mjs").InstanceFile} file
 */
export function modelOf(file) {
  const rows = new Map(file.items.map((item, row) => [item, row]));
  const model = highs.createModel();
  model.options.set({ output_flag: false });
  const addRow = () => model.addRow(-highs.infinity, 1, { indices: [], values: [] });
  for (let item = 0; item < rows.size; item++) addRow();
  let row = rows.size;
  const add = (/** @type {import("./instances.mjs").Bid[]} */ bids) => {
    addRow();
    for (const { items, weight } of bids) {
      const indices = [...items.map((item) => rows.get(item) ?? 0), row];
      model.addCol(-weight, 0, highs.infinity, { indices, values: indices.map(() => 1) });
    }
    row++;
  };
  return { model, add };
}

/** @returns {[string, import("./instances.mjs").InstanceFile][]} The public CATS files, if they are there. */
export function catsFiles() {
  const names = existsSync(CATS) ? readdirSync(CATS) : [];
  return names.map((name) => [name, JSON.parse(command(`convert ${CATS}/${name} --to json`))]);
}

/**
 * The LP's value at each arrival after the sample.
 * @param {import("./instances.mjs").InstanceFile} file
 * @param {string[]} order
 * @param {number} sample
 * @param {number} strategy
 * @param {number} [milliseconds] After this long it solves no more.
 * @returns {number[]}
 */
function withHighs(file, order, sample, strategy, milliseconds = Infinity) {
  const end = performance.now() + milliseconds;
  const { model, add } = modelOf(file);
  const bidders = new Map(file.bidders.map(({ name, bids }) => [name, bids]));
  model.options.set({ presolve: "off", simplex_strategy: strategy });
  const values = [];
  for (const [step, name] of order.entries()) {
    add(bidders.get(name) ?? []);
    if (step < sample || performance.now() > end) continue;
    model.run();
    values.push(-model.getObjectiveValue());
  }
  model.dispose();
  return values;
}

/** @type {(steps: { local_value?: number }[], values: number[]) => void} */
function agree(steps, values) {
  for (const [step, value] of values.entries()) assertEqual(steps[step]?.local_value ?? NaN, value);
}

/**
 * @param {string} name
 * @param {import("./instances.mjs").InstanceFile} file
 * @returns {void}
 */
function compare(name, file) {
  const ours = arrivals.open(file);
  const sample = Math.floor(file.bidders.length / 2);
  const options = { algorithm: "hypermatching", sample };
  const { steps } = ours.run(options);
  const order = steps.map(({ bidder }) => bidder);
  const timed = (/** @type {number} */ strategy, /** @type {number} */ most) =>
    time(() => agree(steps.slice(sample), withHighs(file, order, sample, strategy, most)));
  const primal = timed(PRIMAL, Infinity);
  // The dual is cut short once it has lost.
  const dual = timed(DUAL, 1.1 * primal.most);
  const theirs = dual.median < primal.median ? dual : primal;
  race(
    `\`hypermatching\` ${name}: HiGHS`,
    time(() => ours.run(options)),
    theirs,
    3,
  );
}

/** @returns {void} */
export function linearPrograms() {
  for (const [n, m, d, heaviest] of /** @type {const} */ ([
    [30, 15, 3, 1e4],
    [100, 50, 3, 1e4],
    [300, 100, 4, 1e4],
    [1000, 200, 4, 1e4],
    [100, 50, 3, 1],
    [1000, 200, 4, 1],
  ])) {
    compare(
      `(${n}, ${m}), ${d} bids of ${d} items, ${heaviest > 1 ? "uniform" : "all equal"}`,
      hypergraph(n, m, d, heaviest),
    );
  }
  for (const [name, file] of catsFiles()) compare(name, file);
}

/** @returns {void} */
export function largePrograms() {
  for (const recipe of ["-n 1000 -m 500 --bids 3 -d 3", "-n 2000 -m 1000 --bids 2 -d 2"])
    compare(recipe, JSON.parse(command(`generate hypergraph ${recipe}`)));

  // Each side takes minutes, so it runs once, with the strategy that wins on the smaller ones.
  const recipe = "-n 3000 -m 1500 --bids 3 -d 3";
  const text = command(`generate hypergraph ${recipe}`);
  const began = performance.now();
  /** @type {{ steps: { bidder: string, local_value?: number }[] }} */
  const { steps } = JSON.parse(command("run - --sample 1500 --json", text));
  const between = performance.now();
  const order = steps.map(({ bidder }) => bidder);
  agree(steps.slice(1500), withHighs(JSON.parse(text), order, 1500, PRIMAL));
  race(
    `\`hypermatching\` ${recipe}, native: HiGHS's primal simplex in WebAssembly`,
    once(between - began),
    once(performance.now() - between),
    1,
  );
}
